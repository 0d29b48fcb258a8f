package series

// Grid places rows on their time steps, so that a gap keeps its length.
type Grid struct {
	Places []int64 // of each row, ascending
	Stride int64   // from one step to the next
}

// GridOf places times on a step: in seconds below a day, and else in whole days, months or years, whose length varies.
func GridOf(times []int64, step Interval) Grid {
	if step.Months == 0 && step != Daily {
		return Grid{times, step.Seconds}
	}
	grid, length := Grid{make([]int64, len(times)), 1}, step.Length()
	for i, t := range times {
		if i > 0 {
			grid.Places[i] = grid.Places[i-1] + (t-times[i-1]+length/2)/length
		}
	}
	return grid
}

// Rows returns the grid of rows that have no times.
func Rows(n int) Grid {
	grid := Grid{make([]int64, n), 1}
	for i := range grid.Places {
		grid.Places[i] = int64(i)
	}
	return grid
}

// StepAt counts the steps from the first row to another.
func (g Grid) StepAt(row int) int64 { return (g.Places[row] - g.Places[0] + g.Stride/2) / g.Stride }

// Stretches cuts the rows wherever they are not one step apart.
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
