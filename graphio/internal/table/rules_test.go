package table_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

type options = graphio.ReadOptions

var (
	auto      options
	sided     = options{Kind: graphio.Bipartite}
	half      = options{Bound: adapter.AtLeast(0.5)}
	near      = options{Bound: adapter.AtMost(1)}
	thousand  = options{Bound: adapter.AtLeast(1000)}
	projected = options{Project: graphio.Left}
	basket    = options{Format: graphio.Baskets}
	related   = options{Relate: adapter.Euclidean, Bound: near.Bound}
	hamming   = options{Relate: adapter.Hamming, Bound: near.Bound}
	places    = options{Relate: adapter.Haversine, Bound: adapter.AtMost(50)}
)

func columns(o options, names string) options {
	o.Columns = names
	return o
}

// belowSample returns a table whose last row is past those that a layout is found from.
func belowSample(row, last string) string { return strings.Repeat(row, 70) + last }

// An example is a file with its graph, as [tables.Sketch] spells it, or else its error. notes
// has a part of each note but the count of what was ignored, joined by " & ". The name's
// extension is the file's.
type example struct {
	name, text   string
	options      options
	graph, notes string
}

var examples = slices.Concat(plainCases, nearMisses)

// read returns the graph or the error, and the notes.
func (e example) read(o options) (graph string, notes []string) {
	g, err := o.NewReader(strings.NewReader(e.text), "f"+filepath.Ext(e.name)).Next()
	if err != nil {
		return err.Error(), nil
	}
	return tables.Sketch(g), slices.DeleteFunc(tables.Notes(g), func(note string) bool { return strings.Contains(note, ": ignored ") })
}

func (e example) fault() string {
	graph, notes := e.read(e.options)
	if graph != e.graph {
		return fmt.Sprintf("gives %q, want %q", graph, e.graph)
	}
	if !tables.NotesHold(notes, e.notes) {
		return fmt.Sprintf("has the notes %q, want %q", notes, e.notes)
	}
	return ""
}

func TestExamplesGiveTheirGraphAndNotes(t *testing.T) {
	for _, e := range examples {
		if fault := e.fault(); fault != "" {
			t.Errorf("%s %s", e.name, fault)
		}
	}
}

func TestAColumnThatWasLeftOutIsNamedIfItTurnsOutToBeNumbers(t *testing.T) {
	const late = `left out column 2 ("y"), where the numbers start only after the first rows [columns=1,2]`
	for _, c := range []struct{ first, rest, notes string }{
		{"0.5,\n", "0.5,7.5\n", late},
		{"0.5,pending\n", strings.Repeat("0.5,7.5\n", 71), late},
		{"0.5,\n", "0.5,late\n", ""},
		{"0.5,pending\n", "0.5,7.5\n", ""},
	} {
		_, notes := example{text: "x,y\n" + belowSample(c.first, c.rest)}.read(related)
		if !tables.NotesHold(notes, c.notes) {
			t.Errorf("rows of %q and then %.8q have the notes %q, want %q", c.first, c.rest, notes, c.notes)
		}
	}
}

func TestAColumnThatStartsLateIsNoDoubtAmongPlaces(t *testing.T) {
	e := example{text: "lat,lon,height\n" + belowSample("0.5,1.5,\n", "0.5,1.5,7.5\n")}
	if _, notes := e.read(places); len(notes) > 0 {
		t.Errorf("haversine takes two columns alone, yet has the notes %q", notes)
	}
}

func TestEveryRuleHasAnExampleThatFailsWithoutIt(t *testing.T) {
	fails := func(e example) (failed bool) {
		defer func() { failed = failed || recover() != nil }() // a later rule may rely on it
		return e.fault() != ""
	}
	meeting := map[string][]example{}
	for _, e := range examples {
		layout, _ := e.options.Inspect(strings.NewReader(e.text), "f"+filepath.Ext(e.name))
		for i := 0; layout != nil && i < len(layout.Rules); i++ {
			meeting[layout.Rules[i]] = append(meeting[layout.Rules[i]], e)
		}
	}
	table.EachRule(func(reason string, _ bool) {
		if meeting[reason] == nil {
			meeting[reason] = examples // a rule that refuses the file leaves no layout
		}
		if !slices.ContainsFunc(meeting[reason], fails) {
			t.Errorf("no example needs the rule: %s", reason)
		}
	})
}

func TestInspectionPinsEveryExample(t *testing.T) {
	for _, e := range examples {
		layout, err := e.options.Inspect(strings.NewReader(e.text), "f"+filepath.Ext(e.name))
		if err != nil {
			continue
		}
		layout.Options.Strict = true
		if graph, _ := e.read(layout.Options); graph != e.graph {
			t.Errorf("%s gives %q under %+v, want %q", e.name, graph, layout.Options, e.graph)
		}
	}
}

func TestTheManualListsTheRulesInOrder(t *testing.T) {
	page, err := os.ReadFile("../../../docs/formats.md")
	if err != nil {
		t.Fatal(err)
	}
	rest := strings.ReplaceAll(string(page), "`", "")
	table.EachRule(func(reason string, guess bool) {
		_, after, found := strings.Cut(rest, "| "+reason+" |")
		if !found {
			t.Errorf("the manual lacks the rule, or has it too early: %s", reason)
			return
		}
		rest = after
		if row, _, _ := strings.Cut(after, "\n"); guess && !strings.Contains(row, "guess") {
			t.Errorf("the manual does not call the rule a guess: %s", reason)
		}
	})
}
