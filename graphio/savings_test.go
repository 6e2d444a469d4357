package graphio_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// world is a known graph, and the tables that imply it. Its nodes lie on a line,
// and two are joined if they are within reach.
type world struct {
	labels []string
	places []int // in quarters, so that every distance is exact
	rng    *rand.Rand
}

const reach = 6

func newWorld(n int, label func(v int) string, seed uint64) *world {
	w := &world{rng: rand.New(rand.NewPCG(seed, uint64(n)))}
	for v := range n {
		w.labels = append(w.labels, label(v))
		w.places = append(w.places, 3*v+w.rng.IntN(2))
	}
	w.rng.Shuffle(n, func(u, v int) { w.places[u], w.places[v] = w.places[v], w.places[u] })
	return w
}

func (w *world) apart(u, v int) int { return max(w.places[u]-w.places[v], w.places[v]-w.places[u]) }

// pairs returns the pairs u < v that are no further apart than most.
func (w *world) pairs(most int) (pairs [][2]int) {
	for u := range w.labels {
		for v := u + 1; v < len(w.labels); v++ {
			if w.apart(u, v) <= most {
				pairs = append(pairs, [2]int{u, v})
			}
		}
	}
	return pairs
}

// A sheet is the cells of a table. A dialect spells a string as text, and an int or
// a float64 as a number.
type sheet [][]any

func quarters(q int) float64 { return float64(q) / 4 }

func (w *world) matrix() (s sheet) {
	for u := range w.labels {
		row := make([]any, len(w.labels))
		for v := range row {
			row[v] = quarters(w.apart(u, v))
		}
		s = append(s, row)
	}
	return s
}

// edges has a row for each pair within twice the reach, with its distance.
func (w *world) edges() (s sheet) {
	for _, p := range w.pairs(2 * reach) {
		s = append(s, []any{w.labels[p[0]], w.labels[p[1]], quarters(w.apart(p[0], p[1]))})
	}
	return s
}

// groups has a group for each edge, and bits for who is in which.
func (w *world) groups() (names []string, bits sheet) {
	pairs := w.pairs(reach)
	for g := range pairs {
		names = append(names, "club"+strconv.Itoa(g))
	}
	for u := range w.labels {
		row := make([]any, len(pairs)+1) // the last group is empty
		for g := range row {
			row[g] = 0
			if g < len(pairs) && slices.Contains(pairs[g][:], u) {
				row[g] = 1
			}
		}
		bits = append(bits, row)
	}
	return append(names, "choir"), bits
}

// memberships has a row for each member of each group, or if all is set, for each
// node and group, with a bit.
func (w *world) memberships(all bool) (s sheet) {
	names, bits := w.groups()
	for u, row := range bits {
		for g, bit := range row {
			if all {
				s = append(s, []any{w.labels[u], names[g], bit})
			} else if bit == 1 {
				s = append(s, []any{w.labels[u], names[g]})
			}
		}
	}
	return s
}

func (w *world) points() (s sheet) {
	for _, place := range w.places {
		s = append(s, []any{quarters(place), 2.5, -0.75})
	}
	return s
}

func texts(labels []string) (cells []any) {
	for _, label := range labels {
		cells = append(cells, label)
	}
	return cells
}

func (s sheet) under(header ...any) sheet { return append(sheet{header}, s...) }

// changed returns the sheet whose row i is change(i, a copy of s[i]).
func (s sheet) changed(change func(i int, row []any) []any) (t sheet) {
	for i, row := range s {
		t = append(t, change(i, slices.Clone(row)))
	}
	return t
}

func (s sheet) beside(labels []string) sheet {
	return s.changed(func(i int, row []any) []any { return append([]any{labels[i]}, row...) })
}

// indexed adds the column that pandas does, to a sheet with a header.
func (s sheet) indexed() sheet {
	return s.changed(func(i int, row []any) []any {
		if i == 0 {
			return append([]any{""}, row...)
		}
		return append([]any{i - 1}, row...)
	})
}

