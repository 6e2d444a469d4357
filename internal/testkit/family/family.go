// Package family generates graphs for tests, benchmarks and the demo. Each takes
// time linear in n and the entries it stores, so it can be made at sizes where
// its edges could not be listed. Equal arguments give equal graphs.
package family

import (
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Family is a kind of graph that can be made on any n ≥ 1 vertices.
type Family struct {
	Name     string
	Directed bool
	Make     func(n int, seed uint64) *pc.List
}

// Hard lists the dense families with m̃ = O(n) on which a search cannot stop
// early, or that break a careless use of the pc-list.
var Hard = []Family{
	{"unreachable", false, func(n int, seed uint64) *pc.List { return Unreachable(n, 5*n, seed) }},
	{"lollipop", false, func(n int, _ uint64) *pc.List { return Lollipop(n, n/2) }},
	{"shared-gaps", false, func(n int, _ uint64) *pc.List { return SharedGaps(n, min(n/2, 5)) }},
	{"mixed-rows", true, func(n int, seed uint64) *pc.List { return MixedRows(n, 5*n, seed) }},
	{"seidel", false, func(n int, seed uint64) *pc.List { return Seidel(n, 5*n, seed) }},
	{"gale-berlekamp", true, func(n int, seed uint64) *pc.List { return GaleBerlekamp(n, 5*n, seed) }},
}

func random(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

func must(l *pc.List, err error) *pc.List {
	if err != nil {
		panic(err)
	}
	return l
}

func addRandom(b *pc.Builder, n, count int, rng *rand.Rand) *pc.Builder {
	for i := 0; i < count && n > 0; i++ {
		b.Add(rng.IntN(n), rng.IntN(n))
	}
	return b
}

// Sparse returns an undirected graph of the given number of random edges, less
// loops and repeats.
func Sparse(n, edges int, seed uint64) *pc.List {
	return must(addRandom(pc.NewMirroredBuilder(n), n, edges, random(seed)).Build())
}

// SparseDirected is Sparse with arcs.
func SparseDirected(n, arcs int, seed uint64) *pc.List {
	return must(addRandom(pc.NewBuilder(n), n, arcs, random(seed)).Build())
}

// Acyclic is SparseDirected with each arc turned towards the higher vertex.
func Acyclic(n, arcs int, seed uint64) *pc.List {
	rng, b := random(seed), pc.NewBuilder(n)
	for range arcs {
		u, v := rng.IntN(n), rng.IntN(n)
		b.Add(min(u, v), max(u, v))
	}
	return must(b.Build())
}

// Density returns an undirected graph that has each edge with probability p. It
// takes O(n²) time.
func Density(n int, p float64, seed uint64) *pc.List {
	rng, m := random(seed), bitset.NewMatrix(n)
	for u := range n {
		for v := range u {
			if rng.Float64() < p {
				m.Row(u).Add(v)
			}
		}
	}
	return pc.FromMatrix(m, true)
}

// WithIsolated returns l with one more vertex, which has no arcs. It takes
// O(n²/64 + m̃) time.
func WithIsolated(l *pc.List) *pc.List {
	m := bitset.NewMatrix(l.Order() + 1)
	for u := range l.Order() {
		l.NeighborSet(m.Row(u)[:bitset.Words(l.Order())], u)
	}
	return pc.FromMatrix(m, l.Symmetric())
}

// Path returns the undirected path 0, 1, ..., n-1.
func Path(n int) *pc.List {
	b := pc.NewMirroredBuilder(n)
	for v := 1; v < n; v++ {
		b.Add(v-1, v)
	}
	return must(b.Build())
}

// Hamming returns the DIMACS graph hamming<bits>-2, which joins two words of that
// many bits when they differ in at least two.
func Hamming(bits int) *pc.List {
	b := pc.NewMirroredBuilder(1 << bits)
	for u := range 1 << bits {
		for bit := range bits {
			b.Add(u, u^1<<bit)
		}
	}
	return must(b.Build()).Complement()
}

// Unreachable returns the complement of a sparse graph on n-1 vertices, and the
// isolated vertex n-1, which keeps a search from ever having seen everything.
func Unreachable(n, gaps int, seed uint64) *pc.List {
	b := addRandom(pc.NewMirroredBuilder(n), n-1, gaps, random(seed))
	for u := range n - 1 {
		b.Add(u, n-1)
	}
	return must(b.Build()).Complement()
}

// Lollipop returns a clique on the first n-tail vertices, with a path through
// the others that starts at the clique's last vertex. The clique is a template.
func Lollipop(n, tail int) *pc.List {
	b, clique, class := pc.NewMirroredBuilder(n), bitset.New(n), make([]uint8, n)
	for v := range n - tail {
		clique.Add(v)
		class[v] = 1
	}
	for v := max(n-tail, 1); v < n; v++ {
		b.Add(v-1, v)
	}
	return plant(must(b.Build()), class, bitset.New(n), clique).DeclareSymmetric()
}

// ShortLollipop is Lollipop in out-switched form, where each row of the clique
// lists the whole tail. It has about n·tail entries.
func ShortLollipop(n, tail int) *pc.List { return Lollipop(n, tail).MinOut() }

// Layers returns the acyclic digraph of count layers, each of width vertices with
// an arc to every vertex of the next. The layers are templates, and nothing is
// stored.
func Layers(count, width int) *pc.List {
	n := count * width
	class, templates := make([]uint8, n), make([]bitset.Set, count)
	for layer := range templates {
		templates[layer] = bitset.New(n)
	}
	for v := range n {
		if class[v] = uint8(v / width); v >= width {
			templates[v/width-1].Add(v)
		}
	}
	return plant(Sparse(n, 0, 0), class, templates...)
}

// SharedGaps returns a clique on all but the first low vertices, which are
// isolated: every row of the clique starts by listing them.
func SharedGaps(n, low int) *pc.List {
	b := pc.NewMirroredBuilder(n)
	for u := range n {
		for v := range low {
			b.Add(u, v)
		}
	}
	return must(b.Build()).Complement()
}

// MixedRows returns a digraph of random entries in which about a third of the
// rows are switched. Those all list vertex 0, and no other row does, so nothing
// reaches it.
func MixedRows(n, entries int, seed uint64) *pc.List {
	rng, b := random(seed), pc.NewBuilder(n)
	for i := 0; i < entries && n > 1; i++ {
		b.Add(rng.IntN(n), 1+rng.IntN(n-1))
	}
	for u := range n {
		if rng.IntN(3) == 0 {
			b.Switch(u)
			b.Add(u, 0)
		}
	}
	return must(b.Build())
}

// Seidel returns Sparse(n, edges, seed), Seidel-switched on a random half of
// its vertices and stored through that switch.
func Seidel(n, edges int, seed uint64) *pc.List {
	half := randomHalf(n, random(^seed))
	return switched(Sparse(n, edges, seed), half, half).DeclareSymmetric()
}

// GaleBerlekamp returns SparseDirected(n, arcs, seed), with random halves of its
// rows and of its columns switched, and stored through that switch.
func GaleBerlekamp(n, arcs int, seed uint64) *pc.List {
	rng := random(^seed)
	return switched(SparseDirected(n, arcs, seed), randomHalf(n, rng), randomHalf(n, rng))
}

func randomHalf(n int, rng *rand.Rand) bitset.Set {
	half := bitset.New(n)
	for _, v := range rng.Perm(n)[:n/2] {
		half.Add(v)
	}
	return half
}

func switched(l *pc.List, rows, columns bitset.Set) *pc.List {
	class, others := make([]uint8, l.Order()), bitset.Full(l.Order())
	others.AndNot(columns)
	for u := range class {
		class[u] = uint8(rows.Bit(u))
	}
	return plant(l, class, columns, others)
}

// plant returns the graph that differs from the given templates in l's arcs.
func plant(l *pc.List, class []uint8, templates ...bitset.Set) *pc.List {
	if !l.Plain() {
		l = must(l.Recode([]bitset.Set{bitset.New(l.Order())}, make([]uint8, l.Order())))
	}
	return must(l.Retemplate(templates, class))
}
