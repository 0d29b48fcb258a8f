package table

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// lookUp returns the columns that a name stands for: by the name as written, then ignoring case,
// a unit, the groups above a variable or the marks between words, and failing that as a position from 1.
func (h *Header) lookUp(name string) []int {
	name = strings.TrimSpace(name)
	bare := WordsOf(name).Bare
	for _, test := range []func(ColumnInfo) bool{
		func(c ColumnInfo) bool { return c.Name == name },
		func(c ColumnInfo) bool { return strings.EqualFold(c.Name, name) },
		func(c ColumnInfo) bool { return c.Bare == bare && (Unit(name) == "" || Unit(c.Name) == "") },
		func(c ColumnInfo) bool {
			return c.Dimensions != "" && strings.HasSuffix("/"+c.Name, "/"+strings.TrimPrefix(name, "/"))
		},
		func(c ColumnInfo) bool {
			return strings.Contains(name, "_") && slices.Equal(tokens(c.Bare), tokens(bare))
		},
	} {
		if found := h.Where(test); len(found) > 0 && name != "" {
			return found
		}
	}
	if position, err := strconv.Atoi(name); err == nil && position >= 1 && position <= len(h.Columns) && name[0] != '0' {
		return []int{position - 1}
	}
	return nil
}

// Find returns the one column that a flag names.
func (h *Header) Find(flag option.Choice, name string) (int, error) {
	switch found := h.lookUp(name); len(found) {
	case 0:
		if flag == option.ObsColumn && slices.Contains([]string{".csv", ".txt", ".tsv", ".xlsx", ".gz", ".rdb", ".dat"}, strings.ToLower(path.Ext(name))) {
			return -1, problem.ErrorAt(h.Name, 0, "no column %s; --obs names a column, and --obs-file a file", phrase.Quote(name))
		}
		return -1, problem.At(h.Name, h.Line, "no column %s among %s",
			phrase.Quote(name), Describe(h.Columns)).Fix("correct {}", flag)
	case 1:
		return found[0], nil
	default:
		return -1, problem.At(h.Name, h.Line, "%s fits columns %d and %d", phrase.Quote(name), found[0]+1, found[1]+1).Fix("give {} a position", flag)
	}
}

// FindAll resolves names, comma lists and globs. A glob passes over times, ids, text and the columns to avoid.
func (h *Header) FindAll(flag option.Choice, lists []string, avoid func(ColumnInfo) bool) ([]int, error) {
	var columns []int
	for _, list := range lists {
		names := []string{list}
		if h.lookUp(list) == nil {
			names = strings.Split(list, ",")
		}
		for _, name := range names {
			var found []int
			if strings.ContainsAny(name, "*?[") && h.lookUp(name) == nil {
				found = h.Where(func(c ColumnInfo) bool { return h.MayHoldValues(c) && !avoid(c) && matchesGlob(name, c) })
			}
			if found == nil {
				c, err := h.Find(flag, name)
				if err != nil {
					return nil, err
				}
				found = []int{c}
			}
			columns = append(columns, found...)
		}
	}
	seen := map[int]bool{}
	return slices.DeleteFunc(columns, func(c int) bool {
		repeated := seen[c]
		seen[c] = true
		return repeated
	}), nil
}

// noSlash lets * span the slash of m3/s.
var noSlash = strings.NewReplacer("/", "∕")

// MatchesGlob reports whether a name fits a pattern, in any letter case. A bad pattern matches nothing.
func MatchesGlob(pattern, name string) bool {
	matched, _ := path.Match(noSlash.Replace(strings.ToLower(strings.TrimSpace(pattern))), noSlash.Replace(strings.ToLower(name)))
	return matched
}

func matchesGlob(pattern string, c ColumnInfo) bool {
	return MatchesGlob(pattern, c.Title()) || MatchesGlob(pattern, c.Bare)
}

// Has reports whether a name stands for any column.
func (h *Header) Has(name string) bool { return h.lookUp(name) != nil }
