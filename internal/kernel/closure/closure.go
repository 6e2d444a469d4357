package closure

import (
	"cmp"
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
// the hub.
type Closure struct {
	list           *pc.List
	symmetric      bool
	vertices, ends []int32 // the components, in reverse topological order
	component      []int32 // by vertex

	palette *pc.Palette
	hub     []uint8                  // by component, a template that is part of what it reaches
	held    []atomic.Pointer[pc.Row] // by component, its row while that is at hand
}

// New prepares the closure of l for one call of List or Measure, in O(n+m̃) time.
func New(l *pc.List) *Closure {
	c := &Closure{list: l, symmetric: l.KnownSymmetric()}
	if c.symmetric {
		c.vertices, c.ends = search.Components(l)
	} else {
		c.vertices, c.ends = search.Strong(l)
	}
	return c
}

// Units returns the amount by which List or Measure advances its run.
func (c *Closure) Units() int { return len(c.ends) }

// List returns the closure, without loops. No row has more entries than in the
// minimum out-switched form, and a positive limit bounds the bytes in them all. It
// takes O(n+m̃) time a strong component at most.
func (c *Closure) List(run *parallel.Run, limit int64) (*pc.List, error) {
	if len(c.ends) <= 1 {
		return pc.Complete(len(c.vertices)), nil
	}
	rows := make([]pc.Row, len(c.ends))
	err := c.eachRow(run, limit, func(i int, row pc.Row) int64 {
		rows[i] = row
		c.held[i].Store(&rows[i])
		return row.Bytes() * int64(len(c.members(i)))
	})
	if err != nil {
		return nil, err
	}
	l := c.palette.List(func(u int) *pc.Row { return &rows[c.component[u]] })
	if c.symmetric {
		l.DeclareSymmetric()
	}
	return l, nil
}

// Measure returns the arcs and the size of List's result without making it. It
// holds a component's row only until the last component that leads to it is done,
// and only while those held take under limit bytes.
func (c *Closure) Measure(run *parallel.Run, limit int64) (arcs int64, size pc.Footprint, err error) {
	if len(c.ends) <= 1 {
		l := pc.Complete(len(c.vertices))
		return l.Size(), pc.Footprint{Bytes: l.Bytes()}, nil
	}
	// Rows are dropped this many components late, when no worker is still on them.
	lag := 64 * run.Workers()
	var bytes atomic.Int64
	shapes, spentAfter := make([]pc.Row, len(c.ends)), c.lastUses()
	err = c.eachRow(run, 0, func(i int, row pc.Row) int64 {
		shapes[i] = pc.Row{Class: row.Class, Entries: row.Entries, Len: row.Len}
		if bytes.Load()+row.Bytes() <= limit {
			bytes.Add(row.Bytes())
			c.held[i].Store(&row)
		}
		if i >= lag {
			for _, spent := range spentAfter[i-lag] {
				if old := c.held[spent].Swap(nil); old != nil {
					bytes.Add(-old.Bytes())
				}
			}
		}
		return 0
	})
	for i, row := range shapes {
		arcs += int64(len(c.members(i))) * int64(row.Len-1)
	}
	return arcs, c.palette.Measure(func(u int) *pc.Row { return &shapes[c.component[u]] }), err
}

// lastUses files each component under the last one that is it or has an arc to it.
func (c *Closure) lastUses() [][]int32 {
	uses, label, bfs := make([][]int32, len(c.ends)), search.Labels(c.vertices, c.ends), search.NewBFS(c.list)
	filed := bitset.New(len(c.ends))
	for i := range slices.Backward(c.ends) {
		begin := len(bfs.Order)
		for _, u := range c.members(i) {
			bfs.Add(int(u))
			bfs.Step(int(u))
		}
		for _, v := range bfs.Order[begin:] {
			if !filed.Has(int(label[v])) {
				filed.Add(int(label[v]))
				uses[i] = append(uses[i], label[v])
			}
		}
	}
	return uses
}

// eachRow gives found the row of each component, which holds its members too.
func (c *Closure) eachRow(run *parallel.Run, limit int64, found func(component int, row pc.Row) (bytes int64)) error {
	c.component, c.held = search.Labels(c.vertices, c.ends), make([]atomic.Pointer[pc.Row], len(c.ends))
	c.chooseHubs()
	workers := make([]*worker, min(run.Workers(), len(c.ends)))
	return fill(run, len(c.ends), limit, func(w, i int) int64 {
		if workers[w] == nil {
			workers[w] = &worker{Closure: c}
		}
		return found(i, workers[w].row(i))
	})
}

func (c *Closure) members(component int) []int32 { return search.Group(c.vertices, c.ends, component) }

func (c *Closure) chooseHubs() {
	n := len(c.vertices)
	c.palette, c.hub = pc.NewPalette(n), make([]uint8, len(c.ends))
	if !c.symmetric {
		c.palette.Add(bitset.Full(n))
	}
	forward := search.NewBFS(c.list)
	addReach := func(sources []int32) (hub uint8, ok bool) {
		forward.From(sources...)
		reach := slices.Clone(forward.Unvisited.Set())
		reach.Invert(n)
		return c.palette.Add(reach)
	}

	var large []int // the components whose own arcs would pay for a template
	for i := range c.ends {
		if size := len(c.members(i)); size > 1 && size >= n/size {
			large = append(large, i)
		}
	}
	slices.SortStableFunc(large, func(i, j int) int { return cmp.Compare(len(c.members(j)), len(c.members(i))) })
	for _, i := range large[:min(len(large), pc.MaxTemplates)] {
		if hub, ok := addReach(c.members(i)[:1]); ok {
			backward := search.NewBFS(c.list.Transpose())
			backward.From(c.members(i)[0])
			for _, v := range backward.Order {
				if own := &c.hub[c.component[v]]; c.hubSize(hub) > c.hubSize(*own) {
					*own = hub
				}
			}
		}
	}
	// Rows that share a template tend to reach what it does.
	for _, t := range c.list.Templates() {
		if !c.symmetric && 0 < t.Len && t.Len < n {
			addReach(t.Bits.Append(nil))
		}
	}
}

func (c *Closure) hubSize(hub uint8) int {
	_, size := c.palette.Template(hub)
	return size
}
