// Package coloring colours a symmetric pc-list greedily, without listing the
// neighbours of any vertex.
package coloring

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Coloring is a proper colouring of some of a list's vertices.
//
// The number of u's neighbours with a given colour is the number in u's
// template, corrected by stored(u). So a colour is free for u either because the
// template lacks it, or because stored(u) lists every member that has it.
type Coloring struct {
	list    *pc.List
	color   []int32
	colored bitset.Set
	classes []census

	listed     []int32 // the coloured vertices that the row in hand lists
	correction []int32 // by colour; zero but for the colours of listed
}

// census counts the colours in a template.
type census struct {
	count  []int32
	absent bitset.Tree // the colours whose count is zero
}

// New returns the colouring of no vertices, with the colours 0..colors-1 to
// choose from. There must be at least one for each vertex.
func New(l *pc.List, colors int) *Coloring {
	c := &Coloring{
		list:       l,
		color:      make([]int32, l.Order()),
		colored:    bitset.New(l.Order()),
		classes:    make([]census, len(l.Templates())),
		correction: make([]int32, colors),
	}
	for i := range c.classes {
		c.classes[i] = census{make([]int32, colors), bitset.NewTree(colors)}
		c.classes[i].absent.Fill(colors)
	}
	return c
}

// Color returns the colour of u, which must have one.
func (c *Coloring) Color(u int) int { return int(c.color[u]) }

// Fix gives the uncoloured vertex u a colour, unless a neighbour has it, and
// reports whether it did. It takes O(1+|stored(u)|) time.
func (c *Coloring) Fix(u, color int) bool {
	c.loadRow(u)
	free := c.classes[c.list.Class(u)].count[color]+c.correction[color] == 0
	c.dropRow()
	if free {
		c.Assign(u, color)
	}
	return free
}

// Greedy gives u the least colour that no neighbour has, unless u has a colour
// already. It takes O(1+|stored(u)|) time.
func (c *Coloring) Greedy(u int) {
	if c.colored.Has(u) {
		return
	}
	c.loadRow(u)
	template := &c.classes[c.list.Class(u)]
	least := template.absent.Next(0)
	for c.correction[least] != 0 {
		least = template.absent.Next(least + 1)
	}
	if c.list.Template(u).Len > 0 {
		for _, v := range c.listed {
			if color := int(c.color[v]); color < least && template.count[color]+c.correction[color] == 0 {
				least = color
			}
		}
	}
	c.dropRow()
	c.Assign(u, least)
}

func (c *Coloring) loadRow(u int) {
	template := c.list.Template(u).Bits
	c.listed = c.list.AppendStoredIn(c.listed[:0], u, c.colored)
	for _, v := range c.listed {
		c.correction[c.color[v]] += int32(1 - 2*template.Bit(int(v)))
	}
}

func (c *Coloring) dropRow() {
	if len(c.listed) > len(c.correction)/16 {
		clear(c.correction)
		return
	}
	for _, v := range c.listed {
		c.correction[c.color[v]] = 0
	}
}

// Assign is Fix for a colour that is known to be free, in O(1) time.
func (c *Coloring) Assign(u, color int) {
	c.color[u] = int32(color)
	c.colored.Add(u)
	templates := c.list.Templates()
	for i := range templates {
		if templates[i].Bits.Has(u) {
			c.classes[i].count[color]++
			c.classes[i].absent.Remove(color)
		}
	}
}
