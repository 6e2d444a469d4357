// Package chromatic searches for a colouring of a symmetric pc-list with few colours,
// and proves it optimal where it can. Start at search.go.
//
// Dsatur gives the first colouring, and a clique the first bound. Vertices with fewer
// neighbours than the bound are set aside. Then a few lanes work side by side, each
// by a plan (plans.go) that mixes methods which fail on different graphs:
//
//   - Iterated greedy (regreedy.go) gains the most on large graphs.
//   - Weighting (weighting.go) suits graphs that a few large cliques make hard.
//   - Tabu search (tabu.go) within a memetic search (memetic.go) suits random graphs.
//   - Taking out independent sets (extract.go) finds a hidden colouring.
//   - Branch and bound (exact.go) proves what a clique cannot.
//
// A graph that is too large for tabu search's table gets only the first two and the
// last, which take O(n) memory and never expand it.
//
// Work is counted and not timed, and the lanes share their results only between
// rounds. So a seed gives one result on any number of cores.
package chromatic
