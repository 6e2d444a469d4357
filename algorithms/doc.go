// Package algorithms runs graph algorithms in time that depends on the m̃ entries
// of a pc-list, not on the m edges of the graph that it stands for.
//
// Every function takes gonum's interfaces. Where gonum has the same job, the
// name, signature and errors are gonum's, so a program changes only an import.
//
// # Costs
//
// The cost in a doc comment is the cost on an adapter: any graph that
// [adapter.Unwrap] recognises, under any switching class. Unless the comment
// says otherwise, any other graph is first copied to a pc-list, which adds
// O(n log n + m) to each call; [adapter.FromDirected] and
// [adapter.FromUndirected] pay that once. Loops are ignored, and so are weights,
// unless the comment says otherwise. In a cost, w̃ counts the arcs that do not have
// a weighted adapter's usual weight.
//
// # Long runs
//
// Functions that search from every node use all cores. The methods of [Options]
// with the same names can be cancelled, bounded and watched.
package algorithms
