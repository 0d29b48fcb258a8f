package pairing

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/formula"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// PairNames are what --where knows in any file.
var PairNames = []string{"sim", "obs", "year", "month", "day", "hour"}

// subject is the rows that a condition is tested on.
type subject struct {
	count   int
	times   []int64
	zone    series.Zone
	values  map[string][]float64 // sim and obs, by row
	columns map[formula.Variable]Column
	origin  func(row int) int
	counts  func(row int) bool // towards a quantile
}

// numbers returns what gives a variable's value in a row: a column of the file, or else a series or a part of the time.
func (s subject) numbers(variable formula.Variable) (func(row int) float64, error) {
	name := variable.Name
	if column, ok := s.columns[formula.Variable{Name: name}]; ok {
		return func(row int) float64 { return column.Numbers[s.origin(row)] }, nil
	}
	if values, ok := s.values[name]; ok {
		return func(row int) float64 { return values[row] }, nil
	}
	part := slices.Index([]string{"year", "month", "day", "hour"}, name)
	switch {
	case part < 0:
		return nil, fmt.Errorf("has no column %s", phrase.Quote(name))
	case s.times == nil:
		return nil, fmt.Errorf("has no time column, which a condition on %s needs; name one with --time", name)
	}
	return func(row int) float64 {
		wall := s.zone.Wall(s.times[row])
		year, month, day := series.Civil(wall)
		return float64([...]int{year, month, day, int((wall - series.Daily.Floor(wall)) / series.Hour)}[part])
	}, nil
}

func (s subject) quantile(of func(row int) float64, p float64) float64 {
	var values []float64
	for row := range s.count {
		if v := of(row); numeric.IsFinite(v) && (s.counts == nil || s.counts(row)) {
			values = append(values, v)
		}
	}
	return numeric.Quantile(numeric.Sorted(values), p)
}

// test returns for each row whether all the conditions hold.
func (s subject) test(conditions []*formula.Formula) ([]bool, error) {
	holds := slices.Repeat([]bool{true}, s.count)
	for _, condition := range conditions {
		values := condition.NewValues()
		var loads []func(row int)
		for i, variable := range condition.Variables {
			if column, ok := s.columns[variable]; ok && variable.IsText {
				loads = append(loads, func(row int) { values.Texts[i] = column.Text(s.origin(row)) })
				continue
			}
			of, err := s.numbers(variable)
			switch {
			case err != nil:
				return nil, err
			case variable.IsText:
				return nil, fmt.Errorf("%s is a number, but %s compares it with text; drop the quotes", variable.Name, phrase.Quote(condition.Text))
			case variable.IsQuantile:
				values.Numbers[i] = s.quantile(of, variable.P)
			default:
				loads = append(loads, func(row int) { values.Numbers[i] = of(row) })
			}
		}
		for row := range holds {
			for _, load := range loads {
				load(row)
			}
			holds[row] = holds[row] && condition.Holds(values)
		}
	}
	return holds, nil
}

func textsOf(conditions []*formula.Formula) string {
	texts := make([]string, len(conditions))
	for i, condition := range conditions {
		texts[i] = condition.Text
	}
	return strings.Join(texts, " and ")
}

// keepRows applies each side's own conditions.
func (w *work) keepRows() error {
	values := map[string][]float64{"sim": w.sim.Values, "obs": w.obs.Values}
	for _, s := range w.sides() {
		if s.conditions == nil {
			continue
		}
		if !w.sharesRows {
			values = map[string][]float64{string(s.name): s.Values}
		}
		holds, err := subject{count: len(s.Values), times: s.Time, zone: s.Zone, values: values, columns: s.columns(), origin: s.OriginOf}.test(s.conditions)
		if err != nil {
			return err
		}
		w.note("%srows where %s", phrase.If(!w.sharesRows, string(s.name)+" "), textsOf(s.conditions))
		if s.Time == nil && !w.sharesRows { // rows pair by their place, which they must keep
			s.mapValues(func(row int, v float64) float64 { return map[bool]float64{true: v, false: math.NaN()}[holds[row]] })
			continue
		}
		var rows []int
		for row, isKept := range holds {
			if isKept {
				rows = append(rows, row)
			}
		}
		s.Series = s.Pick(rows)
	}
	return nil
}

// namesAny reports whether a condition has a variable that passes a test.
func namesAny(condition *formula.Formula, test func(name string) bool) bool {
	return slices.ContainsFunc(condition.Names(), test)
}

func isSeries(name string) bool { return name == "sim" || name == "obs" }
func isColumn(name string) bool { return !slices.Contains(PairNames, name) }

// conditions splits --where. A condition on sim and obs is tested on the values that are scored, after any resampling.
// One on times or other columns is tested before that, while there are rows to test it on.
func (w *work) conditions() (onRows, onValues []*formula.Formula) {
	for _, condition := range w.recipe.Where {
		if namesAny(condition, isColumn) || !namesAny(condition, isSeries) {
			onRows = append(onRows, condition)
		} else {
			onValues = append(onValues, condition)
		}
	}
	return onRows, onValues
}

func (w *work) filterRows() error {
	onRows, _ := w.conditions()
	if w.isResampled && slices.ContainsFunc(onRows, func(c *formula.Formula) bool { return namesAny(c, isColumn) }) {
		return errors.New("--where cannot test a column after series of unequal steps are resampled; use --sim-where or --obs-where")
	}
	return w.keepWhere(&w.pair, onRows)
}

func (w *work) keepWhere(p *series.Pair, conditions []*formula.Formula) error {
	if conditions == nil {
		return nil
	}
	columns := w.obs.columns()
	maps.DeleteFunc(columns, func(variable formula.Variable, _ Column) bool { return !isColumn(variable.Name) })
	holds, err := subject{
		count: p.Len(), times: p.Time, zone: p.Zone, values: map[string][]float64{"sim": p.Sim, "obs": p.Obs}, columns: columns, origin: w.obsOrigin,
		counts: func(row int) bool { return numeric.IsFinite(p.Sim[row]) && numeric.IsFinite(p.Obs[row]) },
	}.test(conditions)
	if err != nil {
		return err
	}
	p.Keep(w.guard, func(row int) bool { return holds[row] })
	w.note("pairs where %s", textsOf(conditions))
	return nil
}
