package closure

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Closure finds what each vertex of a list reaches.
//
// The members of a strong component reach the same set, so there is one row to
// find for each component. What the largest components reach become templates,
// the hubs: whatever reaches such a component stores only what it reaches beyond
// the hub. In most graphs that is little, and a search that skips the hub finds
// it. Where it is much, the row is the union of the successors' rows, which
// reverse topological order has made first.
type Closure struct {
	list           *pc.List
	vertices, ends []int32
	component      []int32 // by vertex

	*result
	hub  []uint8 // by component, a template that is part of what it reaches
	rows []row   // by component, with its members in it
	done []atomic.Bool
}

// New prepares the closure of l, in O(n+m̃) time. A positive limit bounds the
// bytes in its rows.
func New(l *pc.List, limit int64) *Closure {
	c := &Closure{list: l, result: newResult(l.Order(), limit)}
	if l.KnownSymmetric() {
		c.vertices, c.ends = search.Components(l)
	} else {
		c.vertices, c.ends = search.Strong(l)
	}
	return c
}

// Units returns the amount by which List advances its run.
func (c *Closure) Units() int { return len(c.ends) }

// List returns the closure, without loops. No row has more entries than in the
// minimum out-switched form. It takes O(n+m̃) time a strong component at most.
func (c *Closure) List(run *parallel.Run) (*pc.List, error) {
	if len(c.ends) <= 1 {
		return pc.Complete(c.n), nil
	}
	c.component = search.Labels(c.vertices, c.ends)
	c.rows, c.done = make([]row, len(c.ends)), make([]atomic.Bool, len(c.ends))
	c.chooseTemplates()

	workers := make([]*worker, min(run.Workers(), len(c.ends)))
	err := c.fill(run, len(c.ends), func(w, i int) {
		if workers[w] == nil {
			workers[w] = &worker{Closure: c, beyond: make([]*pc.Unvisited, len(c.templates))}
		}
		c.rows[i] = workers[w].row(i)
		c.done[i].Store(true)
		c.charge(&c.rows[i], len(c.members(i)))
	})
	if err != nil {
		return nil, err
	}
	l, err := c.result.list(func(u int) *row { return &c.rows[c.component[u]] })
	if err == nil && c.list.KnownSymmetric() {
		l.DeclareSymmetric()
	}
	return l, err
}

func (c *Closure) members(component int) []int32 { return search.Group(c.vertices, c.ends, component) }

func (c *Closure) chooseTemplates() {
	// k sets cut the vertices into at most 2^k parts, or k+1 if they are disjoint.
	most := full + 1 + 8
	if c.list.KnownSymmetric() {
		most = full + 1 + 32
	}
	var large []int
	for i := range c.ends {
		if size := len(c.members(i)); size > 1 && size >= c.n/size {
			large = append(large, i)
		}
	}
	slices.SortStableFunc(large, func(i, j int) int { return cmp.Compare(len(c.members(j)), len(c.members(i))) })

	c.hub = make([]uint8, len(c.ends))
	forward, backward := search.NewBFS(c.list), (*search.BFS)(nil)
	addReach := func(sources []int32) {
		forward.From(sources...)
		reach := bitset.New(c.n)
		for _, v := range forward.Order {
			reach.Add(int(v))
		}
		c.addTemplate(reach)
	}
	for _, i := range large[:min(len(large), most-len(c.templates))] {
		if backward == nil {
			backward = search.NewBFS(c.list.Transpose())
		}
		addReach(c.members(i)[:1])
		hub := len(c.templates) - 1
		backward.From(c.members(i)[0])
		for _, v := range backward.Order {
			if own := &c.hub[c.component[v]]; c.sizes[hub] > c.sizes[*own] {
				*own = uint8(hub)
			}
		}
	}
	// Rows that share a template tend to reach what it does.
	for _, t := range c.list.Templates() {
		if !c.list.KnownSymmetric() && len(c.templates) < most && 0 < t.Len && t.Len < c.n {
			addReach(t.Bits.Append(nil))
		}
	}
}

