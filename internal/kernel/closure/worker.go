package closure

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// worker finds rows on one goroutine.
type worker struct {
	*Closure
	beyond [pc.MaxTemplates]*search.BFS // by hub, barred from it; made on first use

	pending        []int32
	reach, scratch bitset.Set
	sorter         pc.Sorter
}

// row returns what a component reaches. In most graphs little of that is beyond
// its hub, and a short search finds it. Where the search runs long, the row is the
// union of the successors' rows.
func (w *worker) row(component int) pc.Row {
	n, members, hub := len(w.vertices), w.members(component), w.hub[component]
	if hub == pc.Plain && (w.symmetric || w.list.Degree(int(members[0])) == 0) {
		return w.palette.Beyond(hub, members)
	}
	bfs, budget := w.search(hub), 4*bitset.Words(n) // as much as a few unions cost
	defer bfs.Reset()
	bfs.Add(int(members[0]))
	long := bfs.Run(func(u int) bool {
		budget -= 1 + max(w.list.RowLen(u), min(w.list.Degree(u), bfs.Unvisited.Len())>>3)
		return budget < 0
	})
	// Past half of the vertices, the full template may be nearer.
	if !long && (len(bfs.Order) == 0 || 2*len(bfs.Order)+w.hubSize(hub) <= n) {
		w.sorter.Sort(bfs.Order)
		return w.palette.Beyond(hub, slices.Clone(bfs.Order))
	}
	bfs.Reset()
	return w.palette.Encode(w.unite(component))
}

// search returns a search that has found nothing, and does not enter the hub.
func (w *worker) search(hub uint8) *search.BFS {
	if w.beyond[hub] == nil {
		template, _ := w.palette.Template(hub)
		outside := slices.Clone(template)
		outside.Invert(len(w.vertices))
		w.beyond[hub] = search.NewBFS(w.list)
		w.beyond[hub].Unvisited.Assign(outside)
	}
	return w.beyond[hub]
}

// unite returns, in scratch space, the union of a component and what its successors
// reach. A successor whose row is not at hand is opened up in the same way. So are
// all, once the unions have cost more than that would, which keeps to O(n+m̃) time.
func (w *worker) unite(component int) bitset.Set {
	n, bfs := len(w.vertices), w.search(pc.Plain)
	defer bfs.Reset()
	if w.reach == nil {
		w.reach, w.scratch = bitset.New(n), bitset.New(n)
	}
	template, _ := w.palette.Template(w.hub[component])
	copy(w.reach, template)
	budget := 8 * (int64(n) + w.list.Stored())
	for w.pending = append(w.pending[:0], int32(component)); len(w.pending) > 0; {
		next := int(w.pending[len(w.pending)-1])
		w.pending = w.pending[:len(w.pending)-1]
		switch members, row := w.members(next), w.held[next].Load(); {
		case w.reach.Has(int(members[0])):
		case row != nil && budget > 0:
			budget -= int64(w.palette.AddTo(w.reach, w.scratch, row))
		default:
			for _, u := range members {
				w.reach.Add(int(u))
			}
			before := len(w.pending)
			for _, u := range members {
				for _, v := range bfs.Step(int(u)) {
					if !w.reach.Has(int(v)) {
						w.pending = append(w.pending, w.component[v])
					}
				}
			}
			// The earliest successor comes off first: it may reach the others.
			w.sorter.Sort(w.pending[before:])
		}
	}
	return w.reach
}
