//go:build linux

// Bench times whole hydroeval processes on data that it generates, and prints tables in Markdown.
//
//	bench [flags] [text] [stations] [bootstrap] [runs] [growth]
//
// The arguments choose among the sections; without any, all run. A section is a list of workloads, and a workload
// is a command line of hydroeval. Each is timed beside something else: scripts in R and Python that give the same
// scores (the peers), or a lighter command line. These are the tables of docs/performance.md.
//
// With -against, every command line is timed beside an older binary instead, and no peer runs.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
)

// bench holds the settings of a run.
type bench struct {
	binary    string
	oldBinary string
	data      string
	scripts   string
	python    string
	runs      int
	shrink    int
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.binary, "binary", "bin/hydroeval", "the program to time")
	flag.StringVar(&b.oldBinary, "against", "", "an older hydroeval to compare with, in place of the peers")
	flag.StringVar(&b.data, "data", "build/bench", "the folder for the generated files")
	flag.StringVar(&b.scripts, "scripts", "internal/bench", "the folder of the peers")
	flag.StringVar(&b.python, "python", "/usr/bin/python3", "a Python that has pandas and xarray")
	flag.IntVar(&b.runs, "runs", 5, "timed runs of each command, of which the median counts")
	flag.IntVar(&b.shrink, "shrink", 1, "divide the sizes by this, for a trial; the tables name the full sizes")
	flag.Parse()
	if b.runs < 1 || b.shrink < 1 {
		log.Fatal("-runs and -shrink must be at least 1")
	}

	chosen, err := chooseSections(b.sections(), flag.Args())
	check(err)
	if b.oldBinary != "" {
		b.compareBinaries(os.Stdout, chosen)
	} else {
		printSections(os.Stdout, chosen)
	}
}

// chooseSections returns the sections with these names, or all if there are no names.
func chooseSections(all []section, names []string) ([]section, error) {
	if len(names) == 0 {
		return all, nil
	}
	var chosen []section
	for _, name := range names {
		i := slices.IndexFunc(all, func(s section) bool { return s.name == name })
		if i < 0 {
			return nil, fmt.Errorf("there is no section %q", name)
		}
		chosen = append(chosen, all[i])
	}
	return chosen, nil
}

// check ends the benchmark on an error.
func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
