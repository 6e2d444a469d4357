package table

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// The formats of tables, as package graphio names them.
const (
	edgeList  = "edgelist"
	csv       = "csv"
	adjacency = "adjacency"
	adjlist   = "adjlist"
	baskets   = "baskets"
	gmt       = "gmt"
	phylip    = "phylip"
	sif       = "sif"
)

var shapes = map[string]Shape{
	edgeList: Edges, csv: Edges, adjacency: Matrix, phylip: Matrix,
	adjlist: Lists, gmt: Lists, baskets: Baskets, sif: Interactions,
}

func formatOf(shape Shape, delimiter byte) string {
	others := map[Shape]string{Matrix: adjacency, Lists: adjlist, Baskets: baskets, Interactions: sif}
	if delimiter == ',' {
		return cmp.Or(others[shape], csv)
	}
	return cmp.Or(others[shape], edgeList)
}

// ListsComment ends the first comment of the adjacency lists that we write.
const ListsComment = " graph, as adjacency lists"

var ourComments = text.Pattern(`^# (Undirected|Directed|Bipartite)(` + ListsComment + `\n| graph\n# Nodes: \d+ Edges: \d+\n[^\n]*\t)`)

// IsOurs reports whether a file starts as the lists and edges that we write do, whatever
// their labels resemble.
func IsOurs(head []byte) bool {
	return bytes.HasPrefix(head, []byte("source,target")) || text.IsComment(head) && ourComments().Match(head)
}

// networkXComment starts the date above NetworkX's adjacency lists.
const networkXComment = "# GMT "

// markedFormat returns the format that the extension or a comment gives, or "".
func (t *sample) markedFormat() string {
	switch extension := t.asked.Extension; {
	case t.asked.Columns != nil || relates(t):
		return ""
	case extension == adjlist, extension == gmt, extension == sif:
		return extension
	case t.says(networkXComment, ListsComment):
		return adjlist
	}
	return ""
}

var (
	kindComment  = text.Pattern(`(?i)^(?:(?:this is )?an? )?(directed|undirected|bipartite)(?:$|[ ,:;].*)|^(sym|asym|bip)\s+\w+$`)
	snapCounts   = text.Pattern(`(?i)^nodes:\s*(\d+)[,\s]+edges:\s*(\d+)`)
	konectCounts = text.Pattern(`^(\d+)\s+\d+\s+\d+$`)
	negatedKind  = text.Pattern(`(?i)^\w+\s*[:=]\s*(false|no|0)\b`)
	konectKinds  = map[string]build.Kind{"asym": build.Directed, "sym": build.Undirected, "bip": build.Bipartite}
)

func withoutSign(comment []byte) []byte { return text.Trim(bytes.TrimLeft(comment, "#%/")) }

// readComments takes in the comments that start the head, and what SNAP's and
// KONECT's say of the graph.
func (t *sample) readComments() {
	const mostComments, longest = 1024, 200
	konect := false
	for line := range text.Scan(t.head.Text).Lines() {
		if !text.IsComment(line) || len(t.comments) == mostComments {
			return
		}
		t.comments = append(t.comments, line)
		comment := withoutSign(line[:min(len(line), longest)])
		if m := kindComment().FindSubmatch(comment); m != nil && !negatedKind().Match(comment) {
			t.Declared = cmp.Or(t.Declared, build.ParseKind(m[1]), konectKinds[strings.ToLower(string(m[2]))])
			t.Kind, konect = cmp.Or(t.Kind, t.Declared), m[2] != nil
		} else if m := snapCounts().FindSubmatch(comment); m != nil {
			t.Nodes, _ = text.LooseInteger(m[1])
			t.Edges, _ = text.LooseInteger(m[2])
		} else if m := konectCounts().FindSubmatch(comment); m != nil && konect {
			t.Edges, _ = text.LooseInteger(m[1])
		}
	}
}

// says reports whether a comment above the table holds one of the phrases.
func (t *sample) says(phrases ...string) bool {
	for _, phrase := range phrases {
		if slices.ContainsFunc(t.comments, func(comment []byte) bool { return bytes.Contains(comment, []byte(phrase)) }) {
			return true
		}
	}
	return false
}

// findRuler looks for a line of dashes below the header, which may have another above it.
func (t *sample) findRuler() {
	const reach = 8 // lines, which leaves room for a title
	in := text.Scan(t.head.Text)
	for range reach {
		if line, _ := in.Next(); text.IsRuler(line) {
			t.ruler = t.before + in.Line
		}
		if t.ruler > t.before+1 {
			return
		}
	}
}

// commentNames returns the cells of the last comment above the table, where NumPy
// and PLINK write a header, if they are as many as the first row's and differ.
func (t *sample) commentNames() (names text.Row) {
	if len(t.comments) == 0 {
		return nil
	}
	line := bytes.TrimLeft(t.comments[len(t.comments)-1], "#%/")
	in := text.Table{In: text.Scan(line), Delimiter: t.Delimiter, Most: t.top.width}
	if text.Catch(func() { names = in.Row() }) != nil || in.Width != t.top.width {
		return nil
	}
	if len(names) < 2 || !isDistinct(names[1:]) {
		return nil
	}
	return names
}
