package tables

import (
	"fmt"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio"
)

// Sketch spells out a small graph by its labels: "a-b b>c d" has an edge, an arc
// and an isolated node, and "a|b" is an edge from the left side to the right.
func Sketch(g *graphio.Graph) string {
	sign := map[graphio.Kind]string{graphio.Undirected: "-", graphio.Directed: ">", graphio.Bipartite: "|"}[g.Kind()]
	index, l := g.Directed().Index(), g.List()
	label := func(v int) string { return g.Label(index.Node(v).ID()) }
	var parts []string
	for u := range g.Order() {
		if l.Degree(u)+l.Transpose().Degree(u) == 0 {
			parts = append(parts, label(u))
		}
		for v := range l.Neighbors(u) {
			if u < v || g.Kind() == graphio.Directed {
				parts = append(parts, label(u)+sign+label(v))
			}
		}
	}
	return strings.Join(parts, " ")
}

// Notes returns a graph's notes, each followed by any setting as [name=value].
func Notes(g *graphio.Graph) (notes []string) {
	for _, note := range g.Notes() {
		text := note.String()
		if note.Setting != "" {
			text += fmt.Sprintf(" [%s=%s]", note.Setting, note.Value)
		}
		notes = append(notes, text)
	}
	return notes
}

// NotesHold reports whether want is a part of each note in turn, joined by " & ".
func NotesHold(notes []string, want string) bool {
	if want == "" {
		return len(notes) == 0
	}
	return slices.EqualFunc(notes, strings.Split(want, " & "), strings.Contains)
}
