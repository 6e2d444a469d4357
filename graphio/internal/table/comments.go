package table

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Declaration is what the comments above a table say of its graph.
type Declaration struct {
	Kind         build.Kind
	Nodes, Edges int64 // -1 if not given; only SNAP gives the nodes
}

var (
	kindComment  = text.Pattern(`(?i)^(?:(?:this is )?an? )?(directed|undirected|bipartite)(?:$|[ ,:;].*)|^(sym|asym|bip)\s+\w+$`)
	snapCounts   = text.Pattern(`(?i)^nodes:\s*(\d+)[,\s]+edges:\s*(\d+)`)
	konectCounts = text.Pattern(`^(\d+)\s+\d+\s+\d+$`)
	negatedKind  = text.Pattern(`(?i)^\w+\s*[:=]\s*(false|no|0)\b`)
	konectKinds  = map[string]build.Kind{"asym": build.Directed, "sym": build.Undirected, "bip": build.Bipartite}
)

func withoutSign(comment []byte) []byte { return bytes.TrimLeft(comment, "#%/") }

// Declared returns what SNAP's and KONECT's comments say.
func (s *Sample) Declared() Declaration {
	d, konect := Declaration{Nodes: -1, Edges: -1}, false
	for _, comment := range s.Comments {
		comment = text.Trim(withoutSign(comment[:min(len(comment), 200)]))
		if m := kindComment().FindSubmatch(comment); m != nil && d.Kind == "" && !negatedKind().Match(comment) {
			d.Kind, konect = cmp.Or(build.ParseKind(m[1]), konectKinds[strings.ToLower(string(m[2]))]), m[2] != nil
		} else if m := snapCounts().FindSubmatch(comment); m != nil {
			d.Nodes, _ = text.LooseInteger(m[1])
			d.Edges, _ = text.LooseInteger(m[2])
		} else if m := konectCounts().FindSubmatch(comment); m != nil && konect {
			d.Edges, _ = text.LooseInteger(m[1])
		}
	}
	return d
}

// Says reports whether a comment above the table holds the words.
func (s *Sample) Says(words string) bool {
	return bytes.Contains(bytes.Join(s.Comments, nil), []byte(words))
}

// CommentHeader returns the cells of the last comment above the table, where NumPy
// writes a header, if they are as many as the first row's and could be names.
func (s *Sample) CommentHeader() text.Row {
	if len(s.Comments) == 0 || len(s.Rows) == 0 || s.Header == build.HeaderNone {
		return nil
	}
	line := bytes.Clone(withoutSign(s.Comments[len(s.Comments)-1]))
	t := text.Table{In: text.Scan(line), Delimiter: s.Delimiter, Most: s.Widths[0]}
	var row text.Row
	if text.Catch(func() { row = t.Row() }) != nil || len(row) < 2 || t.Width != s.Widths[0] || !Distinct(row[1:]) {
		return nil
	}
	return row
}
