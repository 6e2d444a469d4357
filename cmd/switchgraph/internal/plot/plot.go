// Package plot draws a graph's adjacency matrix beside what its pc-list stores, or
// beside itself in another order.
package plot

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"strconv"

	"golang.org/x/image/font"
	"golang.org/x/image/font/basicfont"
	"golang.org/x/image/math/fixed"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// The side of one panel, in pixels.
const (
	MinSize     = 16
	DefaultSize = 512
	MaxSize     = 4096
)

const (
	margin  = 12
	leading = 16 // from one line of a caption to the next
)

var (
	arcInk   = color.RGBA{0x10, 0x2a, 0x54, 0xff}
	entryInk = color.RGBA{0xa8, 0x32, 0x00, 0xff}
	frameInk = color.Gray{0xa0}
)

// Image returns two captioned panels of size×size pixels: the adjacency matrix
// of l, and its stored entries. Row 0 is at the top. With more vertices than
// pixels, a pixel is darker the more of its cells are set, and is white only if
// none is.
//
// It takes O(n+m̃+size²) time. It is an error if size is outside
// MinSize..MaxSize.
func Image(l *pc.List, size int) (*image.RGBA, error) {
	return beside(l, size, func(g *grid) panel {
		return panel{[2]string{"stored, " + grouped(l.Bytes()) + " bytes", "entries: " + grouped(l.Stored())}, g.stored, entryInk}
	})
}

// Reordered is [Image], but its second panel is the adjacency matrix with the
// vertices in the given order.
func Reordered(l *pc.List, order []int32, size int) (*image.RGBA, error) {
	return beside(l, size, func(g *grid) panel {
		return panel{[2]string{"the same, reordered:", "similar nodes together"}, count(l.Induced(order), g.bins).arcs, arcInk}
	})
}

type panel struct {
	caption [2]string
	counts  []int64
	ink     color.RGBA
}

// beside draws the adjacency matrix of l, and a second panel on the same grid.
func beside(l *pc.List, size int, second func(*grid) panel) (*image.RGBA, error) {
	if size < MinSize || size > MaxSize {
		return nil, fmt.Errorf("plot size %d is outside %d..%d", size, MinSize, MaxSize)
	}
	g := count(l, min(l.Order(), size))
	panels := []panel{
		{[2]string{"adjacency matrix, n = " + grouped(int64(l.Order())), "arcs: " + grouped(l.Size())}, g.arcs, arcInk},
		second(g),
	}

	width := size
	for _, p := range panels {
		for _, line := range p.caption {
			width = max(width, font.MeasureString(basicfont.Face7x13, line).Ceil())
		}
	}
	top := 2*margin + 2*leading
	img := image.NewRGBA(image.Rect(0, 0, 2*width+4*margin, top+size+margin))
	draw.Draw(img, img.Bounds(), image.White, image.Point{}, draw.Src)
	for i, p := range panels {
		left := margin + i*(width+2*margin)
		for row, line := range p.caption {
			pen := font.Drawer{Dst: img, Src: image.Black, Face: basicfont.Face7x13, Dot: fixed.P(left, margin+(row+1)*leading)}
			pen.DrawString(line)
		}
		g.paint(img, image.Rect(left, top, left+size, top+size), p.counts, p.ink)
	}
	return img, nil
}

// paint draws counts in the square, with a frame around it.
func (g *grid) paint(img *image.RGBA, square image.Rectangle, counts []int64, ink color.RGBA) {
	draw.Draw(img, square.Inset(-2), image.NewUniform(frameInk), image.Point{}, draw.Src)
	draw.Draw(img, square.Inset(-1), image.White, image.Point{}, draw.Src)
	if g.bins == 0 {
		return
	}
	size := square.Dx()
	for y := range size {
		for x := range size {
			density := g.density(counts, y*g.bins/size, x*g.bins/size)
			img.SetRGBA(square.Min.X+x, square.Min.Y+y, shade(ink, density))
		}
	}
}

// shade mixes ink into white. The root keeps one entry among thousands of cells
// in sight, and the linear term keeps dense tiles apart.
func shade(ink color.RGBA, density float64) color.RGBA {
	strength := (density + math.Pow(density, 1.0/6)) / 2
	mix := func(c uint8) uint8 { return 0xff - uint8(math.Ceil(strength*float64(0xff-c))) }
	return color.RGBA{mix(ink.R), mix(ink.G), mix(ink.B), 0xff}
}

// grouped writes a count with commas between its thousands.
func grouped(count int64) string {
	digits := strconv.FormatInt(count, 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
