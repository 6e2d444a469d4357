package minimize

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// seidelIsMinimal reports whether its degrees alone prove a graph to have the
// fewest edges in its Seidel class. It sorts them, and takes O(n) time.
//
// Switching s vertices flips s(n-s) pairs, and gains only if over half of those
// are edges. They hold no more edges than the s largest degrees add up to. A set
// and its complement are the same switch, so s ≤ n/2.
func seidelIsMinimal(degrees []int32) bool {
	n := int64(len(degrees))
	sortDescending(degrees)
	var edges int64
	for s := int64(1); 2*s <= n; s++ {
		if edges += int64(degrees[s-1]); 2*edges > s*(n-s) {
			return false
		}
	}
	return true
}

// boardIsMinimal is seidelIsMinimal for a board, from the lights in each of its
// rows and columns. Each line lacks holes cells.
//
// Switching s of the a rows and t of the b columns flips at least
// s(b-holes) + t(a-holes-2s) cells, which hold no more lights than those lines
// do. Again s ≤ a/2. For each s the worst case takes the s fullest rows, and
// every column whose own term is a gain.
func boardIsMinimal(rows, columns []int32, holes int) bool {
	sortDescending(rows)
	sortDescending(columns)
	if len(rows) == 0 || rows[0] == 0 {
		return true
	}
	height, width := int64(len(rows)-holes), int64(len(columns)-holes)
	var lights int64 // in the first s rows and t columns
	for s, t := 0, 0; 2*s <= len(rows); s++ {
		perColumn := height - 2*int64(s)
		for ; t < len(columns) && 2*int64(columns[t]) > perColumn; t++ {
			lights += int64(columns[t])
		}
		if 2*lights > int64(s)*width+int64(t)*perColumn {
			return false
		}
		lights += int64(rows[s])
	}
	return true
}

func sortDescending(counts []int32) {
	new(pc.Sorter).Sort(counts)
	slices.Reverse(counts)
}
