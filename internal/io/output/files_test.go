package output

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"hydroeval/internal/problem"
)

// inFolderWithOldFile changes to a new folder, whose only file is old.csv.
func inFolderWithOldFile(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("old.csv", []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
}

// wantFiles checks everything in the current folder, given as "name=content" in the order of the names.
func wantFiles(t *testing.T, want ...string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, entry := range entries {
		content, err := os.ReadFile(entry.Name())
		if err != nil {
			t.Fatal(err)
		}
		got = append(got, entry.Name()+"="+string(content))
	}
	wantList(t, got, want)
}

func newContent(path string) Output { return Output{Path: path, Write: Bytes([]byte("new"))} }

func TestWritingKeepsLinksAndModes(t *testing.T) {
	inFolderWithOldFile(t)
	if err := errors.Join(os.Symlink("old.csv", "a.link"), os.Symlink("future.csv", "b.link")); err != nil {
		t.Skip(err)
	}
	if err := new(Files).Write(newContent("a.link"), newContent("b.link")); err != nil {
		t.Fatal(err)
	}
	wantFiles(t, "a.link=new", "b.link=new", "future.csv=new", "old.csv=new")
	info, err := os.Stat("old.csv")
	if err != nil {
		t.Fatal(err)
	}
	if mode := info.Mode().Perm(); mode != 0o600 {
		t.Errorf("the mode is %v", mode)
	}
}

func TestIfOneOutputFailsNoFileChanges(t *testing.T) {
	tests := []struct {
		name   string
		second Output
		cause  error
	}{
		{"a full disk", Output{Path: "b.csv", Write: func(io.Writer) error { return errFull }}, errFull},
		{"a missing folder", newContent("nowhere/b.csv"), fs.ErrNotExist},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			inFolderWithOldFile(t)
			err := new(Files).Write(newContent("old.csv"), test.second)
			if !problem.Has(err, problem.CannotWrite) || !errors.Is(err, test.cause) {
				t.Fatalf("got %v", err)
			}
			wantText(t, problem.From(err).File, test.second.Path)
			wantFiles(t, "old.csv=old")
		})
	}
}

func TestAnInterruptLeavesNoFileBehind(t *testing.T) {
	inFolderWithOldFile(t)
	var files Files
	interrupted := make(chan struct{})
	interruptWhileWriting := func(io.Writer) error {
		go func() {
			files.Interrupt()
			close(interrupted)
		}()
		for files.stop.TryLock() { // until Interrupt has begun
			files.stop.Unlock()
		}
		return nil
	}
	err := files.Write(Output{Path: "old.csv", Write: interruptWhileWriting})
	if !errors.Is(err, errInterrupted) {
		t.Errorf("got %v", err)
	}
	<-interrupted
	wantFiles(t, "old.csv=old")
}

func TestAnOpenDescriptorIsWrittenInPlace(t *testing.T) {
	inFolderWithOldFile(t)
	file, err := os.OpenFile("old.csv", os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	path := fmt.Sprint("/dev/fd/", file.Fd())
	if _, err := os.Stat(path); err != nil {
		t.Skip(err)
	}
	if err := new(Files).Write(newContent(path)); err != nil {
		t.Fatal(err)
	}
	wantFiles(t, "old.csv=oldnew")
}

func TestStandardOutputKeepsItsOffset(t *testing.T) {
	t.Chdir(t.TempDir())
	file, err := os.Create("out.txt")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	path := fmt.Sprint("/dev/fd/", file.Fd())
	if _, err := os.Stat(path); err != nil {
		t.Skip(err)
	}

	stdout := os.Stdout
	os.Stdout = file
	err = new(Files).Write(newContent(path))
	os.Stdout = stdout
	if err != nil {
		t.Fatal(err)
	}
	if _, err := file.WriteString(", then more"); err != nil {
		t.Fatal(err)
	}
	wantFiles(t, "out.txt=new, then more")
}

func TestPaths(t *testing.T) {
	folder := t.TempDir()
	tests := []struct {
		name, path string
		code       problem.Code
		isDevice   bool
	}{
		{name: "a new file", path: filepath.Join(folder, "a.csv")},
		{name: "a folder", path: folder, code: problem.OutputIsFolder},
		{name: "a missing folder", path: filepath.Join(folder, "x", "a.csv"), code: problem.MissingOutputFolder},
		{name: "a device", path: os.DevNull, isDevice: true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := IsDevice(test.path); got != test.isDevice {
				t.Errorf("IsDevice is %v", got)
			}
			var code problem.Code
			if err := CheckTarget(test.path); err != nil {
				code = problem.From(err).Code
				wantText(t, problem.From(err).File, test.path)
			}
			wantText(t, string(code), string(test.code))
		})
	}
}
