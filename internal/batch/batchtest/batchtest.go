// Package batchtest makes small inputs for the tests of batch and of the commands. It is no part of the product.
package batchtest

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/batch"
)

// Day is the step of a daily table.
const Day = 24 * time.Hour

// Column is a named series. NaN is a missing value.
type Column struct {
	Name   string
	Values []float64
}

// Table returns CSV with a time column that starts on 1 January 2001, and then some columns of one length.
func Table(step time.Duration, columns ...Column) string {
	layout := time.DateTime
	if step%Day == 0 {
		layout = time.DateOnly
	}
	var text strings.Builder
	text.WriteString("time")
	for _, column := range columns {
		text.WriteString("," + column.Name)
	}
	start := time.Date(2001, time.January, 1, 0, 0, 0, 0, time.UTC)
	for row := range columns[0].Values {
		text.WriteString("\n" + start.Add(time.Duration(row)*step).Format(layout))
		for _, column := range columns {
			fmt.Fprint(&text, ",", column.Values[row])
		}
	}
	return text.String() + "\n"
}

// Daily returns a daily table with the columns obs and sim.
func Daily(obs, sim []float64) string { return Table(Day, Column{"obs", obs}, Column{"sim", sim}) }

// Series returns so many values of a function of the row.
func Series(rows int, valueAt func(row float64) float64) []float64 {
	values := make([]float64, rows)
	for row := range values {
		values[row] = valueAt(float64(row))
	}
	return values
}

// Scaled returns the values times a factor.
func Scaled(values []float64, factor float64) []float64 {
	return Series(len(values), func(row float64) float64 { return factor * values[int(row)] })
}

// WriteFile writes a file into a folder, and returns its path.
func WriteFile(t testing.TB, folder, name, text string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Plan writes each table to a file, named run1.csv and so on, and returns a plan that reads those.
func Plan(t testing.TB, tables ...string) batch.Plan {
	t.Helper()
	folder := t.TempDir()
	plan := batch.Plan{Jobs: 2}
	for i, table := range tables {
		plan.Files = append(plan.Files, WriteFile(t, folder, fmt.Sprintf("run%d.csv", i+1), table))
	}
	return plan
}

// Near reports whether two numbers differ only by rounding. It is false for NaN.
func Near(got, want float64) bool { return math.Abs(got-want) < 1e-9 }
