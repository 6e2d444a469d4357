package property_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

// drawDisjointSets draws some sets of vertices, and the block of every vertex.
func drawDisjointSets(t *rapid.T, n int) (sets [][]int, block []int) {
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "sets"), 0))
	largest := rapid.SampledFrom([]int{2, 4, n + 1}).Draw(t, "largest set")
	block = slices.Repeat([]int{-1}, n)
	for rest := rng.Perm(n)[:rng.IntN(n+1)]; len(rest) > 0; {
		size := min(1+rng.IntN(largest), len(rest))
		for _, v := range rest[:size] {
			block[v] = len(sets)
		}
		sets, rest = append(sets, rest[:size]), rest[size:]
	}
	next := len(sets)
	for v := range block {
		if block[v] < 0 {
			block[v] = next
			next++
		}
	}
	return sets, block
}

func contractNaively(block []int, hasArc func(u, v int) bool) arbitrary.Matrix {
	m := arbitrary.NewMatrix(slices.Max(append([]int{-1}, block...))+1, func(int, int) bool { return false })
	for u, from := range block {
		for v, to := range block {
			if from != to && hasArc(u, v) {
				m[from][to] = true
			}
		}
	}
	return m
}

func requireContraction(t *rapid.T, l *pc.List) *pc.List {
	sets, want := drawDisjointSets(t, l.Order())
	contracted, block, err := switching.Contract((*pclist.List)(l), sets...)
	if err != nil || !slices.Equal(block, want) {
		t.Fatalf("blocks are %v, %v; want %v", block, err, want)
	}
	requireListIs(t, contractNaively(block, l.HasEdge), contracted)
	return (*pc.List)(contracted)
}

func TestContractEqualsTheNaiveOneInNoMoreEntries(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 200)
		l := (*pc.List)(c.list)
		if rapid.Bool().Draw(t, "through the class") {
			l = (*pc.List)(encodeThrough(t, c.list, c.drawSwitch(t)))
		}
		for range 2 {
			contracted := requireContraction(t, l)
			if contracted.Stored() > min(l.Stored(), contracted.OutStored()) || l.Uniform() && !contracted.Uniform() {
				t.Fatalf("%d entries became %d; out-switched %t became %t", l.Stored(), contracted.Stored(), l.Uniform(), contracted.Uniform())
			}
			l = contracted
		}
	})
}

func TestContractWithMoreUnionsThanAListHolds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n, kinds = 420, 200
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		templates, class, b := make([]bitset.Set, kinds), make([]uint8, n), pc.NewBuilder(n)
		for c := range templates {
			templates[c] = bitset.New(n)
		}
		for v := range n {
			class[v] = uint8(rng.IntN(kinds))
			templates[rng.IntN(kinds)].Add(v)
			b.Add(v, rng.IntN(n))
		}
		l, err := b.Build()
		if err == nil {
			l, err = l.Retemplate(templates, class)
		}
		if err != nil {
			t.Fatal(err)
		}
		requireContraction(t, l)
	})
}

func TestContractOnGonumGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 60)
		nodes := graph.NodesOf(g.Nodes())
		vertexSets, block := drawDisjointSets(t, len(nodes))
		sets := make([][]graph.Node, len(vertexSets))
		for i, set := range vertexSets {
			for _, v := range set {
				sets[i] = append(sets[i], nodes[v])
			}
		}
		want := contractNaively(block, func(u, v int) bool { return twin.Edge(nodes[u].ID(), nodes[v].ID()) != nil })

		for _, input := range []graph.Graph{g, twin} {
			var got graph.Graph
			var blocks *algorithms.Blocks
			var err error
			if directed, ok := input.(graph.Directed); ok {
				got, blocks, err = algorithms.ContractDirected(directed, sets...)
			} else {
				got, blocks, err = algorithms.ContractUndirected(input.(graph.Undirected), sets...)
			}
			if err != nil {
				t.Fatal(err)
			}
			if !sameMatrices(want, arbitrary.NewMatrix(blocks.Len(), func(u, v int) bool { return got.Edge(int64(u), int64(v)) != nil })) {
				t.Fatalf("wrong contraction of %T", input)
			}
			for v, node := range nodes {
				if b, ok := blocks.Of(node.ID()); !ok || b != int64(block[v]) || !slices.Contains(blocks.Members(b), node) {
					t.Fatalf("node %v is in block %d, %t; want %d", node, b, ok, block[v])
				}
			}
			for i, set := range sets {
				if diff := cmp.Diff(set, blocks.Members(int64(i))); diff != "" {
					t.Fatal(diff)
				}
			}
		}
	})
}

func TestCondensationContractsGonumsComponentsInTopologicalOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, 80)
		nodes, components := graph.NodesOf(g.Nodes()), topo.TarjanSCC(twin)
		for _, input := range []graph.Directed{g, twin} {
			dag, blocks := algorithms.Condensation(input)
			if blocks.Len() != len(components) {
				t.Fatalf("%d blocks for %d components", blocks.Len(), len(components))
			}
			block := make([]int, len(nodes))
			for _, component := range components {
				b, _ := blocks.Of(component[0].ID())
				if members := blocks.Members(b); !slices.Equal(blockIDs(members), blockIDs(component)) {
					t.Fatalf("block %v, want %v", members, component)
				}
				for _, node := range component {
					block[slices.Index(nodes, node)] = int(b)
				}
			}
			requireListIs(t, contractNaively(block, func(u, v int) bool {
				return block[u] < block[v] && twin.HasEdgeFromTo(nodes[u].ID(), nodes[v].ID())
			}), dag.List())
		}
	})
}

func blockIDs(nodes []graph.Node) []int64 {
	ids := make([]int64, len(nodes))
	for i, node := range nodes {
		ids[i] = node.ID()
	}
	slices.Sort(ids)
	return ids
}
