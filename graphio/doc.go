// Package graphio reads graphs from files into pc-lists, and writes them back.
//
// Start with [ReadFile], which finds the format, the compression and the
// character encoding from the file's content. The [Graph] that it returns holds
// the file's labels, gives a gonum graph to run algorithms on, and lists in
// [Graph.Notes] whatever was dropped or guessed. [ReadOptions] overrides a guess
// or a limit, and a [Reader] steps through a file of many graphs.
//
// Options also make a graph of a table: a bound on its weights, a projection of
// its memberships, or a measure that relates its rows. See docs/tables.md.
//
// [WriteFile] writes the format that a file name's extension calls for, and
// replaces the file only once the new one is whole. Writers stream their rows.
// The [PCL] format keeps a graph switched, so its size is O(n+m̃).
//
// Bad data gives an [*Error] with the file, the place and the cause. The formats
// are described in docs/formats.md and docs/pcl.md.
package graphio
