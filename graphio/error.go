package graphio

import (
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Setting names the field of [ReadOptions] or [WriteOptions] that would change
// an outcome, so that a program can point its user to its own flag for it.
type Setting string

// The settings, each named after its field.
const (
	SettingFormat     Setting = "format"
	SettingKind       Setting = "kind"
	SettingHeader     Setting = "header"
	SettingDelimiter  Setting = "delimiter"
	SettingEncoding   Setting = "encoding"
	SettingTextLabels Setting = "text-labels"
	SettingColumns    Setting = "columns"
	SettingSkip       Setting = "skip"
	SettingLabel      Setting = "label"
	SettingDecimal    Setting = "decimal"
	SettingBound      Setting = "bound"
	SettingRelate     Setting = "relate"
	SettingWeights    Setting = "weights"
	SettingMaxResult  Setting = "max-result" // the Deriver's MaxResultBytes
	SettingMaxNodes   Setting = "max-nodes"
	SettingMaxLine    Setting = "max-line"
	SettingMaxNesting Setting = "max-nesting"
	SettingMaxGrowth  Setting = "max-growth"
	SettingMaxBytes   Setting = "max-bytes"
)

// ErrLimit is in the chain of every error that a limit causes.
var ErrLimit = text.ErrLimit

// ErrGuess is in the chain of the error that [ReadOptions.Strict] makes of a guess.
var ErrGuess = errors.New("the reading is a guess")

var errNegativeLimit = errors.New("a limit is negative")

// Error is a failure to read or write a graph.
type Error struct {
	File    string  // may be empty
	Line    int64   // from 1, or 0 if the cause is not on one line
	Setting Setting // the option that may help, if any
	Value   string  // the value to give it, if one stands out
	Err     error   // the cause; in a binary file, it gives the byte offset

	// Settled, with [ErrGuess], is the options under which the guess is none.
	Settled *ReadOptions
}

// Error returns "graphio: file:line: cause", free of control characters.
func (e *Error) Error() string { return "graphio: " + placed(e.File, e.Line, e.Err.Error()) }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// public returns e as an error about the named file.
func public(file string, e *text.Error) *Error {
	if path := new(fs.PathError); errors.As(e.Err, &path) && path.Path == file {
		e.Err = path.Err // which would name the file twice
	}
	return &Error{File: file, Line: e.Line, Setting: Setting(e.Setting), Value: e.Value, Err: e.Err}
}

// Note tells of something that was dropped, guessed or found inconsistent in a
// read or write that succeeded.
type Note struct {
	File    string  // may be empty
	Line    int64   // from 1, or 0 if the note is not about one line
	Setting Setting // the option that changes the reading, if any
	Value   string  // the value that gives the other reading, if there is just one
	Text    string  // one line, free of control characters
}

// String returns "file:line: text", free of control characters.
func (n Note) String() string { return placed(n.File, n.Line, n.Text) }

func publicNotes(file string, found []*text.Error) (notes []Note) {
	for _, n := range found {
		notes = append(notes, Note{file, n.Line, Setting(n.Setting), n.Value, n.Err.Error()})
	}
	return notes
}

func placed(file string, line int64, text string) string {
	switch {
	case file != "" && line > 0:
		text = fmt.Sprintf("%s:%d: %s", file, line, text)
	case file != "":
		text = file + ": " + text
	case line > 0:
		text = fmt.Sprintf("line %d: %s", line, text)
	}
	var b strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}
