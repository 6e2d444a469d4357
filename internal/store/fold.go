package store

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// fold returns t's graph without an overlay, in O(n+m̃) time. It only reads t.
func (t *state) fold() *state {
	o := t.edits
	index, origin := t.foldNodes()
	if origin == nil && o.flips == 0 {
		return &state{list: t.list, index: index, weights: t.foldWeights(t.list, index, nil)}
	}
	changes := make([]*change, index.Len())
	for id, c := range o.changes {
		u, _ := index.Vertex(id)
		changes[u] = c
	}
	flips := func(dst []int32, u int) []int32 {
		if c := changes[u]; c != nil {
			for id := range c.rows[outward].flips.All() {
				v, _ := index.Vertex(id)
				dst = append(dst, int32(v))
			}
		}
		return dst
	}
	list := t.list.Edited(pc.Edit{Origin: origin, Flips: flips})
	if o.mirrored {
		list.DeclareSymmetric()
	}
	return &state{list: list, index: index, weights: t.foldWeights(list, index, origin)}
}

// foldNodes returns the index of t's nodes, and their [pc.Edit] Origin.
func (t *state) foldNodes() (index *numbering.Index, origin []int32) {
	o := t.edits
	var nodes []graph.Node
	switch {
	case o.addedLen > 0 || len(o.removed) > 0:
		var ids []int64
		ids, nodes, origin = t.mergeNodes()
		index = numbering.OfIDs(ids)
	case o.replaced:
		index, nodes = t.index, slices.Clone(t.index.Nodes())
	default:
		return t.index, nil
	}
	for id, c := range o.changes {
		if c.node != nil {
			v, _ := index.Vertex(id)
			nodes[v] = c.node
		}
	}
	return index.WithNodes(nodes), origin
}

// mergeNodes lists t's nodes in order, with the values that the index has.
func (t *state) mergeNodes() (ids []int64, nodes []graph.Node, origin []int32) {
	n, old := t.order(), t.index.Nodes()
	ids, nodes, origin = make([]int64, n), make([]graph.Node, n), make([]int32, n)
	added, v := t.edits.added.From(math.MinInt64), 0
	for i := range n {
		for v < len(old) && t.edits.isRemoved(v) {
			v++
		}
		if v == len(old) || added.Valid() && added.ID() < t.index.ID(v) {
			ids[i], origin[i] = added.ID(), -1
			added.Advance()
		} else {
			ids[i], nodes[i], origin[i] = t.index.ID(v), old[v], int32(v)
			v++
		}
	}
	return ids, nodes, origin
}
