//go:build !noasm

package distance

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/simd"
)

func advance(next []int32, lanes, seen []interval.Bits, open bitset.Set, going *interval.Bits) int {
	if simd.Level == simd.Go {
		return advanceGo(next, lanes, seen, open, going)
	}
	return advanceAVX2(next, lanes[:len(next)], seen, open, going)
}

//go:noescape
func advanceAVX2(next []int32, lanes, seen []interval.Bits, open bitset.Set, going *interval.Bits) int
