package chromatic

import (
	"math/rand/v2"
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// None is the colour of a vertex that has none.
const None = -1

// problem is a graph, some of whose vertices are pinned to a colour.
type problem struct {
	list *pc.List
	pin  []int32   // by vertex: its colour, or None
	pins [][]int32 // by colour: its vertices, of which there are some
}

// labels gives each vertex one of k colours or None, and each pinned vertex its
// own. Neighbours may share a colour unless a comment calls the labels proper.
type labels struct {
	color []int32
	k     int
}

// blank returns the labels that colour only the pinned vertices.
func (p *problem) blank(k int) labels { return labels{slices.Clone(p.pin), k} }

// repin makes labels of a, which was coloured with no regard to the pinned vertices.
// Their colours come before the others, which may be left empty.
func (p *problem) repin(a labels) labels {
	b := p.blank(len(p.pins) + a.k)
	for v, c := range b.color {
		if c == None {
			b.color[v] = int32(len(p.pins)) + a.color[v]
		}
	}
	return b
}

func (a labels) clone() labels { return labels{slices.Clone(a.color), a.k} }

func (a labels) sizes() []int32 {
	size := make([]int32, a.k)
	for _, c := range a.color {
		if c != None {
			size[c]++
		}
	}
	return size
}

func (a labels) uncolored() (count int) {
	for _, c := range a.color {
		if c == None {
			count++
		}
	}
	return count
}

// classes returns the vertices of each colour, in ascending order.
func (a labels) classes() [][]int32 {
	classes, room := make([][]int32, a.k), make([]int32, len(a.color))
	for c, size := range a.sizes() {
		classes[c], room = room[:0:size], room[size:]
	}
	for v, c := range a.color {
		if c != None {
			classes[c] = append(classes[c], int32(v))
		}
	}
	return classes
}

// keep returns a with only the given colours, where colors[i] becomes i.
func (a labels) keep(colors []int32) labels {
	renamed := slices.Repeat([]int32{None}, 1+a.k)
	for i, c := range colors {
		renamed[1+c] = int32(i)
	}
	b := labels{make([]int32, len(a.color)), len(colors)}
	for v, c := range a.color {
		b.color[v] = renamed[1+c]
	}
	return b
}

// shrink returns a with k of its colours: the pinned ones, and the largest others.
func (p *problem) shrink(a labels, k int) labels {
	size, colors := a.sizes(), pc.Ascending(a.k)
	slices.SortStableFunc(colors[len(p.pins):], func(c, d int32) int { return int(size[d] - size[c]) })
	return a.keep(colors[:k])
}

// anyIndex returns the first place of x in s from a random start, going round.
func anyIndex[T comparable](rng *rand.Rand, s []T, x T) int {
	from := rng.IntN(len(s))
	if i := slices.Index(s[from:], x); i >= 0 {
		return from + i
	}
	return slices.Index(s, x)
}
