package matching

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// randomStart returns a random matching of a, mostly a maximal one.
func randomStart(a arbitrary.Matrix, rng *rand.Rand) *Matching {
	m := Empty(len(a))
	skip := rng.IntN(4) == 0
	order := rng.Perm(len(a))
	for _, u := range rng.Perm(len(a)) {
		for _, v := range order {
			if a[u][v] && m.Mate[u] == None && m.Mate[v] == None && (!skip || rng.IntN(2) == 0) {
				m.pair(int32(u), int32(v))
				m.Len++
			}
		}
	}
	return m
}

// tangle draws a graph with long augmenting paths and nested blossoms, and a
// matching that leaves few vertices free. Its edges join vertices that are close
// in number. Nearly complete blocks join a few groups of vertices, and are its
// templates, so that short rows with pools lie deep in the trees.
func tangle(t *rapid.T, rng *rand.Rand) (arbitrary.Matrix, *pc.List, *Matching) {
	n, groups := 8+rng.IntN(200), 2+rng.IntN(6)
	group := make([]int, n)
	for i := 1; i < groups; i++ {
		first, width := rng.IntN(n), 1+rng.IntN(1+rng.IntN(n))
		for range 2 + rng.IntN(12) {
			group[(first+rng.IntN(width))%n] = i
		}
	}
	templates, class := blockTemplates(group, groups, rng)
	gaps := rng.Float64()
	a := arbitrary.NewMatrix(n, func(u, v int) bool { return templates[class[u]].Has(v) && rng.Float64() > gaps })
	width := 2 + rng.IntN(1+rng.IntN(30))
	for range rng.IntN(2 * n) {
		u := rng.IntN(n)
		a[u][(u+1+rng.IntN(min(width, n-1)))%n] = true
	}
	for u, rails := 0, rng.IntN(2) == 0; rails && u+2 < n; u++ {
		a[u][u+2] = a[u][u+2] || rng.IntN(8) > 0
	}
	m, free := Empty(n), 2+rng.IntN(3)
	for u := 1; u+1 < n; u += 2 {
		if rng.IntN(n) < free {
			u--
			continue
		}
		a[u][u+1] = true
		m.pair(int32(u), int32(u+1))
		m.Len++
	}
	a = arbitrary.NewMatrix(n, func(u, v int) bool { return a[u][v] || a[v][u] })

	l := arbitrary.Encode(t, a)
	if rng.IntN(4) == 0 {
		return a, l, m
	}
	// Rows outside their group's class make the two ends of an edge store it differently.
	for range rng.IntN(10) {
		class[rng.IntN(n)] = uint8(rng.IntN(groups))
	}
	l, err := l.Recode(templates, class)
	if err != nil {
		t.Fatal(err)
	}
	return a, l, m
}

func blockTemplates(group []int, groups int, rng *rand.Rand) ([]bitset.Set, []uint8) {
	joined := make([]bool, groups*groups)
	for range 1 + rng.IntN(groups) {
		i, j := 1+rng.IntN(groups-1), 1+rng.IntN(groups-1)
		joined[i*groups+j], joined[j*groups+i] = true, true
	}
	templates, class := make([]bitset.Set, groups), make([]uint8, len(group))
	for i := range templates {
		templates[i] = bitset.New(len(group))
		for v, j := range group {
			if class[v] = uint8(j); joined[i*groups+j] {
				templates[i].Add(v)
			}
		}
	}
	return templates, class
}

// drawCase draws a graph, as a matrix and as a list, and a matching of it.
func drawCase(t *rapid.T, rng *rand.Rand) (arbitrary.Matrix, *pc.List, *Matching) {
	if rng.IntN(6) > 0 {
		return tangle(t, rng)
	}
	a, l := arbitrary.Graph(t, 140, false)
	return a, l, randomStart(a, rng)
}

func drawSource(t *rapid.T) *rand.Rand {
	return rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1))
}
