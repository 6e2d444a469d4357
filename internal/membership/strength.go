package membership

// Strengths returns, for each vertex, the sum over all others of the groups that the two
// share. It takes O(n+z) time.
func (t *Table) Strengths() []float64 {
	strengths := make([]float64, t.Order())
	for _, members := range t.members {
		for _, v := range members {
			strengths[v] += float64(len(members) - 1)
		}
	}
	return strengths
}
