package main

import (
	"image"
	"image/png"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/cmd/switchgraph/internal/plot"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

func (a *app) plot() *cobra.Command {
	c := &cobra.Command{
		Use:   "plot [flags] FILE",
		Short: "Draw the adjacency matrix beside what is stored, as a PNG",
		Long: `Draw the adjacency matrix beside the entries that are stored for it, as a PNG.
A large graph is scaled down without being expanded: a pixel is darker the more
of its cells are set. The entries are those of the graph as it was loaded, or
with --class, those that "compress" finds.

With --reorder, the second panel is the matrix again, with similar nodes side by
side. The blocks that show are what the centralities gain from.`,
		Example: `  switchgraph plot --complement graph.csv -o graph.png
  switchgraph plot --class seidel --size 256 graph.csv -o seidel.png
  switchgraph plot --reorder graph.csv -o blocks.png`,
	}
	var cf classFlags
	size, reorder := plot.DefaultSize, false
	a.addOutput(c, "write the picture to OUT, or with - to standard output (required)")
	addFlag(c, c.Flags(), "size", "the side of each panel, in pixels", count(&size, plot.MinSize, plot.MaxSize))
	c.Flags().BoolVar(&reorder, "reorder", false, "draw the matrix beside itself with similar nodes together")
	cf.add(c, "store the graph through this class first")

	draw := func(g *subject, w io.Writer) (record, error) {
		if g.number > 1 && a.input.only == 0 {
			return nil, g.errorf("a picture shows one graph; pick one with --graph")
		}
		l := g.List()
		if cf.name != "" {
			gains, err := a.gains(g, &cf)
			if err != nil {
				return nil, err
			}
			if l, err = encode(g, gains.Best()); err != nil {
				return nil, err
			}
		}
		picture, err := a.picture((*pc.List)(l), size, reorder)
		if err != nil {
			return nil, err
		}
		if err := png.Encode(w, picture); err != nil || a.reportFlag() == "" {
			return nil, err
		}
		bounds := picture.Bounds()
		return record{{"stored", integer(l.Stored())}, {"width", integer(bounds.Dx())}, {"height", integer(bounds.Dy())}}, nil
	}
	return a.command(c, func(args []string) error {
		switch ext := strings.ToLower(filepath.Ext(a.output.path)); {
		case a.output.path == "":
			return usagef("plot needs a name for the picture, such as -o graph.png")
		case ext != "" && ext != ".png":
			return usagef("the picture is a PNG; give -o a name that ends in .png")
		case reorder && cf.name != "":
			return usagef("--reorder draws no stored entries, so --class does not apply")
		case cf.name == "":
			if err := onlyWith(c, "--class", "seed", "effort"); err != nil {
				return err
			}
		}
		return a.answerBeside(args[0], true, draw)
	})
}

func (a *app) picture(l *pc.List, size int, reorder bool) (*image.RGBA, error) {
	a.console.stage("drawing")
	if !reorder {
		return plot.Image(l, size)
	}
	const steps = 2e10 // some seconds at most
	run := parallel.Start(a.ctx, a.limits.Workers, 0, nil)
	order := interval.Order(l, run, steps)
	if err := run.Err(); err != nil {
		return nil, err
	}
	return plot.Reordered(l, order, size)
}
