//go:build linux

package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"syscall"
	"time"
)

// measurement is what a process printed, and what it took.
type measurement struct {
	output    string
	seconds   float64 // by the clock
	peakBytes float64 // the highest resident size
}

func (m measurement) formatTime() string {
	if m.seconds < 1 {
		return fmt.Sprintf("%.0f ms", 1000*m.seconds)
	}
	return fmt.Sprintf("%.2f s", m.seconds)
}

func (m measurement) formatMemory() string { return fmt.Sprintf("%d MB", int(m.peakBytes/1e6)) }

// measureInTurns takes the commands in turns, so that a busy moment hits all alike.
// It returns the median time and the highest memory of each. run is execute, except in tests.
func measureInTurns(rounds int, run func([]string) measurement, commands ...[]string) []measurement {
	samples := make([][]measurement, len(commands))
	for range rounds {
		for i, command := range commands {
			samples[i] = append(samples[i], run(command))
		}
	}
	summaries := make([]measurement, len(commands))
	for i := range commands {
		summaries[i] = summarize(samples[i])
	}
	return summaries
}

func summarize(samples []measurement) measurement {
	var seconds, peaks []float64
	for _, sample := range samples {
		seconds = append(seconds, sample.seconds)
		peaks = append(peaks, sample.peakBytes)
	}
	slices.Sort(seconds)
	return measurement{seconds: seconds[len(seconds)/2], peakBytes: slices.Max(peaks)}
}

func indexOfFastest(measured []measurement) int {
	fastest := 0
	for i, m := range measured {
		if m.seconds < measured[fastest].seconds {
			fastest = i
		}
	}
	return fastest
}

// execute runs a command once. It ends the benchmark if the command fails.
func execute(command []string) measurement {
	forgetOwnPeak()
	process := exec.Command(command[0], command[1:]...)
	process.Stderr = os.Stderr
	start := time.Now()
	output, err := process.Output()
	elapsed := time.Since(start)
	if err != nil {
		log.Fatalf("%s: %v\nThe scripts need Debian's %s.", command[0], err, debianPackages)
	}
	peakKibibytes := process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
	return measurement{output: string(output), seconds: elapsed.Seconds(), peakBytes: 1024 * float64(peakKibibytes)}
}

const debianPackages = "r-cran-data.table, python3-pandas, python3-xarray and python3-netcdf4"

// forgetOwnPeak lowers the peak memory of this process to what it uses now. Linux starts the peak of a child
// at that of its parent, so the memory for generating a file would otherwise count for every later command.
func forgetOwnPeak() {
	const resetPeak = "5" // See clear_refs in proc(5).
	debug.FreeOSMemory()
	// A kernel without this file still gives the right times.
	_ = os.WriteFile("/proc/self/clear_refs", []byte(resetPeak), 0)
}
