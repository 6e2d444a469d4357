// Package arbitrary generates graphs for this module's rapid properties: every
// density and the hard families, stored under every kind of template, beside a
// plain matrix and a gonum graph that serve as oracles.
package arbitrary

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// Matrix is an adjacency matrix with a false diagonal.
type Matrix [][]bool

// NewMatrix returns the matrix on n vertices with the arcs that has gives.
func NewMatrix(n int, has func(u, v int) bool) Matrix {
	m := make(Matrix, n)
	for u := range m {
		m[u] = make([]bool, n)
		for v := range m[u] {
			m[u][v] = u != v && has(u, v)
		}
	}
	return m
}

// Expand returns the matrix of l.
func Expand(l *pc.List) Matrix { return NewMatrix(l.Order(), l.HasEdge) }

// Order draws a number of vertices up to limit. rapid favours small numbers, so
// half of the draws are spread evenly: rows need several words to be sorted.
func Order(t *rapid.T, limit int) int {
	if rapid.Bool().Draw(t, "large") {
		return source(t).IntN(limit + 1)
	}
	return rapid.IntRange(0, min(limit, 12)).Draw(t, "n")
}

func source(t *rapid.T) *rand.Rand { return rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)) }

// Graph draws a graph on up to limit vertices, as a matrix and as a list.
func Graph(t *rapid.T, limit int, directed bool) (Matrix, *pc.List) {
	n := Order(t, limit)
	if n > 0 && rapid.IntRange(0, 7).Draw(t, "chain") == 7 {
		return Chain(t, n, directed)
	}
	var m Matrix
	if f := rapid.SampledFrom(family.Hard).Draw(t, "family"); n > 0 && (directed || !f.Directed) && rapid.IntRange(0, 3).Draw(t, "hard") == 3 {
		l := f.Make(n, source(t).Uint64())
		if m = Expand(l); rapid.Bool().Draw(t, "as made") {
			return m, l
		}
	} else {
		m = blocks(t, n, directed)
	}
	return m, Encode(t, m)
}

// blocks draws a matrix of up to four kinds of vertices, with a density for each
// pair of kinds. Densities near 0 and 1, and arcs that only run one way along
// some order, are what make answers other than "connected, diameter 2".
func blocks(t *rapid.T, n int, directed bool) Matrix {
	rng := source(t)
	kinds := rapid.IntRange(1, 4).Draw(t, "kinds")
	few := 1 / float64(n+1)
	densities := []float64{0, few / 2, few, 2 * few, 4 * few, 1, 1, 1 - few, 1 - 4*few, rng.Float64()}
	density := make([]float64, kinds*kinds)
	for i := range density {
		density[i] = densities[rng.IntN(len(densities))]
	}
	rank, kind := rng.Perm(n), make([]int, n)
	for v := range kind {
		kind[v] = min(rng.IntN(kinds), rng.IntN(kinds))
	}
	backward := 1.0
	if directed {
		backward = rapid.SampledFrom([]float64{1, 0, few / 4}).Draw(t, "backward")
	}
	m := NewMatrix(n, func(u, v int) bool {
		return rng.Float64() < density[kind[u]*kinds+kind[v]] && (rank[u] < rank[v] || rng.Float64() < backward)
	})
	if !directed {
		for u := range m {
			for v := range u {
				m[v][u] = m[u][v]
			}
		}
	}
	return m
}

// Encode draws a list for m: minimum out-switched, or stored against the
// templates of some switching class, or against several arbitrary ones.
func Encode(t *rapid.T, m Matrix) *pc.List {
	n, rng := len(m), source(t)
	row := func(u int) bitset.Set {
		s := bitset.New(n)
		for v, has := range m[u] {
			if has {
				s.Add(v)
			}
		}
		return s
	}
	// A template near one of the rows keeps the rows like it short and sorted.
	template := func() bitset.Set {
		if n == 0 {
			return nil
		}
		s := row(rng.IntN(n))
		for range rng.IntN(3) {
			s.Flip(rng.IntN(n))
		}
		return s
	}
	var templates []bitset.Set
	kind := rapid.SampledFrom([]string{"minimum", "out", "in", "both", "several"}).Draw(t, "encoding")
	switch kind {
	case "minimum", "out":
		templates = []bitset.Set{bitset.New(n), bitset.Full(n)}
	case "in":
		templates = []bitset.Set{template()}
	case "both":
		templates = []bitset.Set{template(), bitset.Full(n)}
		templates[1].AndNot(templates[0])
	default:
		templates = []bitset.Set{bitset.New(n), bitset.Full(n), template(), template(), template()}
	}

	w, err := pc.NewWriter(n, templates)
	if err != nil {
		t.Fatal(err)
	}
	for u := range n {
		stored, class := row(u), rng.IntN(len(templates))
		if kind == "minimum" || rng.IntN(8) > 0 {
			class = nearest(stored, templates)
		}
		stored.Xor(templates[class])
		w.Bits(class, stored)
	}
	return w.List()
}

func nearest(row bitset.Set, templates []bitset.Set) int {
	distance := func(c int) int { return templates[c].Count() - 2*templates[c].CountAnd(row) }
	best := 0
	for c := range templates {
		if distance(c) < distance(best) {
			best = c
		}
	}
	return best
}
