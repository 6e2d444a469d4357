package pc

import (
	"cmp"
	"hash/maphash"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// compose returns the list that d describes, with room for the given number of
// sorted entries. Every operation that combines templates ends here.
//
// Where the templates are past MaxTemplates, the kinds of rows, and then of
// columns, that cost least to lose are stored against their nearest kind. The
// rest of the list is as d has it.
func compose(d draft, entries int) *List {
	users := make([]int64, d.kinds)
	for u := range d.n {
		users[d.kind(u)]++
	}
	kept, class := keepKinds(users, d.sketchDistance)
	templates, classUsers := make([]bitset.Set, len(kept)), make([]int64, len(kept))
	for c, kind := range kept {
		templates[c] = bitset.New(d.n)
		d.template(templates[c], kind)
	}
	for kind, c := range class {
		classUsers[c] += users[kind]
	}
	if _, _, err := Parts(d.n, templates); err != nil {
		mergeParts(d.n, templates, classUsers)
	}
	w := newWriter(d.n, templates)
	w.Reserve(entries)
	return d.writeTo(w, func(u int) int { return int(class[d.kind(u)]) })
}

// keepKinds chooses at most MaxTemplates kinds, and gives each kind the place of
// the nearest among them. It keeps those whose weight, times their distance to a
// heavier kind, is greatest, and asks for the metric only if it must choose.
func keepKinds(weight []int64, metric func() func(a, b int) int64) (kept []int, nearest []uint8) {
	kept, nearest = make([]int, len(weight)), make([]uint8, len(weight))
	for kind := range kept {
		kept[kind], nearest[kind] = kind, uint8(kind)
	}
	if len(kept) <= MaxTemplates {
		return kept, nearest
	}
	distance, loss := metric(), make([]float64, len(weight))
	closest := func(kind int, among []int) (place int, least int64) {
		least = math.MaxInt64
		for i, other := range among {
			if d := distance(kind, other); d < least {
				place, least = i, d
			}
		}
		return place, least
	}
	slices.SortStableFunc(kept, func(a, b int) int { return cmp.Compare(weight[b], weight[a]) })
	kept = kept[:min(len(kept), 4*MaxTemplates)]
	for i, kind := range kept {
		_, d := closest(kind, kept[:i])
		loss[kind] = float64(weight[kind]) * float64(d)
	}
	slices.SortStableFunc(kept, func(a, b int) int { return cmp.Compare(loss[b], loss[a]) })
	kept = kept[:MaxTemplates]
	for kind := range nearest {
		place, _ := closest(kind, kept)
		nearest[kind] = uint8(place)
	}
	return kept, nearest
}

// sketchDistance compares the kinds' templates on a sample of the columns. Only
// equal ones are at distance 0.
func (d draft) sketchDistance() func(a, b int) int64 {
	const sample = 2048
	columns, rng := make([]int32, sample), rand.New(rand.NewPCG(0, 0))
	for i := range columns {
		columns[i] = rng.Int32N(int32(d.n))
	}
	sketches, hashes := make([]bitset.Set, d.kinds), make([]uint64, d.kinds)
	template, seed := bitset.New(d.n), maphash.MakeSeed()
	for kind := range sketches {
		d.template(template, kind)
		sketches[kind] = bitset.New(sample)
		flipAt(sketches[kind], template, columns)
		for _, word := range template {
			hashes[kind] = maphash.Comparable(seed, hashes[kind]^word)
		}
	}
	return func(a, b int) int64 {
		if hashes[a] == hashes[b] {
			return 0
		}
		return int64(1 + sketches[a].Count() + sketches[b].Count() - 2*sketches[a].CountAnd(sketches[b]))
	}
}

// mergeParts changes the templates, which have the given numbers of rows, so that
// they cut the vertices into at most MaxTemplates parts.
func mergeParts(n int, templates []bitset.Set, users []int64) {
	holders := make([]classSet, n) // by vertex
	for c, t := range templates {
		for v := range t.All() {
			holders[v].add(c)
		}
	}
	part, lowest := number(n, func(v int) classSet { return holders[v] })
	size := make([]int64, len(lowest))
	for _, p := range part {
		size[p]++
	}
	kept, nearest := keepKinds(size, func() func(a, b int) int64 {
		return func(a, b int) (rows int64) {
			for c := range holders[lowest[a]].xor(holders[lowest[b]]).All() {
				rows += users[c]
			}
			return rows
		}
	})
	for v, p := range part {
		for c := range holders[v].xor(holders[lowest[kept[nearest[p]]]]).All() {
			templates[c].Flip(v)
		}
	}
}

// classSet is a set of classes that can be a map's key.
type classSet [MaxTemplates / 64]uint64

func (s *classSet) add(class int) { bitset.Set(s[:]).Add(class) }

func (s classSet) xor(t classSet) bitset.Set {
	return bitset.Set{s[0] ^ t[0], s[1] ^ t[1], s[2] ^ t[2], s[3] ^ t[3]}
}

// number numbers the distinct keys of 0..n-1 as they come. It returns the number
// of each key, and the first to have each number.
func number[K comparable](n int, key func(int) K) (kind []int32, first []int) {
	kind = make([]int32, n)
	known, previous := map[K]int32{}, *new(K)
	for u := range kind {
		k := key(u)
		if u > 0 && k == previous {
			kind[u] = kind[u-1]
			continue
		}
		id, ok := known[k]
		if !ok {
			id, first = int32(len(first)), append(first, u)
			known[k] = id
		}
		kind[u], previous = id, k
	}
	return kind, first
}
