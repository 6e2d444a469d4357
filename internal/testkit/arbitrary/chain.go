package arbitrary

import (
	"context"
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/closure"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Chain draws a list of many templates on n ≥ 1 vertices, and then a few closures,
// contractions, complements and edits of it, each of the one before. The matrix
// goes through the same steps by their definitions. Neither gains vertices.
func Chain(t *rapid.T, n int, directed bool) (Matrix, *pc.List) {
	rng := source(t)
	m, l := patchwork(t, rng, n)
	steps := rapid.SliceOfN(rapid.SampledFrom([]string{"closure", "contract", "complement", "edit", "undirect"}), 0, 4).Draw(t, "steps")
	if !directed {
		steps = append(steps, "undirect")
	}
	for _, step := range steps {
		switch old := m; step {
		case "closure":
			m, l = m.closure(), must(closure.New(l).List(parallel.Start(context.Background(), 2, 0, nil), 0))
		case "contract":
			m, l = contract(rng, m, l)
		case "complement":
			m, l = NewMatrix(len(m), func(u, v int) bool { return !old[u][v] }), l.Complement()
		case "edit":
			m, l = edit(rng, m, l)
		case "undirect":
			m, l = NewMatrix(len(m), func(u, v int) bool { return old[u][v] || old[v][u] }), l.Undirect()
		}
	}
	return m, l
}

func must[T *pc.List | *pc.Writer](made T, err error) T {
	if err != nil {
		panic(err)
	}
	return made
}

// patchwork draws kinds of vertices, up to the limit, and a template for each.
func patchwork(t *rapid.T, rng *rand.Rand, n int) (Matrix, *pc.List) {
	kinds := min(n, rapid.SampledFrom([]int{pc.MaxTemplates, pc.MaxTemplates - 1, 9, 40}).Draw(t, "templates"))
	density := rapid.SampledFrom([]float64{0.3, 2 / float64(kinds)}).Draw(t, "density of kinds")
	acyclic := rapid.Bool().Draw(t, "acyclic kinds")
	templates := make([]bitset.Set, kinds)
	for a := range templates {
		templates[a] = bitset.New(n)
		for b := range kinds {
			if a == b || (a < b || !acyclic) && rng.Float64() < density {
				for v := b; v < n; v += kinds {
					templates[a].Add(v)
				}
			}
		}
	}
	w, listed := must(pc.NewWriter(n, templates)), make([][]int32, n)
	for u := range n {
		if rng.IntN(16) == 0 {
			listed[u] = []int32{rng.Int32N(int32(n))}
		}
		w.Sorted(u%kinds, listed[u])
	}
	return NewMatrix(n, func(u, v int) bool { return templates[u%kinds].Has(v) != slices.Contains(listed[u], int32(v)) }), w.List()
}

// closure is Warshall's algorithm.
func (m Matrix) closure() Matrix {
	reach := bitset.NewMatrix(len(m))
	for u := range m {
		for v, has := range m[u] {
			if has {
				reach.Row(u).Add(v)
			}
		}
	}
	for via := range m {
		for u := range m {
			if reach.Row(u).Has(via) {
				reach.Row(u).Or(reach.Row(via))
			}
		}
	}
	return NewMatrix(len(m), func(u, v int) bool { return reach.Row(u).Has(v) })
}

func contract(rng *rand.Rand, m Matrix, l *pc.List) (Matrix, *pc.List) {
	var vertices, ends []int32
	block := make([]int, len(m))
	for i, v := range rng.Perm(len(m)) {
		if vertices, block[v] = append(vertices, int32(v)), len(ends); i == len(m)-1 || rng.IntN(4) > 0 {
			ends = append(ends, int32(i+1))
		}
	}
	merged := NewMatrix(len(ends), func(int, int) bool { return false })
	for u := range m {
		for v, has := range m[u] {
			if has && block[u] != block[v] {
				merged[block[u]][block[v]] = true
			}
		}
	}
	quotient, _ := l.Contract(vertices, ends)
	return merged, quotient
}

// edit replaces some vertices by new ones, and flips some arcs.
func edit(rng *rand.Rand, m Matrix, l *pc.List) (Matrix, *pc.List) {
	origin, flips := make([]int32, len(m)), make([][]int32, len(m))
	for v := range origin {
		if origin[v] = int32(v); rng.IntN(8) == 0 {
			origin[v] = -1
		}
		if to := rng.IntN(8 * len(m)); to < len(m) && to != v {
			flips[v] = []int32{int32(to)}
		}
	}
	edited := NewMatrix(len(m), func(u, v int) bool {
		return (origin[u] >= 0 && origin[v] >= 0 && m[u][v]) != slices.Contains(flips[u], int32(v))
	})
	return edited, l.Edited(pc.Edit{Origin: origin, Flips: func(dst []int32, u int) []int32 { return append(dst, flips[u]...) }})
}