type worker struct {
	*Closure
	beyond []*pc.Unvisited // by hub, the vertices outside it; made on first use

	queue, pending []int32
	reach, scratch bitset.Set
	sorter         pc.Sorter
}

// row returns the row of a component.
func (w *worker) row(component int) row {
	members, hub := w.members(component), w.hub[component]
	if len(members) == 1 && w.list.Degree(int(members[0])) == 0 {
		return row{sorted: members}
	}
	// A search may cost as much as a few unions of rows would.
	found := w.search(members[0], hub, 4*bitset.Words(w.n))
	if found && 2*len(w.queue)+w.sizes[hub] <= w.n {
		w.sorter.Sort(w.queue)
		return row{class: hub, sorted: slices.Clone(w.queue)}
	}

	if w.reach == nil {
		w.reach, w.scratch = bitset.New(w.n), bitset.New(w.n)
	}
	if found || !w.unite(component) {
		w.search(members[0], hub, math.MaxInt)
		copy(w.reach, w.templates[hub])
		for _, v := range w.queue {
			w.reach.Add(int(v))
		}
	}
	return w.encode(w.reach)
}

func (w *worker) outside(hub uint8) *pc.Unvisited {
	if w.beyond[hub] == nil {
		w.beyond[hub] = pc.NewUnvisited(w.list)
		for v := range w.templates[hub].All() {
			w.beyond[hub].Remove(v)
		}
	}
	return w.beyond[hub]
}

// search leaves in queue what source reaches outside a hub. It gives up, and
// returns false, rather than read rows that cost more than budget.
func (w *worker) search(source int32, hub uint8, budget int) bool {
	s := w.outside(hub)
	if w.queue = w.queue[:0]; s.Remove(int(source)) {
		w.queue = append(w.queue, source)
	}
	for head := 0; head < len(w.queue) && !s.Empty(); head++ {
		u := int(w.queue[head])
		if budget -= 1 + max(w.list.RowLen(u), min(w.list.Degree(u), s.Len())>>3); budget < 0 {
			break
		}
		w.queue = s.TakeNeighbors(u, w.queue)
	}
	for _, v := range w.queue {
		s.Add(int(v))
	}
	return budget >= 0
}

// unite leaves in reach the union of a component and its successors' rows. A
// successor that another worker has yet to finish is opened up in the same way.
// unite gives up, and returns false, once it has cost more than a search would.
func (w *worker) unite(component int) bool {
	copy(w.reach, w.templates[w.hub[component]])
	s := w.outside(empty)
	defer s.Fill()
	budget := 8 * (int64(w.n) + w.list.Stored())
	for w.pending = append(w.pending[:0], int32(component)); len(w.pending) > 0; {
		next := int(w.pending[len(w.pending)-1])
		w.pending = w.pending[:len(w.pending)-1]
		switch members := w.members(next); {
		case w.reach.Has(int(members[0])):
		case w.done[next].Load():
			if budget -= w.addRow(&w.rows[next]); budget < 0 {
				return false
			}
		default:
			// The earliest successor comes off first: it may reach the others.
			before := len(w.pending)
			for _, v := range members {
				w.reach.Add(int(v))
				s.Remove(int(v))
			}
			w.queue = s.Expand(append(w.queue[:0], members...), 0, len(members))
			for _, v := range w.queue {
				if !w.reach.Has(int(v)) {
					w.pending = append(w.pending, w.component[v])
				}
			}
			w.sorter.Sort(w.pending[before:])
		}
	}
	return true
}

// addRow adds a finished row to reach, and returns the cost.
func (w *worker) addRow(r *row) int64 {
	if r.class == empty && r.bits == nil {
		for _, v := range r.sorted {
			w.reach.Add(int(v))
		}
		return int64(len(r.sorted))
	}
	copy(w.scratch, w.templates[r.class])
	for _, v := range r.sorted {
		w.scratch.Flip(int(v))
	}
	if r.bits != nil {
		w.scratch.Xor(r.bits)
	}
	w.reach.Or(w.scratch)
	return int64(len(r.sorted) + len(w.reach))
}
