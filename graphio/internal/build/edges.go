package build

import (
	"math"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

const (
	chunkPairs = 1 << 15
	foldFrom   = 1 << 18 // a shorter log is not worth folding
	pairBytes  = 8
)

// Edges collects pairs of keys, which become vertices once all are known. It logs
// them until a bit matrix over their range is smaller, and then folds them into
// one, so a dense file takes O(n²) bits however many rows it has.
type Edges struct {
	Left, Right *Namer // of a pair's two ends; the same, unless there are two sides
	Least, Most int32  // of all keys
	Rows        int64  // the pairs so far
	Loops       int64  // those of them whose keys are equal

	p       *Parser
	open    []pc.Pair   // the chunk being filled
	full    [][]pc.Pair // pairs that are not in matrix
	logged  int64       // in full
	matrix  *bitset.Matrix
	arcs    []weights.Arc // if weights are kept
	dropped []pc.Pair     // the first few that the bound left out
	origin  int32         // the key of the matrix's first row and column
}

// NewEdges returns no edges yet. Of the kind, only Bipartite must be known by now.
func (p *Parser) NewEdges(kind Kind) *Edges {
	e := &Edges{p: p, Left: &Namer{p: p}, open: make([]pc.Pair, 0, 16), Least: math.MaxInt32, Most: math.MinInt32}
	if e.Right = e.Left; kind == Bipartite {
		e.Left.runs, e.Right = true, &Namer{p: p, runs: true}
	}
	return e
}

func (e *Edges) add(u, v int32) {
	e.open[:cap(e.open)][len(e.open)] = pc.Pair{U: u, V: v}
	e.commit(1)
}

// Seen returns the number of edges so far, with those that their weight left out.
func (e *Edges) Seen() int64 { return e.Rows + e.p.Dropped }

// Ends returns the two numbers that start words, each from 1 to its most.
func (p *Parser) Ends(words [][]byte, most [2]uint32) (u, v int32) {
	if len(words) < 2 {
		panic(p.Errorf("edge has %s", []string{"no endpoints", "one endpoint"}[len(words)]))
	}
	return p.Node(words[0], most[0]), p.Node(words[1], most[1])
}

// Node parses the number of a node, from 1 to most.
func (p *Parser) Node(word []byte, most uint32) int32 {
	node, ok := text.LooseInteger(word)
	if !ok {
		panic(p.Errorf("%s is not a node number", text.Quote(word)))
	}
	if node < 1 || node > int64(most) {
		panic(p.Errorf("node %s is out of the range 1..%d that the header declares", text.Quote(word), most))
	}
	return int32(node)
}

// Scan adds the lines that the scanner's fast path takes, unless weights matter.
func (e *Edges) Scan(syntax *text.PairSyntax) {
	for !e.p.Weighs() && !e.p.Inspecting {
		room := e.open[len(e.open):cap(e.open)]
		n, wide := e.p.Pairs(room, syntax)
		e.p.Weights += int64(wide)
		if e.commit(n); n < len(room) {
			return
		}
	}
}

// commit takes in the n pairs past the end of the open chunk, and leaves room
// for another.
func (e *Edges) commit(n int) {
	least, most, end := e.Least, e.Most, len(e.open)+n
	for _, p := range e.open[len(e.open):end] {
		least, most = min(least, p.U, p.V), max(most, p.U, p.V)
		if p.U == p.V {
			e.Loops++
		}
	}
	e.Least, e.Most, e.open = least, most, e.open[:end]
	if e.Rows += int64(n); end == cap(e.open) {
		e.makeRoom()
	}
}

func (e *Edges) makeRoom() {
	text.Check(e.p.Source.Context.Err())
	if e.matrix != nil {
		if e.open = mark(e.matrix, e.origin, e.open); 2*len(e.open) < cap(e.open) {
			return
		}
	}
	e.full = append(e.full, e.open)
	e.logged += int64(cap(e.open))
	size := min(4*cap(e.open), chunkPairs)
	e.open = make([]pc.Pair, 0, size)

	// The margin, on the sides where keys can grow, keeps folds rare.
	margin := (int64(e.Most) - int64(e.Least)) / 4
	from, to := int64(e.Least), int64(e.Most)+1
	if from < 0 {
		from -= margin
	}
	if to > 0 {
		to += margin
	}
	if span := to - from; e.logged >= foldFrom && span < 1<<24 && from > math.MinInt32 && e.logged >= span*span/64 {
		e.fold(int32(from), int(span))
	}
	e.p.Hold(int64(size) * pairBytes)
}

// fold moves every pair into a new matrix, which is no larger than the log.
func (e *Edges) fold(origin int32, span int) {
	m := bitset.NewMatrix(span)
	e.each(func(chunk []pc.Pair) { mark(m, origin, chunk) })
	e.p.held += matrixBytes(span) - e.logged*pairBytes
	if e.matrix != nil {
		e.p.held -= matrixBytes(e.matrix.Order())
	}
	e.matrix, e.origin, e.full, e.logged = m, origin, nil, 0
}

func matrixBytes(n int) int64 { return 8 * int64(n) * int64(bitset.Words(n)) }

// mark sets the pairs of chunk that m covers, and returns the others in its place.
func mark(m *bitset.Matrix, origin int32, chunk []pc.Pair) []pc.Pair {
	rest, span := chunk[:0], uint(m.Order())
	for _, p := range chunk {
		if u, v := int(p.U)-int(origin), int(p.V)-int(origin); uint(u) < span && uint(v) < span {
			m.Row(u).Add(v)
		} else {
			rest = append(rest, p)
		}
	}
	return rest
}

// each passes every pair to visit, a chunk at a time.
func (e *Edges) each(visit func([]pc.Pair)) {
	for _, chunk := range e.full {
		visit(chunk)
	}
	visit(e.open)
	if e.matrix == nil {
		return
	}
	var row []pc.Pair
	for u := range e.matrix.Order() {
		row = row[:0]
		for v := range e.matrix.Row(u).All() {
			row = append(row, pc.Pair{U: int32(u) + e.origin, V: int32(v) + e.origin})
		}
		visit(row)
	}
}

// Graph builds the graph on the labelled vertices, counts what it leaves out, and
// ends e's use. right is NoLabels unless kind is Bipartite. If symmetric is true,
// a pair is two arcs even in a directed graph. renumber turns a chunk's keys into
// vertices, in place.
func (e *Edges) Graph(kind Kind, symmetric bool, left, right *Labels, renumber func([]pc.Pair)) *Graph {
	p, n, mirrored := e.p, left.Len()+right.Len(), symmetric || kind != Directed
	p.BeforeBuilding()
	p.ReserveNodes(n)
	var l *pc.List
	if e.matrix == nil {
		e.each(renumber)
		l = pc.FromPairs(n, append(e.full, e.open), mirrored)
	} else {
		b := pc.NewBuilder(n)
		if mirrored {
			b = pc.NewMirroredBuilder(n)
		}
		e.each(func(chunk []pc.Pair) {
			renumber(chunk)
			for _, p := range chunk {
				b.Add(int(p.U), int(p.V))
			}
		})
		l, _ = b.Build() // the vertices are in range
	}
	if p.Distinct = l.Size(); mirrored {
		p.Distinct /= 2
	}
	var g *Graph
	if kind == Bipartite {
		g, p.Repeats = newBipartite(l, left, right), e.Rows-p.Distinct
	} else {
		g, p.Loops, p.Repeats = NewGraph(l, kind, left), e.Loops, e.Rows-e.Loops-p.Distinct
	}
	if p.KeepWeights {
		g.Weights = e.weighted(g.List, mirrored, renumber)
	}
	e.noteDisagreements(g, renumber)
	return g
}

// Numbered is [Edges.Graph] for n nodes whose keys and labels count from first.
// If kind is Bipartite, the right side has m more, which count likewise.
func (e *Edges) Numbered(kind Kind, symmetric bool, first, n, m int) *Graph {
	right, du, dv := NoLabels, int32(-first), int32(-first)
	if kind == Bipartite {
		right, dv = Numbered(first, m), int32(n-first)
	}
	return e.Graph(kind, symmetric, Numbered(first, n), right, func(chunk []pc.Pair) {
		for i, p := range chunk {
			chunk[i] = pc.Pair{U: p.U + du, V: p.V + dv}
		}
	})
}

// Labelled is [Edges.Graph] for keys that e's namers gave.
func (e *Edges) Labelled(kind Kind, symmetric bool) *Graph {
	left, right, offset := e.Left.Finish(e), NoLabels, int32(0)
	e.Left.noteDoubts()
	if kind == Bipartite {
		right, offset = e.Right.Finish(e), int32(left.Len())
		e.Right.noteDoubts()
	}
	return e.Graph(kind, symmetric, left, right, func(chunk []pc.Pair) {
		for i, p := range chunk {
			chunk[i] = pc.Pair{U: e.Left.Vertex(p.U), V: offset + e.Right.Vertex(p.V)}
		}
	})
}
