package conformance_test

import (
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }
