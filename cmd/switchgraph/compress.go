package main

import (
	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

const (
	bestClass      = "best"
	bipartiteClass = "bipartite"
)

// classFlags picks a switching class, and steers the search for its smallest member.
type classFlags struct {
	name   string
	search switching.Options
}

func (cf *classFlags) add(c *cobra.Command, usage string) {
	names := []string{"out", "in", "seidel", "gale-berlekamp", bipartiteClass, bestClass}
	cf.search.Effort = switching.DefaultEffort
	f := c.Flags()
	addFlag(c, f, "class", usage+": "+alternatives(names), oneOf(&cf.name, names...))
	addFlag(c, f, "seed", "the seed of the search (default 0)", seed(&cf.search.Seed))
	addFlag(c, f, "effort", "how hard to search, from 1 to 20; each step doubles the work", count(&cf.search.Effort, 1, switching.MaxEffort))
}

// classes returns the classes that the flag names for g.
func (cf *classFlags) classes(g *subject) ([]switching.Class, error) {
	var classes []switching.Class
	for _, class := range []switching.Class{switching.Out, switching.In, switching.Seidel, switching.GaleBerlekamp} {
		applies := class != switching.Seidel || g.List().Symmetric()
		if applies && (cf.name == bestClass || cf.name == class.String()) {
			classes = append(classes, class)
		}
	}
	if g.bipartite() && (cf.name == bestClass || cf.name == bipartiteClass) {
		left := make([]int, g.left)
		for v := range left {
			left[v] = v
		}
		classes = append(classes, switching.Bipartite(left))
	}
	switch {
	case len(classes) > 0:
		return classes, nil
	case cf.name == bipartiteClass:
		return nil, g.errorf("bipartite switching needs the graph's sides; --bipartite reads them from a matrix or an edge list")
	}
	_, err := g.asUndirected("Seidel switching")
	return nil, err
}

// gains searches the classes that the flags name.
func (a *app) gains(g *subject, cf *classFlags) (switching.Report, error) {
	classes, err := cf.classes(g)
	if err != nil {
		return switching.Report{}, err
	}
	a.console.stage("searching")
	return cf.search.Gains(a.ctx, g.List(), classes...)
}

// encode returns g's list, stored through the member that was found.
func encode(g *subject, found switching.Minimum) (*pclist.List, error) {
	l, err := found.Switch.Encode(g.List())
	if err != nil {
		return nil, g.errorf("%w; --class best finds a smaller form", err)
	}
	return l, nil
}

func (a *app) compress() *cobra.Command {
	c := &cobra.Command{
		Use:   "compress [flags] FILE",
		Short: "Find the switching class that stores the fewest entries",
		Long: `Find the member of a switching class with the fewest arcs. The graph can be
stored as those arcs and the switch, and -o saves it so, as a .pcl file.

  out             flips rows of the adjacency matrix; exact
  in              flips columns; exact
  seidel          flips a node's row and column together; undirected graphs only
  gale-berlekamp  flips any rows and any columns
  bipartite       flips a node against the other side; needs --bipartite
  best            tries each class that applies

The last four are exact up to 24 nodes, and a seeded search past that. "proven"
says that no member is smaller. "stored" and "arcs" count an undirected edge
twice.`,
		Example: `  switchgraph compress --complement graph.csv
  switchgraph compress --class seidel --seed 7 --effort 8 --json graph.csv
  switchgraph compress graph.csv -o small.pcl`,
	}
	cf := classFlags{name: bestClass}
	cf.add(c, "the class")
	a.addOutput(c, "save the graph in that form to OUT, a .pcl file")
	return a.command(c, func(args []string) error {
		if a.output.path != "" {
			if named, _ := graphio.FormatOf(a.output.path); named != "" && named != graphio.PCL {
				return usagef("%s would not keep the switched form; give -o a name that ends in .pcl", named)
			}
			a.output.format, a.needs.aboutFile = graphio.PCL, true
		}
		return a.derive(args[0], func(g *subject) (derivation, error) {
			gains, err := a.gains(g, &cf)
			if err != nil {
				return derivation{}, err
			}
			return derivation{gainsReport(g, gains), func() (*graphio.Graph, error) {
				l, err := encode(g, gains.Best())
				if err != nil {
					return nil, err
				}
				return g.WithList(l)
			}}, nil
		})
	})
}

func gainsReport(g *subject, gains switching.Report) record {
	columns := []string{"class", "stored", "bytes", "proven"}
	row := func(m switching.Minimum) []value {
		return []value{label(m.Switch.Class.String()), integer(m.Stored), memory(m.Bytes), boolean(m.Proven)}
	}
	index := g.Directed().Index()
	nodes := func(vertices []int) list {
		return list{len(vertices), func(i int) value { return g.node(index.Node(vertices[i])) }}
	}

	best := gains.Best()
	tried := table{columns: columns, rows: len(gains.Minima), row: func(i int) []value { return row(gains.Minima[i]) }}
	var classes value = tried
	if len(gains.Minima) == 1 {
		classes = jsonOnly{classes}
	}
	var r record
	for j, cell := range row(best) {
		r = append(r, field{columns[j], cell})
	}
	return append(r,
		field{"arcs", integer(gains.Arcs)},
		field{"plain_bytes", memory(gains.PlainBytes)},
		field{"classes", classes},
		field{"switch", jsonOnly{record{
			{"rows", nodes(best.Switch.Rows)}, {"columns", nodes(best.Switch.Columns)}, {"nodes", nodes(best.Switch.Vertices)},
		}}},
		sheetOf(tried),
	)
}
