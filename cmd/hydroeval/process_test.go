//go:build unix

package main

// These tests need a process of its own: they send signals, close pipes and set limits.

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// wantOnly checks that a folder holds nothing but the named files.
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
	t.Parallel()
	folder := t.TempDir()
	process := exec.Command("hydroeval", "stats", "-o", "out.csv")
	process.Dir = folder
	stdin, err := process.StdinPipe()
	must(t, err)
	must(t, process.Start())
	// This is more than a pipe holds. Once it is written, the program is reading, and so listens for signals.
	_, err = io.WriteString(stdin, "obs,sim\n"+strings.Repeat("1,2\n3,5\n", 100_000))
	must(t, err)
	must(t, process.Process.Signal(os.Interrupt))
	err = process.Wait()
	if process.ProcessState.ExitCode() != exitInterrupted {
		t.Errorf("got %v, want exit code %d", err, exitInterrupted)
	}
	wantOnly(t, folder)
}

func TestClosedPipeLeavesNoFile(t *testing.T) {
	t.Parallel()
	folder := sandbox(t)
	reader, writer, err := os.Pipe()
	must(t, err)
	must(t, reader.Close())
	var stderr strings.Builder
	process := exec.Command("hydroeval", "stats", "testdata/daily.csv", "--plot", "fit.svg")
	process.Dir = folder
	process.Stdout = writer
	process.Stderr = &stderr
	err = process.Run()
	if process.ProcessState.ExitCode() != exitFailure || stderr.Len() > 0 {
		t.Errorf("got %v and %q, want exit code 1 and no message", err, stderr.String())
	}
	wantOnly(t, folder, "testdata")
}

// A limit on the size of files stands in for a full disk. The figure fails after the table was written.
func TestFullDiskKeepsTheOldFiles(t *testing.T) {
	t.Parallel()
	folder := sandbox(t)
	writeFile(t, filepath.Join(folder, "out.csv"), []byte("old"))
	got := runIn(t, folder, "sh", "-c", "ulimit -f 8; hydroeval stats testdata/daily.csv -o out.csv --plot fit.svg")
	if got.code != exitFailure {
		t.Errorf("the exit code is %d, want %d", got.code, exitFailure)
	}
	must(t, checkMatch("fit.svg: cannot be written", got.stderr))
	if text := readFile(t, folder, "out.csv"); text != "old" {
		t.Errorf("out.csv now holds %q", text)
	}
	wantOnly(t, folder, "testdata", "out.csv")
}

func TestOutputToADescriptorKeepsTheWarnings(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "q.csv"), []byte("obs,sim\n1,2\n-999,3\n3,5\n4,4\n"))
	mustSucceed(t, runIn(t, folder, "sh", "-c", "hydroeval stats q.csv -m me -f csv -o /dev/stdout > log 2>&1"))
	log := readFile(t, folder, "log")
	if !strings.HasPrefix(log, "file,sim") || !strings.Contains(log, "warning") {
		t.Errorf("the log is %q, want the results and then a warning", log)
	}
}

func TestOutputFollowsALinkToAMissingFile(t *testing.T) {
	t.Chdir(sandbox(t))
	must(t, os.Mkdir("links", 0o755))
	must(t, os.Symlink("../later.csv", "links/out.csv"))
	mustSucceed(t, call("stats", "testdata/daily.csv", "-m", "me", "-o", "links/out.csv"))
	if _, err := os.Readlink("links/out.csv"); err != nil {
		t.Errorf("the link was replaced: %v", err)
	}
	must(t, checkMatch("^file,sim", readFile(t, "later.csv")))
}
