package ingest

import (
	"math"
	"slices"
)

// Selection is the columns that the user named. Whatever is left out is found by its name.
type Selection struct {
	Sim      []string // names, comma lists or globs
	Obs      string
	Baseline string // a column of the simulations' file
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

// Match is a simulated column and the observed one that it is compared with.
type Match struct {
	Sim, Obs *Column
}

// Selected is a table with the columns that the user named.
type Selected struct {
	*Table
	Baseline *Column
	sims     []*Column
	obs      *Column
}

// Load reads the columns of a file that may play a role on the given side, and no others.
func Load(file Reader, selection Selection, side Side) (*Selected, error) {
	header := file.Header()
	var err error
	obs, baseline := -1, -1
	var sims []int
	if selection.Obs != "" && side&ObsSide != 0 {
		obs, err = header.find("--obs", selection.Obs)
	}
	if err == nil && selection.Baseline != "" && side&SimSide != 0 {
		baseline, err = header.find("--baseline (mean, climatology, persistence or a column)", selection.Baseline)
	}
	if err == nil && side&SimSide != 0 {
		sims, err = header.findAll("--sim", selection.Sim, func(c ColumnInfo) bool { return c.Index == obs || c.role == obsRole })
	}
	if err != nil {
		return nil, err
	}

	wanted := slices.Concat(sims, []int{obs, baseline})
	if side&SimSide != 0 && sims == nil {
		wanted = append(wanted, candidates(header, simRole, side)...)
	}
	if side&ObsSide != 0 && obs < 0 {
		wanted = append(wanted, candidates(header, obsRole, side)...)
	}
	if side&EveryColumn != 0 {
		wanted = append(wanted, header.where(header.mayHoldValues)...)
	}
	slices.Sort(wanted)
	read, err := file.Read(slices.DeleteFunc(slices.Compact(wanted), func(c int) bool { return c < 0 }))
	if err != nil {
		return nil, err
	}
	selected := &Selected{Table: read, obs: read.Column(obs), Baseline: read.Column(baseline)}
	for _, c := range sims {
		selected.sims = append(selected.sims, read.Column(c))
	}
	return selected, nil
}

// candidates returns the columns named for a role or, if there are none or that may not settle it, all that may hold values.
func candidates(header *Header, wanted role, side Side) []int {
	named := header.where(func(c ColumnInfo) bool { return header.mayHoldValues(c) && c.role == wanted })
	isSettled := slices.ContainsFunc(named, func(c int) bool {
		column := header.Columns[c]
		return column.hasNumbers && !isBareWord(column) && (!column.weak || wanted == simRole)
	})
	if severalObs := len(header.where(func(c ColumnInfo) bool { return c.role == obsRole })) > 1; isSettled && (side != BothSides || !severalObs) {
		return named
	}
	return header.where(header.mayHoldValues)
}

// isBareWord reports a column called just "gauge" or "model", which may as well hold their numbers.
func isBareWord(c ColumnInfo) bool { return c.weak && c.role != noRole && c.rest == "" }

// named returns the columns whose name gives a role, empty ones too. A column of text counts only if none has numbers.
func (s *Selected) named(wanted role) []*Column {
	named := s.filter(func(c *Column) bool {
		return c.role == wanted && s.mayHoldValues(c.ColumnInfo) && !s.isTaken(c) && (!isBareWord(c.ColumnInfo) || !s.isIdentifier(c))
	})
	return preferring(named, func(c *Column) bool { return !c.isText })
}

func (s *Selected) isTaken(c *Column) bool {
	return c == s.obs || c == s.Baseline || slices.Contains(s.sims, c)
}

// isIdentifier reports whether a column is text, or one whole number for each station.
func (s *Selected) isIdentifier(c *Column) bool {
	return c.isText || s.Rows > 2 && c.Values[0] == math.Trunc(c.Values[0]) && !slices.ContainsFunc(s.Stations, func(station Station) bool {
		return !isConstant(c.Values[station.first:station.end])
	}) && len(s.filter(func(other *Column) bool { return other.hasValues() && !other.isText })) > 2
}

// unnamed returns the number columns without a role that are no counters, flags or parts of a date.
func (s *Selected) unnamed() []*Column {
	return s.filter(func(c *Column) bool {
		mayCount := slices.Contains(counterNames, c.bare) || c.Name == "" && (c.Index == 0 && s.Line > 0 || s.Rows > 9)
		isIndex := mayCount && isCounter(c.Values)
		isCalendar := c.isTimeName || c.isSurelyPart() && !c.hasFractions
		return c.role == noRole && s.mayHoldValues(c.ColumnInfo) && !s.isTaken(c) &&
			!c.isText && !c.label && !isIndex && !isCalendar && c.hasValues()
	})
}

// preferring keeps the columns that pass a test, unless none does.
func preferring(columns []*Column, test func(*Column) bool) []*Column {
	if passing := slices.DeleteFunc(slices.Clone(columns), func(c *Column) bool { return !test(c) }); len(passing) > 0 {
		return passing
	}
	return columns
}

func isConstant(values []float64) bool {
	first := slices.IndexFunc(values, func(v float64) bool { return !math.IsNaN(v) })
	return first < 0 || !slices.ContainsFunc(values, func(v float64) bool { return v != values[first] && !math.IsNaN(v) })
}

func isCounter(values []float64) bool {
	for i, v := range values {
		if v != values[0]+float64(i) {
			return false
		}
	}
	return len(values) > 1 && values[0] == math.Trunc(values[0])
}

var counterNames = []string{"i", "n", "t", "x"}
