//go:build linux

package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
	"syscall"
	"time"
)

type measurement struct {
	output    string
	seconds   float64
	megabytes int64
}

func (m measurement) duration() string {
	if m.seconds < 1 {
		return fmt.Sprintf("%.0f ms", 1000*m.seconds)
	}
	return fmt.Sprintf("%.2f s", m.seconds)
}

// measure takes the commands in turns, so that a busy moment hits all alike. It returns each one's median time and highest memory.
func measure(commands ...[]string) []measurement {
	results, seconds := make([]measurement, len(commands)), make([][]float64, len(commands))
	for range *runs {
		for i, command := range commands {
			m := execute(command)
			seconds[i], results[i].megabytes = append(seconds[i], m.seconds), max(results[i].megabytes, m.megabytes)
		}
	}
	for i := range results {
		slices.Sort(seconds[i])
		results[i].seconds = seconds[i][*runs/2]
	}
	return results
}

func execute(command []string) measurement {
	process := exec.Command(command[0], command[1:]...)
	process.Stderr = os.Stderr
	start := time.Now()
	output, err := process.Output()
	if err != nil {
		log.Fatalf("%s: %v; the peers need Debian's r-cran-data.table, python3-pandas, python3-xarray and python3-netcdf4", command[0], err)
	}
	return measurement{string(output), time.Since(start).Seconds(), process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss * 1024 / 1e6}
}
