package arbitrary

import (
	"flag"
	"os"
	"testing"
)

// Main is the TestMain of a package with rapid properties. It fixes rapid's seed
// and turns its failure files off, so that a run repeats and leaves nothing
// behind. -rapid.seed=0 on the command line picks a fresh seed.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}
