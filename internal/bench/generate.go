//go:build linux

package main

import (
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"time"
)

const days = 12_510 // 34 years

var firstDay = time.Date(1980, time.October, 1, 0, 0, 0, 0, time.UTC)

// river makes skewed, autocorrelated flows, and a simulation with bias and noise.
type river struct {
	random *rand.Rand
	level  float64 // the logarithm of the flow over its median
}

func newRiver(seed int) *river { return &river{random: rand.New(rand.NewPCG(uint64(seed), 7))} }

// observe returns the flow of the next step.
func (r *river) observe() float64 {
	const (
		persistence = 0.95
		noise       = 0.3
		medianFlow  = 5
	)
	r.level = persistence*r.level + noise*r.random.NormFloat64()
	return medianFlow * math.Exp(r.level)
}

func (r *river) simulate(obs float64) float64 {
	const (
		bias  = 1.05
		noise = 0.2
	)
	return bias * obs * math.Exp(noise*r.random.NormFloat64())
}

// shrunk returns the number of files, rows or stations to use in place of a full count.
func (b bench) shrunk(count int) int { return (count + b.shrink - 1) / b.shrink }

// generateOnce writes a file unless it exists. The file gets its name only when it is whole,
// so an interrupted run leaves nothing that the next run would take for data.
func generateOnce(path string, write func(path string) error) error {
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	partial := path + ".part"
	if err := write(partial); err != nil {
		return err
	}
	return os.Rename(partial, path)
}

// toFile turns a function that writes to a stream into one that creates a file.
func toFile(write func(io.Writer) error) func(path string) error {
	return func(path string) error {
		file, err := os.Create(path)
		if err != nil {
			return err
		}
		writeErr := write(file)
		return errors.Join(writeErr, file.Close())
	}
}
