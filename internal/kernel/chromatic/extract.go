package chromatic

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// extract colours the graph by taking out one large independent set after another.
// That finds the classes of a hidden colouring if they are larger than chance makes.
// The search for a set ends when it matches the last one, or has had its part of the
// given work.
func (l *lane) extract(work int64) labels {
	n := len(l.pin)
	a, left, goal := labels{color: make([]int32, n)}, bitset.Full(n), n
	work = 2 * work / int64(n*l.best.k) // for each vertex that is left
	for count := n; count > 0; a.k++ {
		class := l.independentSet(left, min(goal, count), l.spent+work*int64(count))
		for _, v := range class {
			a.color[v] = int32(a.k)
			left.Remove(int(v))
		}
		goal, count = len(class), count-len(class)
	}
	return l.repin(a)
}

// independentSet makes greedy independent sets among within, until one has goal
// vertices or the lane's work reaches end, and returns the largest. A set takes random
// vertices while many are open, and then those with the fewest open neighbours.
func (l *lane) independentSet(within bitset.Set, goal int, end int64) (best []int32) {
	const few = 80
	all, open, scratch := within.Append(nil), slices.Clone(within), slices.Clone(within)
	var set, options []int32
	for len(best) == 0 || len(best) < goal && l.spent < end && l.running() {
		copy(open, within)
		set = set[:0]
		for from := all; len(from) > 0 && len(set)+len(from) > len(best); from = options {
			v := from[l.rng.IntN(len(from))]
			if len(set) > 0 && len(from) <= few {
				fewest := len(from)
				for _, u := range from {
					if degree := l.list.NeighborBits(int(u), scratch).CountAnd(open); degree < fewest {
						v, fewest = u, degree
					}
				}
				l.spend(len(from) * (6 + len(open)/8))
			}
			set = append(set, v)
			open.Remove(int(v))
			open.AndNot(l.list.NeighborBits(int(v), scratch))
			options = open.Append(options[:0])
			l.spend(30 + len(open) + len(options))
		}
		if len(set) > len(best) {
			best, set = set, best
		}
	}
	return best
}
