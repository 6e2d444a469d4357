package graphio

import (
	"io"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/features"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Score is a row of a table that gives nodes a number each.
type Score struct {
	Label string  // as [Graph.Lookup] takes it
	Value float64 // NaN if it is missing
}

// ReadScores reads a table whose first two columns are labels and numbers, such as the
// priorities for algorithms.Representatives. An unnamed index before them is passed
// over. name is as for [ReadOptions.NewReader]. The options that say how text and tables
// are read apply, and those that make a graph do not. It takes time linear in the input.
func (o ReadOptions) ReadScores(r io.Reader, name string) (scores []Score, notes []Note, err error) {
	o.Format, o.Kind, o.Project, o.Relate, o.Transpose = CSV, "", "", "", false
	reader := o.NewReader(r, name)
	if reader.err != nil {
		return nil, nil, reader.err
	}
	p := build.NewParser(nil, &reader.file, reader.options.forParser(name))
	p.Format = "" // which would fix the delimiter
	fault := text.Catch(func() {
		reader.open(p)
		labels, values := features.ReadScores(p)
		text.Check(p.Failure())
		for i, label := range labels {
			scores = append(scores, Score{label, values[i]})
		}
	})
	if fault != nil {
		return nil, nil, public(name, fault)
	}
	return scores, publicNotes(name, p.Notes()), nil
}
