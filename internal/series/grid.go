package series

// Grid places rows on their time steps, so that a gap keeps its length.
// Daily rows of 1, 2 and 5 May have the places 0, 1 and 4, with a stride of 1.
type Grid struct {
	Places []int64 // of each row, ascending
	Stride int64   // from one step to the next
}

// GridOf places ascending times on a step. Days, months and years vary in length, so their places count whole steps.
// For any other step the places are the times themselves.
func GridOf(times []int64, step Interval) Grid {
	if step.Months == 0 && step != Daily {
		return Grid{Places: times, Stride: step.Seconds}
	}
	length := step.Length()
	places := make([]int64, len(times))
	for row := 1; row < len(times); row++ {
		places[row] = places[row-1] + divideRounded(times[row]-times[row-1], length)
	}
	return Grid{Places: places, Stride: 1}
}

// divideRounded returns the whole number that is nearest to distance / step.
func divideRounded(distance, step int64) int64 { return (distance + step/2) / step }

// Rows returns the grid of rows that have no times.
func Rows(n int) Grid {
	grid := Grid{Places: make([]int64, n), Stride: 1}
	for i := range grid.Places {
		grid.Places[i] = int64(i)
	}
	return grid
}

// StepAt counts the steps from the first row to another.
func (g Grid) StepAt(row int) int64 { return divideRounded(g.Places[row]-g.Places[0], g.Stride) }

// Stretches cuts the rows wherever one is not exactly one step after the row before it.
// The Start of each span is the place of its first row.
func (g Grid) Stretches() []Span {
	var stretches []Span
	for row, place := range g.Places {
		if row == 0 || place-g.Places[row-1] != g.Stride {
			stretches = append(stretches, Span{Start: place, First: row})
		}
		stretches[len(stretches)-1].End = row + 1
	}
	return stretches
}
