package chromatic

import (
	"math"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// tabu is Hertz and de Werra's TabuCol. Every vertex has one of k colours, and a
// step moves a vertex that clashes with a neighbour to the colour where it clashes
// least. It may not return to its old colour for a while.
//
// The table has a column for each colour, which counts every vertex's neighbours
// of that colour in 16 bits. So a move is one pass over two columns, four vertices
// to a word. Each clashing vertex keeps a floor under its counts, and a step reads
// the counts of a vertex only if its floor promises the best move.
type tabu struct {
	*lane

	now     labels
	clashes int    // edges within classes
	record  labels // the latest with the fewest clashes
	fewest  int
	steps   int

	table   []uint64
	stride  int        // words in a column
	members bitset.Set // a set for each colour
	movers  []mover    // the vertices that clash, unless they are pinned
	resting bitset.Set // those that are neither movers nor pinned
	expiry  [longestBan + 1][]ban
	scratch bitset.Set
}

type mover struct {
	vertex int32
	own    uint16 // the cell of its colour
	floor  uint16 // no cell of the vertex is lower
}

type ban struct{ vertex, color int32 }

const (
	// banned is added to the cell of a colour that a vertex has, or had lately.
	banned     = 1 << 15
	longestBan = 255

	// Past these limits, steps are so slow that iterated greedy does better. They
	// keep a count below banned, and the table within about 8 MiB.
	maxOrder = 1 << 13
	maxCells = 1 << 22
)

// tabuFits reports whether n vertices and k colours are within the table's limits.
func tabuFits(n, k int) bool { return n < maxOrder && n*k <= maxCells }

// spread turns four bits into four cells of 0 or 1.
var spread = func() (cells [16]uint64) {
	for x := range uint64(16) {
		cells[x] = x&1 | x&2<<15 | x&4<<30 | x&8<<45
	}
	return cells
}()

// run takes up to the given steps from a, and returns the labels with the fewest
// clashes, and that number. It ends early if the lane has no more use for a.k colours.
func (t *tabu) run(a labels, steps int) (record labels, clashes int) {
	t.load(a)
	for t.clashes > 0 && t.steps < steps && t.running() && a.k < t.best.k {
		t.step()
	}
	if t.fewest == 0 {
		t.offer(t.tidy(t.record))
	}
	return t.record, t.fewest
}

// load starts from a, with random colours for the vertices that have none.
func (t *tabu) load(a labels) {
	n, words := len(a.color), bitset.Words(len(a.color))
	t.stride = 16*words | 8 // an odd number of cache lines, so that columns spread over the cache
	t.table, t.members = zeroed(t.table, (a.k+1)*t.stride), zeroed(t.members, a.k*words)
	t.resting, t.scratch = zeroed(t.resting, words), zeroed(t.scratch, words)
	t.now, t.movers, t.steps, t.clashes = a.clone(), t.movers[:0], 0, 0
	for i := range t.expiry {
		t.expiry[i] = t.expiry[i][:0]
	}
	for v, c := range t.now.color {
		if c == None {
			c = t.rng.Int32N(int32(a.k))
		}
		t.clashes += int(t.cell(int32(v), c))
		t.enter(int32(v), int32(a.k), c) // from a spare column
	}
	for v, c := range t.now.color {
		switch {
		case t.pin[v] != None:
		case t.cell(int32(v), c) > banned:
			t.movers = append(t.movers, mover{vertex: int32(v), own: t.cell(int32(v), c)})
		default:
			t.resting.Add(v)
		}
	}
	t.record, t.fewest = t.now.clone(), t.clashes
	t.spend(n * (100 + t.stride/2))
}

func zeroed[S ~[]uint64](s S, n int) S {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func (t *tabu) cell(v, c int32) uint16 {
	return uint16(t.table[int(c)*t.stride+int(v>>2)] >> (v & 3 << 4))
}

func (t *tabu) toggleBan(v, c int32) { t.table[int(c)*t.stride+int(v>>2)] ^= banned << (v & 3 << 4) }

func (t *tabu) class(c int32) bitset.Set {
	words := len(t.resting)
	return t.members[int(c)*words:][:words]
}

// enter gives v a colour and takes it out of the column of another. It returns the
// neighbours of v.
func (t *tabu) enter(v, from, to int32) bitset.Set {
	row := t.list.NeighborBits(int(v), t.scratch)
	down, up := t.table[int(from)*t.stride:], t.table[int(to)*t.stride:]
	for w, word := range row {
		if word == 0 {
			continue
		}
		down, up := (*[16]uint64)(down[16*w:]), (*[16]uint64)(up[16*w:])
		for i := 0; i < 16; i += 4 {
			a, b, c, d := spread[word&15], spread[word>>4&15], spread[word>>8&15], spread[word>>12&15]
			down[i] -= a
			down[i+1] -= b
			down[i+2] -= c
			down[i+3] -= d
			up[i] += a
			up[i+1] += b
			up[i+2] += c
			up[i+3] += d
			word >>= 16
		}
	}
	t.now.color[v] = to
	t.class(to).Add(int(v))
	t.toggleBan(v, to)
	return row
}

// least returns the lowest cell of v and its colour. salt settles ties.
func (t *tabu) least(v int32, salt uint16) (cell uint16, color int32) {
	key, shift, at := uint32(math.MaxUint32), uint(v&3<<4), int(v>>2)
	table, stride := t.table, t.stride
	for c := range uint32(t.now.k) {
		key = min(key, uint32(table[at]>>shift)<<16|(c^uint32(salt)))
		at += stride
	}
	return uint16(key >> 16), int32(uint16(key) ^ salt)
}

// step makes the best move that is not banned, if there is one.
func (t *tabu) step() {
	t.steps++
	due := &t.expiry[t.steps&longestBan]
	for _, b := range *due {
		t.toggleBan(b.vertex, b.color)
		if !t.resting.Has(int(b.vertex)) {
			for i := range t.movers {
				if x := &t.movers[i]; x.vertex == b.vertex {
					x.floor = min(x.floor, t.cell(b.vertex, b.color))
				}
			}
		}
	}
	*due = (*due)[:0]

	random := t.rng.Uint64()
	for {
		t.spend(len(t.movers) + t.now.k)
		key, salt := uint64(math.MaxUint64), uint16(random)
		for i, x := range t.movers {
			key = min(key, (uint64(x.floor)+uint64(^x.own))<<16|uint64(uint16(i)^salt))
		}
		x := &t.movers[uint16(key)^salt]
		cell, color := t.least(x.vertex, uint16(random>>16))
		if cell >= banned && cell == x.floor {
			return
		}
		if cell == x.floor {
			t.move(x, color, uint32(random>>32))
			t.spend(100 + t.stride/2 + 3*len(t.movers) + 2*t.now.k)
			return
		}
		x.floor = cell
	}
}

func (t *tabu) move(x *mover, to int32, random uint32) {
	v, from := x.vertex, t.now.color[x.vertex]
	t.clashes += int(x.floor) - int(x.own-banned)
	t.class(from).Remove(int(v))
	row := t.enter(v, from, to)
	x.floor, _ = t.least(v, 0)

	for i := 0; i < len(t.movers); {
		y := &t.movers[i]
		if y.own = t.cell(y.vertex, t.now.color[y.vertex]); y.own > banned {
			y.floor = min(y.floor, t.cell(y.vertex, from))
			i++
			continue
		}
		t.resting.Add(int(y.vertex))
		last := len(t.movers) - 1
		*y, t.movers = t.movers[last], t.movers[:last]
	}
	for w, class := range t.class(to) {
		for woken := class & row[w] & t.resting[w]; woken != 0; woken &= woken - 1 {
			u := int32(w<<6 | bits.TrailingZeros64(woken))
			floor, _ := t.least(u, 0)
			t.movers = append(t.movers, mover{u, t.cell(u, to), floor})
			t.resting.Remove(int(u))
		}
	}

	tenure := min(1+int(random%10)+len(t.movers)*3/5, longestBan)
	due := &t.expiry[(t.steps+tenure)&longestBan]
	*due = append(*due, ban{v, from})
	if t.clashes <= t.fewest {
		t.fewest = t.clashes
		copy(t.record.color, t.now.color)
	}
}
