package netcdf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// otherDimensions are names of dimensions, or standard names of their coordinates, that hold no stations.
var otherDimensions = strings.Fields("realization realisation ensemble ensemble_member member members ens number lat latitude lon longitude rlat rlon " +
	"x y z m n xc yc depth height altitude layer layers laydim laydimw level levels lev plev lead lead_time leadtime step forecast_period " +
	"quantile percentile scenario model bnds nv projection_x_coordinate projection_y_coordinate")

// mayHoldStations is false for the dimensions of a grid, an ensemble, a profile or a forecast.
func (f *File) mayHoldStations(d *dimension) bool {
	if words := table.WordsOf(d.name); slices.Contains(otherDimensions, words.Bare) || words.IsTimeName {
		return false
	}
	return !slices.ContainsFunc(f.lists[d], func(v *variable) bool {
		isAxis := v.has("axis") || v.has("positive") || strings.HasPrefix(v.units(), "degree") || slices.Contains(otherDimensions, v.text("standard_name"))
		return v.isCoordinate() && isAxis
	})
}

// How well a variable names stations. The higher wins.
const (
	namesNothing = iota
	byAnyText
	byName
	byID
	byCoordinate
	byRole
	byFlag
)

func (f *File) idRank(v *variable) int {
	name := strings.ToLower(v.name)
	switch {
	case f.options.ID != "" && isCalled(v, f.options.ID):
		return byFlag
	case strings.HasSuffix(v.text("cf_role"), "_id"):
		return byRole
	case v.isCoordinate():
		return byCoordinate
	case table.WordsOf(name).NamesStations && !strings.HasSuffix(name, "name"), endsInID(v.name):
		return byID
	case !v.isNumeric() && strings.Contains(name, "nam"):
		return byName
	case !v.isNumeric() && len(v.dims) > 0 && v.dims[0].length > 1:
		return byAnyText
	}
	return namesNothing
}

// endsInID knows station_id, reachID and hruId, but not grid.
func endsInID(name string) bool {
	return slices.ContainsFunc([]string{"_id", "_ids", "ID", "Id", "IDs"}, func(end string) bool { return strings.HasSuffix(name, end) }) || name == "ids"
}

func isCalled(v *variable, name string) bool {
	return strings.EqualFold(v.name, name) || strings.EqualFold(v.path(), strings.TrimPrefix(name, "/"))
}

// idVariable returns the variable that best names the places along a dimension, or nil, and its rank.
func (f *File) idVariable(d *dimension) (best *variable, rank int) {
	for _, v := range f.lists[d] {
		if own := f.idRank(v); own > rank {
			best, rank = v, own
		}
	}
	return best, rank
}

// stationDimension picks the dimension of the stations among some, or nil. One of length 1 counts only if it is named.
func (f *File) stationDimension(dims []*dimension) *dimension {
	var best *dimension
	bestScore, isTied := 0, false
	for _, d := range dims {
		_, rank := f.idVariable(d)
		if rank < byRole && !f.mayHoldStations(d) || d.length == 1 && rank == namesNothing {
			continue
		}
		score := 1 + min(rank, 1)
		if d.length > 1 {
			score += 2
		}
		if rank >= byRole {
			score += 4 * rank
		}
		if score >= bestScore {
			best, bestScore, isTied = d, score, score == bestScore
		}
	}
	if isTied && best.length > 1 {
		return nil
	}
	return best
}

// readIDs names the stations along a dimension: by its id variable, or else by their position from 1.
func (f *File) readIDs(d *dimension) (ids []string, err error) {
	if d.length == 0 || d.length > maxStations {
		return nil, problem.ErrorAt(f.header.Name, 0, "has %d stations along %s, not 1 up to the limit of 10 million; cut some out with ncks", d.length, phrase.Quote(d.name))
	}
	if err := memory.Check(memory.ForStations(d.length)); err != nil {
		return nil, problem.From(err).In(f.header.Name)
	}
	if v, _ := f.idVariable(d); v == nil {
		ids = make([]string, d.length)
	} else if ids, err = f.texts(v, d.length); err != nil {
		return nil, f.explain(v, err)
	}
	seen := make(map[string]bool, len(ids))
	for i, id := range ids {
		switch {
		case id == "":
			ids[i] = strconv.Itoa(i + 1)
		case seen[id]: // two stations of one name must not become one
			ids[i] = fmt.Sprintf("%s (%d)", id, i+1)
		default:
			seen[id] = true
		}
	}
	return ids, nil
}

// loneID returns the id of a file's only station, which has no dimension, or nil.
func (f *File) loneID(of *variable) ([]string, error) {
	for _, v := range f.scalars {
		if v.group == of.group && f.idRank(v) >= byRole {
			ids, err := f.texts(v, 1)
			return ids, f.explain(v, err)
		}
	}
	return nil, nil
}
