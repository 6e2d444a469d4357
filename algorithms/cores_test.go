package algorithms_test

import (
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestCoresOfVastGraphs(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		order, shells := algorithms.DegeneracyOrdering(undirectedOver(t, g.symmetric))
		if len(order) != vastOrder {
			t.Fatalf("the order has %d nodes", len(order))
		}
		place, core := make([]int, vastOrder), make([]int, vastOrder)
		for i, node := range order {
			place[node.ID()] = i
		}
		for k, shell := range shells {
			for _, node := range shell {
				core[node.ID()] = k
			}
		}
		// The one count shows that a core number is high enough, the other low enough.
		for _, u := range spotChecks() {
			before, inCore := 0, 0
			for v := range g.symmetric.Neighbors(u) {
				if place[v] < place[u] {
					before++
				}
				if core[v] >= core[u] {
					inCore++
				}
			}
			if before > core[u] || inCore < core[u] {
				t.Errorf("node %d of shell %d has %d earlier neighbours and %d in its core", u, core[u], before, inCore)
			}
		}
	})
}

func TestKCoreTakesAnyK(t *testing.T) {
	g := undirectedOver(t, family.Lollipop(10, 6))
	for k, want := range map[int]int{-1: 10, 0: 10, 1: 10, 2: 4, 3: 4, 4: 0, 1000: 0} {
		if got := algorithms.KCore(k, g); len(got) != want {
			t.Errorf("the %d-core is %v, want %d nodes", k, got, want)
		}
	}
}

func BenchmarkDegeneracyOrdering(b *testing.B) {
	benchmarkByDensity(b, 100_000, func(g *adapter.Undirected) { algorithms.DegeneracyOrdering(g) })
}