// masked puts a cell in the place of those that hide picks.
func (s sheet) masked(cell any, hide func(i, j int) bool) sheet {
	return s.changed(func(i int, row []any) []any {
		for j := range row {
			if hide(i, j) {
				row[j] = cell
			}
		}
		return row
	})
}

// withTotal adds a last row of the sums of the columns, to a sheet with labels.
func (s sheet) withTotal() sheet {
	total := []any{"Total"}
	for j := 1; j < len(s[0]); j++ {
		sum := 0.0
		for _, row := range s {
			sum += row[j].(float64)
		}
		total = append(total, sum)
	}
	return append(s, total)
}

func (w *world) labelled(corner string, s sheet) sheet {
	return s.beside(w.labels).under(append([]any{corner}, texts(w.labels)...)...)
}

func (w *world) wide(corner string, yes, no any) sheet {
	names, bits := w.groups()
	cells := bits.masked(yes, func(i, j int) bool { return bits[i][j] == 1 }).masked(no, func(i, j int) bool { return bits[i][j] == 0 })
	return cells.beside(w.labels).under(append([]any{corner}, texts(names)...)...)
}

// A saving is a way to save a world as a table.
type saving struct {
	name    string
	options options
	save    func(w *world) sheet
	needs   need
}

// need is what a saving asks of a world and a dialect, and what it gives up.
type need int

const (
	wordLabels need = 1 << iota
	blankCells      // which runs of blanks cannot show
	fromZero        // the nodes are numbered from 0, and lose their labels
	fromOne
	noTitle // nothing would tell one from the table
	noted   // a note is due, or a guess is fair
	square  // it grows with the square of the nodes
)

func above(i, j int) bool { return j > i }

