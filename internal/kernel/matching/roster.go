package matching

// roster lists the outer vertices of each pool by layer, newest first, and finds
// the bridges from a vertex into its pool.
//
// A scan meets three kinds of vertices. One that is not a neighbour is paid for
// by the scanning row. A neighbour in another blossom is a bridge, and there are
// fewer than n of those, since each merges two blossoms. Vertices of the
// scanner's own blossom are the danger: consecutive ones are fused into a run,
// which every later scan from that blossom passes in one step.
type roster struct {
	*graph
	blossoms sets
	rolls    []roll // by pool
}

type roll struct {
	entries []rollEntry
	newest  []int32 // by layer
	runs    sets    // of entries; a run goes by its oldest
}

type rollEntry struct{ vertex, time, older int32 }

func newRoster(g *graph, blossoms sets) roster {
	r := roster{graph: g, blossoms: blossoms, rolls: make([]roll, len(g.pools))}
	for p, pool := range g.pools {
		r.rolls[p] = roll{entries: make([]rollEntry, 0, pool.Count()), runs: make(sets, 0, pool.Count())}
	}
	return r
}

// reset empties the roster, and gives it the layers 0..layers-1.
func (r *roster) reset(layers int32) {
	for p, old := range r.rolls {
		if r.pools[p] != nil {
			r.rolls[p] = roll{old.entries[:0], make([]int32, layers), old.runs[:0]}
			fillNone(r.rolls[p].newest)
		}
	}
}

// add enters v. The times in a layer must not fall.
func (r *roster) add(v, layer, time int32) {
	for p, pool := range r.pools {
		if pool != nil && pool.Has(int(v)) {
			roll := &r.rolls[p]
			roll.entries = append(roll.entries, rollEntry{v, time, roll.newest[layer]})
			roll.newest[layer] = int32(len(roll.runs))
			roll.runs.extend()
		}
	}
}

// start returns the place at which u's scan of a layer begins.
func (r *roster) start(u, layer int32) int32 {
	if p := r.pool(u); p != noPool {
		return r.rolls[p].newest[layer]
	}
	return None
}

// next scans on from *at for a neighbour of u in another blossom, among the
// vertices entered at the time since or later. It returns None if there is none.
// The two blossoms must be merged before the scan goes on.
func (r *roster) next(u int32, at *int32, since int32) int32 {
	if *at == None {
		return None
	}
	roll, own, run := &r.rolls[r.pool(u)], r.blossoms.find(u), None
	for *at != None && roll.entries[*at].time >= since {
		switch entry := roll.entries[*at]; {
		case r.blossoms.find(entry.vertex) == own:
			if run != None {
				roll.runs.absorb(run, *at)
			}
			run = roll.runs.find(*at)
			*at = roll.entries[run].older
		case r.adjacent(u, entry.vertex):
			return entry.vertex
		default:
			run, *at = None, entry.older
		}
	}
	return None
}
