package layout

import (
	"math"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

const (
	maxDecimalYear = 3000
	monthsPerYear  = 12
	daysPerYear    = 365
)

// decimalYearPart tells by their step what numbers such as 2011.0417 stand for: months, days or instants.
// It returns PartYear if the column does not hold decimal years.
func (s timeSearch) decimalYearPart(c int) table.Part {
	minStep := math.Inf(1) // in years
	previous := math.NaN()
	mayAllBeYearDotMonth := true
	for _, row := range s.rows {
		year, _, ok := notation.ParseNumber(row.cells[c], 0)
		if !ok || year < minFourDigitYear || year > maxDecimalYear {
			return table.PartYear
		}
		if step := math.Abs(year - previous); step > 0 {
			minStep = min(minStep, step)
		}
		if !mayBeYearDotMonth(year) {
			mayAllBeYearDotMonth = false
		}
		previous = year
	}
	switch {
	case mayAllBeYearDotMonth:
		return table.PartYear
	case isAboutOne(minStep * monthsPerYear):
		return table.PartDecimalMonth
	case isAboutOne(minStep * daysPerYear):
		return table.PartDecimalDay
	}
	return table.PartDecimalYear
}

func (s timeSearch) holdsDecimalYears(c int) bool { return s.decimalYearPart(c) != table.PartYear }

// mayBeYearDotMonth reports a number such as 2011.03. It may mean March, but as a decimal year it is in January.
func mayBeYearDotMonth(year float64) bool {
	const roundingError = 1e-6
	hundredths := 100 * (year - math.Floor(year))
	isWhole := math.Abs(hundredths-math.Round(hundredths)) < roundingError
	isFrom1To12 := hundredths > 0.5 && hundredths < monthsPerYear+0.5 // with room for the rounding error
	return isWhole && isFrom1To12
}

// isAboutOne is generous, because few decimals make the steps uneven: a day is 0.002 or 0.003 years.
func isAboutOne(ratio float64) bool { return ratio > 0.7 && ratio < 1.3 }
