package main

import (
	"fmt"
	"image/png"
	"strings"
	"testing"
)

func TestPlotReorderedShowsTheBlocks(t *testing.T) {
	const n, left, right, top = 64, 12, 548, 56 // where the panels start
	var cliques strings.Builder
	for u := range n {
		for v := u % 4; v < u; v += 4 {
			fmt.Fprintf(&cliques, "%d,%d\n", v, u)
		}
	}
	inFolder(t, "cliques.csv", cliques.String())
	picture, err := png.Decode(strings.NewReader(succeed(t, "plot", "--reorder", "cliques.csv", "-o", "-")))
	if err != nil {
		t.Fatal(err)
	}
	inked := func(panel, u, v int) bool {
		red, _, _, _ := picture.At(panel+8*v, top+8*u).RGBA()
		return red < 0xffff
	}
	for u := range n {
		for v := range u {
			if inked(left, u, v) != (u%4 == v%4) || inked(right, u, v) != (u/16 == v/16) {
				t.Fatalf("cell (%d, %d) is wrong", u, v)
			}
		}
	}
}
