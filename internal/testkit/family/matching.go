package family

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Matching lists the undirected families with m̃ = O(n) that are hard for
// matching. Those in Bipartite are too.
var Matching = []Family{
	{"periphery", false, func(n int, seed uint64) *pc.List { return Periphery(n, n/4, 2*n, seed) }},
	{"nested-blossoms", false, NestedBlossoms},
	{"thinned-grid", false, ThinnedGrid},
}

// Bipartite lists the families with m̃ = O(n) that are hard for bipartite
// matching. In each, the first n/2 vertices are the left side.
var Bipartite = []Family{
	{"bipartite-complement", false, func(n int, seed uint64) *pc.List { return BipartiteComplement(n, 2*n, seed) }},
	{"identical-rows", false, func(n int, _ uint64) *pc.List { return IdenticalRows(n, n/8) }},
	{"dead-ends", false, func(n int, _ uint64) *pc.List { return DeadEnds(n) }},
	{"chains", false, func(n int, _ uint64) *pc.List { return Chains(n) }},
}

func interval(n, begin, end int) bitset.Set {
	s := bitset.New(n)
	for v := begin; v < end; v++ {
		s.Add(v)
	}
	return s
}

// Periphery returns a core that lacks only the given number of random edges, and
// after it outer vertices that have at most two neighbours each, among the first
// (outer+1)/2 of the core. So half of them stay unmatched. The core is a template,
// and outer is at most n/2.
func Periphery(n, outer, gaps int, seed uint64) *pc.List {
	core, gates, rng := n-outer, (outer+1)/2, random(seed)
	b, class := addRandom(pc.NewMirroredBuilder(n), core, gaps, rng), make([]uint8, n)
	for i := range outer {
		class[core+i] = 1
		b.Add(core+i, i/2)
		b.Add(core+i, rng.IntN(gates))
	}
	return plant(must(b.Build()), class, interval(n, 0, core), bitset.New(n)).DeclareSymmetric()
}

// NestedBlossoms returns about √n ladders, each closed by a triangle at one end,
// so that every rung makes a blossom around those before it. They hang from half
// as many hubs, and the ladders that get no hub keep a vertex unmatched.
func NestedBlossoms(n int, seed uint64) *pc.List {
	b, rng := pc.NewMirroredBuilder(n), random(seed)
	size := int(math.Sqrt(float64(n))) | 1
	hubs := n / (2*size + 1)
	for i := range 2 * hubs {
		tip := hubs + i*size
		for v := tip + 1; v < tip+size; v += 2 {
			b.Add(v, v+1)
			b.Add(v, max(v-2, tip))
			b.Add(v+1, v-1)
		}
		b.Add(i/2, tip+rng.IntN(size))
		b.Add(rng.IntN(hubs), tip+rng.IntN(size))
	}
	return must(b.Build())
}

// ThinnedGrid returns a square triangular grid that keeps 60% of its edges. Its last
// augmenting paths are long and cross each other, so a large one takes the phases.
func ThinnedGrid(n int, seed uint64) *pc.List {
	b, rng, side := pc.NewMirroredBuilder(n), random(seed), int(math.Sqrt(float64(n)))
	for u := range n {
		for i, v := range []int{u + side, u + 1, u + side + 1} {
			if v < n && (i == 0 || v%side != 0) && rng.Float64() < 0.6 {
				b.Add(u, v)
			}
		}
	}
	return must(b.Build())
}

// BipartiteComplement returns the complete graph between the first n/2 vertices
// and the rest, less the given number of random edges. The sides are templates.
func BipartiteComplement(n, gaps int, seed uint64) *pc.List {
	b, rng, half, class := pc.NewMirroredBuilder(n), random(seed), n/2, make([]uint8, n)
	for i := 0; i < gaps && half > 0; i++ {
		b.Add(rng.IntN(half), half+rng.IntN(n-half))
	}
	for v := half; v < n; v++ {
		class[v] = 1
	}
	return plant(must(b.Build()), class, interval(n, half, n), interval(n, 0, half)).DeclareSymmetric()
}

// IdenticalRows returns the complete graph between the first n/2 vertices and the
// given number of columns after them. The rest are isolated. It stores nothing.
func IdenticalRows(n, columns int) *pc.List {
	half, class := n/2, make([]uint8, n)
	for v := half; v < n; v++ {
		if class[v] = 1; v >= half+columns {
			class[v] = 2
		}
	}
	empty := must(pc.NewBuilder(n).Build())
	return plant(empty, class, interval(n, half, half+columns), interval(n, 0, half), bitset.New(n)).DeclareSymmetric()
}

// DeadEnds returns a bipartite graph in which first-fit matching pairs each left
// vertex i with n/2+i, but for the last. From there, exponentially many
// alternating paths run down layers of two pairs and lead nowhere. The one that
// augments is as long as they are, and is tried last.
func DeadEnds(n int) *pc.List {
	b, half := pc.NewMirroredBuilder(n), n/2
	root, depth := half-1, (half-1)/3
	for i := range root {
		b.Add(i, half+i)
	}
	if depth > 0 {
		b.Add(root, half)
		b.Add(root, half+1)
		b.Add(root, half+2*depth)
		b.Add(3*depth-1, half+root)
	}
	for k := range depth - 1 {
		for i := range 4 {
			b.Add(2*k+i/2, half+2*(k+1)+i%2)
		}
		b.Add(2*depth+k, half+2*depth+k+1)
	}
	return must(b.Build())
}

// Chains returns a bipartite graph in which first-fit matching pairs each left
// vertex i with n/2+i, but for the last k, where k is about √n. Those are joined
// to one end of k chains, and the last k on the right to the other. The chains
// have 1 to k pairs, so each phase of shortest paths can use only one.
func Chains(n int) *pc.List {
	b, half, k := pc.NewMirroredBuilder(n), n/2, 0
	for (k+1)*(k+4)/2 <= half {
		k++
	}
	for i := range half - k {
		b.Add(i, half+i)
	}
	for length, first := 1, 0; length <= k; length, first = length+1, first+length {
		last := first + length - 1
		for i := first; i < last; i++ {
			b.Add(i, half+i+1)
		}
		for free := half - k; free < half; free++ {
			b.Add(free, half+first)
			b.Add(last, half+free)
		}
	}
	return must(b.Build())
}
