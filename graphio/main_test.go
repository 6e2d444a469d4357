package graphio_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

var sketch, notesOf = tables.Sketch, tables.Notes

// outline describes a graph whatever the order of its nodes. name gives a node's
// name by its vertex and its label.
func outline(g *graphio.Graph, isolated bool, name func(v int, label string) string) []string {
	index, l := g.Directed().Index(), g.List()
	left, _ := g.Sides()
	names, lines := make([]string, g.Order()), []string{}
	for v := range names {
		names[v] = fmt.Sprintf("%t %q", v < len(left), name(v, g.Label(index.Node(v).ID())))
	}
	for u := range names {
		if isolated {
			lines = append(lines, names[u])
		}
		for v := range l.Neighbors(u) {
			lines = append(lines, names[u]+" to "+names[v])
		}
	}
	slices.Sort(lines)
	return lines
}

func byLabel(_ int, label string) string { return label }

func zipped(text string) string {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	_, _ = z.Write([]byte(text)) // a Buffer does not fail
	_ = z.Close()
	return b.String()
}

func mustRead(tb testing.TB, text string) *graphio.Graph {
	tb.Helper()
	g, err := graphio.Read(strings.NewReader(text))
	if err != nil {
		tb.Fatal(err)
	}
	return g
}
