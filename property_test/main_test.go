// Package property_test holds every result to gonum's, or to brute force where
// gonum has none, on graphs of every density and under every kind of template.
package property_test

import (
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }
