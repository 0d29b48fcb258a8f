package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
)

// app holds what a command reads from and writes to.
type app struct {
	in       io.Reader
	out, err io.Writer
	files    output.Files
	args     []string // the command line, without the program's name

	onDeliver func(*output.Document) // lets a test see the problems as values; may be nil
}

// run executes a command line and returns its exit code.
func (a *app) run(ctx context.Context, args []string) int {
	command, err := a.execute(ctx, args)
	if err != nil && ctx.Err() != nil {
		return exitInterrupted
	}
	return a.exitCodeOf(err, command.CommandPath())
}

// execute runs the command that a command line names, and returns it with its error.
func (a *app) execute(ctx context.Context, args []string) (*cobra.Command, error) {
	a.args = args
	root := newRootCommandFor(a, args)
	root.SetArgs(args)
	return root.ExecuteContextC(ctx)
}

// say writes a line to standard error.
func (a *app) say(line string) {
	_, _ = fmt.Fprintln(a.err, phrase.Printable(line)) // there is nowhere left to report a failure
}

// sayError writes the message of an error to standard error.
func (a *app) sayError(message string) { a.say("hydroeval: " + message) }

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
	file, isFile := stream.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd()))
}

// terminalWidth returns the columns of a stream's terminal, or 0 if it has none.
func terminalWidth(stream io.Writer) int {
	const defaultWidth = 80
	if !isTerminal(stream) {
		return 0
	}
	width, _, err := term.GetSize(int(stream.(*os.File).Fd()))
	if err != nil || width <= 0 {
		return defaultWidth
	}
	return width
}
