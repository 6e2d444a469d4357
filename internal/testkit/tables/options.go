package tables

import (
	"flag"
	"math"
	"strings"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// Options returns what the command's flags for deriving a graph ask of graphio.
func Options(flags string) (graphio.ReadOptions, error) {
	var o graphio.ReadOptions
	set := flag.NewFlagSet(flags, flag.ContinueOnError)
	set.StringVar((*string)(&o.Project), "project", "", "")
	set.StringVar((*string)(&o.Relate), "relate", "", "")
	set.StringVar(&o.Columns, "columns", "", "")
	least, most := set.Float64("at-least", math.Inf(-1), ""), set.Float64("at-most", math.Inf(1), "")
	abs := set.Bool("abs", false, "")
	err := set.Parse(strings.Fields(flags))
	if !math.IsInf(*least, 0) || !math.IsInf(*most, 0) {
		if o.Bound = adapter.Between(*least, *most); *abs {
			o.Bound = o.Bound.Abs()
		}
	}
	return o, err
}
