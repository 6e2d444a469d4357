package switching_test

import (
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

func benchmarkMinimize(l *pclist.List, c switching.Class) func(*testing.B) {
	return func(b *testing.B) {
		for b.Loop() {
			must(switching.Minimize(l, c))
		}
	}
}

// BenchmarkPlanted sets the search for a hidden switch beside building the list
// from its arcs. Each search has a new list, of which nothing is known yet.
func BenchmarkPlanted(b *testing.B) {
	for _, p := range planted {
		source := p.make(2000, 1)
		rows := make([][]int, source.Order())
		for u := range rows {
			rows[u] = slices.Collect(source.Neighbors(u))
		}
		build := func() *pclist.List {
			builder := pclist.NewBuilder(len(rows))
			for u, row := range rows {
				for _, v := range row {
					builder.Add(u, v)
				}
			}
			return must(builder.Build())
		}
		b.Run(p.class.String()+"/build", func(b *testing.B) {
			for b.Loop() {
				build()
			}
		})
		b.Run(p.class.String()+"/search", func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				l := build()
				b.StartTimer()
				must(switching.Minimize(l, p.class))
			}
		})
	}
}

// BenchmarkUnproven runs searches that never stop early.
func BenchmarkUnproven(b *testing.B) {
	l := (*pclist.List)(family.Density(2000, 0.5, 1))
	b.Run("seidel", benchmarkMinimize(l, switching.Seidel))
	b.Run("gale-berlekamp", benchmarkMinimize(l, switching.GaleBerlekamp))
}

func BenchmarkExact24(b *testing.B) {
	l := (*pclist.List)(family.Density(24, 0.5, 1))
	b.Run("seidel", benchmarkMinimize(l, switching.Seidel))
	b.Run("gale-berlekamp", benchmarkMinimize(l, switching.GaleBerlekamp))
	b.Run("24x2000", benchmarkMinimize(board(24, 2000, sylvester)))
}

func BenchmarkMillionSeidel(b *testing.B) {
	const n = 1_000_000
	l := (*pclist.List)(family.Seidel(n, 5*n, 1))
	b.Run("minimize", benchmarkMinimize(l, switching.Seidel))
	b.Run("contract", func(b *testing.B) {
		pairs := slices.Collect(slices.Chunk(upTo(n), 2))
		for b.Loop() {
			if _, _, err := switching.Contract(l, pairs...); err != nil {
				b.Fatal(err)
			}
		}
	})
}
