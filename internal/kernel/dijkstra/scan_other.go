//go:build !amd64 || noasm

package dijkstra

func scan(found []group, to []int32, weight, dist []float64, base float64, ties bool, _ []int32, _ []float64) []group {
	return scanGo(found, 0, to, weight, dist, base, ties)
}
