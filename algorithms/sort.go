package algorithms

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
)

// Sort returns the nodes of g in a topological order, as [topo.Sort] does. Each
// strong component with a cycle stands in it as one nil node, and the error is
// then a [topo.Unorderable] of those components, each sorted by ID. It takes
// O(n+m̃) time, and O(k log k) for each cyclic component of k nodes.
func Sort(g graph.Directed) (sorted []graph.Node, err error) {
	return linearize(TarjanSCC(g), sortByID)
}

// SortStabilized is [Sort] with ties settled by order, as in
// [topo.SortStabilized]. order sorts nodes in place, and nil means by ID.
//
// gonum calls order on every node's successors, which costs m. This calls it on
// all nodes and on each cyclic component, so it must rank two nodes alike in
// whatever slice it meets them. Besides those calls it takes O(n+m̃) time.
func SortStabilized(g graph.Directed, order func([]graph.Node)) (sorted []graph.Node, err error) {
	if order == nil {
		order = sortByID
	}
	list, nodes := indexed(g)
	ranked := slices.Clone(nodes.Nodes())
	order(ranked)

	// The search takes the last-ranked node first, and that ends up last.
	vertexAt := make([]int32, len(ranked))
	for i, node := range ranked {
		v, _ := nodes.Vertex(node.ID())
		vertexAt[len(ranked)-1-i] = int32(v)
	}
	vertices, ends := search.Strong(list.Induced(vertexAt))
	for i, v := range vertices {
		vertices[i] = vertexAt[v]
	}
	return linearize(nodes.Groups(vertices, ends), order)
}

func sortByID(nodes []graph.Node) {
	slices.SortFunc(nodes, func(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) })
}

// linearize turns strong components in reverse topological order into the
// results of Sort.
func linearize(components [][]graph.Node, order func([]graph.Node)) ([]graph.Node, error) {
	sorted := make([]graph.Node, len(components))
	var cyclic topo.Unorderable
	for i := range sorted {
		if c := components[len(sorted)-1-i]; len(c) == 1 {
			sorted[i] = c[0]
		} else {
			order(c)
			cyclic = append(cyclic, c)
		}
	}
	if cyclic != nil {
		return sorted, cyclic
	}
	return sorted, nil
}
