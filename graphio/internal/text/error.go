// Package text turns a file's bytes into lines, words, cells and numbers. Start
// with [Scanner], and with [Table] for cells.
//
// Reading and writing stop at the first fault, however deep they are, by a panic
// with an [*Error]. Package graphio turns that back into an error with [Catch].
package text

import (
	"errors"
	"fmt"
	"strconv"
	"unicode/utf8"
)

// The settings that may change an outcome, which package graphio publishes.
const (
	SettingFormat     = "format"
	SettingKind       = "kind"
	SettingHeader     = "header"
	SettingDelimiter  = "delimiter"
	SettingEncoding   = "encoding"
	SettingTextLabels = "text-labels"
	SettingColumns    = "columns"
	SettingSkip       = "skip"
	SettingLabel      = "label"
	SettingDecimal    = "decimal"
	SettingBound      = "bound"
	SettingRelate     = "relate"
	SettingWeights    = "weights"
	SettingMaxResult  = "max-result"
	SettingMaxNodes   = "max-nodes"
	SettingMaxLine    = "max-line"
	SettingMaxNesting = "max-nesting"
	SettingMaxGrowth  = "max-growth"
	SettingMaxBytes   = "max-bytes"
)

// ErrLimit is in the chain of every error that a limit causes.
var ErrLimit = errors.New("over the limit")

// Error is a fault in a file. One that does not stop the work is a note.
type Error struct {
	Line           int64 // from 1, or 0
	Setting, Value string
	Err            error
}

// At returns an error on a line, or on none if line is 0.
func At(line int64, format string, args ...any) *Error {
	return &Error{Line: line, Err: fmt.Errorf(format, args...)}
}

// Try records the setting that may help, and any value that stands out.
func (e *Error) Try(setting, value string) *Error {
	e.Setting, e.Value = setting, value
	return e
}

// Catch calls run, and returns the *Error that it panics with, if any.
func Catch(run func()) (err *Error) {
	defer func() {
		cause := recover()
		if err, _ = cause.(*Error); err == nil && cause != nil {
			panic(cause)
		}
	}()
	run()
	return nil
}

// Check panics with err, unless it is nil.
func Check(err error) {
	if err != nil {
		panic(&Error{Err: err})
	}
}

// Quote makes a file's text fit for a message: short, and with escapes.
func Quote[T string | []byte](text T) string {
	const most = 40
	if len(text) <= most {
		return strconv.Quote(string(text))
	}
	end := most
	for end > most-utf8.UTFMax && !utf8.RuneStart(text[end]) {
		end--
	}
	return strconv.Quote(string(text[:end])) + "..."
}

// Counted returns "1 loop" or "2 loops".
func Counted[T int | int64](n T, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
