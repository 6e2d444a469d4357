//go:build !noasm

package simd

import "golang.org/x/sys/cpu"

func detect() Set {
	if x := &cpu.X86; x.HasAVX2 && x.HasFMA && x.HasBMI2 && x.HasPOPCNT {
		return AVX2
	}
	return Go
}
