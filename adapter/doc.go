// Package adapter presents a pc-list as a gonum graph.
//
// [Directed] and [Undirected] have the methods of gonum's simple graphs, so
// gonum's own functions run on them unchanged, edge by edge. Package algorithms
// recognises them and runs on the m̃ stored entries in place of the m edges.
//
// Start from [NewDirected] or [NewUndirected] and add edges, copy a gonum graph
// with [FromDirected] or [FromUndirected], or wrap a [pclist.List] with
// [WrapDirected] or [WrapUndirected].
//
// [WeightedDirected] and [WeightedUndirected] stand in for gonum's weighted simple
// graphs. They hold one usual weight, and the w̃ arcs that weigh something else.
//
// A graph can also be derived from a table: see [UndirectedFromGroups],
// [UndirectedFromRows] and [UndirectedFromPairs]. A [Projection] joins the nodes that
// share a group, and holds only the memberships.
//
// # Edits
//
// Edits go to an overlay, which reads see at once. It is folded into a new,
// re-minimised list when it grows to a fraction of the old one, when reading
// through it has cost as much as a fold, and when the list is asked for. Lists,
// indexes, complements, subgraphs and Edges iterators are snapshots.
//
// A graph may be edited while Nodes, From or To is being iterated over. As in a
// range over a map, what has been removed is not yielded, what has been added
// may be, and nothing is yielded twice.
//
// Any number of goroutines may read a graph at once, but none may while another
// edits it.
package adapter
