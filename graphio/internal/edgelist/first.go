package edgelist

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// This file settles a first row that only the rest of the file can explain.

// watchFirst notes whether an edge has an end of the first one.
func (r *reader) watchFirst(u, v int32) {
	if r.edges.Seen() == 0 {
		r.firstKeys = [2]int32{u, v}
		return
	}
	first := r.firstKeys
	swapped := r.edges.Left == r.edges.Right && (u == first[1] || v == first[0])
	r.firstRecurs = u == first[0] || v == first[1] || swapped
}

// settleHeader takes a first row on trial for an edge if one of its ends occurs again.
func (r *reader) settleHeader() {
	l, e := r.rows.Layout, r.edges
	recurs := r.firstRecurs
	if l.Header == build.HeaderNames {
		recurs = e.Left.Knows(l.Names.At(0).Text) || e.Right.Knows(l.Names.At(1).Text)
	}
	switch {
	case recurs && l.Header == build.HeaderNames:
		r.line, l.Header = l.TopLine, build.HeaderNone
		e.AddFirst(func() { r.edge(l.Names, l.TopWidth) })
	case !recurs && l.Verdict != nil:
		r.Guess(l.Verdict)
	}
}

// counts is a first row "n", "n m" or "left right m", which may be an edge instead.
type counts struct {
	row          text.Row
	nodes, right int64 // right is nodes, unless the row gives two sides
	edges        int64 // -1 if not given
}

func newCounts(l *table.Layout) *counts {
	var numbers []int64
	for _, cell := range l.Counts {
		number, _ := text.Integer(cell.Text)
		numbers = append(numbers, number)
	}
	c := &counts{row: l.Counts, nodes: numbers[0], right: numbers[len(numbers)/3], edges: -1}
	if len(numbers) > 1 {
		c.edges = numbers[len(numbers)-1]
	}
	return c
}

// settle decides what the first row is, now that the others are read, and reports
// whether it is counts. Those make nodes of all of 0..n-1 or 1..n.
func (r *reader) settle(c *counts) bool {
	r.Line, r.line = r.rows.TopLine, r.rows.TopLine
	e, n, m := r.edges, c.nodes, c.edges
	if len(c.row) == 3 && (c.right != n || e.Left != e.Right) {
		return r.settleSides(c)
	}
	numbers, words := e.Left.Recorded()+e.Right.Recorded() == 0, e.Most < 0 && e.Seen() > 0
	base := int64(min(max(e.Least, 0), 1))
	inRange := numbers && int64(e.Most) < base+n
	tight := inRange && int64(e.Most) == base+n-1 || words && n == int64(e.Left.Recorded())
	narrow := r.rows.CountsStandOut
	rowsAgree := m == e.Seen() || m < 0 && narrow
	nodesAgree := inRange || words || narrow && m >= 0
	halved, tooLarge := 2*m == e.Seen() && m > 2, m > n+1 && e.Seen() > 2
	hardlyANode := narrow || halved || tooLarge
	const telling = 4 // rows, for which both counts are hardly right by chance
	beyondChance := narrow || words || m >= telling

	switch {
	case r.Header == build.HeaderCounts, rowsAgree && tight && beyondChance:
	case rowsAgree && nodesAgree, tight && hardlyANode:
		r.tookFor(c, "the size of the graph, not as an edge", build.HeaderNone)
	default:
		nearMiss := rowsAgree && n > 2 || tight && e.Seen() > 2
		if len(c.row) == 2 && nearMiss {
			r.tookFor(c, "an edge, not as the numbers of nodes and edges", build.HeaderCounts)
		}
		e.AddFirst(func() { r.edge(c.row, r.rows.TopWidth) })
		return false
	}
	r.AllowNodes(n)
	switch {
	case !numbers || e.Left != e.Right:
	case inRange:
		e.Left.KeepRange(int32(base), int(n))
	case int64(len(e.Left.SmallNumbers(e))) != n: // nor n nodes, numbered with gaps
		panic(r.Errorf("node %d is out of the range %d..%d that this line declares", e.Most, base, base+n-1).Try(text.SettingHeader, build.HeaderNone))
	}
	return true
}

func (r *reader) tookFor(c *counts, what, otherwise string) {
	if r.Header == "" {
		r.Guess(r.Errorf("read %s as %s", c.row.Show(r.rows.Delimiter), what).Try(text.SettingHeader, otherwise))
	}
}

// settleSides is settle for "left right m". Each side is numbered from 0 or from 1,
// or the right side goes on from the left.
func (r *reader) settleSides(c *counts) bool {
	e, show, forced := r.edges, c.row.Show(r.rows.Delimiter), r.Header == build.HeaderCounts
	numbers, base := e.Left.Recorded()+e.Right.Recorded() == 0, int64(min(max(e.Least, 0), 1))
	within := func(keys []int32, first, n int64) bool {
		return len(keys) == 0 || int64(keys[0]) >= first && int64(keys[len(keys)-1])-first < n
	}
	agree, rightBase, inRange := c.edges == e.Seen(), base, false
	if forced || agree {
		heads := e.Right.SmallNumbers(e)
		if !within(heads, base, c.right) {
			rightBase += min(c.nodes, build.MaxSmall)
		}
		inRange = numbers && within(e.Left.SmallNumbers(e), base, c.nodes) && within(heads, rightBase, c.right)
	}
	switch sided := e.Left != e.Right; {
	case forced && !sided:
		panic(r.Errorf("%s counts two sides", show).Try(text.SettingKind, string(build.Bipartite)))
	case forced && numbers && !inRange:
		r.Note(r.Errorf("a node is out of the %d and %d that this line declares for the sides", c.nodes, c.right).Try(text.SettingHeader, build.HeaderNone))
	case forced:
	case sided && agree && (inRange || r.rows.CountsStandOut):
		r.tookFor(c, "the sizes of the sides and the number of edges, not as an edge", build.HeaderNone)
	default:
		if r.rows.CountsStandOut && e.Seen() > 1 && (agree || sided) {
			r.tookFor(c, "an edge, not as the sizes of two sides and the number of edges", build.HeaderCounts)
		}
		e.AddFirst(func() { r.edge(c.row, r.rows.TopWidth) })
		return false
	}
	r.AllowNodes(int64(r.AllowNodes(c.nodes)) + int64(r.AllowNodes(c.right)))
	if inRange && rightBase+c.right <= build.MaxSmall {
		e.Left.KeepRange(int32(base), int(c.nodes))
		e.Right.KeepRange(int32(rightBase), int(c.right))
	}
	return true
}
