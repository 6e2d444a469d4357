package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/switching"
)

const (
	exitOK          = 0
	exitFailure     = 1
	exitUsage       = 2
	exitLimit       = 3
	exitInterrupted = 130 // 128 + SIGINT, as shells report it
	exitClosedPipe  = 141 // 128 + SIGPIPE
)

const exitHelp = `Exit codes:
  0    success
  1    a file cannot be read or written, or the command does not apply to it
  2    the command line is wrong
  3    the input, a result or the output is over a limit
  130  interrupted by Ctrl-C
  141  the reader of the output went away`

// usageError is a mistake in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// explain returns the exit code for the outcome of cmd, and the lines to print.
func explain(ctx context.Context, cmd *cobra.Command, err error) (code int, lines []string) {
	switch {
	case err == nil:
		return exitOK, nil
	case ctx.Err() != nil:
		return exitInterrupted, []string{prefix + "interrupted"}
	case errors.Is(err, syscall.EPIPE):
		return exitClosedPipe, nil
	}
	lines = []string{prefix + err.Error()}
	switch {
	case errors.As(err, new(usageError)):
		return exitUsage, append(lines, fmt.Sprintf(`Run "%s --help" for usage.`, cmd.CommandPath()))
	case errors.Is(err, graphio.ErrLimit), errors.Is(err, algorithms.ErrResultTooLarge), errors.Is(err, switching.ErrTooLarge):
		return exitLimit, lines
	}
	return exitFailure, lines
}

// reworded is an error in the command's terms, with the cause still in its chain.
type reworded struct {
	text  string
	cause error
}

func (e reworded) Error() string { return e.text }
func (e reworded) Unwrap() error { return e.cause }

// fileError names path once, in place of the system call that failed on it.
func fileError(path string, err error) error {
	var e *fs.PathError
	if errors.As(err, &e) && e.Path == path && e.Error() == err.Error() {
		return fmt.Errorf("%s: %w", path, e.Err)
	}
	return err
}

// withAdvice rewords an error from graphio to end with the flag that may help.
func withAdvice(err error, advise func(graphio.Setting, string) string) error {
	var e *graphio.Error
	if !errors.As(err, &e) {
		return err
	}
	text := strings.TrimPrefix(e.Error(), "graphio: ") + advise(e.Setting, e.Value)
	if e.Settled != nil {
		text += "; to read it so, give " + shellWords(layoutFlags(*e.Settled))
	}
	return reworded{text, err}
}

// readAdvice names the flag for a setting of graphio's reader, as the end of an
// error or a warning. value is empty if no one value stands out.
func readAdvice(s graphio.Setting, value string) string {
	switch {
	case s == "":
		return ""
	case s == graphio.SettingKind && value == "":
		return " (see --directed and --undirected)"
	case s == graphio.SettingKind:
		return fmt.Sprintf(" (use --%s)", value)
	case s == graphio.SettingBound:
		return " (see --at-least and --at-most)"
	case s == graphio.SettingRelate:
		return " (see --relate, --project, --bipartite and --columns)"
	case strings.HasPrefix(string(s), "max-"):
		return fmt.Sprintf(" (--%s raises the limit)", s)
	case s == graphio.SettingTextLabels:
		return " (--text-labels reads it otherwise)"
	case value == "":
		return fmt.Sprintf(" (see --%s)", s)
	case s == graphio.SettingDelimiter:
		value = delimiters.name(value)
	case s == graphio.SettingDecimal:
		value = decimals.name(value)
	}
	return fmt.Sprintf(" (--%s %s reads it otherwise)", s, shellWords([]string{value}))
}

// writeAdvice is readAdvice for graphio's writer.
func writeAdvice(s graphio.Setting, value string) string {
	switch {
	case s == graphio.SettingMaxBytes:
		return " (--max-output raises the limit)"
	case s == graphio.SettingFormat && value != "":
		return fmt.Sprintf(" (%s keeps everything)", value)
	}
	return ""
}
