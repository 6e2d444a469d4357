// Package interval is a view of a pc-list for work that reads every row many
// times. A kernel makes the view with [New], uses it and drops it.
//
// In a graph that comes from a table, similar vertices have similar rows. [Order]
// stands those side by side, and a row's columns then come in intervals. Over the
// columns stands a binary tree, and a [View] keeps each interval as the subtrees that
// cover it, its pieces. A row of a real graph has tens or hundreds of them, some two to
// twelve times fewer than its arcs. A [Table] passes values along the arcs from one set
// of vertices to another, through the rows of whichever set has less to read:
//
//   - To pull, it sums the values up the tree, and each receiver adds up its pieces.
//   - To push, each sender adds its value to its pieces, and those flow down the tree.
//
// Differences of prefix sums would take about as many look-ups. But they cancel
// when the values differ widely, as path counts do, and they cannot take a union.
// A Table never subtracts.
//
// A row that is smaller as a bitset stays one. It is read four columns at a time,
// with a value for each of the 16 subsets of those columns.
//
// A value is as wide as a cache line, so one reading serves many sources: 8 that
// each have a number, or 512 that each have a bit.
//
// Costs are counted in steps, of about one processor cycle each. They depend on
// the list alone, so every machine and any number of workers choose alike.
// costs.go has the figures.
package interval
