package adapter_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
)

func TestADerivationNamesWhatIsWrongWithItsInput(t *testing.T) {
	failure := func(_ *adapter.Undirected, err error) error { return err }
	rows := func(m adapter.Measure, b adapter.Bound, columns int, values ...float64) error {
		return failure(adapter.UndirectedFromRows(mat.NewDense(len(values)/columns, columns, values), m, b))
	}
	near := adapter.AtMost(1)
	for want, err := range map[string]error{
		"order -1 is outside":                 failure(adapter.UndirectedFromGroups(-1, nil, 1)),
		"order -2 is outside":                 failure(adapter.UndirectedFromPairs(-2, nil)),
		"at least 1 group, and not 0":         failure(adapter.UndirectedFromGroups(3, nil, 0)),
		"member 3 of group 1 is out of range": failure(adapter.UndirectedFromGroups(3, [][]int{{0}, {1, 3}}, 1)),
		"member -1 of group 0":                failure(adapter.UndirectedFromGroups(3, [][]int{{-1}}, 1)),
		"cosine needs at least 1 column":      failure(adapter.UndirectedFromRows(&mat.Dense{}, adapter.Cosine, near)),
		"no bound":                            rows(adapter.Cosine, adapter.Bound{}, 1, 1),
		"from 2 to 1 holds no value":          rows(adapter.Cosine, adapter.Between(2, 1), 1, 1),
		"from NaN to +Inf":                    rows(adapter.Cosine, adapter.AtLeast(math.NaN()), 1, 1),
		`"kendall" is not pearson`:            rows("kendall", near, 1, 1),
		"latitude and longitude, and not 3":   rows(adapter.Haversine, near, 3, 1, 2, 3),
		"pearson needs at least 2 columns":    rows(adapter.Pearson, near, 1, 1, 2),
		"row 1, which is constant":            rows(adapter.Pearson, near, 2, 1, 2, 3, 3),
		"spearman needs at least 2 columns":   rows(adapter.Spearman, near, 1, 1, 2),
		"spearman is undefined for row 0":     rows(adapter.Spearman, near, 2, 1, 1),
		"jaccard is undefined for row 1":      rows(adapter.Jaccard, near, 2, 1, 1, 0, 0),
		"row 0, which is all zeros":           rows(adapter.Cosine, near, 2, 0, 0, 3, 3),
		"row 2, which has a missing value":    rows(adapter.Hamming, near, 1, 1, 2, math.NaN()),
		"row 1, which has an infinite value":  rows(adapter.Euclidean, near, 1, 1, math.Inf(-1)),
		"row 0, which has a latitude outside": rows(adapter.Haversine, near, 2, 120, 30),
	} {
		if text := fmt.Sprint(err); !strings.HasPrefix(text, "adapter: ") || !strings.Contains(text, want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}

func TestRowsAreReadFromAnyKindOfMatrix(t *testing.T) {
	wide := mat.NewDense(4, 3, []float64{0, 0, 99, 3, 4, -99, 6, 8, 0, 0, 0, 0})
	window := wide.Slice(0, 3, 0, 2)
	for name, m := range map[string]mat.Matrix{
		"dense":     mat.DenseCopyOf(window),
		"window":    window,
		"transpose": mat.DenseCopyOf(window.T()).T(),
		"vector":    mat.NewVecDense(3, []float64{0, 5, 10}),
	} {
		g, err := adapter.UndirectedFromRows(m, adapter.Euclidean, adapter.Between(5, 5))
		if err != nil || g.Nodes().Len() != 3 || !g.HasEdgeBetween(0, 1) || !g.HasEdgeBetween(1, 2) || g.HasEdgeBetween(0, 2) {
			t.Errorf("%s does not give a path; the error is %v", name, err)
		}
	}
}

func TestADeriverPassesOnItsControlsAndOptions(t *testing.T) {
	const n = 200
	sides, halves := mat.NewDense(n, 1, nil), make([][]int, 2)
	for u := range n {
		sides.Set(u, 0, float64(u%2))
		halves[u%2] = append(halves[u%2], u)
	}
	search := adapter.WithClasses()
	for name, twoCliques := range map[string]func(context.Context, adapter.Deriver) (*adapter.Undirected, error){
		"groups": func(ctx context.Context, d adapter.Deriver) (*adapter.Undirected, error) {
			return d.UndirectedFromGroups(ctx, n, halves, 1, search)
		},
		"pairs": func(ctx context.Context, d adapter.Deriver) (*adapter.Undirected, error) {
			return d.UndirectedFromPairs(ctx, n, func(u, v int) bool { return u%2 == v%2 }, search)
		},
		"rows": func(ctx context.Context, d adapter.Deriver) (*adapter.Undirected, error) {
			return d.UndirectedFromRows(ctx, sides, adapter.Hamming, adapter.AtMost(0), search)
		},
		"weighted rows": func(ctx context.Context, d adapter.Deriver) (*adapter.Undirected, error) {
			g, err := d.WeightedUndirectedFromRows(ctx, sides, adapter.Hamming, adapter.AtMost(0), search)
			if err != nil {
				return nil, err
			}
			return adapter.WrapUndirected(g.List())
		},
	} {
		finished := false
		g, err := twoCliques(t.Context(), adapter.Deriver{Progress: func(done, total int) { finished = done == total }})
		if err != nil || !finished || g.List().Stored() != 0 || g.List().Size() != n*(n/2-1) {
			t.Errorf("%s does not give two cliques without entries: finished is %t, and the error %v", name, finished, err)
		}
		if g, err := twoCliques(t.Context(), adapter.Deriver{MaxResultBytes: 10}); g != nil || !errors.Is(err, adapter.ErrResultTooLarge) {
			t.Errorf("%s: past the limit, the error is %v", name, err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		if g, err := twoCliques(ctx, adapter.Deriver{Progress: func(int, int) { cancel() }}); g != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("%s: after a cancel, the error is %v", name, err)
		}
		cancel()
	}
}

func TestFromFuncFindsOneStrayArcInAnyBlock(t *testing.T) {
	const n = 200
	for name, usual := range map[string]func(u, v int) bool{
		"sorted rows":   func(u, v int) bool { return u+v == n },
		"switched rows": func(u, v int) bool { return u+v != n },
		"bitset rows":   func(u, v int) bool { return (u*v+u+v)%3 == 0 },
	} {
		if _, err := adapter.UndirectedFromFunc(n, usual); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		places := []int{0, 63, 64, 130, n - 1}
		for _, a := range places {
			for _, b := range places {
				_, err := adapter.UndirectedFromFunc(n, func(u, v int) bool { return usual(u, v) != (u == a && v == b) })
				if (err == nil) != (a == b) {
					t.Errorf("%s, with the arc from %d to %d flipped: the error is %v", name, a, b, err)
				}
			}
		}
	}
}
