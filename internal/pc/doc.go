// Package pc is the pc-list with its layout open to this module's kernels.
// Package pclist is its public face: a *pclist.List converts to a *List, and
// back, at no cost. The layout can therefore change without breaking a user.
//
// A [List] on the vertices 0..n-1 is read through one equation:
//
//	neighbours(u) = (template[class(u)] XOR stored(u)) minus {u}
//
// A template is an n-bit set that many rows share. Bounds here count the number
// of templates as a constant. stored(u) never holds u, and is a sorted slice
// until a bitset would be smaller. A bitset row thus has over n/32 entries, and
// O(n) work on it is within O(|stored(u)|).
//
// The rows' memory is private to this package, and most kernels need not know how a
// row is encoded. A tuned loop may ask: [List.Long] tells a bitset row, which pays for
// O(n) work, and [List.PlainRow] and [List.NeighborBits] hand out a row without a copy
// if it is stored in that form. [SortedLimit] is the length at which the two part.
//
// A kernel asks one of three questions:
//
//   - Which neighbours of u are still in a shrinking set? [Unvisited].
//   - How many are in a given set, and which? [Subset], [Excerpt] and the methods
//     in arithmetic.go.
//   - What is the sum over each row? [Sums].
//
// Lists come from a [Builder] (entries in any order), a [Writer] (whole rows, in
// order) or a [Palette] (whole rows, on many goroutines). Slices that a List hands
// out are its own memory and must not be written.
package pc
