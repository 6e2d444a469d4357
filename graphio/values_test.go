package graphio

import (
	"testing"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// The public constants are spelled out for the documentation's sake.
func TestPublicConstantsAreThoseThatReadersUse(t *testing.T) {
	for public, internal := range map[Setting]string{
		SettingFormat:     text.SettingFormat,
		SettingKind:       text.SettingKind,
		SettingHeader:     text.SettingHeader,
		SettingDelimiter:  text.SettingDelimiter,
		SettingEncoding:   text.SettingEncoding,
		SettingTextLabels: text.SettingTextLabels,
		SettingColumns:    text.SettingColumns,
		SettingSkip:       text.SettingSkip,
		SettingLabel:      text.SettingLabel,
		SettingDecimal:    text.SettingDecimal,
		SettingBound:      text.SettingBound,
		SettingRelate:     text.SettingRelate,
		SettingWeights:    text.SettingWeights,
		SettingMaxResult:  text.SettingMaxResult,
		SettingMaxNodes:   text.SettingMaxNodes,
		SettingMaxLine:    text.SettingMaxLine,
		SettingMaxNesting: text.SettingMaxNesting,
		SettingMaxGrowth:  text.SettingMaxGrowth,
		SettingMaxBytes:   text.SettingMaxBytes,
	} {
		if string(public) != internal {
			t.Errorf("the setting %q is %q to the readers", public, internal)
		}
	}
	if DefaultMaxNodes != build.DefaultMaxNodes {
		t.Errorf("DefaultMaxNodes is %d to the readers", build.DefaultMaxNodes)
	}
}
