// Package weights holds a weighted graph as a pc-list, one usual weight, and the
// w̃ arcs that weigh something else. An algorithm takes the usual arcs in bulk, as
// a list of their own, and the exceptions one by one. Start at [Graph].
//
// Weights are told apart by their bits, so any float64 comes back as it went in.
// Where a constructor is told that a graph is mirrored, the list must be symmetric.
package weights
