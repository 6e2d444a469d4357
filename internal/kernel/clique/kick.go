package clique

import (
	"math"
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// style is how a kicker moves. No one style suits all graphs.
type style struct {
	swaps  int     // the most swaps that follow a kick
	keep   float64 // scales the chance of keeping a step that lost members
	kicked int32   // the most members that a kick may drop
	draws  int     // how often a kick draws for a vertex that is more than a swap
}

// styles are the kickers' first styles. Cold ones, which seldom give up a member,
// suit large cliques that improve piece by piece. Hot ones suit small cliques.
var styles = [walkers]style{
	{draws: 8, kicked: 64, swaps: 0, keep: 0.003},
	{draws: 8, kicked: 64, swaps: 1, keep: 0.005},
	{draws: 1, kicked: 64, swaps: 10, keep: 1},
	{draws: 1, kicked: math.MaxInt32, swaps: 50, keep: 100},
}

// kicker is an iterated local search on the list. A step kicks a random vertex into
// the clique and drops the members that it misses. Then it adds vertices while it
// can, and swaps one for another when it cannot. A step that ends with a smaller
// clique is mostly undone.
type kicker struct {
	state
	style
	rng *rand.Rand

	steps   uint32
	moved   []uint32 // by vertex, the last step to flip it; it is not swapped in again
	journal []int32  // the flips of this step
	dropped []int32

	// The best clique is brought up to date from the vertices flipped since.
	best    bitset.Set
	bestLen int
	stale   bitset.Set
	changed []int32
}

func newKicker(g *graph, style style, rng *rand.Rand) *kicker {
	n := g.Order()
	return &kicker{state: newState(g), style: style, rng: rng, moved: make([]uint32, n), best: bitset.New(n), stale: bitset.New(n)}
}

func (w *kicker) move(v int32) {
	w.flip(v)
	w.moved[v], w.journal = w.steps, append(w.journal, v)
	if !w.stale.Has(int(v)) {
		w.stale.Add(int(v))
		w.changed = append(w.changed, v)
	}
}

// force adds v, in place of the members that it misses.
func (w *kicker) force(v int32) {
	w.dropped = w.appendMissed(w.dropped[:0], v)
	for _, u := range w.dropped {
		w.move(u)
	}
	w.move(v)
}

// pick returns a random vertex that misses exactly count members, or -1.
func (w *kicker) pick(count int32) int32 {
	total := 0
	for p := range w.parts {
		total += len(w.parts[p].missing(count))
	}
	if total == 0 {
		return -1
	}
	for p, i := 0, w.rng.IntN(total); ; p++ {
		vertices := w.parts[p].missing(count)
		if i < len(vertices) {
			return vertices[i]
		}
		i -= len(vertices)
	}
}

// fill makes the clique maximal, and records it if it is the best so far.
func (w *kicker) fill() {
	for v := w.pick(0); v >= 0; v = w.pick(0) {
		w.move(v)
	}
	if w.len <= w.bestLen {
		return
	}
	for _, v := range w.changed {
		if w.stale.Remove(int(v)); w.best.Has(int(v)) != w.in.Has(int(v)) {
			w.best.Flip(int(v))
		}
	}
	w.bestLen, w.changed = w.len, w.changed[:0]
}

// swap trades a member for a vertex that has not moved in this step, if a few
// tries find one.
func (w *kicker) swap() bool {
	const tries = 4
	for range tries {
		v := w.pick(1)
		if v < 0 {
			break
		}
		if w.moved[v] != w.steps {
			w.force(v)
			return true
		}
	}
	return false
}

func (w *kicker) step() {
	w.work += flipWork / 4
	v := w.rng.Int32N(int32(w.Order()))
	for i := 1; i < w.draws && (w.in.Has(int(v)) || w.misses(v) < 2); i++ {
		v = w.rng.Int32N(int32(w.Order()))
		w.work++
	}
	if w.in.Has(int(v)) || w.misses(v) > w.kicked || w.Degree(int(v)) < w.bestLen-1 {
		return
	}
	w.steps++
	w.journal = w.journal[:0]
	before := w.len
	w.force(v)
	w.fill()
	for swaps := 0; swaps < w.swaps && w.swap(); swaps++ {
		w.fill()
	}
	if lost := before - w.len; lost > 0 && w.rng.Float64()*float64(lost*(w.bestLen-w.len)) >= w.keep {
		for i := len(w.journal) - 1; i >= 0; i-- {
			w.move(w.journal[i])
		}
	}
}

func (w *kicker) walk(work int64) {
	w.fill()
	for end := w.work + work; w.work < end; {
		w.step()
	}
}

func (w *kicker) cliques() (now, best bitset.Set, bestLen int) { return w.in, w.best, w.bestLen }

func (w *kicker) adopt(clique bitset.Set) {
	for v := range clique.All() {
		if !w.in.Has(v) {
			w.force(int32(v))
		}
	}
	w.fill()
}
