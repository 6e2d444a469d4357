package search

// Forest is a union-find structure. It gives each vertex a parent that is no greater,
// and a root is its own. An operation takes amortised O(log n) time.
type Forest []int32

// Root returns the root of v's tree, and halves the path to it.
func (f Forest) Root(v int32) int32 {
	for f[v] != f[f[v]] {
		f[v] = f[f[v]]
		v = f[v]
	}
	return f[v]
}

// Join unites the tree of a root with that of v, and returns their root.
func (f Forest) Join(root, v int32) int32 {
	v = f.Root(v)
	f[max(root, v)] = min(root, v)
	return min(root, v)
}
