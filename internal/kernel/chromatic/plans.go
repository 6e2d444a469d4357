package chromatic

import "github.com/switchgraph/switchgraph/internal/kernel/matching"

// patience is the work after which a method that gains nothing first gives way to
// the next. It is that of some hundred passes of iterated greedy.
func (l *lane) patience() int64 {
	n := int64(len(l.pin))
	return 200 * (50*n + min(4*l.list.Stored(), n*n/64))
}

// rebuild alternates between iterated greedy and weighting, the two methods whose
// memory is O(n), for ever longer turns.
func (l *lane) rebuild() {
	for turn := int64(1); l.running(); turn++ {
		l.iterateGreedy(l.best, l.patience())
		l.reweigh(turn * l.patience())
	}
}

// pairAndRebuild rebuilds, from a matching if the classes are mostly pairs.
func (l *lane) pairAndRebuild() {
	if 3*l.best.k > len(l.pin) {
		l.iterateGreedy(l.pairs(), l.patience())
	}
	l.rebuild()
}

// pairs colours by a maximum matching of the non-edges, which is optimal if no three
// vertices are independent.
func (l *lane) pairs() labels {
	a := labels{color: make([]int32, len(l.pin))}
	for v, mate := range matching.General(l.list.Complement()).Mate {
		if mate != matching.None && int(mate) < v {
			a.color[v] = a.color[mate]
		} else {
			a.color[v], a.k = int32(a.k), a.k+1
		}
	}
	l.spent += 10 * (int64(len(l.pin)) + l.list.Stored())
	return l.repin(a)
}

// withTabu returns a plan that starts with iterated greedy, which is the quickest
// while there is much to gain, and goes on with plan.
func withTabu(plan func(*tabu)) func(*lane) {
	return func(l *lane) {
		l.iterateGreedy(l.best, l.patience())
		plan(&tabu{lane: l})
	}
}

// breed returns a plan that evolves one pair of parents after another. The first
// get the given steps of tabu search for each vertex, and later ones more.
func breed(first int) func(*tabu) {
	return func(t *tabu) {
		for steps := first * len(t.pin); t.running(); steps = min(steps, 1<<29) * 2 {
			t.evolve(steps)
		}
	}
}

// probe looks for a colouring far below the best. A graph that was built round one
// hides it from a search that gains a colour at a time: with a few colours too many
// it is as hard as a random graph, and with far fewer only the hidden one will do.
func (t *tabu) probe() {
	const probes = 4
	n := len(t.pin)
	for turn := 1; t.running(); turn = min(2*turn, 64) {
		t.settle(t.extract(int64(turn*turn)*100*int64(n*n)), turn*100*n)
		for i := 0; i < probes && t.running(); i++ {
			low := max(t.bound, t.best.k*3/4)
			a, _ := t.run(t.blank(low+t.rng.IntN((t.best.k-low+1)/2)), turn*100*min(n, 300))
			t.settle(a, turn*10*n)
		}
	}
}

// settle makes a proper, and runs tabu search of the given steps from there with one
// colour fewer than the best. It goes on from each success.
func (t *tabu) settle(a labels, steps int) {
	a = t.iterateGreedy(a, t.patience()/8)
	for clashes := 0; clashes == 0 && t.running(); a = t.best {
		_, clashes = t.run(t.shrink(a, t.best.k-1), steps)
	}
}
