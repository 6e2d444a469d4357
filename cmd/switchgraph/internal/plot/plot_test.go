package plot

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func TestTilesCountEveryCell(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 150, true)
		n := len(m)
		bins := min(n, rapid.IntRange(1, 150).Draw(t, "bins"))
		arcs, stored := make([]int64, bins*bins), make([]int64, bins*bins)
		for u := range n {
			for v := range n {
				tile := u*bins/n*bins + v*bins/n
				if m[u][v] {
					arcs[tile]++
				}
				if l.Lists(u, v) {
					stored[tile]++
				}
			}
		}
		if g := count(l, bins); !slices.Equal(g.arcs, arcs) || !slices.Equal(g.stored, stored) {
			t.Fatalf("got %v and %v, want %v and %v", g.arcs, g.stored, arcs, stored)
		}
	})
}

var white = color.RGBA{0xff, 0xff, 0xff, 0xff}

// pixel returns a pixel of panel 0 or 1 of an image of the default size.
func pixel(img *image.RGBA, panel, row, column int) color.RGBA {
	return img.RGBAAt(margin+panel*(DefaultSize+2*margin)+column, img.Bounds().Dy()-margin-DefaultSize+row)
}

func TestPanelsShowArcsAndEntries(t *testing.T) {
	l := family.MixedRows(32, 60, 1)
	img, err := Image(l, DefaultSize)
	if err != nil {
		t.Fatal(err)
	}
	for y := range DefaultSize {
		for x := range DefaultSize {
			u, v, want := y/16, x/16, [2]color.RGBA{white, white}
			if l.HasEdge(u, v) {
				want[0] = arcInk
			}
			if l.Lists(u, v) {
				want[1] = entryInk
			}
			if got := [2]color.RGBA{pixel(img, 0, y, x), pixel(img, 1, y, x)}; got != want {
				t.Fatalf("cell (%d, %d) is %v, want %v", u, v, got, want)
			}
		}
	}
}

func TestMillionVerticesAreScaledDown(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	img, err := Image(family.Lollipop(1_000_000, 500_000), DefaultSize)
	if err != nil {
		t.Fatal(err)
	}
	if pixel(img, 0, 10, 200) != arcInk || pixel(img, 1, 10, 200) != white || pixel(img, 0, 300, 400) != white || pixel(img, 1, 400, 401) == white {
		t.Error("want a full clique that stores nothing, and a tail in which a single entry shows")
	}
}

func TestSizeIsBounded(t *testing.T) {
	for size, ok := range map[int]bool{-1: false, MinSize - 1: false, MinSize: true, MaxSize + 1: false} {
		if _, err := Image(new(pc.List), size); (err == nil) != ok {
			t.Errorf("size %d: got error %v", size, err)
		}
	}
}
