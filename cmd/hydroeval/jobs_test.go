package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// make race runs this test under the race detector.
func TestOutputDoesNotDependOnJobsOrOrder(t *testing.T) {
	t.Chdir(filepath.Join(root, "testdata"))
	files := []string{"daily.csv", "gaps.csv", "ephemeral.csv", "surge.csv"}
	for _, command := range []string{
		"stats --bootstrap 50 --block 30d --baseline persistence",
		"de --by season",
		"storms --events",
		"apfb --per-year",
	} {
		t.Run(command, func(t *testing.T) {
			run := func(jobs string, files ...string) finished {
				return call(slices.Concat(strings.Fields(command), files, []string{"-f", "jsonl", "-j", jobs})...)
			}
			withOneJob := run("1", files...)
			mustSucceed(t, withOneJob)
			if run("8", files...) != withOneJob {
				t.Error("-j 1 and -j 8 give different output")
			}
			alone := run("8", files[1]).stdout + run("8", files[2]).stdout
			if alone == "" || !strings.Contains(withOneJob.stdout, alone) {
				t.Error("files give other results alone than among others")
			}
		})
	}
}

// make race runs this test under the race detector.
func TestAComparisonDoesNotDependOnJobs(t *testing.T) {
	t.Chdir(filepath.Join(root, "testdata"))
	for _, command := range []string{
		"compare runs/old.csv runs/new.csv --obs-file runs/gauges.csv --bootstrap 20 --block 30d --resample 2d",
		"compare daily.csv --by season",
		"stats runs/old.csv runs/new.csv --obs-file runs/gauges.csv --pool",
	} {
		run := func(jobs string) finished { return call(append(strings.Fields(command), "-f", "json", "-j", jobs)...) }
		withOneJob := run("1")
		mustSucceed(t, withOneJob)
		if run("8") != withOneJob {
			t.Errorf("%s: -j 1 and -j 8 give different output", command)
		}
	}
}
