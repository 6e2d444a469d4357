package allpairs

import (
	"cmp"
	"math"
	"slices"
	"unsafe"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// elimination is a table in the making. Its vertices are in order of least degree,
// which leaves entries infinite for longest, and are cut into panels of height rows.
//
// The forward sweep gives each row the shortest paths that pass through no later panel
// than its own. Any other path has a first vertex in a later panel, and goes on from
// there as that vertex's row says. So the backward sweep, from the last panel to the
// first, finishes each row from the later ones.
//
// In a mirrored graph a panel works only on the columns from its own on, and copies
// them across the diagonal. That is n³/6 steps forward and n³/3 backward, where any
// other graph takes n³/2 each way. Most of the backward ones are spared.
type elimination struct {
	graph  *weights.Graph
	run    *parallel.Run
	order  []int32 // the vertex of each row and column
	place  []int32 // the reverse
	panels []panel
	spaces []space // by worker
}

// panel is height rows of the table, as tiles from left to right.
type panel []tile

func (p panel) at(row, column int) *float64 { return &p[uint(column)/width][row][uint(column)%width] }

// columns returns the tiles of p that lie in the columns of panels from to to-1.
func (p panel) columns(from, to int) panel { return p[from*square : to*square] }

// space is the memory of a worker.
type space struct {
	copy    panel
	factors []factor // by panel
}

// eliminate returns the distances from each vertex to each vertex, or nil if the run is
// cancelled. They are -Inf where a path can take in a negative cycle. loops is nil, or
// has the weight of a loop at each vertex. It reports 2n units of work.
func eliminate(g *weights.Graph, loops []float64, run *parallel.Run) [][]float64 {
	n := g.List.Order()
	e := &elimination{graph: g, run: run, order: pc.Ascending(n), place: make([]int32, n), panels: make([]panel, (n+height-1)/height)}
	e.spaces = make([]space, min(run.Workers(), len(e.panels)))
	in := g.List.InDegrees()
	degree := func(v int32) int64 { return int64(in[v]) + int64(g.List.Degree(int(v))) }
	slices.SortStableFunc(e.order, func(u, v int32) int { return cmp.Compare(degree(u), degree(v)) })
	for i, v := range e.order {
		e.place[v] = int32(i)
	}
	_ = run.For(len(e.panels), func(_, p int) { e.load(p, loops) })
	e.sweep(e.forward)
	e.sweep(e.backward)
	rows := make([][]float64, n)
	if run.For(len(e.panels), func(worker, p int) { e.unload(e.space(worker), p, rows) }) != nil {
		return nil
	}
	return rows
}

// vertices returns those of panel p.
func (e *elimination) vertices(p int) []int32 {
	return e.order[p*height : min((p+1)*height, len(e.order))]
}

func (e *elimination) space(worker int) *space {
	s := &e.spaces[worker]
	if s.copy == nil {
		s.copy, s.factors = make(panel, len(e.panels)*square), make([]factor, len(e.panels))
	}
	return s
}

// load makes panel p, with the weights of the arcs.
func (e *elimination) load(p int, loops []float64) {
	rows := make(panel, len(e.panels)*square)
	for i := range height * width {
		*rows.at(i/width, i%width) = math.Inf(1)
	}
	for t := range rows {
		rows[t] = rows[0]
	}
	put := func(row int, v int32, w float64) {
		if !math.IsNaN(w) {
			*rows.at(row, int(e.place[v])) = 0 + w // as in a search, -0 becomes 0
		}
	}
	var scratch []int32
	for i, u := range e.vertices(p) {
		for _, v := range e.graph.UsualArcs().NeighborList(int(u), &scratch) {
			put(i, v, e.graph.Usual)
		}
		to, weight := e.graph.Row(int(u), &scratch)
		for k, v := range to {
			put(i, v, weight[k])
		}
		*rows.at(i, p*height+i) = 0
		if loops != nil && loops[u] < 0 {
			*rows.at(i, p*height+i) = loops[u]
		}
	}
	e.panels[p] = rows
}

// unload rearranges the memory of panel p into rows by vertex.
func (e *elimination) unload(s *space, p int, rows [][]float64) {
	copy(s.copy, e.panels[p])
	memory := unsafe.Slice(&e.panels[p][0][0][0], len(s.copy)*height*width)
	for i, u := range e.vertices(p) {
		row := memory[i*len(rows):][:len(rows)]
		for v, column := range e.place {
			row[v] = *s.copy.at(i, int(column))
		}
		rows[u] = row
	}
}

// sweep does a step for each panel, on all workers. A step may wait for any earlier
// one to finish, and is told whether to go on.
func (e *elimination) sweep(step func(s *space, i int, await func(earlier int) bool)) {
	finished := make([]chan struct{}, len(e.panels))
	for i := range finished {
		finished[i] = make(chan struct{})
	}
	await := func(i int) bool {
		select {
		case <-finished[i]:
		case <-e.run.Done():
		}
		return e.run.Err() == nil
	}
	_ = e.run.For(len(e.panels), func(worker, i int) {
		defer close(finished[i])
		step(e.space(worker), i, await)
		e.run.Advance(len(e.vertices(i)))
	})
}

// forward lets the rows of panel p pass through the earlier panels, and then their own.
func (e *elimination) forward(s *space, p int, await func(int) bool) {
	rows, f, first, end := e.panels[p], &s.factors[0], 0, len(e.panels)
	if e.graph.Mirrored {
		first = p
	}
	for k := range p {
		if !await(k) {
			return
		}
		f.collect(rows.columns(k, k+1), rows.columns(k, k+1))
		relax(rows.columns(first, end), e.panels[k].columns(first, end), f)
	}
	e.mirror(p)
	own := rows.columns(p, p+1)
	own.close()
	f.collect(own, own)
	relax(rows.columns(first, end), rows.columns(first, end), f)
}

// backward finishes the panel that is i-th from the end.
//
// It passes over an entry that a later panel has already improved on: the paths
// through that entry's vertex are then covered too. That is most of them.
func (e *elimination) backward(s *space, i int, await func(int) bool) {
	end := len(e.panels)
	p := end - 1 - i
	rows := e.panels[p]
	copy(s.copy.columns(p, end), rows.columns(p, end))

	// In a mirrored graph, the later panels have the columns of k only once k is finished.
	catchUp := func(k int) {
		for later := k + 1; later < end && e.graph.Mirrored; later++ {
			relax(rows.columns(k, k+1), e.panels[later].columns(k, k+1), &s.factors[later])
		}
	}
	for k := end - 1; k > p; k-- {
		if !await(end - 1 - k) {
			return
		}
		catchUp(k)
		first := 0
		if e.graph.Mirrored {
			first = k
		}
		s.factors[k].collect(rows.columns(k, k+1), s.copy.columns(k, k+1))
		relax(rows.columns(first, end), e.panels[k].columns(first, end), &s.factors[k])
	}
	e.mirror(p)
	catchUp(p)
}

// mirror copies the later columns of panel p across the diagonal, if the graph is mirrored.
func (e *elimination) mirror(p int) {
	for k := p + 1; k < len(e.panels) && e.graph.Mirrored; k++ {
		from, to := e.panels[p].columns(k, k+1), e.panels[k].columns(p, p+1)
		for i := range height {
			for j := range height {
				*to.at(i, j) = *from.at(j, i)
			}
		}
	}
}

// collect makes f the entries of a square that are less than +Inf and are as before.
func (f *factor) collect(now, before panel) {
	f.terms = f.terms[:0]
	for i := range height {
		for k := range height {
			if w := *now.at(i, k); w == *before.at(i, k) && w <= math.MaxFloat64 {
				f.terms = append(f.terms, term{w, int64(k)})
			}
		}
		f.ends[i] = int32(len(f.terms))
	}
}

// close runs Floyd and Warshall's algorithm within a square on the diagonal.
func (p panel) close() {
	f := factor{terms: make([]term, 0, height)}
	for k := range height {
		// A path may go around a negative cycle any number of times.
		if *p.at(k, k) < 0 {
			for j := range height {
				if *p.at(k, j) <= math.MaxFloat64 {
					*p.at(k, j) = math.Inf(-1)
				}
			}
		}
		f.terms = f.terms[:0]
		for i := range height {
			f.terms = append(f.terms, term{*p.at(i, k), int64(k)})
			f.ends[i] = int32(i + 1)
		}
		relax(p, p, &f)
	}
}
