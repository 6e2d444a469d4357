package main

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/algorithms"
)

// improve runs a search that betters its answer as it goes, with the best so far
// in the progress line. It returns the search's report, with "proven" and "bound"
// after the first field.
//
// An interrupted search returns its best report with the error. That goes to
// standard output in full before the run ends, and a file named by -o stays as it
// was.
func (a *app) improve(g *subject, search func(algorithms.Options) (record, error)) (record, error) {
	defer a.console.hold()()
	var standing record
	o := a.options("searching")
	o.Improved = func(best, bound int) {
		standing = record{{"proven", boolean(best == bound)}, {"bound", integer(bound)}}
		a.console.stand(best, bound)
	}
	report, err := search(o)
	if report == nil {
		return nil, err
	}
	report = slices.Insert(report, 1, standing...)
	if err != nil && a.ctx.Err() != nil {
		a.console.stage("")
		a.all = true
		p := a.printerTo(a.stdout(), "")
		_ = cmp.Or(p.print(g.place(), report), p.close()) // the interruption is the error to report
	}
	return report, err
}
