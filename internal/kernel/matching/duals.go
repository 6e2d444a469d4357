package matching

import "github.com/switchgraph/switchgraph/internal/pc"

// duals is Edmonds' weighted search, which finds the length of a shortest
// augmenting path, and dual values under which all such paths are tight.
//
// The level of an outer vertex is the length of its shortest even alternating
// path. Time runs in whole steps. A vertex of level k grows its tree at time
// k+2, and a bridge between the levels j and k is due at time (j+k)/2+1. The
// first bridge between two trees, at time t, lies on a path of 2t-1 edges. A
// vertex that becomes outer at time t has level t or more, so by then the levels
// below t are complete, and none of the vertex's bridges is overdue.
//
// A bridge that a row lists is scheduled by itself. One that lies in a pool is
// left to its end of higher level, u, in this way:
//
//   - u waits for its lowest neighbour in the pool, its anchor. Rows that share
//     a pool and an anchor reach it in order of level.
//   - If a row p came before u, then u and p are now in one blossom, and p is due
//     at each common neighbour no later than u. So u schedules only the vertices
//     that p lists as gaps. Each row is p once, which makes this O(m̃) in all.
//   - If not, u sweeps the roster, a level at each step. A row whose anchor is the
//     i-th in its pool lists the i-1 before it, so O(√m̃) rows sweep. Over the
//     O(√n) steps that a search is allowed, that is O(n+m̃) again.
//
// A long row can pay for every step, and always sweeps.
type duals struct {
	forest
	graph     *graph
	unreached *pc.Unvisited
	outer     roster // the complete levels; level k is layer k/2

	now, limit int32
	level      []int32   // by vertex; None unless it is outer
	root       []int32   // by outer vertex
	byLevel    [][]int32 // level k is at k/2
	agenda     [][]event // by time
	anchors    []anchors // by pool

	// A bridge to a vertex that is not outer yet, and would not list it, waits in
	// a chain: offers[firstOffer[v]] is the other end, and the next offer.
	firstOffer []int32
	offers     []pc.Pair

	merges  []pc.Pair // each inner vertex that turned outer, and its new base
	settled int       // how many of merges came before now

	seen  []int32 // by base, the last call of commonBase to pass it
	calls int32
	taken []int32
}

type event struct {
	kind eventKind
	u, v int32
}

type eventKind uint8

const (
	bridgeDue eventKind = iota // between u and v
	anchorDue                  // between u and its pool's v-th anchor
	sweepDue                   // of u
)

// anchors is a pool's outer vertices in the complete levels, lowest first.
type anchors struct {
	vertices []int32
	latest   []int32 // by place in vertices, the last row to anchor there
	waiting  []int32 // rows that have no neighbour in vertices
}

// newDuals returns a search that gives up after the time limit.
func newDuals(g *graph, m *Matching, limit int32) *duals {
	n := g.Order()
	d := &duals{
		forest: newForest(m.Mate), graph: g, unreached: pc.NewUnvisited(g.List), limit: limit,
		level: make([]int32, n), root: make([]int32, n), firstOffer: make([]int32, n), seen: make([]int32, n),
		byLevel: make([][]int32, limit+1), agenda: make([][]event, limit+1), anchors: make([]anchors, len(g.pools)),
	}
	d.outer = newRoster(g, d.blossoms)
	return d
}

func (d *duals) reset() {
	d.blossoms.reset()
	d.unreached.Fill()
	d.outer.reset(d.limit + 1)
	fillNone(d.level)
	fillNone(d.firstOffer)
	clear(d.seen)
	clear(d.anchors)
	clear(d.byLevel)
	clear(d.agenda)
	d.offers, d.merges, d.now, d.calls = d.offers[:0], d.merges[:0], 0, 0
}

// search reports whether there is an augmenting path of under 2·limit edges. If
// so, the shortest has 2·now-1.
func (d *duals) search() bool {
	d.reset()
	for v, mate := range d.mate {
		if mate == None {
			d.unreached.Remove(v)
			d.makeOuter(int32(v), 0, int32(v))
		}
	}
	for d.now = 1; d.now <= d.limit; d.now++ {
		d.settled = len(d.merges)
		if d.now%2 == 1 {
			d.complete(d.now / 2)
		} else {
			d.grow(d.byLevel[d.now/2-1])
		}
		for i := 0; i < len(d.agenda[d.now]); i++ {
			if d.handle(d.agenda[d.now][i]) {
				return true
			}
		}
	}
	return false
}

// dual returns v's dual value now. An unmatched edge between two blossoms is
// tight if the values of its ends add up to zero.
func (d *duals) dual(v int32) int32 {
	switch {
	case d.level[v] != None:
		return 1 - d.now + d.level[v]
	case d.level[d.mate[v]] != None:
		return 1 + d.now - d.level[d.mate[v]]
	}
	return 1
}

func (d *duals) grow(from []int32) {
	for _, u := range from {
		d.taken = d.unreached.TakeNeighbors(int(u), d.taken[:0])
		for _, inner := range d.taken {
			if d.level[inner] == None { // or else its mate was taken just before it
				next := d.mate[inner]
				d.unreached.Remove(int(next))
				d.link[next] = pc.Pair{U: inner, V: u}
				d.makeOuter(next, d.now, d.root[u])
			}
		}
	}
}

