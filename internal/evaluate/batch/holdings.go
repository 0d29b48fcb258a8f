package batch

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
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
	bytes := 0
	for _, u := range uses(j.sim, j.obs, j.links.All[:1]) {
		bytes += u.column.StationBytes()
	}
	return memory.BatchSize(len(j.links.All), bytes)
}

func (j *job) hold(links []roles.Link) (holdings, error) {
	return hold(j.ctx, uses(j.sim, j.obs, links), j.workers)
}

func hold(ctx context.Context, all []*use, workers int) (held holdings, err error) {
	held = holdings{}
	for _, u := range all {
		if u.column.Err != nil {
			return nil, u.column.Err
		}
		if held[u.column], err = u.file.Load(ctx, u.column, u.stations, workers); err != nil {
			return nil, err
		}
	}
	return held, nil
}

// input returns one series with all that pairing needs of its file, and the warnings about it.
func (h holdings) input(t *Task, file *roles.Selected, place roles.Place, withBaseline bool) (in series.Run, warnings []problem.Problem, err error) {
	column := place.Column
	take := func(c *table.Column) series.Series {
		if c.Frame != column.Frame {
			err = problem.ErrorAt(file.Name, 0, "%s has other times or stations than %s; name a variable with the same dimensions", c.Label(), column.Label())
			return series.Series{}
		}
		s, own := h[c].Series(place.Station, t.newValues)
		warnings = slices.Concat(warnings, c.Warnings, own)
		return s
	}
	in.Series = take(column)
	if column.HasAmbiguousTimes {
		in.Time = nil
	}
	if withBaseline && file.Baseline != nil {
		in.Baseline = new(take(file.Baseline))
	}
	in.Numbers, in.Texts = map[string][]float64{}, map[string]func(int) string{}
	for _, variable := range slices.SortedFunc(maps.Keys(file.Filters()), func(a, b formula.Variable) int { return cmp.Compare(a.Name, b.Name) }) {
		c := file.Filters()[variable]
		switch labels, first := file.Text(c), column.Stations[place.Station].First; {
		case !variable.IsText:
			in.Numbers[variable.Name] = take(file.Column(c)).Values
		case labels == nil && file.Column(c).Spell != nil:
			codes, spell := take(file.Column(c)).Values, file.Column(c).Spell
			in.Texts[variable.Name] = func(origin int) string { return spell(codes[origin]) }
		case labels == nil:
			err = problem.ErrorAt(file.Name, 0, "%s holds numbers, but is compared with text; drop the quotes", file.Columns[c].Label())
		default:
			in.Texts[variable.Name] = func(origin int) string { return labels.Names[labels.Rows[first+origin]] }
		}
	}
	return in, warnings, err
}
