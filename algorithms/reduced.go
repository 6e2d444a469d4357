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
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
)

// contractList and contractTable are the two kinds of [divisible.contract].
func contractList(l *pc.List, p leiden.Partition, nodes *numbering.Index) graph.Graph {
	if p.Blocks < l.Order() {
		blocks := p.Members()
		ends, end := make([]int32, len(blocks)), 0
		for b, members := range blocks {
			end += len(members)
			ends[b] = int32(end)
		}
		l, _ = l.Contract(slices.Concat(blocks...), ends)
	}
	return directedOn(l, nodes)
}

func contractTable(t *membership.Table, p leiden.Partition, nodes *numbering.Index) graph.Graph {
	if p.Blocks < t.Order() {
		groups := make([][]int32, t.GroupCount())
		for g := range groups {
			groups[g] = slices.Clone(t.Members(g))
			for i, v := range groups[g] {
				groups[g][i] = p.Block[v]
			}
		}
		t = membership.New(p.Blocks, groups)
	}
	return store.Attach(&adapter.Projection{}, store.NewProjection(t, nodes))
}

// reduced is a level of the result of [Modularize]. Its two wrappers add the
// methods of a directed and of an undirected graph.
type reduced struct {
	nodes, original *numbering.Index
	hierarchy       []leiden.Partition // from the original nodes up; the last groups this level's
	below           community.ReducedGraph

	// These are made on first use, straight from the original graph.
	graph   func() graph.Graph
	weights func() *leiden.Level
}

// reduce returns the top level, in which every node is on its own.
func (d *divisible) reduce(hierarchy []leiden.Partition) community.ReducedGraph {
	n := d.nodes.Len()
	hierarchy = append(hierarchy, leiden.Singletons(leiden.Flatten(n, hierarchy).Blocks))
	var top community.ReducedGraph
	nodes := d.nodes
	for i, p := range hierarchy {
		r := &reduced{nodes: nodes, original: d.nodes, hierarchy: hierarchy[:i+1], below: top}
		r.graph = sync.OnceValue(func() graph.Graph { return d.contract(leiden.Flatten(n, hierarchy[:i]), r.nodes) })
		r.weights = sync.OnceValue(func() *leiden.Level {
			if i == 0 {
				return d.level
			}
			return d.level.Merge(leiden.Flatten(n, hierarchy[:i]))
		})
		top = &reducedDirected{r}
		if d.undirected {
			top = &reducedUndirected{r}
		}
		nodes = numbering.Consecutive(0, p.Blocks)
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

func (r *reduced) Node(id int64) graph.Node {
	if v, ok := r.nodes.Vertex(id); ok {
		return r.nodes.Nodes()[v]
	}
	return nil
}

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
	if !hasU || !hasV || u != v && r.graph().Edge(uid, vid) == nil {
		return 0, false
	}
	return r.weights().Weight(u, v), true
}

type reducedDirected struct{ *reduced }

func (r *reducedDirected) To(id int64) graph.Nodes { return r.graph().(graph.Directed).To(id) }
func (r *reducedDirected) HasEdgeFromTo(uid, vid int64) bool {
	return r.graph().(graph.Directed).HasEdgeFromTo(uid, vid)
}

type reducedUndirected struct{ *reduced }

func (r *reducedUndirected) EdgeBetween(xid, yid int64) graph.Edge { return r.Edge(xid, yid) }

func (r *reducedUndirected) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return r.WeightedEdge(xid, yid)
}
