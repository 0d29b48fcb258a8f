package roles

import (
	"context"
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/table"
)

// Selection is the columns that the user named. Whatever is left out is found by its name.
type Selection struct {
	Sim      []string // names, comma lists or globs
	Obs      string
	Baseline string // a column of the simulations' file
	// KeepCodes takes −999 and its like as values.
	KeepCodes bool
	Filters   []Filter
}

// Side says what a file holds.
type Side uint8

// The sides.
const (
	SimSide Side = 1 << iota
	ObsSide
	EveryColumn // read all that may hold values, whatever their role
	BothSides   = SimSide | ObsSide
)

// Selected is a table with the columns that the user named.
type Selected struct {
	*table.Table
	Baseline  *table.Column
	sims      []*table.Column
	obs       *table.Column
	side      Side
	positions namedColumns
}

// Filter is a name in a condition on the rows.
type Filter struct {
	formula.Variable
	Option     option.Setting // that gave the condition
	IsOptional bool           // the name also means something without a column, as month does
}

// Read reads the columns of a file that may play a role on the given side, and no others.
func Read(ctx context.Context, file table.Reader, selection Selection, side Side) (*Selected, error) {
	header := file.Header()
	named, err := findNamed(header, selection, side)
	if err != nil {
		return nil, err
	}
	scored := slices.Concat(named.sims, []int{named.obs, named.baseline})
	if side&SimSide != 0 && named.sims == nil {
		scored = append(scored, candidates(header, table.SimRole, side)...)
	}
	if side&ObsSide != 0 && named.obs < 0 {
		scored = append(scored, candidates(header, table.ObsRole, side)...)
	}
	if side&EveryColumn != 0 {
		scored = append(scored, header.Where(header.MayHoldValues)...)
	}
	request := table.Request{Values: slices.Clone(scored), Texts: append(stationSuspects(header), unitColumns(header)...)}
	for variable, c := range named.filters {
		if variable.IsText {
			request.Texts = append(request.Texts, c)
		} else {
			request.Values = append(request.Values, c)
		}
	}
	read, err := file.Read(ctx, table.Request{Values: ascending(request.Values), Texts: ascending(request.Texts)})
	if err != nil {
		return nil, err
	}
	named.scored = ascending(scored)
	for _, c := range named.scored {
		if !selection.KeepCodes {
			read.Column(c).BlankCodes(read.Name)
		}
	}
	selected := named.in(read, side&BothSides)
	selected.applyUnitColumn()
	return selected, nil
}

// ascending sorts columns, and drops those that repeat or are −1.
func ascending(columns []int) []int {
	slices.Sort(columns)
	return slices.DeleteFunc(slices.Compact(columns), func(c int) bool { return c < 0 })
}

// namedColumns is where the columns that the user named stand. One that is not named is −1.
type namedColumns struct {
	sims          []int
	obs, baseline int
	filters       map[formula.Variable]int
	scored        []int // the columns that were read for a role, and not only for a filter
}

func findNamed(header *table.Header, selection Selection, side Side) (named namedColumns, err error) {
	named = namedColumns{obs: -1, baseline: -1, filters: map[formula.Variable]int{}}
	if selection.Obs != "" && side&ObsSide != 0 {
		named.obs, err = header.Find(option.ObsColumn, selection.Obs)
	}
	if err == nil && selection.Baseline != "" && side&SimSide != 0 {
		named.baseline, err = header.Find(option.Baseline, selection.Baseline)
	}
	if err == nil && side&SimSide != 0 {
		named.sims, err = header.FindAll(option.SimColumn, selection.Sim, func(c table.ColumnInfo) bool { return c.Index == named.obs || c.Role == table.ObsRole })
	}
	for _, filter := range selection.Filters {
		if err == nil && (!filter.IsOptional || header.Has(filter.Name)) {
			key := formula.Variable{Name: filter.Name, IsText: filter.IsText}
			named.filters[key], err = header.Find(filter.Option, filter.Name)
		}
	}
	return named, err
}

func (n namedColumns) in(read *table.Table, side Side) *Selected {
	selected := &Selected{Table: read, side: side, positions: n, obs: read.Column(n.obs), Baseline: read.Column(n.baseline)}
	for _, c := range n.sims {
		selected.sims = append(selected.sims, read.Column(c))
	}
	return selected
}

// Filters returns the column of each name in the conditions on rows.
func (s *Selected) Filters() map[formula.Variable]int { return s.positions.filters }

// Filter returns the columns that were read for a role and pass a test, in the order of the file.
func (s *Selected) Filter(test func(*table.Column) bool) []*table.Column {
	return s.Table.Filter(func(c *table.Column) bool {
		_, isScored := slices.BinarySearch(s.positions.scored, c.Index)
		return isScored && test(c)
	})
}

// Needed returns the columns that a record of several files must carry: all that were read or, where reading is costly, those in use.
func (s *Selected) Needed() ([]*table.Column, error) {
	all := s.Table.Filter(func(*table.Column) bool { return true })
	if len(all) > 0 && !all[0].IsDeferred() {
		return all, nil
	}
	var inUse []*table.Column
	var err error
	switch s.side {
	case SimSide:
		inUse, err = s.Simulated()
	case ObsSide:
		inUse = make([]*table.Column, 1)
		inUse[0], err = s.Observed(nil)
	default:
		var matches []Match
		matches, _, err = s.Matches()
		for _, match := range matches {
			inUse = append(inUse, match.Sim, match.Obs)
		}
	}
	for _, c := range s.positions.filters {
		inUse = append(inUse, s.Column(c))
	}
	return slices.DeleteFunc(all, func(c *table.Column) bool { return c != s.Baseline && !slices.Contains(inUse, c) }), err
}

// With returns the same selection in a table with the same header.
func (s *Selected) With(whole *table.Table) *Selected { return s.positions.in(whole, s.side) }
