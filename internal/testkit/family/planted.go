package family

import "math"

// PlantedGroups returns groups over n vertices with about the given number of memberships,
// whose projection has the given number of communities. Vertex v is in community
// v % communities, which must be at most n.
//
// The sizes of the groups have a heavy tail: twice the size is half as common, from 4 up to a
// tenth of a community. Each group draws nine in ten of its members from a community of its
// own, and the rest from all. A group may list a member twice.
func PlantedGroups(n, memberships, communities int, seed uint64) (groups [][]int) {
	const smallest, inside = 4, 0.9
	rng, width := random(seed), n/communities
	for memberships > 0 {
		size := int(math.Min(smallest/(1-rng.Float64()), float64(max(width/10, smallest))))
		members, own := make([]int, size), rng.IntN(communities)
		for i := range members {
			members[i] = rng.IntN(n)
			if rng.Float64() < inside {
				members[i] = own + communities*rng.IntN(width)
			}
		}
		groups, memberships = append(groups, members), memberships-size
	}
	return groups
}
