// Package table is what the formats of rows and cells share. [Take] samples a
// table, each [Reading] says how well the sample fits it, and [Sample.Choose]
// picks one.
package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Fit is how well a sample fits a reading.
type Fit int

// The degrees of fit, from the worst.
const (
	No       Fit = iota
	Possible     // nothing speaks against it
	Likely       // the cells are as they would be
	Named        // a header's words say so, or a pattern that is hardly chance
	Certain      // an option says so, or no other reading has such labels or comments
)

// Reading is a way to read a table.
type Reading struct {
	Name   string            // as in "read the rows as edges"
	Format string            // that selects it
	Fit    func(*Sample) Fit // is given a sample with rows
}

// Choose returns the format of the reading that fits best, or of the first among
// equals. Unless the table itself says which it is, a note names the runner-up.
func (s *Sample) Choose(p *build.Parser, readings ...Reading) string {
	fits := map[string]Fit{}
	for _, r := range readings {
		if len(s.Rows) > 0 {
			fits[r.Name] = r.Fit(s)
		}
	}
	slices.SortStableFunc(readings, func(a, b Reading) int { return int(fits[b.Name] - fits[a.Name]) })
	best, second := readings[0], readings[1]
	if fit := fits[best.Name]; fit <= Likely && fits[second.Name] > No || fit == Named && fits[second.Name] == Named {
		p.Note(text.At(0, "read the rows as %s, not as %s", best.Name, second.Name).Try(text.SettingFormat, second.Format))
	}
	return best.Format
}
