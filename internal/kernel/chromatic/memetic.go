package chromatic

import (
	"math"
	"slices"
)

// evolve is Moalic and Gondran's HEAD. Two parents are crossed both ways, and tabu
// search of the given steps turns the children into the next parents. Every few
// generations the best of an earlier period replaces one, to keep them apart. It
// aims at one colour fewer than the best, and returns once the parents are alike.
func (t *tabu) evolve(steps int) {
	const period = 10
	n, k := len(t.pin), t.best.k-1
	var kept [4]labels
	parents, elder, elite, eliteClashes := kept[:2], &kept[2], &kept[3], math.MaxInt
	for i := range kept {
		kept[i] = t.blank(k)
	}
	for generation := 1; t.running(); generation++ {
		if k >= t.best.k {
			k, eliteClashes = t.best.k-1, math.MaxInt
			for i := range kept {
				kept[i] = t.shrink(kept[i], k)
			}
		}
		children := [2]labels{t.cross(parents[0], parents[1]), t.cross(parents[1], parents[0])}
		if children[0].uncolored()+children[1].uncolored() <= n/100 {
			return
		}
		for i, child := range children {
			var clashes int
			if parents[i], clashes = t.run(child, steps); clashes < eliteClashes {
				*elite, eliteClashes = parents[i], clashes
			}
		}
		if generation%period == 0 {
			parents[t.rng.IntN(2)], *elder, eliteClashes = *elder, *elite, math.MaxInt
		}
	}
}

// cross is Galinier and Hao's greedy partition crossover. The parents take turns to
// hand down the class with the most vertices that the child has not coloured. A
// pinned colour is handed down once, as itself.
func (l *lane) cross(a, b labels) labels {
	parents, child := [2]labels{a, b}, l.blank(a.k)
	classes, sizes := [2][][]int32{a.classes(), b.classes()}, [2][]int32{a.sizes(), b.sizes()}
	next := len(l.pins)
	for turn := range child.k {
		size := sizes[turn%2]
		if next == child.k {
			size = size[:len(l.pins)]
		}
		from := anyIndex(l.rng, size, slices.Max(size))
		to := from
		if from < len(l.pins) {
			sizes[1-turn%2][from] = -1
		} else {
			to, next = next, next+1
		}
		for _, v := range classes[turn%2][from] {
			if child.color[v] == None {
				child.color[v] = int32(to)
				if other := parents[1-turn%2].color[v]; other != None {
					sizes[1-turn%2][other]--
				}
			}
		}
		size[from] = -1
	}
	l.spend(30*len(child.color) + child.k*child.k)
	return child
}
