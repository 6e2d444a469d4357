// Package simd says which vector instructions this module's assembly may use.
// Every assembly routine has a twin in Go that gives the same results, and its
// caller chooses between them by [Level].
package simd

import "iter"

// Set is a set of instructions. Each includes those before it.
type Set uint8

// The instruction sets.
const (
	Go   Set = iota // no assembly
	AVX2            // with FMA, BMI2 and POPCNT
)

// String returns the name of s.
func (s Set) String() string { return [...]string{"Go", "AVX2"}[s] }

// Level is the widest set that the processor has. It is Go under the noasm
// build tag, and on any architecture but amd64.
var Level = detect()

// Each is for tests, and not for parallel ones. It yields every set that the
// processor has, with Level lowered to that set meanwhile.
func Each() iter.Seq[Set] {
	return func(yield func(Set) bool) {
		defer func(before Set) { Level = before }(Level)
		for s := range detect() + 1 {
			if Level = s; !yield(s) {
				return
			}
		}
	}
}
