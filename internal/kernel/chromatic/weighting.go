package chromatic

import "slices"

// reweigh tries for one colour fewer than the best, again and again, until patience
// is spent without a gain.
func (l *lane) reweigh(patience int64) {
	for end := l.spent + patience; l.running() && l.spent < end; {
		w := newWeighting(l, l.shrink(l.best, l.best.k-1))
		for len(w.queue) > 0 && l.running() && l.spent < end && w.now.k < l.best.k {
			w.step()
		}
		if len(w.queue) == 0 {
			l.offer(l.tidy(w.now))
			end = l.spent + patience
		}
	}
}

// weighting keeps a proper colouring of some vertices, and a queue of the others. A
// step gives the first of those the colour in which its neighbours weigh least, and
// sends them to the queue. A vertex grows heavier each time it leaves the queue, so
// the hard ones come to stay and the easy ones make way. That suits graphs whose
// difficulty lies in a few large cliques, where counting clashes misleads.
//
// It takes O(n) memory, and a step reads one stored row.
type weighting struct {
	*lane
	now     labels
	queue   []int32
	weight  []int64
	held    []holding // by vertex; zero while it has no colour
	members [][]int32
	mass    [][]int64 // by template and colour, the weight of the members in it
	cost    []int64
	row     []int32
}

type holding struct {
	color  int32
	weight int64
}

// immovable is the weight of a pinned vertex.
const immovable = 1 << 31

// newWeighting starts from a, which is proper, and keeps it.
func newWeighting(l *lane, a labels) *weighting {
	n := len(a.color)
	w := &weighting{
		lane: l, now: a,
		weight: make([]int64, n), held: make([]holding, n),
		members: make([][]int32, a.k), mass: make([][]int64, len(l.list.Templates())), cost: make([]int64, a.k),
	}
	for t := range w.mass {
		w.mass[t] = make([]int64, a.k)
	}
	// The heavier the vertices start, the longer the search keeps to few evictions.
	start := int64(1) << l.rng.IntN(5)
	for v, c := range a.color {
		if w.weight[v] = start; l.pin[v] != None {
			w.weight[v] = immovable
		}
		if c == None {
			w.queue = append(w.queue, int32(v))
		} else {
			w.put(int32(v), c)
		}
	}
	l.spent += 60 * int64(n)
	return w
}

func (w *weighting) put(v, c int32) {
	w.now.color[v], w.held[v] = c, holding{c, w.weight[v]}
	w.members[c] = append(w.members[c], v)
	w.addMass(v, c, w.weight[v])
}

func (w *weighting) addMass(v, c int32, weight int64) {
	templates := w.list.Templates()
	for t := range templates {
		w.mass[t][c] += weight * int64(templates[t].Bits.Bit(int(v)))
	}
}

func (w *weighting) step() {
	v := w.queue[0]
	w.queue = w.queue[1:]
	c, cost := w.cheapest(v)
	if cost >= immovable {
		w.queue = append(w.queue, v)
		return
	}
	w.spend(10 * len(w.members[c]))
	w.members[c] = slices.DeleteFunc(w.members[c], func(u int32) bool {
		if !w.list.HasEdge(int(v), int(u)) {
			return false
		}
		w.addMass(u, c, -w.weight[u])
		w.now.color[u], w.held[u] = None, holding{}
		w.queue = append(w.queue, u)
		return true
	})
	w.weight[v]++
	w.put(v, c)
}

// cheapest returns a colour in which the neighbours of v weigh least, and that weight.
func (w *weighting) cheapest(v int32) (color int32, least int64) {
	cost, held, template := w.cost, w.held, w.list.Template(int(v)).Bits
	copy(cost, w.mass[w.list.Class(int(v))])
	row := w.list.Row(int(v), &w.row)
	for _, u := range row {
		cost[held[u].color] += held[u].weight * int64(1-2*template.Bit(int(u)))
	}
	w.spend(60 + 2*len(row) + 2*len(cost))

	least = slices.Min(cost)
	return int32(anyIndex(w.rng, cost, least)), least
}
