package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"hydroeval/internal/problem"
)

func openPipe(t *testing.T, stored string) *Input {
	t.Helper()
	input, err := Open("-", strings.NewReader(stored))
	if err != nil {
		t.Fatal(err)
	}
	return input
}

func openFile(t *testing.T, stored string) *Input {
	t.Helper()
	path := filepath.Join(t.TempDir(), "flow.csv")
	if err := os.WriteFile(path, []byte(stored), 0o600); err != nil {
		t.Fatal(err)
	}
	input, err := Open(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(input.Close)
	return input
}

func TestStoredGivesAllTheBytesOfAFileOrAPipe(t *testing.T) {
	content := zipMagic + strings.Repeat("x", 2*headBytes)
	for name, input := range map[string]*Input{"file": openFile(t, content), "pipe": openPipe(t, content)} {
		t.Run(name, func(t *testing.T) {
			if string(input.Head) != content[:headBytes] || !input.IsZip() {
				t.Errorf("the head is %q", input.Head)
			}
			stored, err := input.Stored()
			if err != nil {
				t.Fatal(err)
			}
			got, err := io.ReadAll(io.NewSectionReader(stored, 0, stored.Size()))
			if err != nil || string(got) != content {
				t.Errorf("got %d bytes and %v", len(got), err)
			}
		})
	}
}

func TestWhatCannotBeOpenedIsAProblemInThatFile(t *testing.T) {
	folder := t.TempDir()
	absent := filepath.Join(folder, "absent.csv")
	for _, test := range []struct {
		name, path string
		stdinErr   error
		code       problem.Code
		file       string
	}{
		{name: "no such file", path: absent, code: problem.MissingFile, file: absent},
		{name: "a folder", path: folder, code: problem.UnreadableFile, file: folder},
		{
			name: "no permission", path: "-", stdinErr: &fs.PathError{Op: "read", Err: fs.ErrPermission},
			code: problem.UnreadableFile, file: "standard input",
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, err := Open(test.path, iotest.ErrReader(test.stdinErr))
			if !problem.Has(err, test.code) || problem.From(err).File != test.file {
				t.Errorf("got %v, want %s in %s", err, test.code, test.file)
			}
		})
	}
}

func TestAPipeThatFailsIsNotStoredInPart(t *testing.T) {
	errPipe := errors.New("broken pipe")
	head := strings.NewReader(strings.Repeat("x", headBytes))
	input, err := Open("-", io.MultiReader(head, iotest.ErrReader(errPipe)))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := input.Stored(); !errors.Is(err, errPipe) {
		t.Errorf("got %v", err)
	}
}
