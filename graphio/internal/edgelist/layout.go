package edgelist

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Reading is the reading of a table as an edge a row.
var Reading = table.Reading{Name: "edges", Format: "edgelist", Fit: func(s *table.Sample) table.Fit {
	switch {
	case s.Header == build.HeaderCounts || declared(s).edges >= 0:
		return table.Certain
	case s.NamedHeader() >= 0:
		return table.Named
	case len(s.Rows) <= 3 && len(s.Rows[0]) <= 3 && table.Count(s.Rows, table.IsNumberPair) == len(s.Rows):
		return table.Possible
	}
	return table.No
}}

// layout says where an edge list's edges are.
type layout struct {
	header  int    // the place of the header among the sample's rows, or -1
	ends    [2]int // the columns of the endpoints
	named   bool   // the header has well-known names
	guessed bool   // the header could be an edge
	kind    build.Kind
}

var plain = layout{header: -1, ends: [2]int{0, 1}}

// layouts are tried in order on a sample with rows, and the first that fits applies.
var layouts = []func(*table.Sample) (layout, bool){withoutHeader, underNames, withArrows, underWords}

func chooseLayout(s *table.Sample) layout {
	for i := 0; i < len(layouts) && len(s.Rows) > 0; i++ {
		if l, ok := layouts[i](s); ok {
			return l
		}
	}
	return plain
}

// withoutHeader fits if an option says so, or if SNAP's comments stand in for one.
func withoutHeader(s *table.Sample) (layout, bool) {
	return plain, s.Header == build.HeaderNone || s.Header == build.HeaderCounts || s.Header == "" && declared(s).nodes >= 0
}

// underNames fits a header of well-known names.
func underNames(s *table.Sample) (layout, bool) {
	i := s.NamedHeader()
	ends, named := table.NamedEnds(s.Rows[max(i, 0)])
	return layout{header: max(i, 0), ends: ends, named: true, guessed: named && s.Recurs(max(i, 0), ends[0], ends[1])},
		i >= 0 || named && s.Header == build.HeaderNames
}

// withArrows fits rows that read "u -> v" or "u -- v".
func withArrows(s *table.Sample) (layout, bool) {
	l := layout{header: -1, ends: [2]int{0, 2}}
	fits := table.Count(s.Rows, func(row text.Row) bool {
		return len(row) > 2 && !row[1].Quoted && (string(row[1].Text) == "->" || string(row[1].Text) == "--")
	}) == len(s.Rows)
	if fits && string(s.Rows[0][1].Text) == "->" {
		l.kind = build.Directed
	}
	return l, fits
}

// underWords fits a header that stands out from the numbers below it.
func underWords(s *table.Sample) (layout, bool) {
	l := layout{header: wordsAbovePairs(s), ends: plain.ends, guessed: true}
	if l.header < 0 && (s.Header == build.HeaderNames || wordAboveWeights(s)) {
		l.header = 0
	}
	if l.header >= 0 && len(s.Rows[l.header]) > 2 && s.Rows[l.header][0].Empty() {
		l.ends = [2]int{1, 2} // after the row numbers of pandas or R
	}
	return l, l.header >= 0
}

// wordsAbovePairs returns the place of the last row of words above rows of
// numbers, or -1.
func wordsAbovePairs(s *table.Sample) int {
	const titleRows = 3
	first := slices.IndexFunc(s.Rows, table.IsNumberPair)
	if first < 0 || first > titleRows || table.Count(s.Rows, table.IsNumberPair) < (len(s.Rows)-first)*9/10 {
		return -1
	}
	for i, row := range s.Rows[:first] {
		spaced := len(bytes.Trim(row[0].Text, "0123456789 \t")) == 0 // an edge, under another delimiter
		if row[0].IsInteger() || spaced && !row[0].Empty() || s.Recurs(i, 0) || len(row) == 2 && (row[1].IsInteger() || s.Recurs(i, 1)) {
			return -1
		}
	}
	return first - 1
}

func wordAboveWeights(s *table.Sample) bool {
	weighted := func(row text.Row) bool {
		_, ok := text.Real(row.At(2).Text)
		return ok
	}
	first := s.Rows[0]
	return len(s.Rows) > 1 && len(first) > 2 && !table.IsNumberPair(first) && !weighted(first) && table.Count(s.Rows, weighted) == len(s.Rows)-1
}

// isTuple reports whether a row reads "(u, v)" or "[u, v]", as a program prints it.
func isTuple(row text.Row) bool {
	first, last := row[0], row[len(row)-1]
	return !first.Quoted && bytes.IndexAny(first.Text, "([") == 0 && !bytes.ContainsAny(first.Text, ")]") && bytes.ContainsAny(last.Text, ")]")
}

