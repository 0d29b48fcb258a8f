package main

// The tests run hydroeval in one of two ways:
//
//   - call runs it inside the test's process, which is many times faster. It uses that process's working
//     directory and environment, so a test that sets them with t.Chdir or t.Setenv cannot be parallel.
//     Building the commands sets a variable of cobra, so only one parallel test uses call.
//   - runIn starts a process, for tests that need a shell, a signal or a real pipe, or that are parallel.

import (
	"context"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the generated docs, and the output shown in the others")

// root is the top of the project.
var root, _ = filepath.Abs(filepath.Join("..", ".."))

// testGCPercent lets the heap grow further between collections. cobra keeps the flags of every call for ever,
// and each collection walks through them all.
const testGCPercent = 200

// TestMain puts hydroeval on the PATH of every test. That hydroeval is the test binary under another name.
func TestMain(m *testing.M) {
	runsAsHydroeval := strings.TrimSuffix(filepath.Base(os.Args[0]), ".exe") == "hydroeval"
	if !runsAsHydroeval {
		unsetSettings()
		debug.SetGCPercent(testGCPercent)
	}
	testscript.Main(m, map[string]func(){"hydroeval": main})
}

// unsetSettings keeps the developer's own settings of hydroeval from the tests.
func unsetSettings() {
	for _, setting := range os.Environ() {
		name, _, _ := strings.Cut(setting, "=")
		if strings.HasPrefix(name, envPrefix) {
			_ = os.Unsetenv(name) // It fails only for an invalid name.
		}
	}
}

func TestScripts(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join(root, "testdata", "scripts"),
		Setup: func(env *testscript.Env) error {
			return os.Symlink(filepath.Join(root, "testdata"), filepath.Join(env.WorkDir, "testdata"))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": execWithExitCode},
	})
}

// execWithExitCode is the script command "exits CODE PROGRAM ARGUMENT...".
func execWithExitCode(script *testscript.TestScript, _ bool, args []string) {
	want := "exit status " + args[0]
	err := script.Exec(args[1], args[2:]...)
	if err == nil || err.Error() != want {
		script.Fatalf("got %v, want %s", err, want)
	}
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

// sandboxWithExamples returns a sandbox that also has a copy of the examples.
func sandboxWithExamples(t *testing.T) string {
	t.Helper()
	folder := sandbox(t)
	must(t, os.CopyFS(filepath.Join(folder, "examples"), os.DirFS(filepath.Join(root, "examples"))))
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

// finished is what a command printed, and its exit code.
type finished struct {
	stdout, stderr string
	code           int
}

// mustSucceed ends the test if a command has failed, and else returns its standard output.
func mustSucceed(t *testing.T, got finished) string {
	t.Helper()
	if got.code != 0 {
		t.Fatalf("the exit code is %d: %s%s", got.code, got.stdout, got.stderr)
	}
	return got.stdout
}

// call runs hydroeval inside this process, with nothing on standard input.
func call(args ...string) finished { return callWithInput("", args...) }

func callWithInput(stdin string, args ...string) finished {
	var stdout, stderr strings.Builder
	code := (&app{in: strings.NewReader(stdin), out: &stdout, err: &stderr}).run(context.Background(), args)
	return finished{stdout: stdout.String(), stderr: stderr.String(), code: code}
}

// runIn runs a program as a process of its own, in a folder.
func runIn(t *testing.T, folder, program string, args ...string) finished {
	t.Helper()
	var stdout, stderr strings.Builder
	process := exec.Command(program, args...)
	process.Dir = folder
	process.Stdout = &stdout
	process.Stderr = &stderr
	err := process.Run()
	if _, hasRun := errors.AsType[*exec.ExitError](err); !hasRun {
		must(t, err)
	}
	return finished{stdout: stdout.String(), stderr: stderr.String(), code: process.ProcessState.ExitCode()}
}