func savings() []saving {
	bounded := options{Bound: adapter.AtMost(quarters(reach))}
	projected := options{Project: graphio.Left}
	measured := options{Relate: adapter.Euclidean, Bound: bounded.Bound}
	features := []any{"len", "wid", "dep"}
	named := func(w *world, corner string) sheet {
		return w.points().beside(w.labels).under(append([]any{corner}, features...)...)
	}
	return []saving{
		{"bare matrix", bounded, (*world).matrix, square | fromZero | noTitle},
		{"matrix under its size", bounded, func(w *world) sheet { return w.matrix().under(len(w.labels)) }, square | fromZero | noTitle},
		{"labelled matrix", bounded, func(w *world) sheet { return w.labelled("", w.matrix()) }, square},
		{"matrix with a corner", bounded, func(w *world) sheet { return w.labelled("name", w.matrix()) }, square},
		{"matrix under labels", bounded, func(w *world) sheet { return w.matrix().under(texts(w.labels)...) }, square | wordLabels},
		{"matrix beside labels", bounded, func(w *world) sheet { return w.matrix().beside(w.labels) }, square | noTitle},
		{"matrix without a corner", bounded, func(w *world) sheet { return w.matrix().beside(w.labels).under(texts(w.labels)...) }, square | noTitle},
		{"matrix saved twice", bounded, func(w *world) sheet { return w.labelled("Unnamed: 0", w.matrix()).indexed() }, square},
		{"triangle over blanks", bounded, func(w *world) sheet { return w.labelled("", w.matrix().masked("", above)) }, square | blankCells},
		{"triangle over dashes", bounded, func(w *world) sheet { return w.labelled("", w.matrix().masked(bare("-"), above)) }, square},
		{"triangle over zeros", bounded, func(w *world) sheet { return w.labelled("", w.matrix().masked(0, above)) }, square | noted},
		{"PHYLIP", bounded, func(w *world) sheet { return w.matrix().beside(w.labels).under(len(w.labels)) }, square | noTitle},
		{"PHYLIP's triangle", bounded, func(w *world) sheet {
			return w.matrix().changed(func(i int, row []any) []any { return row[:i] }).beside(w.labels).under(len(w.labels))
		}, square | noTitle | wordLabels},

		{"bare edges", bounded, (*world).edges, noTitle | noted},
		{"edges under known names", bounded, func(w *world) sheet { return w.edges().under("from", "to", "weight") }, 0},
		{"edges under other names", bounded, func(w *world) sheet { return w.edges().under("here", "there", "km") }, 0},
		{"edges with an index", bounded, func(w *world) sheet { return w.edges().under("here", "there", "km").indexed() }, 0},
		{"edges with more columns", bounded, func(w *world) sheet {
			return w.edges().changed(func(_ int, row []any) []any { return []any{"lab", row[0], "lab", row[1], 0.125, row[2]} }).
				under("site1", "sample1", "site2", "sample2", "weight_sd", "weight")
		}, noted},

		{"memberships", projected, func(w *world) sheet { return w.memberships(false).under("person", "club") }, 0},
		{"memberships with an index", projected, func(w *world) sheet { return w.memberships(false).under("who", "what").indexed() }, 0},
		{"memberships with zeros", projected, func(w *world) sheet { return w.memberships(true).under("who", "what", "in") }, square | noted},
		{"wide memberships", projected, func(w *world) sheet { return w.wide("", 1, 0) }, square},
		{"wide memberships with IDs", projected, func(w *world) sheet { return w.wide("id", 1, 0) }, square},
		{"wide memberships in words", projected, func(w *world) sheet { return w.wide("person", "yes", "no") }, square},
		{"wide memberships with crosses", projected, func(w *world) sheet { return w.wide("person", "x", "") }, square | blankCells},

		{"bare rows", measured, (*world).points, fromOne | noTitle},
		{"rows under names", measured, func(w *world) sheet { return w.points().under(features...) }, fromOne},
		{"rows with an index", measured, func(w *world) sheet { return w.points().under(features...).indexed() }, fromZero},
		{"rows with labels", measured, func(w *world) sheet { return named(w, "") }, 0},
		{"rows with IDs", measured, func(w *world) sheet { return named(w, "SampleID") }, 0},
		{"rows with an index and labels", measured, func(w *world) sheet { return named(w, "name").indexed() }, wordLabels},
		{"rows under years", measured, func(w *world) sheet { return w.points().beside(w.labels).under("land", 2018, 2019, 2020) }, wordLabels},
		{"rows above their total", measured, func(w *world) sheet {
			return w.points().beside(w.labels).withTotal().under("name", "len", "wid", "dep")
		}, wordLabels | noted},
	}
}

// bare is text that no dialect quotes.
type bare string

// A dialect is how a program spells a sheet.
type dialect struct {
	name, delimiter, decimal string
	quotes                   bool // around all text
	title                    bool
}

var dialects = []dialect{
	{name: "pandas", delimiter: ",", decimal: "."},
	{name: "tabs", delimiter: "\t", decimal: "."},
	{name: "write.csv2", delimiter: ";", decimal: ",", quotes: true},
	{name: "write.table", delimiter: " ", decimal: ".", quotes: true},
	{name: "a spreadsheet", delimiter: ";", decimal: ",", title: true},
}

func (d dialect) spell(s sheet) string {
	var file []byte
	if d.title {
		padding := strings.Repeat(d.delimiter, len(s[0])-1) + "\r\n"
		file = append(file, "Survey of 2024"+padding+padding...)
	}
	for _, row := range s {
		for _, cell := range row {
			switch cell := cell.(type) {
			case float64:
				file = append(file, strings.Replace(strconv.FormatFloat(cell, 'f', -1, 64), ".", d.decimal, 1)...)
			case string:
				if d.quotes {
					cell = `"` + cell + `"`
				}
				file = append(file, cell...)
			default:
				file = fmt.Append(file, cell)
			}
			file = append(file, d.delimiter...)
		}
		file[len(file)-1] = '\n'
	}
	return string(file)
}

