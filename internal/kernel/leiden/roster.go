package leiden

// leaders is how many seats of a roster are read for a row.
const leaders = 8

// rosters counts, for each group, its vertices by label.
//
// A roster has a seat for each label that it holds. A seat whose count grows changes
// places with a smaller one at half its place, so the greatest counts drift to the front.
// The leaders are found by a scan, and the other seats by an index: a hash table of two cells
// for each seat, with linear probing, in which a cell is a place, or 0.
type rosters struct {
	of    []roster // by group
	inUse []int32  // the groups that have room
	seats []seat
	index []int32 // a roster's begins at twice its start

	fetched int32 // keeps the compiler from dropping fetch
}

type roster struct {
	start     int // in seats
	len, room int32
}

type seat struct{ label, count int32 }

func (r *roster) indexed() bool { return r.room > leaders }

// reset takes away all room. reserve then adds a seat to some groups, and open lays those out.
func (r *rosters) reset() {
	for _, g := range r.inUse {
		r.of[g] = roster{}
	}
	r.inUse = r.inUse[:0]
}

func (r *rosters) reserve(groups []int32) {
	for _, g := range groups {
		if r.of[g].room == 0 {
			r.inUse = append(r.inUse, g)
		}
		r.of[g].room++
	}
}

func (r *rosters) open() {
	end := 0
	layOut := func(indexed bool) {
		for _, g := range r.inUse {
			if roster := &r.of[g]; roster.indexed() == indexed {
				roster.start = end
				end += int(roster.room)
			}
		}
	}
	layOut(true)
	r.index = zeros(r.index, 2*end)
	layOut(false)
	r.seats = zeros(r.seats, end)
}

// zeros returns n zeros, in the memory of s if they fit.
func zeros[T int32 | seat](s []T, n int) []T {
	if n > cap(s) {
		return make([]T, n)
	}
	clear(s[:n])
	return s[:n]
}

// home returns the cell at which the search for a label begins.
func home(label int32, cells int) int {
	const golden = 0x9e3779b9 // 2³² over the golden ratio, which spreads neighbouring labels
	return int(uint64(uint32(label)*golden) * uint64(cells) >> 32)
}

func (r *rosters) cells(g *roster) []int32 { return r.index[2*g.start:][:2*int(g.room)] }

// probe returns the cell of a label, or else the empty one where it belongs.
func (r *rosters) probe(g *roster, label int32) int {
	cells, seats := r.cells(g), r.seats[g.start:]
	i := home(label, len(cells))
	for cells[i] != 0 && seats[cells[i]].label != label {
		if i++; i == len(cells) {
			i = 0
		}
	}
	return i
}

// behind returns the count of a label in a roster that has an index, or 0 if it is a leader.
func (r *rosters) behind(g *roster, label int32) int32 {
	seats := r.seats[g.start:]
	for _, s := range seats[:leaders] {
		if s.label == label {
			return 0
		}
	}
	if place := r.cells(g)[r.probe(g, label)]; place != 0 {
		return seats[place].count
	}
	return 0
}

// fetch reads a seat of each roster, so that the processor waits for all of their memory
// at once and not in turn.
func (r *rosters) fetch(groups []int32) {
	var sum int32
	for _, g := range groups {
		roster := &r.of[g]
		sum += r.seats[roster.start].count + r.seats[roster.start+int(min(roster.room, leaders))-1].count
	}
	r.fetched = sum
}

// place returns the place of a label, and gives it a seat if it has none.
func (r *rosters) place(g *roster, label int32) int32 {
	seats := r.seats[g.start:]
	for place, s := range seats[:min(g.len, leaders)] {
		if s.label == label {
			return int32(place)
		}
	}
	if g.len >= leaders {
		cell := &r.cells(g)[r.probe(g, label)]
		if *cell != 0 {
			return *cell
		}
		*cell = g.len
	}
	seats[g.len] = seat{label, 0}
	g.len++
	return g.len - 1
}

// change adds to the count of a label.
func (r *rosters) change(g *roster, label, by int32) {
	seats, place := r.seats[g.start:], r.place(g, label)
	seats[place].count += by
	switch {
	case seats[place].count == 0:
		g.len--
		r.lift(g, place)
		if place < g.len {
			r.put(g, place, r.lift(g, g.len))
		}
	case g.len > leaders && seats[place].count > seats[place/2].count:
		rising, falling := r.lift(g, place), r.lift(g, place/2)
		r.put(g, place/2, rising)
		r.put(g, place, falling)
	}
}

// lift takes a seat out of the index, and put sets one down at a place.
func (r *rosters) lift(g *roster, place int32) seat {
	s := r.seats[g.start+int(place)]
	if place >= leaders {
		r.forget(g, s.label)
	}
	return s
}

func (r *rosters) put(g *roster, place int32, s seat) {
	if place >= leaders {
		r.cells(g)[r.probe(g, s.label)] = place
	}
	r.seats[g.start+int(place)] = s
}

// forget empties a label's cell, and moves back those whose search would end at the gap.
func (r *rosters) forget(g *roster, label int32) {
	cells, gap := r.cells(g), r.probe(g, label)
	ahead := func(from, to int) int {
		if to < from {
			to += len(cells)
		}
		return to - from
	}
	for i := gap; ; {
		if i++; i == len(cells) {
			i = 0
		}
		if cells[i] == 0 {
			break
		}
		first := home(r.seats[g.start+int(cells[i])].label, len(cells))
		if ahead(first, i) >= ahead(gap, i) {
			cells[gap], gap = cells[i], i
		}
	}
	cells[gap] = 0
}
