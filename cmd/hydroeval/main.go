// Hydroeval tells how well a simulated series matches the observed one, and what is wrong with it.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"golang.org/x/term"

	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Exit codes.
const (
	exitFailure     = 1
	exitUsage       = 2
	exitGate        = 3
	exitInterrupted = 130
)

// app holds what a command reads from and writes to.
type app struct {
	in       io.Reader
	out, err io.Writer
	files    output.Files
	args     []string
}

// usageError is a mistake in the flags or the configuration.
type usageError struct{ error }

func (u usageError) Unwrap() error { return u.error }

// usagef returns a usage error. An error among the arguments is written with the flags that would fix it.
func usagef(format string, args ...any) error {
	for i, arg := range args {
		if err, isError := arg.(error); isError {
			args[i] = messageOf(err)
		}
	}
	return usageError{fmt.Errorf(format, args...)}
}

// reported is an exit code whose cause has been shown already.
type reported int

func (r reported) Error() string { return fmt.Sprint("exit code ", int(r)) }

func main() {
	memory.DelayFirstCollection()
	a := &app{in: os.Stdin, out: os.Stdout, err: os.Stderr}
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is then an error like any other
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	done := make(chan int)
	go func() { done <- a.run(os.Args[1:]) }()
	select {
	case code := <-done:
		os.Exit(code)
	case <-interrupts:
		a.files.Interrupt()
		if terminalWidth(a.err) > 0 {
			a.say("") // ends the line of the progress bar
		}
		os.Exit(exitInterrupted)
	}
}

// run executes a command line and returns its exit code.
func (a *app) run(args []string) int {
	a.args = args
	root := newRootCommand(a)
	root.SetArgs(args)
	command, err := root.ExecuteC()
	_, isUsage := errors.AsType[usageError](err)
	isTooLarge := problem.Has(err, problem.FigureTooLarge)
	code, isReported := errors.AsType[reported](err)
	switch {
	case err == nil:
		return 0
	case isReported:
		return int(code)
	case isUsage, isTooLarge:
		a.say("hydroeval: " + messageOf(err))
		a.say(fmt.Sprintf("Run '%s --help' for usage.", command.CommandPath()))
		return exitUsage
	case !errors.Is(err, syscall.EPIPE): // the reader has gone, as head does, and wants no message
		a.say("hydroeval: " + messageOf(err))
	}
	return exitFailure
}

// say writes a line to standard error.
func (a *app) say(line string) {
	_, _ = fmt.Fprintln(a.err, phrase.Printable(line)) // there is nowhere left to report a failure
}

// print writes to standard output.
func (a *app) print(text []byte) error { return a.stream(output.Bytes(text)) }

// stream lets a function write to standard output.
func (a *app) stream(write func(io.Writer) error) error {
	if err := write(a.out); err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// terminalWidth returns the columns of a stream's terminal, or 0 if it has none.
func terminalWidth(stream io.Writer) int {
	if !isTerminal(stream) {
		return 0
	}
	if width, _, err := term.GetSize(int(stream.(*os.File).Fd())); err == nil && width > 0 {
		return width
	}
	return 80
}
