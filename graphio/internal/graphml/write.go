package graphml

import (
	"bytes"
	"encoding/xml"
	"slices"
	"strconv"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

func appendEscaped(dst []byte, label string) []byte {
	b := bytes.NewBuffer(dst)
	_ = xml.EscapeText(b, []byte(label)) // a Buffer does not fail
	return b.Bytes()
}

// isUnfit reports whether a label has a character that XML cannot hold, even escaped.
func isUnfit(label string) bool {
	return strings.ContainsFunc(label, func(r rune) bool {
		return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
	})
}

// labelsAreIDs reports whether every label can be written, and is on one side only.
func labelsAreIDs(g *build.Graph) bool {
	for i := range g.Right.Len() {
		if _, both := g.Left.Find(g.Right.At(i)); both {
			return false
		}
	}
	return !slices.ContainsFunc(g.Left.Text, isUnfit) && !slices.ContainsFunc(g.Right.Text, isUnfit)
}

// Write gives a node its label as its ID, where NetworkX looks for it, and as its
// name, where igraph does. Its side is written for each of them, too.
func Write(e *emit.Encoder) {
	label := e.Labels(appendEscaped)
	id, named := label, len(e.Left.Text)+len(e.Right.Text) > 0
	if !labelsAreIDs(e.Graph) {
		id, named = func(dst []byte, v int) []byte { return strconv.AppendInt(append(dst, 'n'), int64(v), 10) }, true
		if slices.ContainsFunc(slices.Concat(e.Left.Text, e.Right.Text), func(label string) bool {
			return label == "" || isUnfit(label) || len(text.Trim([]byte(label))) < len(label)
		}) {
			e.Lose("graphml cannot hold labels that are empty, have control characters, or have blanks around them")
		}
	}
	lines := emit.Lines{Before: `<edge source="`, Between: `" target="`, After: "\"/>\n", Tail: id, Head: id}
	if e.Weights != nil {
		lines.Weight, lines.After = emit.WeightAfter(`"><data key="weight">`), "</data></edge>\n"
	}
	e.ExpectLines(lines)

	e.Printf("%s<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n", xml.Header)
	const key = `<key id="%s" for="%s" attr.name="%[1]s" attr.type="%[3]s"/>` + "\n"
	if e.Weights != nil {
		e.Printf(key, "weight", "edge", "double")
	}
	if named {
		e.Printf(key, "name", "node", "string")
	}
	graphID, direction := "G", e.Kind
	if e.Kind == build.Bipartite {
		graphID, direction = sidedID, build.Undirected
		e.Printf(key, "bipartite", "node", "int")
		e.Printf(key, "type", "node", "boolean")
	}
	e.Printf("<graph id=\"%s\" edgedefault=\"%s\">\n", graphID, direction)
	for v := range e.Order() {
		if e.Buf = append(id(append(e.Buf, `<node id="`...), v), `">`...); named {
			e.Buf = append(label(append(e.Buf, `<data key="name">`...), v), "</data>"...)
		}
		if side := build.SideOf(v, e.Left.Len()); e.Kind == build.Bipartite {
			e.Printf(`<data key="bipartite">%d</data><data key="type">%t</data>`, side, side == 1)
		}
		e.Buf = append(e.Buf, "</node>\n"...)
		e.Spill()
	}
	e.WriteLines(lines)
	e.Printf("</graph>\n</graphml>\n")
}
