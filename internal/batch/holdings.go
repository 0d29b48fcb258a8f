package batch

import (
	"cmp"
	"maps"
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/pairing"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// holdings is the columns that some links need, each ready at the stations of those links.
type holdings map[*table.Column]*table.Loaded

// columnsOf returns a series' own column, and those that its baseline and the conditions on its rows read at the same station.
func columnsOf(file *roles.Selected, column *table.Column) []*table.Column {
	columns := []*table.Column{column}
	if file.Baseline != nil {
		columns = append(columns, file.Baseline)
	}
	for _, c := range slices.Sorted(maps.Values(file.Filters())) {
		if filtered := file.Column(c); filtered != nil {
			columns = append(columns, filtered)
		}
	}
	return columns
}

// use is a column, and the stations at which it is needed.
type use struct {
	file     *roles.Selected
	column   *table.Column
	stations []int
}

// uses lists what some links need, in the order of first use.
func uses(sim, obs *roles.Selected, links []roles.Link) []*use {
	var all []*use
	byColumn := map[*table.Column]*use{}
	need := func(file *roles.Selected, place roles.Place) {
		if file == nil || place.Column == nil || place.Station < 0 {
			return
		}
		for _, column := range columnsOf(file, place.Column) {
			if byColumn[column] == nil {
				byColumn[column] = &use{file: file, column: column}
				all = append(all, byColumn[column])
			}
			if column.Frame == place.Column.Frame {
				byColumn[column].stations = append(byColumn[column].stations, place.Station)
			}
		}
	}
	for _, link := range links {
		need(sim, link.Sim)
		need(obs, link.Obs)
	}
	return all
}

// batchSize returns how many links to hold at a time.
func (j *job) batchSize() int {
	var columns []*table.Column
	for _, u := range uses(j.sim, j.obs, j.links.All[:1]) {
		columns = append(columns, u.column)
	}
	return table.BatchSize(len(j.links.All), columns...)
}

func (j *job) hold(links []roles.Link) (holdings, error) {
	return hold(uses(j.sim, j.obs, links), j.workers)
}

func hold(all []*use, workers int) (held holdings, err error) {
	held = holdings{}
	for _, u := range all {
		if u.column.Err != nil {
			return nil, u.column.Err
		}
		if held[u.column], err = u.file.Load(u.column, u.stations, workers); err != nil {
			return nil, err
		}
	}
	return held, nil
}

// input returns one series with all that pairing needs of its file, and the warnings about it.
func (h holdings) input(file *roles.Selected, place roles.Place, withBaseline bool) (in pairing.Input, warnings []problem.Problem, err error) {
	column := place.Column
	take := func(c *table.Column) series.Series {
		if c.Frame != column.Frame {
			err = problem.ErrorAt(file.Name, 0, "%s has other times or stations than %s; name a variable with the same dimensions", c.Label(), column.Label())
			return series.Series{}
		}
		s, own := h[c].Series(place.Station)
		warnings = slices.Concat(warnings, c.Warnings, own)
		return s
	}
	in = pairing.Input{Series: take(column), Unit: column.StatedUnit(), DoubtfulZone: column.DoubtfulZone, Bounded: column.Bounded}
	if column.HasAmbiguousTimes {
		in.Time = nil
	}
	if withBaseline && file.Baseline != nil {
		base := take(file.Baseline)
		in.Base, in.BaseUnit, in.Owned = base.Values, file.Baseline.StatedUnit(), in.Owned && base.Owned
	}
	in.Columns = map[formula.Variable]pairing.Column{}
	for _, variable := range slices.SortedFunc(maps.Keys(file.Filters()), func(a, b formula.Variable) int { return cmp.Compare(a.Name, b.Name) }) {
		c := file.Filters()[variable]
		switch labels, first := file.Text(c), column.Stations[place.Station].First; {
		case !variable.IsText:
			in.Columns[variable] = pairing.Column{Numbers: take(file.Column(c)).Values}
		case labels == nil && file.Column(c).Spell != nil:
			codes, spell := take(file.Column(c)).Values, file.Column(c).Spell
			in.Columns[variable] = pairing.Column{Text: func(origin int) string { return spell(codes[origin]) }}
		case labels == nil:
			err = problem.ErrorAt(file.Name, 0, "%s holds numbers, but is compared with text; drop the quotes", file.Columns[c].Label())
		default:
			in.Columns[variable] = pairing.Column{Text: func(origin int) string { return labels.Names[labels.Rows[first+origin]] }}
		}
	}
	return in, warnings, err
}
