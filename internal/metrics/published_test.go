package metrics

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"hydroeval/internal/series"
)

// The formulas in this file are too long to work out by hand. The expected values come from the published packages.

// readSample reads obs and one run from a file of the test data. Its years begin in October.
func readSample(t *testing.T, file, simColumn string, times func(n int) []int64) *Sample {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("..", "..", "testdata", file))
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(bytes.NewReader(content)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	header, rows := records[0], records[1:]
	column := func(name string) []float64 {
		values := make([]float64, len(rows))
		for i, row := range rows {
			values[i], err = strconv.ParseFloat(row[slices.Index(header, name)], 64)
			if err != nil {
				t.Fatal(err)
			}
		}
		return values
	}
	const october = 10
	return sampleAt(column(simColumn), column("obs"), times(len(rows)), october)
}

func daysFromOctober1999(n int) []int64 {
	times := evenTimes(n, series.Day)
	for i := range times {
		times[i] += series.Date(1999, 10, 1)
	}
	return times
}

func noTimes(int) []int64 { return nil }

func TestValuesOfHydroGOF(t *testing.T) {
	checkValues(t, readSample(t, "daily.csv", "sim_b", daysFromOctober1999), []valueTest{
		{"kge_lf", 0.110033498507375},
		{"kge_np", 0.702998671128803},
		{"kge_km", 0.600373808048938},
		{"skge", 0.57542285054124},
		{"jdkge", 0.507487748493039},
		{"wsnse", 0.131958047609561},
		{"pbias_fdc", 28.5854411192334},
		{"apfb", 0.102948352624371},
		{"hfb", 0.196109375687702},
		{"pmr", 0.0281076253051054},
	})
}

func TestValuesOfHydroGOFWithZeroFlows(t *testing.T) {
	checkValues(t, readSample(t, "ephemeral.csv", "sim", daysFromOctober1999), []valueTest{
		{"jdkge", 0.839197515504315},
		{"kge_lf", 0.775263287817512},
		{"kge_np", 0.854302479132255},
	})
}

func TestValuesOfNeuralHydrology(t *testing.T) {
	checkValues(t, readSample(t, "daily.csv", "sim_b", noTimes), []valueTest{
		{"fhv", 7.710449336981908},
		{"fms", 31.45469489341516},
		{"flv", -48.86212442385601},
	})
}

func TestValuesOfSeastats(t *testing.T) {
	checkValues(t, readSample(t, "surge.csv", "sim", noTimes), []valueTest{
		{"slope_pp", 0.9395681609809449},
		{"intercept_pp", 0.011660861104833668},
		{"madp", 0.005298424531653295},
		{"madc", 0.05074692165678161},
	})
}

func TestValueOfDiagEff(t *testing.T) {
	sample := untimed([]float64{1.6, 1.3, 1, 0.8, 1.2, 2.5}, []float64{1.5, 1, 0.8, 0.85, 1.5, 2})
	checkValue(t, sample, "de", 0.1797795615308425)
}
