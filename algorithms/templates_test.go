package algorithms_test

import (
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// built returns the list of the arcs that fill adds.
func built(t *testing.T, b *pc.Builder, fill func(add func(u, v int))) *adapter.Directed {
	fill(b.Add)
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return digraphOf(l)
}

func paths(t *testing.T, n, count int) *adapter.Directed {
	return built(t, pc.NewMirroredBuilder(n), func(add func(u, v int)) {
		for v := count; v < n; v++ {
			add(v-count, v)
		}
	})
}

func TestTheClosureOfManyLargeComponentsStoresNothing(t *testing.T) {
	n := hugeOrder(t) / 8
	for _, count := range []int{64, 255} {
		if l := algorithms.TransitiveClosure(paths(t, n, count)).List(); l.Stored() != 0 || l.Size() < int64(n)*int64(n/count-1) {
			t.Errorf("%d components: %d arcs in %d entries", count, l.Size(), l.Stored())
		}
	}
}

// Eight cycles with sinks under every subset of them make 256 parts.
func TestAClosureAtTheLimitOfPartsStaysSmall(t *testing.T) {
	n := hugeOrder(t) / 16
	cycle := n / 16
	g := algorithms.TransitiveClosure(built(t, pc.NewBuilder(n), func(add func(u, v int)) {
		for c := range 8 {
			for i := range cycle {
				add(c*cycle+i, c*cycle+(i+1)%cycle)
			}
			for sink := 8 * cycle; sink < n; sink++ {
				if (1+sink%255)>>c&1 == 1 {
					add(c*cycle, sink)
				}
			}
		}
	}))
	arcs := g.List().Size()
	for v := range n / 8 {
		g.AddNode(simple.Node(n + v))
	}
	if l := g.List(); l.Size() != arcs || l.Stored() > 16*int64(n) {
		t.Errorf("with isolated nodes: %d arcs in %d entries, want %d arcs", l.Size(), l.Stored(), arcs)
	}
	// Without directions there are 264 kinds of rows, and eight small ones expand.
	undirected := adapter.FromUndirected(g)
	if l := undirected.List(); l.Stored() > l.Size()/100 {
		t.Errorf("without directions: %d arcs in %d entries", l.Size(), l.Stored())
	}
	var m *algorithms.Matching
	if bytes := bytesAllocatedBy(func() { m = algorithms.MaximumMatching(undirected) }); bytes > 16*pc.MaxTemplates*int64(n) || m.Len() != 8*cycle {
		t.Errorf("a matching of %d edges took %d bytes", m.Len(), bytes)
	}
}

// The 32 templates have 528 unions, and the 256 that most blocks have are kept.
func TestContractingPairsPastTheLimitExpandsOnlyTheRarerBlocks(t *testing.T) {
	n := hugeOrder(t) / 16 / 1024 * 1024
	g := algorithms.TransitiveClosure(paths(t, n, 32))
	var pairs [][]graph.Node
	for i := range 1024 {
		if a, b := i/32, i%32; a != b {
			pairs = append(pairs, []graph.Node{simple.Node(32*i + a), simple.Node(32*i + b)})
		}
	}
	contracted, _, err := algorithms.ContractDirected(g, pairs...)
	if err != nil {
		t.Fatal(err)
	}
	if l := contracted.List(); l.Stored() > int64(len(pairs))*int64(n)/16 {
		t.Errorf("%d entries for %d pairs among %d nodes", l.Stored(), len(pairs), n)
	}
}
