package chromatic

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/coloring"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// iterateGreedy runs passes from a, which need not be proper, until patience is spent
// without a gain of its own. It returns the last colouring.
func (l *lane) iterateGreedy(a labels, patience int64) labels {
	a = l.regreedy(a)
	for end := l.spent + patience; l.offer(a) && l.spent < end; {
		before := a.k
		if a = l.regreedy(a); a.k < before {
			end = l.spent + patience
		}
	}
	return a
}

// regreedy is a pass of Culberson's iterated greedy: it puts the classes of a in a
// new order, and gives each vertex in turn its least free colour. The result is
// proper. If a is proper, the vertices of the i-th class need at most the i-th
// colour, so the result has no more colours than a.
func (l *lane) regreedy(a labels) labels {
	order := pc.Ascending(a.k)
	if kind := l.rng.IntN(5); kind < 2 {
		slices.Reverse(order)
	} else {
		l.rng.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
		if size := a.sizes(); kind < 4 {
			slices.SortStableFunc(order, func(c, d int32) int { return int(size[d] - size[c]) })
		}
	}

	n, fit := len(a.color), l.fitByEntries
	byEntries, byWords := 4*l.list.Stored(), int64(n+a.k)*int64(bitset.Words(n))*3/4
	if byWords < byEntries {
		fit = l.fitByWords
	}
	l.spent += min(byEntries, byWords) + 40*int64(n) + 100*int64(a.k)
	return l.tidy(fit(a.keep(order).classes()))
}

// tidy drops the unused colours of a, and gives the classes of the pinned vertices
// their own colours back.
func (p *problem) tidy(a labels) labels {
	used, size := make([]int32, 0, a.k), a.sizes()
	for _, pinned := range p.pins {
		c := a.color[pinned[0]]
		used, size[c] = append(used, c), 0
	}
	for c := range size {
		if size[c] > 0 {
			used = append(used, int32(c))
		}
	}
	return a.keep(used)
}

// fitByEntries colours the classes greedily in O(n+m̃) time. A pinned vertex takes
// the place of its class as its colour.
func (p *problem) fitByEntries(classes [][]int32) labels {
	n := p.list.Order()
	greedy := coloring.New(p.list, max(n, len(classes)))
	for c, class := range classes {
		for _, v := range class {
			if p.pin[v] != None {
				greedy.Fix(int(v), c)
			}
		}
	}
	for _, class := range classes {
		for _, v := range class {
			greedy.Greedy(int(v))
		}
	}
	return labelsOf(greedy, n)
}

func labelsOf(c *coloring.Coloring, n int) labels {
	a := labels{color: make([]int32, n)}
	for v := range n {
		a.color[v], a.k = int32(c.Color(v)), max(a.k, c.Color(v)+1)
	}
	return a
}

// fitByWords is fitByEntries in O(n²/64) time, one colour after another. The class
// in that colour's place goes first, and leaves few vertices to put in order. On a
// random graph of density 0.3, the whole search is eight times faster for it.
func (p *problem) fitByWords(classes [][]int32) labels {
	n := p.list.Order()
	order, rank, waiting := slices.Concat(classes...), make([]int32, n), bitset.New(n)
	for i, v := range order {
		if rank[v] = int32(i); p.pin[v] == None {
			waiting.Add(int(v))
		}
	}
	b, left := labels{color: make([]int32, n)}, n
	open, ranks, scratch := bitset.New(n), bitset.New(n), bitset.New(n)
	take := func(v int32) {
		b.color[v] = int32(b.k)
		left--
		waiting.Remove(int(v))
		open.Remove(int(v))
		open.AndNot(p.list.NeighborBits(int(v), scratch))
	}
	for ; left > 0; b.k++ {
		copy(open, waiting)
		if b.k < len(classes) {
			for _, v := range classes[b.k] {
				if p.pin[v] != None {
					take(v)
				}
			}
			for _, v := range classes[b.k] {
				if open.Has(int(v)) {
					take(v)
				}
			}
		}
		clear(ranks)
		for v := range open.All() {
			ranks.Add(int(rank[v]))
		}
		for i := range ranks.All() {
			if open.Has(int(order[i])) {
				take(order[i])
			}
		}
	}
	return b
}
