//go:build linux

package main

import (
	"fmt"
	"io"
	"log"
	"math"
	"os/exec"
	"slices"
	"strconv"
	"strings"
)

// printSections prints a table for each section. A row appears as soon as it is measured.
func printSections(out io.Writer, sections []section) {
	for _, section := range sections {
		printHead(out, section.heads...)
		for _, work := range section.workloads() {
			printRow(out, section.row(work))
		}
		printLine(out, "")
	}
}

// rowBesidePeers checks that the peers give our numbers, and then compares with the fastest of them.
func (b bench) rowBesidePeers(work workload) []string {
	ours := commandLine(b.binary, work.args)
	answers := execute(ours).output
	commands := [][]string{ours}
	for _, peer := range work.peers {
		if !haveSameNumbers(answers, execute(peer.command).output) {
			log.Fatalf("%s: the answers of %s differ from ours", work.name, peer.name)
		}
		commands = append(commands, peer.command)
	}

	measured := measureInTurns(b.runs, execute, commands...)
	own := measured[0]
	cells := []string{work.name, own.formatTime(), own.formatMemory()}
	if len(work.peers) == 0 {
		return append(cells, "", "", "")
	}
	ofPeers := measured[1:]
	fastest := indexOfFastest(ofPeers)
	return append(cells, work.peers[fastest].name, ofPeers[fastest].formatTime(), timesAsLong(ofPeers[fastest], own))
}

func (b bench) rowOfBootstrap(work workload) []string {
	resampled, plain := b.measureBesideLighter(work)
	return []string{work.name, plain.formatTime(), resampled.formatTime(), timesAsLong(resampled, plain)}
}

func (b bench) rowOfGrowth(work workload) []string {
	whole, tenth := b.measureBesideLighter(work)
	return []string{work.name, whole.formatTime(), whole.formatMemory(), tenth.formatTime(), timesAsLong(whole, tenth)}
}

func (b bench) measureBesideLighter(work workload) (full, lighter measurement) {
	fullCommand := commandLine(b.binary, work.args)
	lighterCommand := commandLine(b.binary, work.lighterArgs)
	measured := measureInTurns(b.runs, execute, fullCommand, lighterCommand)
	return measured[0], measured[1]
}

// compareBinaries prints one table with every command line of the sections, run by the old and the new binary.
func (b bench) compareBinaries(out io.Writer, sections []section) {
	printHead(out, "workload", "old time", "new time", "new / old", "old memory", "new memory", "new / old")
	for _, section := range sections {
		if section.command != "" && exec.Command(b.oldBinary, "help", section.command).Run() != nil {
			continue
		}
		for _, work := range section.workloads() {
			name := section.name + ": " + work.name
			printRow(out, b.rowOfBothBinaries(name, work.args))
			if work.lighterArgs != nil {
				printRow(out, b.rowOfBothBinaries(name+", "+work.lighterName, work.lighterArgs))
			}
		}
	}
}

func (b bench) rowOfBothBinaries(name string, args []string) []string {
	older := commandLine(b.oldBinary, args)
	newer := commandLine(b.binary, args)
	// These runs are not timed, so they also bring the files and both programs into the page cache.
	oldOutput := execute(older).output
	if execute(newer).output != oldOutput {
		name += " (the outputs differ)"
	}
	measured := measureInTurns(b.runs, execute, older, newer)
	return comparisonCells(name, measured[0], measured[1])
}

// comparisonCells gives both ratios as new over old, so less than 1 is a gain.
func comparisonCells(name string, older, newer measurement) []string {
	return []string{
		name,
		older.formatTime(), newer.formatTime(), fmt.Sprintf("%.2f", newer.seconds/older.seconds),
		older.formatMemory(), newer.formatMemory(), fmt.Sprintf("%.2f", newer.peakBytes/older.peakBytes),
	}
}

func commandLine(program string, args []string) []string { return append([]string{program}, args...) }

// timesAsLong returns how many times as long the first took as the second.
func timesAsLong(first, second measurement) string {
	return fmt.Sprintf("%.1f×", first.seconds/second.seconds)
}

// haveSameNumbers reports whether two outputs are lists of the same numbers, but for rounding.
func haveSameNumbers(ours, theirs string) bool {
	return ours != "" && slices.EqualFunc(strings.Fields(ours), strings.Fields(theirs), isSameNumber)
}

func isSameNumber(ours, theirs string) bool {
	const tolerance = 1e-9 // relative
	x, errX := strconv.ParseFloat(ours, 64)
	y, errY := strconv.ParseFloat(theirs, 64)
	if errX != nil || errY != nil {
		return false
	}
	return math.Abs(x-y) <= tolerance*math.Abs(y)
}

// printHead starts a table in Markdown. All columns but the first are aligned to the right.
func printHead(out io.Writer, heads ...string) {
	printRow(out, heads)
	printLine(out, "|---|"+strings.Repeat("--:|", len(heads)-1))
}

func printRow(out io.Writer, cells []string) { printLine(out, "| "+strings.Join(cells, " | ")+" |") }

func printLine(out io.Writer, line string) {
	_, err := fmt.Fprintln(out, line)
	check(err)
}
