// Package table works out how a table is laid out, and hands its rows to a reader.
// The readers sample nothing. They settle only what takes the whole file: whether the
// first row is an edge after all, and whether a matrix is a triangle beside zeros.
//
//	bytes → sample → column profiles → Layout → reader → checks → graph
//
// Start at rules.go, where [Find] asks a few questions of the first rows, one after
// another. Each question has a list of rules, and the first that fits gives the answer.
// Options come first in their lists. docs/formats.md has the same lists.
//
// A reader takes the [Layout], and its cells from [Rows]. What only the whole file
// can show is checked once it is read: see [Rows.Close], [Rows.CheckBound] and
// [Totals].
package table
