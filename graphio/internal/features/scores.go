package features

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// ReadScores returns the label and the score of each row. They are the first two columns,
// after an index that has no name. A missing score is NaN.
func ReadScores(p *build.Parser) (labels []string, scores []float64) {
	p.Relate, p.Label, p.Columns = derive.Euclidean, "1", []string{"2"}
	l := table.Find(p)
	if l == nil {
		panic(text.At(0, "the file is empty"))
	}
	if l.Width > 2 && l.Names != nil && l.Names.At(0).Empty() {
		l.Label, l.Values = 1, []int{2}
	}
	if score := l.Values[0]; score+1 < l.Width {
		p.Note(text.At(0, "took the scores from %s, and passed over the columns after it", l.Show(score)))
	}

	rows, edges := l.Open(p), p.NewEdges("")
	var keys []int32
	for row := rows.Next(); row != nil; row = rows.Next() {
		p.Hold(build.LabelBytes)
		keys = append(keys, edges.Left.Keep(edges.Left.CellKey(rows.LabelOf(row))))
		scores = rows.Numbers(scores, row, l.Values)
	}
	rows.Close(true)
	names := edges.Left.Finish(edges)
	for _, key := range keys {
		labels = append(labels, names.At(int(edges.Left.Vertex(key))))
	}
	return labels, scores
}
