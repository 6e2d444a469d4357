// Package triangles counts the triangles of a symmetric pc-list through its
// stored entries.
//
// Write row u of the adjacency matrix A as t + e, where t is its template and e
// is +1 at the neighbours that t lacks and -1 at the other members of t, u among
// them. The triangles at u are the edges among its neighbours:
//
//	(t+e)ᵀA(t+e)/2 = tᵀAt/2 + eᵀ(At) + eᵀAe/2
//
// At is one pass over the list for each template. The last term is a sum over
// the pairs v, w of u's entries, in which A[v][w] is again a template's bit and
// an entry. The bits are summed by class. The entries are looked for only in the
// shorter of the two rows, as in the forward algorithm of Schank and Wagner,
// which bounds the time by O(n + m̃^1.5). Numbering the vertices by length of row
// also packs the long rows' entries into few words.
package triangles

import (
	"math/big"
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Count returns the number of triangles, which from 3.8 million vertices on may
// not fit an int64. It advances run by n units.
func Count(run *parallel.Run, l *pc.List) (*big.Int, error) {
	r, err := newRanking(run, l, fewEdges(l))
	if err != nil {
		return nil, err
	}
	return r.count(run)
}

// Each returns the number of triangles at each vertex. It advances run by n units.
func Each(run *parallel.Run, l *pc.List) ([]int64, error) {
	r, err := newRanking(run, l, fewEdges(l))
	if err != nil {
		return nil, err
	}
	return r.each(run)
}

// Total returns the number of triangles, given the result of [Each].
func Total(each []int64) *big.Int { return new(big.Int).Div(sum(each), big.NewInt(3)) }

// Clustering returns the share of the wedges at u that the given number of
// triangles close, or 0 if there is no wedge.
func Clustering(l *pc.List, u int, triangles int64) float64 {
	return float64(triangles) / float64(max(wedges(l, u), 1))
}

// wedges returns the number of pairs of neighbours of u.
func wedges(l *pc.List, u int) int64 {
	degree := int64(l.Degree(u))
	return degree * (degree - 1) / 2
}

// Transitivity returns the share of all wedges that the given number of triangles
// close, or 0 if there is no wedge.
func Transitivity(l *pc.List, triangles *big.Int) float64 {
	if triangles.Sign() == 0 {
		return 0
	}
	each := make([]int64, l.Order())
	for u := range each {
		each[u] = wedges(l, u)
	}
	share, _ := new(big.Rat).SetFrac(new(big.Int).Mul(triangles, big.NewInt(3)), sum(each)).Float64()
	return share
}

// sum adds numbers that are not negative.
func sum(counts []int64) *big.Int {
	var high, low, carry uint64
	for _, count := range counts {
		low, carry = bits.Add64(low, uint64(count), 0)
		high += carry
	}
	total := new(big.Int).SetUint64(high)
	return total.Add(total.Lsh(total, 64), new(big.Int).SetUint64(low))
}

func (r *ranking) count(run *parallel.Run) (*big.Int, error) {
	if !r.plain {
		each, err := r.each(run)
		return Total(each), err
	}
	// Without templates, a triangle need be seen only from its first vertex.
	first := make([]int64, r.list.Order())
	err := r.forEach(run, 1, func(c *counter, p int) { first[p] = c.laterPairs(p) })
	return sum(first), err
}

func (r *ranking) each(run *parallel.Run) ([]int64, error) {
	each := make([]int64, r.list.Order())
	if !r.plain {
		if err := run.For(len(r.list.Templates()), func(_, class int) { throughTemplate(r.list, class, each) }); err != nil {
			return nil, err
		}
	}
	err := r.forEach(run, 1, func(c *counter, p int) {
		c.read(p, -1)
		each[r.order[p]] += c.storedPairs() + c.templatePairs()
	})
	return each, err
}

// throughTemplate sets each[u] to tᵀAt/2 + eᵀ(At) for the rows of one class.
func throughTemplate(l *pc.List, class int, each []int64) {
	t := l.Templates()[class]
	if t.Len == 0 {
		return
	}
	members := pc.NewSubset(l, t.Bits)
	signed := make([]int32, l.Order()) // At, with the sign that an entry has there
	var arcs int64
	for v := range signed {
		count := members.Count(v)
		signed[v] = int32(count * (1 - 2*t.Bits.Bit(v)))
		arcs += int64(count * t.Bits.Bit(v))
	}
	var scratch []int32
	for u := range signed {
		if l.Class(u) != class {
			continue
		}
		each[u] = arcs/2 + int64(signed[u])*int64(t.Bits.Bit(u))
		for _, v := range l.Row(u, &scratch) {
			each[u] += int64(signed[v])
		}
	}
}
