//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// TestExampleStudy runs the Makefile of examples/study. The later steps use the files that it makes.
func TestExampleStudy(t *testing.T) {
	t.Parallel()
	study := filepath.Join(sandboxWithExamples(t), "examples", "study")
	must(t, os.RemoveAll(filepath.Join(study, "out")))
	mustSucceed(t, runIn(t, study, "make", "-j4"))

	t.Run("it scores six runs", func(t *testing.T) {
		scores := readFile(t, study, "out", "scores.csv")
		if strings.Count(scores, "\n") != 7 || strings.Count(scores, "file,") != 1 {
			t.Errorf("want one header and six rows, got:\n%s", scores)
		}
		must(t, checkMatch(`\| nse \| 6 \|`, readFile(t, study, "out", "summary.md")))
		must(t, checkMatch(`\A%PDF`, readFile(t, study, "out", "polar.pdf")))
	})
	t.Run("a second make has nothing to do", func(t *testing.T) {
		mustSucceed(t, runIn(t, study, "make", "-q"))
	})
	t.Run("a stricter gate fails", func(t *testing.T) {
		got := runIn(t, study, "make", "GATE=nse > 0.99")
		if got.code == 0 || !strings.Contains(got.stderr, "fails 'nse > 0.99'") {
			t.Errorf("the gate let a poor run pass: %+v", got)
		}
		if _, err := os.Stat(filepath.Join(study, "out", "gate.ok")); err == nil {
			t.Error("the stamp of the old gate is still there")
		}
	})
	t.Run("the shards of a job array stack to what one command gives", func(t *testing.T) {
		mustSucceed(t, runIn(t, study, "sh", "-c", jobArray))
	})
}

// jobArray runs the shards of examples/slurm one by one. Its file names look like assignments to awk.
const jobArray = `
fail() { echo "$1"; exit 1; }
shard() { SLURM_ARRAY_TASK_ID=$1 sh ../slurm/score.sh shard n=8.txt seed=1 4 -m nse $2; }

(echo lost.csv; echo gone.csv; ls out/data/*.csv) > n=8.txt
shard 0 && fail "a shard of only missing files succeeds"
for i in 0 1 2 3; do
	shard $i --skip-errors || fail "shard $i fails"
done

sh ../slurm/score.sh stack seed=1 1 none.csv && fail "a stack without results succeeds"
sh ../slurm/score.sh stack seed=1 4 seed=1.csv || fail "the stack fails"
hydroeval stats out/data/*.csv -m nse -f csv | cmp - seed=1.csv
`
