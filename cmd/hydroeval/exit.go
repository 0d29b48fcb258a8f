package main

import (
	"errors"
	"fmt"
	"syscall"

	"hydroeval/internal/problem"
)

// Exit codes.
const (
	exitFailure     = 1
	exitUsage       = 2
	exitGate        = 3
	exitInterrupted = 130
)

// usageError is a mistake in the flags or the configuration.
type usageError struct {
	message string
	cause   error // what the message was made of; may be nil
}

func (u usageError) Error() string { return u.message }

func usagef(format string, args ...any) error {
	return usageError{message: fmt.Sprintf(format, args...)}
}

// asUsageError blames the flags for an error.
func asUsageError(cause error) error { return usageError{message: messageOf(cause), cause: cause} }

// silentExit is an exit code whose cause has been shown already.
type silentExit int

func (s silentExit) Error() string { return fmt.Sprint("exit code ", int(s)) }

// exitCodeOf shows the error that a command has ended with, and returns the exit code for it.
func (a *app) exitCodeOf(err error, commandPath string) int {
	if err == nil {
		return 0
	}
	if code, isSilent := errors.AsType[silentExit](err); isSilent {
		return int(code)
	}
	if errors.Is(err, syscall.EPIPE) { // the reader has gone, as head does, and wants no message
		return exitFailure
	}
	a.sayError(messageOf(err))
	if !isUsageError(err) {
		return exitFailure
	}
	a.say(fmt.Sprintf("Run '%s --help' for usage.", commandPath))
	return exitUsage
}

func isUsageError(err error) bool {
	_, isUsage := errors.AsType[usageError](err)
	// The height of a figure, and so its size, may be known only when it is drawn. The flags are still at fault.
	return isUsage || problem.Has(err, problem.FigureTooLarge)
}
