package main

import (
	"image/png"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/cmd/switchgraph/internal/plot"
	"github.com/switchgraph/switchgraph/internal/pc"
)

func (a *app) plot() *cobra.Command {
	c := &cobra.Command{
		Use:   "plot [flags] FILE",
		Short: "Draw the adjacency matrix beside what is stored, as a PNG",
		Long: `Draw the adjacency matrix beside the entries that are stored for it, as a PNG.
A large graph is scaled down without being expanded: a pixel is darker the more
of its cells are set. The entries are those of the graph as it was loaded, or
with --class, those that "compress" finds.`,
		Example: `  switchgraph plot --complement graph.csv -o graph.png
  switchgraph plot --class seidel --size 256 graph.csv -o seidel.png`,
	}
	var cf classFlags
	size := plot.DefaultSize
	a.addOutput(c, "write the picture to OUT, or with - to standard output (required)")
	addFlag(c, c.Flags(), "size", "the side of each panel, in pixels", count(&size, plot.MinSize, plot.MaxSize))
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
		a.console.stage("drawing")
		picture, err := plot.Image((*pc.List)(l), size)
		if err != nil {
			return nil, err
		}
		if err := png.Encode(w, picture); err != nil || !a.json {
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
		case cf.name == "":
			if err := onlyWith(c, "--class", "seed", "effort"); err != nil {
				return err
			}
		}
		return a.answerBeside(args[0], true, draw)
	})
}
