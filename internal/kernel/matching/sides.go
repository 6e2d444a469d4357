package matching

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Sides two-colours the symmetric list l in O(n+m̃) time. It returns the side that
// has the lowest vertex of each component, or else an odd cycle.
func Sides(l *pc.List) (left bitset.Set, cycle []int32) {
	n := l.Order()
	left = bitset.New(n)
	unvisited, parent, queue := pc.NewUnvisited(l), make([]int32, n), make([]int32, 0, n)
	for root := 0; !unvisited.Empty(); root++ {
		if !unvisited.Remove(root) {
			continue
		}
		left.Add(root)
		queue = append(queue[:0], int32(root))
		for head := 0; head < len(queue) && !unvisited.Empty(); head++ {
			u, before := queue[head], len(queue)
			queue = unvisited.TakeNeighbors(int(u), queue)
			for _, v := range queue[before:] {
				if parent[v] = u; !left.Has(int(u)) {
					left.Add(int(v))
				}
			}
		}
	}
	edge, found := EdgeInSide(l, left)
	if !found {
		return left, nil
	}
	// Neighbours of one colour are equally deep in a breadth-first tree.
	var back []int32
	u, v := edge.U, edge.V
	for ; u != v; u, v = parent[u], parent[v] {
		cycle, back = append(cycle, u), append(back, v)
	}
	slices.Reverse(back)
	return nil, append(append(cycle, u), back...)
}

// EdgeInSide returns an edge of the symmetric list l that has both ends in side,
// or neither, if there is one. It takes O(n+m̃) time.
func EdgeInSide(l *pc.List, side bitset.Set) (edge pc.Pair, found bool) {
	edge, found, leaving := edgeWithin(l, side)
	if found || 2*leaving == l.Size() {
		return edge, found
	}
	other := slices.Clone(side)
	other.Invert(l.Order())
	edge, found, _ = edgeWithin(l, other)
	return edge, found
}

// EdgeWithin returns an edge of l that has both ends in set, if there is one. It
// takes O(n+m̃) time.
func EdgeWithin(l *pc.List, set bitset.Set) (edge pc.Pair, found bool) {
	edge, found, _ = edgeWithin(l, set)
	return edge, found
}

// edgeWithin also counts the edges that leave set, if there is none within.
//
// Sides are often ranges of vertices, so it reads only the part of each row
// between the least and the greatest member of set.
func edgeWithin(l *pc.List, set bitset.Set) (edge pc.Pair, found bool, leaving int64) {
	first := slices.IndexFunc(set, func(word uint64) bool { return word != 0 })
	if first < 0 {
		return edge, false, 0
	}
	end := len(set)
	for set[end-1] == 0 {
		end--
	}
	least, greatest := int32(first<<6+bits.TrailingZeros64(set[first])), int32(end<<6-1-bits.LeadingZeros64(set[end-1]))
	var shared [pc.MaxTemplates]int32
	for c, t := range l.Templates() {
		shared[c] = int32(t.Bits.CountAnd(set))
	}

	for u := range set.All() {
		leaving += int64(l.Degree(u))
		template := l.Template(u).Bits
		inside := int(shared[l.Class(u)]) - template.Bit(u)
		if row := l.Bits(u); row != nil {
			inside = countDiffering(set[first:end], template[first:end], row[first:end]) - template.Bit(u)
		} else if row := l.Sorted(u); len(row) > 0 && row[0] <= greatest && row[len(row)-1] >= least {
			for _, v := range row {
				inside += set.Bit(int(v)) * (1 - 2*template.Bit(int(v)))
			}
		}
		if inside > 0 {
			for v := range l.Neighbors(u) {
				if set.Has(v) {
					return pc.Pair{U: int32(u), V: int32(v)}, true, 0
				}
			}
		}
	}
	return edge, false, leaving
}

// countDiffering returns the number of members of set that are in one of a and b.
func countDiffering(set, a, b bitset.Set) (count int) {
	a, b = a[:len(set)], b[:len(set)]
	for w, word := range set {
		if word &= a[w] ^ b[w]; word != 0 {
			count += bits.OnesCount64(word)
		}
	}
	return count
}
