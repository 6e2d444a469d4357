package closure_test

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/kernel/closure"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func start() *parallel.Run { return parallel.Start(context.Background(), 2, 0, nil) }

func TestMeasureGivesTheSizeOfTheListWhateverItMayHold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 300, rapid.Bool().Draw(t, "directed"))
		want, err := closure.New(l).List(start(), 0)
		if err != nil {
			t.Fatal(err)
		}
		arcs, size, err := closure.New(l).Measure(start(), rapid.SampledFrom([]int64{0, 200, 1 << 30}).Draw(t, "limit"))
		if err != nil || arcs != want.Size() || size.Stored != want.Stored() || size.Bytes != want.Bytes() {
			t.Fatalf("measured %d arcs, %+v and %v; want %d, %d and %d", arcs, size, err, want.Size(), want.Stored(), want.Bytes())
		}
	})
}

func TestMeasureCountsAClosureThatIsFarPastItsLimit(t *testing.T) {
	n := 50_000 // its closure takes 300 MB
	if testing.Short() {
		n = 2000
	}
	b := pc.NewBuilder(n)
	for v := 1; v < n; v++ {
		b.Add(v-1, v)
	}
	path, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	arcs, _, err := closure.New(path).Measure(start(), 4<<20)
	if want := int64(n) * int64(n-1) / 2; err != nil || arcs != want {
		t.Errorf("got %d arcs and %v, want %d", arcs, err, want)
	}
	if arcs, _, _ = closure.New(family.Path(n)).Measure(start(), 0); arcs != int64(n)*int64(n-1) {
		t.Errorf("got %d arcs without directions", arcs)
	}
}
