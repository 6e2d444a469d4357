//go:build !noasm

package weights

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/simd"
)

// spell returns the members of a set that has so many, in the memory of the empty dst.
func spell(dst []int32, set bitset.Set, members int) []int32 {
	if simd.Level == simd.Go {
		return set.Append(dst)
	}
	dst = slices.Grow(dst, members+8)[:members+8]
	spellAVX2(&dst[0], &set[0], 8*len(set), &bitPlaces)
	return dst[:members]
}

// bitPlaces lists the bits that are set in each byte.
var bitPlaces = func() (places [256][8]uint8) {
	for b := range places {
		for i, place := range bitset.AppendWord(nil, 0, uint64(b)) {
			places[b][i] = uint8(place)
		}
	}
	return places
}()

// spellAVX2 writes eight integers for each byte of the set, so up to eight too many.
//
//go:noescape
func spellAVX2(dst *int32, set *uint64, bytes int, places *[256][8]uint8)
