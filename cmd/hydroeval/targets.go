package main

import (
	"os"
	"path/filepath"
	"slices"

	"hydroeval/internal/io/output"
)

// checkTargets refuses, before any work is done, to write over an input, or twice to one file.
func checkTargets(targets []string, inputs func() []string) error {
	targets = slices.DeleteFunc(slices.Clone(targets), func(path string) bool { return path == "" || path == "-" || output.IsDevice(path) })
	if len(targets) == 2 && absolute(targets[0]) == absolute(targets[1]) {
		return usagef("%s is named for both the results and the figure; give them different files", targets[0])
	}
	for _, target := range targets {
		if existing, err := os.Stat(target); err == nil && slices.ContainsFunc(inputs(), func(input string) bool { return isFile(input, existing) }) {
			return usagef("%s is an input, and would be overwritten; choose another name for the output", target)
		}
		if err := output.CheckTarget(target); err != nil {
			return err
		}
	}
	return nil
}

func isFile(input string, file os.FileInfo) bool {
	info, err := os.Stat(input)
	if input == "-" {
		info, err = os.Stdin.Stat()
	}
	return err == nil && os.SameFile(info, file)
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}