var labellings = []struct {
	words bool
	label func(v int) string
}{
	{true, func(v int) string { return "g" + strconv.Itoa(v) }},
	{true, func(v int) string { return fmt.Sprintf("%c%c Lee", 'A'+v%26, 'a'+v/26) }},
	{false, func(v int) string { return strconv.Itoa(v + 1) }},
	{false, func(v int) string { return strconv.Itoa(5000 + v*373%1009) }},
}

func (s saving) suits(d dialect, words bool) bool {
	switch {
	case s.needs&wordLabels != 0 && !words:
		return false
	case s.needs&blankCells != 0 && d.delimiter == " ":
		return false
	}
	return s.needs&noTitle == 0 || !d.title
}

// differs says how g is not the world's graph, or returns "".
func (s saving) differs(w *world, g *graphio.Graph) string {
	label := func(v int) string {
		switch {
		case s.needs&fromZero != 0:
			return strconv.Itoa(v)
		case s.needs&fromOne != 0:
			return strconv.Itoa(v + 1)
		}
		return w.labels[v]
	}
	pairs := w.pairs(reach)
	if g.Kind() != graphio.Undirected || g.Order() != len(w.labels) || g.Size() != int64(len(pairs)) {
		return fmt.Sprintf("is %s with %d nodes and %d edges, want %d edges", g.Kind(), g.Order(), g.Size(), len(pairs))
	}
	read := g.Undirected()
	for _, p := range pairs {
		u, known := g.Lookup(label(p[0]))
		v, knownToo := g.Lookup(label(p[1]))
		if !known || !knownToo || !read.HasEdgeBetween(u, v) {
			return fmt.Sprintf("does not join %s and %s", label(p[0]), label(p[1]))
		}
	}
	return ""
}

// The sizes straddle the rows that a layout is found from. The larger ones take one dialect
// for each saving, and the largest only some of the matrices, which are slow to spell.
func TestEverySavingOfAGraphGivesThatGraph(t *testing.T) {
	sizes := []int{3, 4, 5, 9, 30, 70, 500}
	if testing.Short() {
		sizes = sizes[:4]
	}
	for i, s := range savings() {
		t.Run(s.name, func(t *testing.T) {
			for _, n := range sizes {
				for k := range len(dialects) * len(labellings) {
					d, names := dialects[k%len(dialects)], labellings[k/len(dialects)]
					every, slow := n <= 30, n == 500 && s.needs&square != 0 && i%4 != 0
					if s.suits(d, names.words) && (every || k == i%4) && !slow {
						s.check(t, newWorld(n, names.label, uint64(k)), d)
					}
				}
			}
		})
	}
}

func (s saving) check(t *testing.T, w *world, d dialect) {
	t.Helper()
	file := d.spell(s.save(w))
	fail := func(format string, args ...any) {
		t.Helper()
		t.Fatalf("%d nodes from %s: %s\n%.300s", len(w.labels), d.name, fmt.Sprintf(format, args...), file)
	}
	g, err := s.options.Read(strings.NewReader(file))
	if err != nil {
		fail("%s", describe(err))
	}
	if fault := s.differs(w, g); fault != "" {
		fail("the graph %s; the notes are %q", fault, notesOf(g))
	}
	const telling = 9 // nodes, from which a table leaves no doubt
	if len(g.Notes()) > 0 && s.needs&noted == 0 && len(w.labels) >= telling {
		fail("needless notes %q", notesOf(g))
	}
	if len(w.labels) > telling {
		return
	}
	layout, err := s.options.Inspect(strings.NewReader(file), "")
	if err == nil {
		layout.Options.Strict = true
		g, err = layout.Options.Read(strings.NewReader(file))
	}
	if err != nil || s.differs(w, g) != "" {
		fail("the options of its inspection give another graph, or %v", err)
	}
}
