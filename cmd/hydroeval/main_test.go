package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the generated docs, and the output shown in the others")

// root is the top of the project.
var root, _ = filepath.Abs(filepath.Join("..", ".."))

// TestMain puts hydroeval on the PATH of every test, and keeps the developer's own settings from it.
func TestMain(m *testing.M) {
	for _, setting := range os.Environ() {
		if name, _, _ := strings.Cut(setting, "="); strings.HasPrefix(name, envPrefix) && filepath.Base(os.Args[0]) != "hydroeval" {
			_ = os.Unsetenv(name)
		}
	}
	testscript.Main(m, map[string]func(){"hydroeval": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join(root, "testdata", "scripts"),
		Setup: func(env *testscript.Env) error {
			return os.Symlink(filepath.Join(root, "testdata"), filepath.Join(env.WorkDir, "testdata"))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// "exits N COMMAND..." is exec with the exit code that it must give.
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				err := ts.Exec(args[1], args[2:]...)
				if err == nil || err.Error() != "exit status "+args[0] {
					ts.Fatalf("got %v, want exit status %s", err, args[0])
				}
			},
		},
	})
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sandbox returns an empty folder with a link to the test data.
func sandbox(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	must(t, os.Symlink(filepath.Join(root, "testdata"), filepath.Join(folder, "testdata")))
	return folder
}

func writeFile(t *testing.T, path string, data []byte) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, data, 0o600))
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	must(t, err)
	return string(data)
}

type finished struct {
	stdout, stderr string
	code           int
}

func finish(t *testing.T, process *exec.Cmd) finished {
	t.Helper()
	var stdout, stderr strings.Builder
	process.Stdout, process.Stderr = &stdout, &stderr
	if err := process.Run(); err != nil {
		if _, exited := errors.AsType[*exec.ExitError](err); !exited {
			t.Fatal(err)
		}
	}
	return finished{stdout.String(), stderr.String(), process.ProcessState.ExitCode()}
}

func runIn(t *testing.T, folder, name string, args ...string) finished {
	t.Helper()
	process := exec.Command(name, args...)
	process.Dir = folder
	return finish(t, process)
}
