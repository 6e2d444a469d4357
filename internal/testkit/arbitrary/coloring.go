package arbitrary

import "slices"

// Chromatic returns the fewest colours of a colouring of the symmetric m that puts
// each of the given independent sets in a colour of its own. It tries every partition
// that could do better than those before it.
func (m Matrix) Chromatic(given [][]int) int {
	fixed, fewest := slices.Concat(given...), len(m)
	var place func(v int, classes [][]int)
	place = func(v int, classes [][]int) {
		switch {
		case len(classes) >= fewest:
		case v == len(m):
			fewest = len(classes)
		case slices.Contains(fixed, v):
			place(v+1, classes)
		default:
			for c, class := range classes {
				if !slices.ContainsFunc(class, func(u int) bool { return m[u][v] }) {
					classes[c] = append(class, v)
					place(v+1, classes)
					classes[c] = class
				}
			}
			place(v+1, append(classes, []int{v}))
		}
	}
	place(0, slices.Clone(given))
	return fewest
}
