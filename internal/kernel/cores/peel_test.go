package cores

import (
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestBlocksPeelInTheOrderOfBuckets(t *testing.T) {
	for name, l := range map[string]*pc.List{
		"plain":    family.Band(700, 40, 40, 1),
		"switched": family.Band(700, 40, 40, 1).Complement(),
		"mixed":    family.Band(333, 100, 100, 1).MinOut(),
	} {
		if !suitsBlocks(l) {
			t.Fatalf("%s: the list does not suit blocks", name)
		}
		order, degree := Peel(l)
		wantOrder, wantDegree := peel(l, newByPart(l))
		if !slices.Equal(order, wantOrder) || !slices.Equal(degree, wantDegree) {
			t.Errorf("%s: got %v with degrees %v, want %v with %v", name, order, degree, wantOrder, wantDegree)
		}
	}
}
