//go:build unix

package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func wantOnly(t *testing.T, folder string, names ...string) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	must(t, err)
	for _, entry := range entries {
		if !slices.Contains(names, entry.Name()) {
			t.Errorf("%s is left", entry.Name())
		}
	}
}

func TestInterruptLeavesNoFile(t *testing.T) {
	folder := t.TempDir()
	process := exec.Command("hydroeval", "stats", "-o", "out.csv")
	process.Dir = folder
	stdin, err := process.StdinPipe()
	must(t, err)
	must(t, process.Start())
	// More than a pipe holds: once this is written, the program is reading, and so listens for signals.
	_, err = io.WriteString(stdin, "obs,sim\n"+strings.Repeat("1,2\n3,5\n", 100_000))
	must(t, err)
	must(t, process.Process.Signal(os.Interrupt))
	if err := process.Wait(); process.ProcessState.ExitCode() != exitInterrupted {
		t.Errorf("got %v, want exit code %d", err, exitInterrupted)
	}
	wantOnly(t, folder)
}

func TestClosedPipeLeavesNoFile(t *testing.T) {
	folder := sandbox(t)
	reader, writer, err := os.Pipe()
	must(t, err)
	must(t, reader.Close())
	var stderr strings.Builder
	process := exec.Command("hydroeval", "stats", "testdata/daily.csv", "--plot", "fit.svg")
	process.Dir, process.Stdout, process.Stderr = folder, writer, &stderr
	if err := process.Run(); process.ProcessState.ExitCode() != exitFailure || stderr.Len() > 0 {
		t.Errorf("got %v and %q, want exit code 1 and no message", err, stderr.String())
	}
	wantOnly(t, folder, "testdata")
}

// A limit on the size of files stands in for a full disk. The figure fails after the table was written.
func TestFullDiskKeepsTheOldFiles(t *testing.T) {
	folder := sandbox(t)
	writeFile(t, filepath.Join(folder, "out.csv"), []byte("old"))
	got := runIn(t, folder, "sh", "-c", "ulimit -f 8; hydroeval stats testdata/daily.csv -o out.csv --plot fit.svg")
	if got.code != exitFailure || !strings.Contains(got.stderr, "fit.svg: cannot be written") || readFile(t, folder, "out.csv") != "old" {
		t.Errorf("got %+v, and out.csv holds %q", got, readFile(t, folder, "out.csv"))
	}
	wantOnly(t, folder, "testdata", "out.csv")
}

func TestOutputDoesNotDependOnJobsOrOrder(t *testing.T) {
	folder := sandbox(t)
	files := []string{"testdata/daily.csv", "testdata/gaps.csv", "testdata/ephemeral.csv", "testdata/surge.csv"}
	for _, args := range [][]string{
		{"stats", "--bootstrap", "50", "--block", "30d", "--baseline", "persistence"}, {"de", "--by", "season"}, {"storms", "--events"}, {"apfb", "--per-year"},
	} {
		run := func(jobs int, files ...string) finished {
			return runIn(t, folder, "hydroeval", slices.Concat(args, files, []string{"-f", "jsonl", "-j", fmt.Sprint(jobs)})...)
		}
		one := run(1, files...)
		if many := run(8, files...); one != many || one.code != 0 {
			t.Errorf("%v: -j 1 and -j 8 differ, or fail: %s", args, one.stderr)
		}
		if alone := run(8, files[1]).stdout + run(8, files[2]).stdout; alone == "" || !strings.Contains(one.stdout, alone) {
			t.Errorf("%v: files give other results alone than among others", args)
		}
	}
}

func TestExampleStudy(t *testing.T) {
	folder := sandbox(t)
	must(t, os.CopyFS(filepath.Join(folder, "examples"), os.DirFS(filepath.Join(root, "examples"))))
	study := filepath.Join(folder, "examples", "study")
	must(t, os.RemoveAll(filepath.Join(study, "out")))
	if got := runIn(t, study, "make", "-j4"); got.code != 0 {
		t.Fatalf("%+v", got)
	}
	scores := readFile(t, study, "out", "scores.csv")
	if strings.Count(scores, "\n") != 7 || strings.Count(scores, "file,") != 1 || !strings.Contains(readFile(t, study, "out", "summary.md"), "| nse | 6 |") ||
		!strings.HasPrefix(readFile(t, study, "out", "polar.pdf"), "%PDF") {
		t.Errorf("scores:\n%s", scores)
	}
	if got := runIn(t, study, "make", "-q"); got.code != 0 {
		t.Error("a second make finds work to do")
	}
	if got := runIn(t, study, "make", "GATE=nse > 0.99"); got.code == 0 || !strings.Contains(got.stderr, "fails 'nse > 0.99'") {
		t.Errorf("the gate let a poor run pass: %+v", got)
	}
	if _, err := os.Stat(filepath.Join(study, "out", "gate.ok")); err == nil {
		t.Error("the stamp of the old gate is still there")
	}

	// The shards of the job array, run one by one, stack to what a single command gives.
	// The first holds only files that are missing, and the names look like assignments to awk.
	script := `(echo lost.csv; echo gone.csv; ls out/data/*.csv) > n=8.txt
		SLURM_ARRAY_TASK_ID=0 sh ../slurm/score.sh shard n=8.txt seed=1 4 -m nse && exit 9
		for i in 0 1 2 3; do SLURM_ARRAY_TASK_ID=$i sh ../slurm/score.sh shard n=8.txt seed=1 4 -m nse --skip-errors || exit; done
		sh ../slurm/score.sh stack seed=1 1 none.csv && exit 8
		sh ../slurm/score.sh stack seed=1 4 seed=1.csv && hydroeval stats out/data/*.csv -m nse -f csv | cmp - seed=1.csv`
	if got := runIn(t, study, "sh", "-c", script); got.code != 0 {
		t.Errorf("%+v", got)
	}
}

func TestOutputsBehindLinksAndDescriptors(t *testing.T) {
	script := `printf 'obs,sim\n1,2\n-999,3\n3,5\n4,4\n' > q.csv
		hydroeval stats q.csv -m me -f csv -o /dev/stdout > log 2>&1 && head -n 1 log | grep -q ^file,sim && grep -q warning log || exit 1
		mkdir links && ln -s ../later.csv links/out.csv
		hydroeval stats q.csv -m me -o links/out.csv && test -L links/out.csv && grep -q ^file,sim later.csv`
	if got := runIn(t, sandbox(t), "sh", "-c", script); got.code != 0 {
		t.Errorf("%+v", got)
	}
}
