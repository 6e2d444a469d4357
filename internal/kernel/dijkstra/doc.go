// Package dijkstra finds shortest paths and minimum spanning forests in a weighted
// pc-list, in O((n+m̃+w̃) log n) time. Start at [Search].
//
// The exceptions are relaxed one by one, as in the textbook. Of the usual arcs into
// a vertex only the first matters, since a later one starts no nearer and weighs
// the same. So they come from a [pc.Unvisited], which hands out each vertex once, and
// they wait in a plain queue beside the heap, since they come in order.
package dijkstra
