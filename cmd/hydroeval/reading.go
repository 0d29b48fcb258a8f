package main

import (
	"slices"
	"strings"
	"time"

	"hydroeval/internal/batch"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
)

// reading is what the flags say about the file of one side.
type reading struct {
	batch.Reading
	zone  *time.Location
	stamp pairing.Stamp
}

// readingFlag describes a flag that also exists for one side, as --sim-NAME and --obs-NAME.
type readingFlag struct {
	syntax, usage string
	shownDefault  string
	offers        func() []string // for shell completion; may be nil
	isRepeatable  bool
	setterFor     func(*reading) setter
}

// readingFlags holds every use of a reading flag. They are applied to each side when all are known.
type readingFlags struct{ uses []readingUse }

// readingUse is one value that was given to a reading flag.
type readingUse struct {
	side      option.Side
	name      string // without the side
	text      string
	setterFor func(*reading) setter
}

// addFlags declares reading flags for both sides together.
func (f *readingFlags) addFlags(g flagGroup, flags []readingFlag) {
	for _, flag := range flags {
		f.addFlag(g, flag, option.Both)
	}
}

// addSidedFlags also declares each flag for sim alone and for obs alone.
func (f *readingFlags) addSidedFlags(g flagGroup, flags []readingFlag) {
	for _, flag := range flags {
		for _, side := range []option.Side{option.Both, option.Sim, option.Obs} {
			f.addFlag(g, flag, side)
		}
	}
}

func (f *readingFlags) addFlag(g flagGroup, flag readingFlag, side option.Side) {
	_, name, _ := parseSyntax(flag.syntax)
	record := func(text string) error {
		f.uses = append(f.uses, readingUse{side: side, name: name, text: text, setterFor: flag.setterFor})
		return flag.setterFor(new(reading))(text) // only checks the value
	}
	var declared declaredFlag
	if side == option.Both {
		declared = g.add(flag.syntax, record, flag.usage).showDefault(flag.shownDefault)
	} else {
		syntax := "--" + string(side) + "-" + strings.TrimPrefix(flag.syntax, "--")
		declared = g.add(syntax, record, "--"+name+" for "+string(side)+" alone").annotate(sharedNameKey, name)
	}
	if flag.isRepeatable {
		declared.annotate(repeatableKey, "")
	}
	if flag.offers != nil {
		declared.offerLazily(flag.offers)
	}
}

// has reports whether any of some flags was given for exactly that side.
func (f *readingFlags) has(side option.Side, names ...string) bool {
	return slices.ContainsFunc(f.uses, func(use readingUse) bool {
		return use.side == side && slices.Contains(names, use.name)
	})
}

// givenSide returns the side of the flag by which a file is read, if the user has given that flag in any form.
// The file may hold one side or both.
func (f *readingFlags) givenSide(name string, sideOfFile option.Side) (side option.Side, isGiven bool) {
	candidates := []option.Side{sideOfFile, option.Both}
	if sideOfFile == option.Both {
		candidates = append(candidates, option.Obs, option.Sim) // the observations are read first
	}
	for _, side := range candidates {
		if f.has(side, name) {
			return side, true
		}
	}
	return option.Both, false
}

// of returns how one side is read.
func (f *readingFlags) of(side option.Side) reading {
	var r reading
	for _, use := range f.uses {
		if f.appliesTo(side, use) {
			_ = use.setterFor(&r)(use.text) // the value was checked when it was given
		}
	}
	return r
}

// appliesTo lets a side's own flag replace the flag for both sides.
func (f *readingFlags) appliesTo(side option.Side, use readingUse) bool {
	if use.side != option.Both {
		return use.side == side
	}
	return side == option.Both || addsUpAcrossSides(use.name) || !f.has(side, use.name)
}

// addsUpAcrossSides reports the one flag whose values for one side and for both are used together.
func addsUpAcrossSides(name string) bool { return name == "na" }

// ofOneOfTwoFiles is like of, where each side has its own file.
// A flag for both sides that names a column or a dimension may then fit only the other file.
func (f *readingFlags) ofOneOfTwoFiles(side option.Side) reading {
	r := f.of(side)
	r.MayLackTime = !f.has(side, "time", "time-format")
	r.MayLackID = !f.has(side, "id")
	r.MayLackSelect = !f.has(side, "select")
	return r
}

// sidesDiffer reports whether the two sides would read one file in different ways.
// The zone and the stamp do not count, since they are applied after reading.
func (f *readingFlags) sidesDiffer() bool {
	return slices.ContainsFunc(f.uses, func(use readingUse) bool {
		return use.side != option.Both && use.name != "zone" && use.name != "stamp"
	})
}
