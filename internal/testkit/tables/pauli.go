package tables

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"math/bits"
	"os"
	"path/filepath"
	"strings"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// joinsAnticommuting says whether a Pauli graph joins the strings that
// anticommute, or those that commute.
var joinsAnticommuting = map[string]bool{"CO2": true, "NaCl": true, "H6_3D": false}

// Pauli returns the number of strings of the named Pauli graph, and the test of
// whether two are joined.
func Pauli(name string) (n int, adjacent func(u, v int) bool, err error) {
	dir, err := corpus.Find()
	if err != nil {
		return 0, nil, err
	}
	f, err := os.Open(filepath.Join(dir, "pauli", name+".txt.gz"))
	if err != nil {
		return 0, nil, err
	}
	defer func() { _ = f.Close() }()
	text, err := gzip.NewReader(f)
	if err != nil {
		return 0, nil, err
	}

	// A letter is a bit of x and a bit of z, and Y is both.
	type pauli struct{ x, z uint64 }
	var all []pauli
	lines := bufio.NewScanner(text)
	for lines.Scan() {
		letters, _, _ := strings.Cut(lines.Text(), " ")
		if len(letters) > 64 || strings.Trim(letters, "IXYZ") != "" {
			return 0, nil, fmt.Errorf("tables: %s:%d: not a Pauli string of up to 64 letters", f.Name(), len(all)+1)
		}
		var p pauli
		for _, letter := range letters {
			code := uint64(strings.IndexRune("IXZY", letter))
			p = pauli{p.x<<1 | code&1, p.z<<1 | code>>1}
		}
		all = append(all, p)
	}
	odd := joinsAnticommuting[name]
	return len(all), func(u, v int) bool {
		a, b := all[u], all[v]
		return (bits.OnesCount64(a.x&b.z^a.z&b.x)&1 == 1) == odd
	}, lines.Err()
}
