package algorithms

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/kernel/allpairs"
	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// AllShortest holds the lightest paths between all pairs of nodes, and has the
// methods of gonum's path.AllShortest. It keeps the n² distances and the graph as
// it was, and works a path out when it is asked for one. It is safe for concurrent
// use, and its zero value has no nodes.
type AllShortest struct {
	graph  *weights.Graph
	nodes  *numbering.Index
	dist   [][]float64 // by source
	cyclic []int       // the vertices that can go around a negative cycle and come back

	// forward has paths traced from their start, as gonum's FloydWarshall does. That
	// decides at which end Between overlooks a cycle of zero weight.
	forward bool
}

// DijkstraAllPaths returns the lightest paths between all pairs of nodes, as
// gonum's path.DijkstraAllPaths does. Weights are as for [DijkstraFrom], and it
// panics if any is negative.
//
// It takes 8n² bytes, and the time of [BetweennessWeighted].
func DijkstraAllPaths(g graph.Graph) AllShortest { return orPanic(g, Options.DijkstraAllPaths) }

// DijkstraAllPaths is the function [DijkstraAllPaths] under o, with a
// [NegativeWeightError] in place of the panic. A unit of progress is a node.
func (o Options) DijkstraAllPaths(ctx context.Context, g graph.Graph) (AllShortest, error) {
	w, nodes, err := o.weighted(ctx, g)
	if err != nil {
		return AllShortest{}, err
	}
	if err := refuseNegative(w, nodes); err != nil {
		return AllShortest{}, err
	}
	paths, _, err := o.allPaths(ctx, allpairs.Job{Graph: w, Exact: true}, nodes)
	return paths, err
}

// FloydWarshall returns the lightest paths between all pairs of nodes, as gonum's
// path.FloydWarshall does. Weights are as for [DijkstraFrom], but may be negative. ok
// is false if there is a negative cycle, which an undirected edge of negative weight
// is by itself. A pair with a path through such a cycle then has the weight -Inf and
// no lightest path, and all other pairs have their answers.
//
// As in gonum, a path's weight is added up in no fixed order. So rounding may decide
// whether two paths tie.
//
// It takes 8n² bytes and O(n³) time, on all cores. Without negative weights it takes
// no longer than [DijkstraAllPaths]. If rounding makes a cycle of zero weight look
// negative, it falls back on [BellmanFordFrom] for each node.
func FloydWarshall(g graph.Graph) (paths AllShortest, ok bool) {
	paths, ok, _ = Options{}.FloydWarshall(context.Background(), g) // only a limit or a context can fail it
	return paths, ok
}

// FloydWarshall is the function [FloydWarshall] under o. A unit of progress is a node.
func (o Options) FloydWarshall(ctx context.Context, g graph.Graph) (paths AllShortest, ok bool, err error) {
	w, nodes, err := o.weighted(ctx, g)
	if err != nil {
		return AllShortest{}, false, err
	}
	paths, ok, err = o.allPaths(ctx, allpairs.Job{Graph: w, Loops: loopWeights(g, nodes)}, nodes)
	paths.forward = true
	return paths, ok, err
}

// JohnsonAllPaths returns the lightest paths between all pairs of nodes, as gonum's
// path.JohnsonAllPaths does. It is [FloydWarshall] if a weight is negative, and else
// [DijkstraAllPaths], with their results and costs.
func JohnsonAllPaths(g graph.Graph) (paths AllShortest, ok bool) {
	paths, ok, _ = Options{}.JohnsonAllPaths(context.Background(), g) // only a limit or a context can fail it
	return paths, ok
}

// JohnsonAllPaths is the function [JohnsonAllPaths] under o. A unit of progress is a node.
func (o Options) JohnsonAllPaths(ctx context.Context, g graph.Graph) (paths AllShortest, ok bool, err error) {
	w, nodes, err := o.weighted(ctx, g)
	if err != nil {
		return AllShortest{}, false, err
	}
	job := allpairs.Job{Graph: w, Loops: loopWeights(g, nodes)}
	job.Exact = !job.Negative()
	return o.allPaths(ctx, job, nodes)
}

// allPaths does a job from every vertex. ok is false if it finds a negative cycle.
func (o Options) allPaths(ctx context.Context, job allpairs.Job, nodes *numbering.Index) (paths AllShortest, ok bool, err error) {
	n := nodes.Len()
	if o.MaxResultBytes <= 0 {
		o.MaxResultBytes = math.MaxInt64 // a table takes no more than the result
	} else if int64(n)*int64(n) > o.MaxResultBytes/8 {
		return AllShortest{}, false, ErrResultTooLarge
	}
	job.Sources = pc.Ascending(n)
	solver, run, err := o.solver(ctx, job)
	if err != nil {
		return AllShortest{}, false, err
	}
	dist := solver.Table
	if dist == nil {
		dist = make([][]float64, n)
	}
	err = solver.Each(run, func(u int32, found []float64, _ []int32) { dist[u] = append(dist[u][:0], found...) })
	if err != nil {
		return AllShortest{}, false, err
	}
	if err := mendRounding(ctx, job, run, dist); err != nil {
		return AllShortest{}, false, err
	}
	paths = AllShortest{graph: job.Graph, nodes: nodes, dist: dist}
	for v := range dist {
		if dist[v][v] < 0 {
			paths.cyclic = append(paths.cyclic, v)
		}
	}
	return paths, paths.cyclic == nil, nil
}

