package netcdf

import (
	"cmp"
	"math"
	"strings"

	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// findColumns lists the variables along time.
func (f *File) findColumns() error {
	ranks := map[*variable]int{}
	times, onlySteps := map[*dimension]*variable{}, map[string]*variable{} // the second by group
	for _, v := range f.variables {
		if ranks[v] = timeRank(v); len(f.options.Time) == 1 && isCalled(v, f.options.Time[0]) && strings.Contains(v.units(), "since") && len(v.dims) == 1 {
			ranks[v] = math.MaxInt
		}
		if len(v.dims) > 0 && ranks[v] > ranks[times[v.dims[0]]] {
			times[v.dims[0]] = v
		}
		if isOneStep := len(v.dims) == 0 || v.dims[0].length == 1; isOneStep && ranks[v] > ranks[onlySteps[v.group]] {
			onlySteps[v.group] = v
		}
	}
	for _, v := range times {
		if v.dims[0].length > 1 && ranks[v] >= ranks[onlySteps[v.group]] {
			delete(onlySteps, v.group)
		}
	}
	referred := f.referredTo()
	for _, v := range f.variables {
		c := column{variable: v}
		for _, d := range v.dims {
			if ranks[times[d]] > ranks[c.time] {
				c.time, c.timeDim = times[d], d
			}
		}
		if c.time == nil && len(v.dims) > 0 && v.isNumeric() {
			c.time = onlySteps[v.group]
		}
		if c.time != nil && c.time != v {
			f.header.Columns = append(f.header.Columns, f.describe(c, referred[v]))
			f.columns = append(f.columns, c)
		}
	}
	if f.columns == nil {
		return problem.ErrorAt(f.header.Name, 0, `has no variable along time; give the file a time variable with units such as "days since 2000-01-01"`)
	}
	return nil
}

// referredTo returns the variables that others name as their bounds, coordinates or flags.
func (f *File) referredTo() map[*variable]bool {
	referred := map[*variable]bool{}
	for _, v := range f.variables {
		for _, attribute := range []string{"bounds", "climatology", "coordinates", "ancillary_variables"} {
			for name := range strings.FieldsSeq(v.text(attribute)) {
				referred[f.lookUp(v, name)] = true
			}
		}
	}
	return referred
}

func (f *File) describe(c column, isReferredTo bool) table.ColumnInfo {
	standard, name := c.text("standard_name"), strings.ToLower(c.name)
	isFlag := c.has("flag_values") || c.has("flag_masks") || c.has("flag_meanings") || strings.HasSuffix(standard, "_flag")
	isBound := strings.HasSuffix(name, "_bnds") || strings.HasSuffix(name, "_bounds")
	isPlace := c.isCoordinate() || c.has("cf_role") || c.has("axis") || standard == "latitude" || standard == "longitude" || strings.Contains(c.units(), " since ")
	info := table.ColumnInfo{
		Index: len(f.columns), Name: c.path(), Words: table.WordsOf(c.path()), Kind: table.Number, HasNumbers: true, HasFractions: true,
		LongName: cmp.Or(c.text("long_name"), standard), Unit: c.units(), Dimensions: describeDims(c.dims),
		Auxiliary: isReferredTo || isFlag || isBound || isPlace || !c.isNumeric(),
	}
	if !c.isNumeric() {
		info.Kind, info.HasNumbers = table.Text, false
	}
	return info
}
