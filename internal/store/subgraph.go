package store

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/numbering"
)

// Induced returns the subgraph of s on the given nodes.
func (s *Store) Induced(nodes []graph.Node) *Store {
	if s == nil {
		return nil
	}
	t := s.folded()
	chosen := bitset.New(t.index.Len())
	for _, node := range nodes {
		if v, ok := t.index.Vertex(node.ID()); ok {
			chosen.Add(v)
		}
	}
	vertices := chosen.Append(nil)
	ids := make([]int64, len(vertices))
	for i, v := range vertices {
		ids[i] = t.index.ID(int(v))
	}
	sub := &state{list: t.list.Induced(vertices), index: numbering.OfIDs(ids).WithNodes(t.index.NodesOf(vertices))}
	if sub.list.OutStored() <= sub.list.Stored() {
		sub.list = sub.list.MinOut()
	}
	if t.weights != nil {
		sub.weights = t.weights.Edited(sub.list, vertices, nil)
	}
	dst := newStore(sub, s.mirrored)
	for _, uid := range ids {
		for vid, e := range s.values.rows[uid] {
			if sub.has(vid) {
				dst.keep(uid, vid, e)
			}
		}
	}
	return dst
}
