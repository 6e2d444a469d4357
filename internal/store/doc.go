// Package store is the working part of package adapter, open to this module's other
// packages. An adapter is a [Handle] on a [Store] or on a [Projection].
//
// A Store is an immutable list, and an overlay of the edits made since. Readers see
// both at once, and the overlay is folded into a new list when that pays.
//
// An algorithm starts from [Listed] or [Weighted], which take any gonum graph and
// copy only one that is no adapter. A search that may stay small starts from [Open].
package store
