package dijkstra

// group says which of the four arcs from an index of a row pass a test, by the bits of a mask.
type group struct{ index, mask uint32 }

// scanGo appends a group for each arc i, from the given one on, for which base +
// weight[i] is less than dist[to[i]], or is equal and ties are wanted.
func scanGo(found []group, from int, to []int32, weight, dist []float64, base float64, ties bool) []group {
	weight = weight[:len(to)]
	for i := uint(from); i < uint(len(to)); i++ {
		if key, best := base+weight[i], dist[to[i]]; key <= best && (ties || key < best) {
			found = append(found, group{uint32(i), 1})
		}
	}
	return found
}
