package main

import (
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"sync"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// withInput calls read on the file, with its name for messages and the options to read it by.
func (a *app) withInput(path string, read func(graphio.ReadOptions, io.Reader, string) error) error {
	name, source := "standard input", a.in
	if path != standardStream {
		f, err := os.Open(path)
		if err != nil {
			return fileError(path, err)
		}
		defer func() { _ = f.Close() }() // only read
		name, source = path, f
	}
	options := a.input.ReadOptions
	options.Context = a.ctx
	return read(options, a.console.watch(source), name)
}

func (a *app) warnOf(notes []graphio.Note) {
	for _, note := range notes {
		switch {
		case note.Setting != graphio.SettingWeights:
			a.console.warn(note.String() + readAdvice(note.Setting, note.Value))
		case a.needs.weights != "" || a.needs.aboutFile:
			a.console.warn(note.String() + a.weightsAdvice())
		}
	}
}

// adviseOnReading is readAdvice, but says what would work for a derived graph that is too large.
func (a *app) adviseOnReading(s graphio.Setting, value string) string {
	if s != graphio.SettingMaxResult {
		return readAdvice(s, value)
	}
	in := &a.input
	var ways []string
	unbounded := in.Project != "" && in.Bound == (adapter.Bound{}) && !in.complement
	switch {
	case unbounded && in.Relate == "" && a.needs.weightedOnGroups:
		ways = append(ways, "--weights strength answers from the memberships alone")
	case unbounded && in.Weights && a.needs.plainOnGroups:
		ways = append(ways, "without --weights the memberships alone give the answer")
	case in.Weights:
		ways = append(ways, "without --weights it takes less")
	}
	if unbounded && in.Relate == "" {
		ways = append(ways, "--at-least 2, or more, keeps fewer edges")
	} else {
		ways = append(ways, "a narrower bound keeps fewer edges")
	}
	return " (" + strings.Join(append(ways, "--max-result raises the limit"), "; ") + ")"
}

// eachGraph calls visit on the graphs of the file that the flags select, in turn.
// It holds one at a time.
func (a *app) eachGraph(path string, visit func(*subject) error) error {
	return a.withInput(path, func(options graphio.ReadOptions, source io.Reader, name string) error {
		return a.visitGraphs(options, source, name, visit)
	})
}

func (a *app) visitGraphs(options graphio.ReadOptions, source io.Reader, name string, visit func(*subject) error) error {
	joining := sync.OnceValue(func() func(done, total int) { return a.console.stage("joining") })
	options.Deriver = &adapter.Deriver{
		Workers: a.limits.Workers, MaxResultBytes: a.limits.MaxResultBytes,
		Progress: func(done, total int) { joining()(done, total) },
	}
	reader := options.NewReader(source, name)

	for number := 1; ; number++ {
		g, err := reader.Next()
		switch {
		case err == io.EOF && a.input.only > 0: //nolint:errorlint // a wrapped EOF is a file that was cut short
			return fmt.Errorf("%s: there is no graph %d; the last is graph %d", name, a.input.only, number-1)
		case err == io.EOF: //nolint:errorlint // as above
			return nil
		case err != nil:
			return withAdvice(err, a.adviseOnReading)
		}
		a.console.reach(number)
		if number < a.input.only {
			continue
		}
		a.warnOf(g.Notes())
		a.console.stage("working")
		if a.input.complement {
			g = g.Complement()
		}
		if a.input.abs && a.input.Weights && a.input.Project == "" {
			g = g.Reweighted(math.Abs)
		}
		subject := newSubject(g, name, number)
		a.warnOfUnusedWeights(subject)
		if err := visit(subject); err != nil || number == a.input.only {
			return err
		}
	}
}