// declaration is what the comments above an edge list say of it.
type declaration struct {
	kind         build.Kind
	nodes, edges int64 // -1 if not given; only SNAP gives the nodes
}

var (
	kindComment  = text.Pattern(`(?i)^(?:(?:this is )?an? )?(directed|undirected|bipartite)(?:$|[ ,:;].*)|^(sym|asym|bip)\s+\w+$`)
	snapCounts   = text.Pattern(`(?i)^nodes:\s*(\d+)[,\s]+edges:\s*(\d+)`)
	konectCounts = text.Pattern(`^(\d+)\s+\d+\s+\d+$`)
	negatedKind  = text.Pattern(`(?i)^\w+\s*[:=]\s*(false|no|0)\b`)
	konectKinds  = map[string]build.Kind{"asym": build.Directed, "sym": build.Undirected, "bip": build.Bipartite}
)

func declared(s *table.Sample) declaration {
	d, konect := declaration{nodes: -1, edges: -1}, false
	for _, comment := range s.Comments {
		comment = text.Trim(bytes.TrimLeft(comment[:min(len(comment), 200)], "#%/"))
		if m := kindComment().FindSubmatch(comment); m != nil && d.kind == "" && !negatedKind().Match(comment) {
			d.kind, konect = cmp.Or(build.ParseKind(m[1]), konectKinds[strings.ToLower(string(m[2]))]), m[2] != nil
		} else if m := snapCounts().FindSubmatch(comment); m != nil {
			d.nodes, _ = text.LooseInteger(m[1])
			d.edges, _ = text.LooseInteger(m[2])
		} else if m := konectCounts().FindSubmatch(comment); m != nil && konect {
			d.edges, _ = text.LooseInteger(m[1])
		}
	}
	return d
}

// counts is a first row of numbers that may be an edge or the size of the graph.
// It is held back until the rest of the file shows which.
type counts struct {
	line         int64
	row          text.Row
	nodes, edges int64 // edges is -1 if only n is given
	narrow       bool  // it differs in width from the rows below
}

// countsRow returns the first row if it reads "n", "n m" or "n n m".
func countsRow(s *table.Sample) *counts {
	if len(s.Rows) == 0 || len(s.Rows[0]) > 3 {
		return nil
	}
	c := &counts{line: s.Lines[0], edges: -1}
	for i, cell := range s.Rows[0] {
		number, ok := text.Integer(cell.Text)
		if !ok || number < 0 || i == 2 && c.edges != c.nodes {
			return nil
		}
		if c.row = append(c.row, text.Cell{Text: slices.Clone(cell.Text)}); i == 0 {
			c.nodes = number
		} else {
			c.edges = number
		}
	}
	c.narrow = table.Count(s.Rows, func(row text.Row) bool { return len(row) == len(c.row) }) == 1
	return c
}

// settle decides what the first row is, now that the others are read, and reports
// whether it is counts. Those make nodes of all of 0..n-1 or 1..n.
func (r *reader) settle(c *counts) bool {
	e, n, m := r.edges, c.nodes, c.edges
	numbers := e.Left.Recorded()+e.Right.Recorded() == 0
	base := int64(min(max(e.Least, 0), 1))
	inRange := numbers && int64(e.Most) < base+n
	tight := inRange && int64(e.Most) == base+n-1 || !numbers && e.Most < 0 && n == int64(e.Left.Recorded())
	rowsAgree := m == e.Rows || m < 0 && c.narrow
	show := c.row.Show(r.table.Delimiter)
	r.Line, r.table.Line = c.line, c.line

	switch {
	case r.Header == build.HeaderCounts:
	case rowsAgree && (inRange || tight || c.narrow && m >= 0 || !numbers && e.Most < 0),
		tight && (c.narrow || 2*m == e.Rows && m > 2 || m > n+1 && e.Rows > 2): // a wrong m that could hardly be a node
		r.Note(r.Errorf("read %s as the size of the graph, not as an edge", show).Try(text.SettingHeader, build.HeaderNone))
	default:
		if len(c.row) == 2 && (rowsAgree && n > 2 || tight && e.Rows > 2) {
			r.Note(r.Errorf("read %s as an edge, not as the numbers of nodes and edges", show).Try(text.SettingHeader, build.HeaderCounts))
		}
		r.edge(c.row)
		return false
	}
	switch r.AllowNodes(n); {
	case !numbers || e.Left != e.Right:
	case inRange:
		e.Left.KeepRange(int32(base), int(n))
	case int64(len(e.Left.SmallNumbers(e))) != n: // nor n nodes, numbered with gaps
		panic(r.Errorf("node %d is out of the range %d..%d that this line declares", e.Most, base, base+n-1).Try(text.SettingHeader, build.HeaderNone))
	}
	return true
}
