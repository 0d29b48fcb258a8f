package pairing

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// testedRows is the rows of a series or of a pair, with everything that a condition can name in them.
type testedRows struct {
	count  int
	times  []int64
	zone   series.Zone
	values map[option.Side][]float64 // sim and obs, by row

	// The further columns of the file are indexed by the origin of a row.
	numberColumns map[string][]float64
	textColumns   map[string]func(origin int) string
	origin        func(row int) int

	// inQuantile says which rows count towards a quantile. If it is nil, all do.
	inQuantile func(row int) bool
}

// test returns for each row whether all the conditions hold.
func (r *testedRows) test(conditions []*formula.Formula) ([]bool, error) {
	holds := slices.Repeat([]bool{true}, r.count)
	for _, condition := range conditions {
		values := condition.NewValues()
		loaders, err := r.bind(condition, values)
		if err != nil {
			return nil, err
		}
		for row := range holds {
			if !holds[row] {
				continue
			}
			for _, load := range loaders {
				load(row)
			}
			holds[row] = condition.Holds(values)
		}
	}
	return holds, nil
}

// bind returns the functions that load the variables of a condition from one row into values.
// A quantile is the same for all rows, so it is set at once.
func (r *testedRows) bind(condition *formula.Formula, values *formula.Values) ([]func(row int), error) {
	var loaders []func(row int)
	for i, variable := range condition.Variables {
		textAt, hasText := r.textColumns[variable.Name]
		if variable.IsText && hasText {
			loaders = append(loaders, func(row int) { values.Texts[i] = textAt(r.origin(row)) })
			continue
		}
		numberAt, err := r.numbersCalled(variable.Name)
		switch {
		case err != nil:
			return nil, err
		case variable.IsText:
			return nil, problem.New(problem.UntestableCondition,
				"%s is a number, but %s compares it with text", variable.Name, phrase.Quote(condition.Text)).
				Fix("drop the quotes")
		case variable.IsQuantile:
			values.Numbers[i] = r.quantile(numberAt, variable.P)
		default:
			loaders = append(loaders, func(row int) { values.Numbers[i] = numberAt(row) })
		}
	}
	return loaders, nil
}

// numbersCalled finds what a name stands for: a column of the file, or else a series, or else a part of the time.
func (r *testedRows) numbersCalled(name string) (func(row int) float64, error) {
	if column, found := r.numberColumns[name]; found {
		return func(row int) float64 { return column[r.origin(row)] }, nil
	}
	if values, found := r.values[option.Side(name)]; found {
		return func(row int) float64 { return values[row] }, nil
	}
	partOf := timePart(name)
	if partOf == nil {
		return nil, problem.New(problem.UnknownColumn, "the file has no column %s", phrase.Quote(name))
	}
	if r.times == nil {
		return nil, problem.New(problem.NoTimeColumn,
			"the file has no time column, which a condition on %s needs", name).
			Fix("name one with {}", option.TimeColumn)
	}
	return func(row int) float64 { return float64(partOf(r.zone.Wall(r.times[row]))) }, nil
}

// timePart returns the function that takes the year, month, day or hour from a time. It is nil for any other name.
func timePart(name string) func(t int64) int {
	switch name {
	case "year":
		return func(t int64) int {
			year, _, _ := series.Civil(t)
			return year
		}
	case "month":
		return func(t int64) int {
			_, month, _ := series.Civil(t)
			return month
		}
	case "day":
		return func(t int64) int {
			_, _, day := series.Civil(t)
			return day
		}
	case "hour":
		return func(t int64) int { return int((t - series.Daily.Floor(t)) / series.Hour) }
	}
	return nil
}

// quantile returns the quantile p of the finite numbers in the rows that count.
func (r *testedRows) quantile(numberAt func(row int) float64, p float64) float64 {
	var numbers []float64
	for row := range r.count {
		number := numberAt(row)
		counts := r.inQuantile == nil || r.inQuantile(row)
		if counts && numeric.IsFinite(number) {
			numbers = append(numbers, number)
		}
	}
	return numeric.Quantile(numeric.Sorted(numbers), p)
}