// mendRounding searches from each vertex, if the table has a negative cycle that a
// search does not find. Rounding makes those of opposite arcs, as in a residual network.
func mendRounding(ctx context.Context, job allpairs.Job, run *parallel.Run, table [][]float64) error {
	v := 0
	for v < len(table) && table[v][v] >= 0 {
		v++
	}
	if v == len(table) || job.NegativeLoop() {
		return nil
	}
	if _, ok := dijkstra.BellmanFord(ctx, job.Graph, v); !ok {
		return nil
	}
	return run.For(len(table), func(_, u int) {
		s, _ := dijkstra.BellmanFord(ctx, job.Graph, u)
		copy(table[u], s.Dist)
	})
}

func (p AllShortest) vertices(uid, vid int64) (u, v int, ok bool) {
	if p.nodes == nil {
		return 0, 0, false
	}
	u, uOK := p.nodes.Vertex(uid)
	v, vOK := p.nodes.Vertex(vid)
	return u, v, uOK && vOK
}

// Weight returns the weight of a lightest path from u to v, or +Inf if there is
// none, in O(1) time. It is -Inf if a path can take in a negative cycle.
func (p AllShortest) Weight(uid, vid int64) float64 {
	if u, v, ok := p.vertices(uid, vid); ok {
		return p.dist[u][v]
	}
	return math.Inf(1)
}

// Between returns a lightest path from u to v and its weight, or nil and +Inf.
// unique is false if there is another, or if the path meets a cycle of zero weight.
// Where gonum picks a path at random, this always picks the same. It takes time
// linear in the edges into the path's nodes, and into such cycles. If a path can take
// in a negative cycle, it returns nil and -Inf, as AllBetween does.
func (p AllShortest) Between(uid, vid int64) (path []graph.Node, weight float64, unique bool) {
	weight = p.trace(uid, vid, false, func(found []graph.Node, choices bool) { path, unique = found, !choices })
	return path, weight, unique
}

// AllBetween returns all the lightest paths from u to v that visit no node twice,
// and their weight, or nil and +Inf. Each costs what Between does, unless there are
// cycles of zero weight. There may be exponentially many.
func (p AllShortest) AllBetween(uid, vid int64) (paths [][]graph.Node, weight float64) {
	weight = p.trace(uid, vid, true, func(found []graph.Node, _ bool) { paths = append(paths, found) })
	return paths, weight
}

// AllBetweenFunc calls fn on each path that AllBetween would return.
func (p AllShortest) AllBetweenFunc(uid, vid int64, fn func(path []graph.Node)) {
	p.trace(uid, vid, true, func(found []graph.Node, _ bool) { fn(found) })
}

// trace calls visit on the first lightest path from u to v or on all, and tells it
// whether some node on it had a choice of arcs. It returns their weight.
func (p AllShortest) trace(uid, vid int64, all bool, visit func(path []graph.Node, choices bool)) float64 {
	u, v, ok := p.vertices(uid, vid)
	if !ok && uid == vid { // as in gonum, even a node that the graph lacks has that path
		visit([]graph.Node{simple.Node(uid)}, false)
		return 0
	}
	if !ok {
		return math.Inf(1)
	}
	weight := p.dist[u][v]
	onTheWay := func(c int) bool { return p.dist[u][c] <= math.MaxFloat64 && p.dist[c][v] <= math.MaxFloat64 }
	if math.IsInf(weight, 1) || math.IsInf(weight, -1) && slices.ContainsFunc(p.cyclic, onTheWay) {
		return weight
	}
	t := tracer{arcs: p.graph, start: u, goal: v, left: func(x int) float64 { return p.dist[x][v] }}
	if !p.forward {
		t = tracer{arcs: p.graph.Transpose(), start: v, goal: u, left: func(x int) float64 { return p.dist[u][x] }}
	}
	report := func(vertices []int32, choices bool) {
		if !p.forward {
			slices.Reverse(vertices)
		}
		visit(p.nodes.NodesOf(vertices), choices)
	}
	if !t.search(all, report) {
		// Rounding in the table has hidden the way out of a cycle of zero weight.
		s, _ := dijkstra.BellmanFord(context.Background(), t.arcs.Transpose(), t.goal)
		t.left = func(x int) float64 { return s.Dist[x] }
		t.search(all, report)
	}
	return weight
}

// tracer finds the lightest paths along arcs from start to goal.
type tracer struct {
	arcs        *weights.Graph
	start, goal int
	left        func(v int) float64 // the distance to the goal
}

// search goes depth first to the first path or to all, and reports whether it found one.
func (t tracer) search(all bool, visit func(path []int32, choices bool)) (found bool) {
	type step struct {
		vertex  int
		untried []int
		choices bool // here or nearer to the start
	}
	stack, seen := []step{{vertex: -1, untried: []int{t.start}}}, map[int]bool{}
	for len(stack) > 0 && (all || !found) {
		top := &stack[len(stack)-1]
		if len(top.untried) == 0 {
			seen[top.vertex], stack = !all, stack[:len(stack)-1]
			continue
		}
		at := top.untried[0]
		top.untried = top.untried[1:]
		switch {
		case at == t.goal:
			path := make([]int32, 0, len(stack))
			for _, s := range stack[1:] {
				path = append(path, int32(s.vertex))
			}
			visit(append(path, int32(at)), top.choices)
			found = true
		case !seen[at]:
			next := t.onward(at)
			seen[at], stack = true, append(stack, step{at, next, top.choices || len(next) > 1})
		}
	}
	return found
}

// onward returns the heads of the arcs out of u by which the goal is nearest. That sum
// may differ from u's own distance by rounding.
func (t tracer) onward(u int) (heads []int) {
	own, least := t.left(u), math.MaxFloat64
	for v, w := range t.arcs.Arcs(u) {
		sum := max(t.left(v)+w, own)
		if sum < least {
			least, heads = sum, heads[:0]
		}
		if sum == least {
			heads = append(heads, v)
		}
	}
	return heads
}
