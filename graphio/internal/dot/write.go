package dot

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
)

// escaper doubles a backslash, which Graphviz shows as one, since it could
// otherwise escape the closing quote or a line break.
var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func appendString(dst []byte, label string) []byte {
	return append(append(append(dst, '"'), escaper.Replace(label)...), '"')
}

// appendWeight quotes a number that has letters, such as 1e-07, since a numeral of DOT
// has none.
func appendWeight(dst []byte, w float64) []byte {
	dst = append(dst, " [weight="...)
	start := len(dst)
	dst = emit.AppendWeight(dst, w)
	if bytes.ContainsFunc(dst[start:], unicode.IsLetter) {
		dst = append(slices.Insert(dst, start, '"'), '"')
	}
	return append(dst, ']')
}

// Write declares every node, which keeps their order and the isolated ones.
func Write(e *emit.Encoder) {
	spell := e.Labels(appendString)
	if e.Kind == build.Bipartite {
		e.Lose("dot holds no sides; each label is prefixed with L: or R:")
		spell = func(dst []byte, v int) []byte {
			return appendString(dst, [2]string{"L:", "R:"}[build.SideOf(v, e.Left.Len())]+e.Label(v))
		}
	}
	keyword, lines := "graph", emit.Lines{Before: "\t", Between: " -- ", After: ";\n", Tail: spell, Head: spell, Weight: appendWeight}
	if e.Kind == build.Directed {
		keyword, lines.Between = "digraph", " -> "
	}
	e.ExpectLines(lines)
	e.Printf("strict %s {\n", keyword)
	for v := range e.Order() {
		e.Buf = append(spell(append(e.Buf, '\t'), v), ";\n"...)
		e.Spill()
	}
	e.WriteLines(lines)
	e.Printf("}\n")
}
