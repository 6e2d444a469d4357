//go:build !amd64 || noasm

package bitset

// simd.Level is simd.Go in this build, so these are never called.

func combineVector(op, Set, Set, Set) { panic("bitset: no vector loops") }
func countVector(op, Set, Set) int    { panic("bitset: no vector loops") }
func firstVector(op, Set, Set) int    { panic("bitset: no vector loops") }
