package metrics

import "slices"

// packageSet is a set of the published packages whose metrics the catalogue has.
type packageSet uint8

const (
	hydroErr packageSet = 1 << iota
	hydroGOF
	seastats
)

// The versions of those packages that the formulas follow.
const (
	fromHydroErr = "HydroErr 1.24"
	fromHydroGOF = "hydroGOF 0.7-0"
	fromSeastats = "seastats 0.1.1"
)

// Set is a name that stands for several metrics. A set with neither names nor packages holds every metric.
type Set struct {
	Name  string
	Title string

	names    []string   // the members, in the order of the output
	packages packageSet // the members are the metrics of these packages, in the order of the catalogue
}

// Sets lists the sets.
var Sets = []Set{
	{
		Name:  "default",
		Title: "What stats reports by default",
		names: []string{
			"me", "mae", "rmse", "pbias", "pearson_r", "nse", "kge_2009", "kge_2021", "lambda", "dmod", "watt_m",
		},
	},
	{
		Name:  "kge",
		Title: "The three formulas that are called KGE",
		names: []string{"kge_2009", "kge_2012", "kge_2021"},
	},
	{Name: "hydroerr", Title: "The metrics of " + fromHydroErr, packages: hydroErr},
	{Name: "hydrogof", Title: "The metrics of " + fromHydroGOF, packages: hydroGOF},
	{Name: "seastats", Title: "The metrics of " + fromSeastats, packages: seastats},
	{Name: "all", Title: "Every metric"},
}

// Members returns the metrics of the set.
func (s Set) Members() []*Metric {
	switch {
	case s.names != nil:
		members := make([]*Metric, len(s.names))
		for i, name := range s.names {
			members[i] = byName()[name]
		}
		return members
	case s.packages != 0:
		return slices.DeleteFunc(All(), func(m *Metric) bool { return m.sets&s.packages == 0 })
	}
	return All()
}

// FindSet returns the set with a lower-case name.
func FindSet(name string) (Set, bool) {
	for _, set := range Sets {
		if set.Name == name {
			return set, true
		}
	}
	return Set{}, false
}
