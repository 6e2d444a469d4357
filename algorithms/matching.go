package algorithms

import (
	"sync"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/matching"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// MaximumMatching returns a largest set of edges of g of which no two share a
// node. It ignores weights, and the direction of edges.
//
// It takes O(√n·(n+m̃)) time, up to the inverse Ackermann factor of union-find,
// and O(n+m̃) memory.
func MaximumMatching(g graph.Graph) *Matching {
	list, index := indexedUndirected(g)
	return &Matching{list: list, index: index, found: matching.General(list)}
}

// Matching is a maximum matching of a graph as it was when the matching was
// found. It is immutable and safe for concurrent use. Nodes come in ascending
// order of ID, in slices that the caller may keep.
//
// The certificates are worked out on first use, in O(n+m̃) time, so a Matching
// keeps the graph's pc-list alive. Later calls take O(n) time.
type Matching struct {
	list  *pc.List
	index *numbering.Index
	found *matching.Matching
	left  bitset.Set // nil for a result of MaximumMatching

	once      sync.Once
	roles     []matching.Role
	component []int32
}

// Len returns the number of edges, in O(1) time.
func (m *Matching) Len() int { return m.found.Len }

// Edges returns the edges as [simple.Edge] values between the graph's own nodes,
// ordered by From, in O(n) time. From is the left end in a result of
// [BipartiteMatching], and otherwise the end with the lower ID.
func (m *Matching) Edges() []graph.Edge {
	nodes, edges := m.index.Nodes(), make([]graph.Edge, 0, m.Len())
	for u, v := range m.found.Mate {
		from := u < int(v)
		if m.left != nil {
			from = m.left.Has(u) && v != matching.None
		}
		if from {
			edges = append(edges, simple.Edge{F: nodes[u], T: nodes[v]})
		}
	}
	return edges
}

// Mate returns the node that is matched to the one with the given ID, or nil if
// that is unmatched or not in the graph. It takes amortised O(1) time.
func (m *Matching) Mate(id int64) graph.Node {
	u, ok := m.index.Vertex(id)
	if !ok || m.found.Mate[u] == matching.None {
		return nil
	}
	return m.index.Nodes()[m.found.Mate[u]]
}

// Decomposition is the Gallai-Edmonds decomposition of a graph. It is the same
// for every maximum matching, and such a matching leaves
// len(Deficient) - len(Barrier) nodes unmatched.
type Decomposition struct {
	// Deficient holds the nodes that some maximum matching leaves unmatched, known
	// as D, by connected component and ordered by lowest ID. Each component has an
	// odd number of nodes.
	Deficient [][]graph.Node

	// Barrier holds the other neighbours of those nodes, known as A. A maximum
	// matching pairs them with nodes of distinct components of D.
	Barrier []graph.Node

	// Saturated holds the rest, known as C. A maximum matching pairs them with one
	// another.
	Saturated []graph.Node
}

// GallaiEdmonds returns the Gallai-Edmonds decomposition of the graph.
func (m *Matching) GallaiEdmonds() Decomposition {
	m.decompose()
	nodes, place := m.index.Nodes(), make([]int32, len(m.roles)) // 1 + the place in Deficient
	d := Decomposition{Barrier: m.Barrier(), Saturated: m.nodesIn(matching.Saturated)}
	for v, role := range m.roles {
		if role != matching.Deficient {
			continue
		}
		at := &place[m.component[v]]
		if *at == 0 {
			d.Deficient = append(d.Deficient, nil)
			*at = int32(len(d.Deficient))
		}
		d.Deficient[*at-1] = append(d.Deficient[*at-1], nodes[v])
	}
	return d
}

// Barrier returns a Tutte-Berge set, which proves that the matching is maximum:
// without these nodes, the graph has len(Barrier) + n - 2·Len components of odd
// size. It is the Barrier of the [Decomposition], and may be empty.
func (m *Matching) Barrier() []graph.Node { return m.nodesIn(matching.Barrier) }

// VertexCover returns a smallest set of nodes that touches every edge, if the
// graph is bipartite. By König's theorem it has Len nodes, which proves that the
// matching is maximum.
//
// ok is always true for a result of [BipartiteMatching]. For any other, each call
// looks for the sides, in O(n+m̃) time.
func (m *Matching) VertexCover() (cover []graph.Node, ok bool) { return m.konig(true) }

// IndependentSet returns a largest set of nodes with no edge between them, if the
// graph is bipartite. They are the nodes that [Matching.VertexCover] leaves out.
func (m *Matching) IndependentSet() (set []graph.Node, ok bool) { return m.konig(false) }

func (m *Matching) konig(covering bool) ([]graph.Node, bool) {
	left := m.left
	if left == nil {
		var cycle []int32
		if left, cycle = matching.Sides(m.list); cycle != nil {
			return nil, false
		}
	}
	m.decompose()
	return selectNodes(m.index, func(v int) bool {
		return covering == m.roles[v].Covers(left.Has(v))
	}), true
}

func (m *Matching) decompose() {
	m.once.Do(func() { m.roles, m.component = m.found.Decompose(m.list) })
}

func (m *Matching) nodesIn(role matching.Role) []graph.Node {
	m.decompose()
	return selectNodes(m.index, func(v int) bool { return m.roles[v] == role })
}

// selectNodes returns the nodes of the vertices that pass a test.
func selectNodes(index *numbering.Index, keep func(v int) bool) (nodes []graph.Node) {
	for v, node := range index.Nodes() {
		if keep(v) {
			nodes = append(nodes, node)
		}
	}
	return nodes
}
