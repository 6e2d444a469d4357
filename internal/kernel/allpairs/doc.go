// Package allpairs finds the weighted distances from many sources: by a search from
// each, or by a table of all pairs where that costs less. Start at [Solver].
//
// The table is Floyd and Warshall's, in the order of Gaussian elimination, with min
// for the sum and + for the product (eliminate.go). Nearly all its time goes to one
// loop, which adds a weight to 32 distances at once (tile.go).
//
// The table adds up a path in no fixed order, so its distances differ from a search's
// by rounding. Where ties matter, it only picks the few arcs that may lie on shortest
// paths, and a search follows those (guide.go).
package allpairs
