package bitset

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/simd"
)

// everyShape calls check for each instruction set, with three sets of each length
// and alignment. They lie in random words, which must stay as they are.
func everyShape(t *testing.T, check func(s, a, b Set) error) {
	rng := rand.New(rand.NewPCG(1, 2))
	for level := range simd.Each() {
		for words := range 70 {
			for offset := range 8 {
				room := make(Set, 3*(words+24))
				for w := range room {
					room[w] = rng.Uint64()
				}
				cut := func(from Set, i int) Set { return from[i*(words+24)+offset*(2*i+1)%8:][:words] }
				before := slices.Clone(room)
				err := check(cut(room, 0), cut(room, 1), cut(room, 2))
				if copy(cut(before, 0), cut(room, 0)); err == nil && !slices.Equal(room, before) {
					err = fmt.Errorf("wrote outside its set")
				}
				if err != nil {
					t.Fatalf("%v, %d words from %d: %v", level, words, offset, err)
				}
			}
		}
	}
}

func TestEveryInstructionSetJoinsWords(t *testing.T) {
	everyShape(t, func(s, a, b Set) error {
		for name, c := range map[string]struct {
			run  func()
			want func(s, a, b uint64) uint64
		}{
			"Or":     {func() { s.Or(a) }, func(s, a, _ uint64) uint64 { return s | a }},
			"And":    {func() { s.And(a) }, func(s, a, _ uint64) uint64 { return s & a }},
			"AndNot": {func() { s.AndNot(a) }, func(s, a, _ uint64) uint64 { return s &^ a }},
			"Xor":    {func() { s.Xor(a) }, func(s, a, _ uint64) uint64 { return s ^ a }},
			"SetAnd": {func() { s.SetAnd(a, b) }, func(_, a, b uint64) uint64 { return a & b }},
		} {
			want := make(Set, len(s))
			for w := range s {
				s[w] = a[w] * b[w]
				want[w] = c.want(s[w], a[w], b[w])
			}
			if c.run(); !slices.Equal(s, want) {
				return fmt.Errorf("%s gives %x, want %x", name, s, want)
			}
		}
		return nil
	})
}

func TestEveryInstructionSetCounts(t *testing.T) {
	everyShape(t, func(s, a, b Set) error {
		s.Fill(64 * len(s))
		want := [4]int{3: 64 * len(s)}
		for v := range 64 * len(a) {
			want[0] += a.Bit(v)
			want[1] += a.Bit(v) & b.Bit(v)
			want[2] += a.Bit(v) ^ b.Bit(v)
		}
		if got := [4]int{a.Count(), a.CountAnd(b), a.CountXor(b), s.Count()}; got != want {
			return fmt.Errorf("counts are %v, want %v", got, want)
		}
		return nil
	})
}

func TestAppendListsMembersWithinItsRoom(t *testing.T) {
	everyShape(t, func(s, a, _ Set) error {
		for w := range s { // words with no bit, one, a quarter of them, and all
			s[w] = []uint64{0, 0, a[w] & -a[w], s[w], ^uint64(0)}[s[w]%5]
		}
		for _, t := range []Set{a, s, make(Set, len(s))} {
			want := []int32{-1}
			for v := range 64 * len(s) {
				if s.Has(v) && t.Has(v) {
					want = append(want, int32(v))
				}
			}
			room := slices.Repeat([]int32{-1}, len(want)+1)
			got := s.AppendAnd(room[:1:len(want)], t)
			if !slices.Equal(got, want) || &got[0] != &room[0] || room[len(want)] != -1 || !slices.Equal(s.AppendAnd(nil, t), want[1:]) {
				return fmt.Errorf("members are %v in %v, want %v", got, room, want)
			}
		}
		return nil
	})
}

func TestEveryInstructionSetFindsTheFirstHitInEachWord(t *testing.T) {
	everyShape(t, func(s, a, _ Set) error {
		copy(s, a)
		s.Invert(64 * len(s))
		// Hits are added from the top, so each is the least so far.
		for want, w := -1, len(s)-1; ; w-- {
			if got := a.FirstAnd(s); got != want {
				return fmt.Errorf("first hit is %d, want %d", got, want)
			}
			if w < 0 {
				break
			}
			members := AppendWord(nil, w, a[w])
			want = int(members[w%len(members)])
			s.Flip(want)
		}
		return nil
	})
}

var sink int

func BenchmarkWords(b *testing.B) {
	for _, words := range []int{1, 4, 8, 16, 200} {
		s, t := make(Set, words), make(Set, words)
		for level := range simd.Each() {
			name := fmt.Sprintf("/%d/%v", words, level)
			b.Run("Or"+name, func(b *testing.B) {
				for range b.N {
					s.Or(t)
				}
			})
			b.Run("CountAnd"+name, func(b *testing.B) {
				for range b.N {
					sink += s.CountAnd(t)
				}
			})
			b.Run("FirstAnd"+name, func(b *testing.B) {
				for range b.N {
					sink += s.FirstAnd(t)
				}
			})
		}
	}
}
