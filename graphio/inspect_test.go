package graphio_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

func TestInspectionGivesRolesAndTheRangesOfAllRows(t *testing.T) {
	file := "Flights\n;from;to;km;note\n" + strings.Repeat("0;a;b;2,5;x\n", 100) + "7;b;c;1.200;y\n"
	layout, err := near.Inspect(strings.NewReader(file), "f")
	if err != nil {
		t.Fatal(err)
	}
	want := []graphio.Column{
		{Role: "unused", Holds: "integers", Numbers: 101, Max: 7},
		{Name: "from", Role: "source", Holds: "words"},
		{Name: "to", Role: "target", Holds: "words"},
		{Name: "km", Role: "weight", Holds: "numbers", Numbers: 101, Min: 2.5, Max: 1200},
		{Name: "note", Role: "unused", Holds: "words"},
	}
	if diff := cmp.Diff(want, layout.Columns); diff != "" {
		t.Errorf("columns differ (-want +got):\n%s", diff)
	}
	pinned := options{Bound: near.Bound, Format: graphio.EdgeList, Delimiter: ';', Skip: 1, Header: graphio.HeaderNames, Columns: "2,3,4"}
	if layout.Shape != "edges" || layout.Options != pinned || layout.Notes != nil {
		t.Errorf("the shape is %s, under %+v, with %v", layout.Shape, layout.Options, layout.Notes)
	}
}

func TestInspectionNamesTheRolesOfEveryShape(t *testing.T) {
	for _, c := range []struct {
		text    string
		options options
		want    string
	}{
		{"from,to,type\na,b,directed\n", auto, "edges: source target kind"},
		{",a,b\na,0,1\nb,1,0\n", auto, "matrix: label value value"},
		{"3\na\nb 0.5\nc 0.5 0.5\n", auto, "matrix: label value value"},
		{"a: b c\nb: c\n", auto, "lists: label member member"},
		{"a,b\nc\n", options{Format: graphio.Baskets}, "baskets: member member"},
		{"id,x,kind\n7,0.5,p\n", options{Relate: adapter.Cosine}, "measurements: label feature unused"},
		{"lon,lat\n7,50\n", options{Relate: adapter.Haversine}, "measurements: longitude latitude"},
		{"p edge 2 1\ne 1 2\n", auto, ":"},
	} {
		layout, err := c.options.Inspect(strings.NewReader(c.text), "")
		if err != nil {
			t.Fatalf("%q gives %v", c.text, err)
		}
		got := layout.Shape + ":"
		for _, column := range layout.Columns {
			got += " " + column.Role
		}
		if got != c.want {
			t.Errorf("%q is %q, want %q", c.text, got, c.want)
		}
	}
}

func TestInspectionBuildsNoGraph(t *testing.T) {
	_, pairs, rows, _ := memberships(300, 12)
	tiny := &adapter.Deriver{MaxResultBytes: 1}
	for text, o := range map[string]options{
		pairs:                 {Project: graphio.Left, Deriver: tiny},
		rows:                  {Relate: adapter.Hamming, Bound: adapter.AtMost(4), Deriver: tiny},
		"p edge 90000000 0\n": auto,
	} {
		if _, err := o.Read(strings.NewReader(text)); !errors.Is(err, graphio.ErrLimit) {
			t.Errorf("reading %.20q gives %v", text, err)
		}
		if _, err := o.Inspect(strings.NewReader(text), ""); err != nil {
			t.Errorf("inspecting %.20q gives %v", text, err)
		}
	}
}

func TestInspectionShowsHowAFileThatFailsWasTaken(t *testing.T) {
	layout, err := auto.Inspect(strings.NewReader("a,0.5,1,2\nb,0.5,1,2\n"), "")
	if layout == nil || layout.Shape != "matrix" || !strings.Contains(describe(err), "not square") {
		t.Errorf("the layout is %+v, with %v", layout, err)
	}
}

func TestStrictReadingRefusesEachKindOfGuessAndSettlesIt(t *testing.T) {
	for _, c := range []struct {
		text    string
		options options
	}{
		{"who,whom\na,b\n", auto},
		{"4 2\n1 2\n2 3\n", auto},
		{"a, x;b, y\nb, y;c, z\n", auto},
		{"caf\xe9 b\n", auto},
		{"4 4\n2 4\n1 3\n2 4\n1 3\n", auto},
		{"0 .5 0 0\n0 0 0 0\n0 0 0 .1\n0 0 0 0\n", half},
		{"a,b,\"1,200\"\n", half},
		{"x,class\n0.5,0\n0.7,1\n", related},
	} {
		lenient, err := c.options.Read(strings.NewReader(c.text))
		if err != nil {
			t.Fatalf("%q gives %v", c.text, err)
		}
		c.options.Strict = true
		_, err = c.options.Read(strings.NewReader(c.text))
		var e *graphio.Error
		if !errors.Is(err, graphio.ErrGuess) || !errors.As(err, &e) {
			t.Fatalf("%q strictly gives %v", c.text, err)
		}
		if g, err := e.Settled.Read(strings.NewReader(c.text)); err != nil || !e.Settled.Strict || sketch(g) != sketch(lenient) {
			t.Errorf("%q under %+v gives another graph, or %v", c.text, e.Settled, err)
		}
	}
	if _, err := (options{Strict: true}).Read(strings.NewReader(",a,b\na,0,1\nb,1,0\n")); err != nil {
		t.Errorf("a labelled matrix strictly gives %v", err)
	}
}
