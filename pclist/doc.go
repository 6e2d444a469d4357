// Package pclist holds a graph as a partially complemented adjacency list, the
// structure of Lindzey's "Speeding up Graph Algorithms via Switching Classes".
//
// A row of the adjacency matrix that is mostly ones is stored as its zeros. More
// generally, each row is stored as its difference from one of a few shared
// templates. Costs are stated in n, the number of vertices, and m̃, the number of
// stored entries, which on a dense graph can be far below m, the number of arcs.
//
// # Templates
//
// A list has at most 256 templates, which cut the vertices into at most 256 parts.
// No switching class needs more than four, and bounds count the number t as a
// constant: in full, n stands for t·n.
//
// A closure can use all 256. Contracting a list, ignoring its directions or adding
// vertices to it combines its templates, and the bounds on the size and cost of the
// result hold as long as the combinations fit the limit, as those of any switching
// class do. Past it, the rows or columns that cost least are stored against a
// template that is only near theirs, at up to n entries each.
//
// # Use
//
// Make a [List] with a [Builder], and hand it to package adapter to use it with
// gonum. To write an O(n+m̃) algorithm of your own, build it on [Unvisited] or
// [NeighborSums].
package pclist
