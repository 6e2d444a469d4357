package membership

import "slices"

// Neighbors walks over the vertices that share a group with one vertex, in ascending
// order. It merges that vertex's k groups as it goes, so it takes O(k) memory and
// O(log k) time for each of their members. Its zero value has no vertices.
type Neighbors struct {
	vertex int32
	rests  [][]int32 // what is left of each group, none empty: a heap by first member
}

// Start moves to before u's neighbours from the vertex first on, in O(k log n) time.
func (it *Neighbors) Start(t *Table, u, first int) { it.merge(t, u, t.Groups(u), first) }

func (it *Neighbors) merge(t *Table, u int, groups []int32, first int) {
	it.vertex, it.rests = int32(u), it.rests[:0]
	for _, g := range groups {
		members := t.Members(int(g))
		i, _ := slices.BinarySearch(members, int32(first))
		if i < len(members) {
			it.rests = append(it.rests, members[i:])
		}
	}
	for i := len(it.rests)/2 - 1; i >= 0; i-- {
		it.sink(i)
	}
}

// Next returns the next neighbour and the number of groups shared with it, or -1.
func (it *Neighbors) Next() (v, shared int) {
	for len(it.rests) > 0 {
		least, count := it.rests[0][0], 0
		for len(it.rests) > 0 && it.rests[0][0] == least {
			it.dropLeast()
			count++
		}
		if least != it.vertex {
			return int(least), count
		}
	}
	return -1, 0
}

func (it *Neighbors) dropLeast() {
	it.rests[0] = it.rests[0][1:]
	if len(it.rests[0]) == 0 {
		last := len(it.rests) - 1
		it.rests[0] = it.rests[last]
		it.rests = it.rests[:last]
	}
	it.sink(0)
}

func (it *Neighbors) sink(i int) {
	h := it.rests
	for child := 2*i + 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1][0] < h[child][0] {
			child++
		}
		if h[i][0] <= h[child][0] {
			return
		}
		h[i], h[child] = h[child], h[i]
	}
}

// Isolated reports whether u has no neighbour, in O(1) time.
func (t *Table) Isolated(u int) bool {
	groups := t.Groups(u)
	return len(groups) == 0 || len(t.Members(int(groups[0]))) == 1
}

// Degree returns the number of u's neighbours. It merges all of u's groups but the
// largest, in which it only looks their members up.
func (t *Table) Degree(u int) int {
	groups := t.Groups(u)
	if len(groups) == 0 {
		return 0
	}
	largest := t.Members(int(groups[0]))
	degree := len(largest) - 1
	var others Neighbors
	others.merge(t, u, groups[1:], 0)
	for v, _ := others.Next(); v >= 0; v, _ = others.Next() {
		if _, found := slices.BinarySearch(largest, int32(v)); !found {
			degree++
		}
	}
	return degree
}
