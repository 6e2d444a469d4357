// Package leiden measures modularity, and finds communities by the method of
// Traag, Waltman and van Eck, "From Louvain to Leiden" (2019).
//
// A pass moves nodes between communities while that gains, refines each community
// into connected pieces, and makes the pieces the nodes of the next level, where
// they start in their old communities. It ends when no nodes merge. Its result is
// the nodes of its top level, so every community is connected.
//
// On a dense graph the first moves decide nearly everything, and passes cannot undo
// them. So the passes start from the best of a few quick drafts.
//
// No level is ever expanded. The weight from one set of vertices to another is
// what the templates give, plus what is listed. The first follows from a census of
// each set: its vertices by class, and by part. The second is a sparse row, in
// which a stored entry that cancels an arc of the template weighs -1. A node thus
// knows its exact link to any cluster. It tries every cluster that its row lists,
// and a sample of those that only its templates lead to.
//
// A projection is not expanded either. Its nodes are lists of groups at every level, and a
// node's link to a cluster is the sum of that cluster's counts in its groups.
//
// The search sees either kind of graph through one interface, rows. Start at
// [Communities], in leiden.go.
package leiden
