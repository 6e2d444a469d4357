package algorithms

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/partition"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// Blocks ties the nodes of a contracted graph, whose IDs count from 0, to the
// nodes that were merged into them. It is immutable and safe for concurrent use.
type Blocks struct {
	nodes          *numbering.Index
	block          []int32
	vertices, ends []int32
}

// Len returns the number of blocks, in O(1) time.
func (b *Blocks) Len() int { return len(b.ends) }

// Of returns the block of the original node with the given ID, and whether there
// was such a node, in O(1) time.
func (b *Blocks) Of(id int64) (block int64, ok bool) {
	v, ok := b.nodes.Vertex(id)
	if !ok {
		return 0, false
	}
	return int64(b.block[v]), true
}

// Members returns the original nodes of a block in a new slice, or nil if there
// is no such block. It takes amortised O(1) time a node.
func (b *Blocks) Members(block int64) []graph.Node {
	if block < 0 || block >= int64(len(b.ends)) {
		return nil
	}
	return b.nodes.NodesOf(search.Group(b.vertices, b.ends, int(block)))
}

// ContractDirected merges each of the sets into one node. In the result, sets[i]
// is the node with ID i, and the nodes in no set follow in the order of their old
// IDs. One node has an arc to another if any of its members has one to a member
// of the other.
//
// It is an error if a set is empty, or if a node is not in g or occurs twice.
//
// It takes O(n+m̃) time for all the sets together, and the result has at most m̃
// entries, within package pclist's limit on templates.
func ContractDirected(g graph.Directed, sets ...[]graph.Node) (*adapter.Directed, *Blocks, error) {
	l, nodes := indexed(g)
	contracted, blocks, err := contractSets(l, nodes, sets)
	if err != nil {
		return nil, nil, err
	}
	return adapter.WrapDirected(contracted), blocks, nil
}

// ContractUndirected is [ContractDirected] for an undirected graph.
func ContractUndirected(g graph.Undirected, sets ...[]graph.Node) (*adapter.Undirected, *Blocks, error) {
	l, nodes := indexedUndirected(g)
	contracted, blocks, err := contractSets(l, nodes, sets)
	if err != nil {
		return nil, nil, err
	}
	undirected, err := adapter.WrapUndirected(contracted)
	return undirected, blocks, err
}

func contractSets(l *pc.List, nodes *numbering.Index, sets [][]graph.Node) (*pclist.List, *Blocks, error) {
	vertices, ends, err := partition.Complete(l.Order(), sets, func(node graph.Node) (int, error) {
		if node == nil {
			return 0, errors.New("node is nil")
		}
		v, ok := nodes.Vertex(node.ID())
		if !ok {
			return 0, fmt.Errorf("node %d is not in the graph", node.ID())
		}
		return v, nil
	}, func(v int) string { return fmt.Sprint("node ", nodes.ID(v)) })
	if err != nil {
		return nil, nil, fmt.Errorf("algorithms: %w", err)
	}
	contracted, blocks := contractBlocks(l, nodes, vertices, ends)
	return contracted, blocks, nil
}

func contractBlocks(l *pc.List, nodes *numbering.Index, vertices, ends []int32) (*pclist.List, *Blocks) {
	contracted, block := l.Contract(vertices, ends)
	return (*pclist.List)(contracted), &Blocks{nodes: nodes, block: block, vertices: vertices, ends: ends}
}
