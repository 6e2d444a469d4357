// Package bridge is what package adapter shows to this module's packages and not to
// users. The adapter sets its variables as it is initialised.
package bridge

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Weights returns g's weights, which are all 1 if it has no Weight method. If
// undirect is true the result is mirrored, as by adapter.FromWeightedUndirected.
// Any graph but an adapter is copied.
var Weights func(g graph.Graph, undirect bool) (*weights.Graph, *numbering.Index)

// WrapWeights returns w on x's nodes, in O(1) time. That is an
// *adapter.WeightedUndirected if w is mirrored, and else an *adapter.WeightedDirected.
var WrapWeights func(w *weights.Graph, x *numbering.Index, self, absent float64) graph.Weighted

// Fill gives dst the nodes of g and the given edges between its vertices, all at
// once, if dst is a new weighted undirected adapter and g is one with no edge values.
// On a large graph that takes a fraction of the time and memory of edits.
var Fill func(dst path.WeightedBuilder, g graph.Graph, edges []weights.Arc) (ok bool)

// Open returns a View of g, or nil if adapter.Unwrap does not recognise g. It
// takes O(1) time.
var Open func(g graph.Graph) View

// View lets one search read an adapter row by row, until it has done enough work
// to pay for the list. A small search thus causes no fold.
type View interface {
	// Approach announces that the search is to expand a node, and returns the
	// steps that Row would take over that. It also returns the list, unless the
	// graph has edits that all readers together have yet to pay for folding.
	Approach(id int64) (l *pc.List, x *numbering.Index, steps int64)

	// Row returns the neighbours of the node last approached, by ascending ID, to
	// be read before the next call. It is not for a row of Endless steps.
	Row(id int64) []graph.Node

	// Hold keeps the view as the graph is now, whatever is edited before Release.
	// Such an edit costs no more than a search from root, unless the search roams
	// beyond that node's reach.
	Hold(root graph.Node, roams bool)
	Release()
}

// Endless is more steps than any list costs.
const Endless = 1 << 40