func (d *duals) makeOuter(u, level, root int32) {
	d.level[u], d.root[u] = level, root
	d.byLevel[level/2] = append(d.byLevel[level/2], u)
	for at := d.firstOffer[u]; at != None; at = d.offers[at].V {
		d.offer(d.offers[at].U, u)
	}
	template := d.graph.Template(int(u)).Bits
	for _, v := range d.graph.entries(u) {
		if !template.Has(int(v)) {
			d.offer(u, v)
		}
	}
	if d.graph.Long(int(u)) {
		d.schedule(max(d.now, level/2+1), event{kind: sweepDue, u: u})
	} else if d.graph.pool(u) != noPool {
		d.seekAnchor(u, 0)
	}
}

func (d *duals) schedule(time int32, e event) {
	if time <= d.limit {
		d.agenda[time] = append(d.agenda[time], e)
	}
}

func (d *duals) due(u, v int32) int32 { return (d.level[u]+d.level[v])/2 + 1 }

// offer sees to it that the edge from the outer vertex u to v is taken when due.
func (d *duals) offer(u, v int32) {
	switch {
	case d.level[v] != None:
		d.schedule(d.due(u, v), event{bridgeDue, u, v})
	case d.graph.pooled(v, u):
		d.offers = append(d.offers, pc.Pair{U: u, V: d.firstOffer[v]})
		d.firstOffer[v] = int32(len(d.offers) - 1)
	}
}

// complete enters a level that can gain no more vertices in the pools.
func (d *duals) complete(layer int32) {
	for _, v := range d.byLevel[layer] {
		d.outer.add(v, layer, 0)
	}
	for p, pool := range d.graph.pools[:len(d.graph.pools)-1] {
		a := &d.anchors[p]
		known, waiting := len(a.vertices), a.waiting
		for _, v := range d.byLevel[layer] {
			if pool != nil && pool.Has(int(v)) {
				a.vertices, a.latest = append(a.vertices, v), append(a.latest, None)
			}
		}
		if len(a.vertices) > known {
			a.waiting = nil
			for _, u := range waiting {
				d.seekAnchor(u, known)
			}
		}
	}
}

func (d *duals) seekAnchor(u int32, from int) {
	a := &d.anchors[d.graph.pool(u)]
	for place := from; place < len(a.vertices); place++ {
		v := a.vertices[place]
		if d.level[v] > d.level[u] {
			return
		}
		if d.graph.adjacent(u, v) {
			d.schedule(d.due(u, v), event{anchorDue, u, int32(place)})
			return
		}
	}
	a.waiting = append(a.waiting, u)
}

// handle reports whether e joins two trees. So do anchor, sweep and join.
func (d *duals) handle(e event) bool {
	switch e.kind {
	case anchorDue:
		return d.anchor(e.u, e.v)
	case sweepDue:
		return d.sweep(e.u)
	}
	return d.join(e.u, e.v)
}

func (d *duals) anchor(u, place int32) bool {
	a := &d.anchors[d.graph.pool(u)]
	before := a.latest[place]
	if a.latest[place] = u; before == None {
		return d.sweep(u)
	}
	for _, v := range d.graph.entries(before) {
		if d.graph.pooled(u, v) && d.graph.adjacent(u, v) {
			d.offer(u, v)
		}
	}
	return d.join(u, a.vertices[place])
}

func (d *duals) sweep(u int32) bool {
	layer := d.now - 1 - d.level[u]/2
	at := d.outer.start(u, layer)
	for v := d.outer.next(u, &at, 0); v != None; v = d.outer.next(u, &at, 0) {
		if d.join(u, v) {
			return true
		}
	}
	if layer < d.level[u]/2 {
		d.schedule(d.now+1, event{kind: sweepDue, u: u})
	}
	return false
}

// join takes the bridge between u and v.
func (d *duals) join(u, v int32) bool {
	if d.root[u] != d.root[v] {
		return true
	}
	base := d.commonBase(d.blossoms.find(u), d.blossoms.find(v))
	turned := func(inner int32) {
		d.merges = append(d.merges, pc.Pair{U: inner, V: base})
		d.makeOuter(inner, 2*d.now-d.level[d.mate[inner]], d.root[base])
	}
	d.shrink(pc.Pair{U: u, V: v}, base, turned)
	d.shrink(pc.Pair{U: v, V: u}, base, turned)
	return false
}

// commonBase returns the lowest blossom at or above two of one tree. It climbs
// from both in turn, so that the blossoms about to be merged pay for the climb.
func (d *duals) commonBase(a, b int32) int32 {
	if a == b {
		return a
	}
	for d.calls++; ; a, b = b, a {
		if a == None {
			continue
		}
		if d.seen[a] == d.calls {
			return a
		}
		if d.seen[a] = d.calls; d.mate[a] == None {
			a = None
		} else {
			a = d.above(a)
		}
	}
}
