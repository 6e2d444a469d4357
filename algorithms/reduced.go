package algorithms

import (
	"slices"
	"sync"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/leiden"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// quotient is the edges of one level of a hierarchy, and their weights.
type quotient struct {
	arcs    *pc.List
	weights *leiden.Level
}

func (q quotient) merge(p leiden.Partition) quotient {
	blocks := p.Members()
	ends, end := make([]int32, len(blocks)), 0
	for b, members := range blocks {
		end += len(members)
		ends[b] = int32(end)
	}
	arcs, _ := q.arcs.Contract(slices.Concat(blocks...), ends)
	return quotient{arcs, q.weights.Merge(p)}
}

// reduced is a level of the result of [Modularize]. Its two wrappers add the
// methods of a directed and of an undirected graph.
type reduced struct {
	nodes, original *numbering.Index
	hierarchy       []leiden.Partition // from the original nodes up; the last groups this level's
	below           community.ReducedGraph

	quotient func() quotient
	graph    func() *adapter.Directed
}

// reduce returns the top level, in which every node is on its own.
func reduce(base quotient, x *numbering.Index, hierarchy []leiden.Partition, undirected bool) community.ReducedGraph {
	hierarchy = append(hierarchy, leiden.Singletons(leiden.Flatten(x.Len(), hierarchy).Blocks))
	var top community.ReducedGraph
	nodes, edges := x, func() quotient { return base }
	for i, p := range hierarchy {
		r := &reduced{nodes: nodes, original: x, hierarchy: hierarchy[:i+1], below: top, quotient: edges}
		r.graph = sync.OnceValue(func() *adapter.Directed { return directedOn(r.quotient().arcs, r.nodes) })
		if top = (&reducedDirected{r}); undirected {
			top = &reducedUndirected{r}
		}
		nodes, edges = numbering.Consecutive(0, p.Blocks), sync.OnceValue(func() quotient { return r.quotient().merge(p) })
	}
	return top
}

func nodesByBlock(x *numbering.Index, p leiden.Partition) [][]graph.Node {
	groups := make([][]graph.Node, p.Blocks)
	for b, members := range p.Members() {
		groups[b] = x.NodesOf(members)
	}
	return groups
}

func (r *reduced) Communities() [][]graph.Node {
	return nodesByBlock(r.original, leiden.Flatten(r.original.Len(), r.hierarchy))
}

func (r *reduced) Structure() [][]graph.Node {
	return nodesByBlock(r.nodes, r.hierarchy[len(r.hierarchy)-1])
}

func (r *reduced) Expanded() community.ReducedGraph { return r.below }

func (r *reduced) Nodes() graph.Nodes { return iterator.NewOrderedNodes(slices.Clone(r.nodes.Nodes())) }

func (r *reduced) Node(id int64) graph.Node           { return r.graph().Node(id) }
func (r *reduced) From(id int64) graph.Nodes          { return r.graph().From(id) }
func (r *reduced) HasEdgeBetween(xid, yid int64) bool { return r.graph().HasEdgeBetween(xid, yid) }
func (r *reduced) Edge(uid, vid int64) graph.Edge     { return r.WeightedEdge(uid, vid) }

func (r *reduced) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	w, ok := r.Weight(uid, vid)
	if !ok || uid == vid {
		return nil
	}
	return simple.WeightedEdge{F: r.Node(uid), T: r.Node(vid), W: w}
}

func (r *reduced) Weight(uid, vid int64) (w float64, ok bool) {
	u, hasU := r.nodes.Vertex(uid)
	v, hasV := r.nodes.Vertex(vid)
	if !hasU || !hasV || u != v && !r.quotient().arcs.HasEdge(u, v) {
		return 0, false
	}
	return r.quotient().weights.Weight(u, v), true
}

type reducedDirected struct{ *reduced }

func (r *reducedDirected) To(id int64) graph.Nodes { return r.graph().To(id) }
func (r *reducedDirected) HasEdgeFromTo(uid, vid int64) bool {
	return r.graph().HasEdgeFromTo(uid, vid)
}

type reducedUndirected struct{ *reduced }

func (r *reducedUndirected) EdgeBetween(xid, yid int64) graph.Edge { return r.Edge(xid, yid) }

func (r *reducedUndirected) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return r.WeightedEdge(xid, yid)
}
