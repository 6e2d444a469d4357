package adapter

import (
	"fmt"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/pclist"
)

// WrapDirected returns l as a graph of [simple.Node] values with the IDs 0..n-1.
// It shares l, and takes O(1) time.
func WrapDirected(l *pclist.List) *Directed {
	return newDirected((*pc.List)(l), numbering.Consecutive(0, l.Order()))
}

// WrapUndirected is [WrapDirected] for a symmetric list. If l is not symmetric,
// the error names an arc that lacks its reverse. The check takes O(n+m̃) time.
func WrapUndirected(l *pclist.List) (*Undirected, error) {
	return (*Index)(numbering.Consecutive(0, l.Order())).Undirected(l)
}

// FromDirected returns a copy of g's nodes and structure, stored as [Option]
// describes. It ignores weights; [FromWeightedDirected] keeps them. Edge values and
// loops are left behind. It takes O(n log n + m) time, or O(n+m̃) on a graph that
// [Unwrap] recognises.
func FromDirected(g graph.Graph, options ...Option) *Directed {
	l, x := store.ListOf(g)
	return newDirected(searchedForm(linearForm(l), options), x)
}

// FromUndirected is [FromDirected] for an undirected graph. It ignores weights;
// [FromWeightedUndirected] keeps them. Two nodes are joined if g leads from either
// to the other.
func FromUndirected(g graph.Graph, options ...Option) *Undirected {
	l, x := store.ListOf(g)
	if !l.Symmetric() {
		l = l.Undirect()
		if _, _, adapted := store.Unwrap(g); !adapted {
			l = l.MinOut()
		}
	}
	return newUndirected(searchedForm(linearForm(l), options), x)
}

// DirectedFromFunc returns the graph on the IDs 0..n-1 with an arc from u to v
// wherever adjacent(u, v) is true, stored as [Option] describes. It is an error
// if n is negative or more than a pc-list holds.
//
// It calls adjacent for each u ≠ v, row by row, and without options holds little
// more than the result and a few words a node. Where switching columns competes
// with switching rows it makes a second such pass, which must get the same
// answers.
func DirectedFromFunc(n int, adjacent func(u, v int) bool, options ...Option) (*Directed, error) {
	if err := checkConstructedOrder(n); err != nil {
		return nil, err
	}
	return WrapDirected((*pclist.List)(searchedForm(pc.FromFunc(n, adjacent), options))), nil
}

// UndirectedFromFunc is [DirectedFromFunc] for a symmetric function, and always
// makes one pass. If adjacent is not symmetric, the error names a pair on which
// it is not.
func UndirectedFromFunc(n int, adjacent func(u, v int) bool, options ...Option) (*Undirected, error) {
	if err := checkConstructedOrder(n); err != nil {
		return nil, err
	}
	return undirectedForm(pc.SymmetricFromFunc(n, adjacent), options)
}

// undirectedForm checks that l is symmetric before it spends time on options.
func undirectedForm(l *pc.List, options []Option) (*Undirected, error) {
	if g, err := WrapUndirected((*pclist.List)(l)); err != nil || len(options) == 0 {
		return g, err
	}
	return WrapUndirected((*pclist.List)(searchedForm(l, options)))
}

func checkConstructedOrder(n int) error {
	if n < 0 || n > pc.MaxOrder {
		return fmt.Errorf("adapter: order %d is outside 0..%d", n, pc.MaxOrder)
	}
	return nil
}
