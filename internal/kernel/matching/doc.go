// Package matching finds maximum matchings in symmetric pc-lists, under any
// templates, in O(√n·(n+m̃)) time up to the union-find factor.
//
// [Bipartite] is Hopcroft and Karp's algorithm. [General] is Gabow and Tarjan's,
// as Gabow gives it in "The Weighted Matching Approach to Maximum Cardinality
// Matching" (2017). Each of its phases has two searches: duals.go measures the
// shortest augmenting path, and paths.go augments along a maximal set of paths
// of that length.
//
// Both searches grow alternating trees from the free vertices. A vertex is outer
// if an alternating path of even length leads to it from a root, and inner if it
// is the mate of one and not outer itself. An edge between two outer vertices is
// a bridge. It either joins two trees, or closes an odd cycle, which shrinks
// into a blossom that is named by its base.
//
// Growing a tree takes each vertex once, so it costs O(n+m̃) as any search does.
// The bridges may number Θ(m), but only a spanning forest of them changes
// anything. roster.go finds those without looking at the rest.
package matching
