package tables

import (
	"compress/gzip"
	"encoding/csv"
	"flag"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// Read returns the graph that the command's flags derive from a corpus file.
func Read(file, flags string) (*adapter.Undirected, error) {
	dir, err := corpus.Find()
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, filepath.FromSlash(file))
	if flags == "" {
		g, err := graphio.ReadFile(path)
		if err != nil {
			return nil, err
		}
		return g.Undirected(), nil
	}
	set := flag.NewFlagSet(file, flag.ContinueOnError)
	side, measure, columns := set.String("project", "", ""), set.String("relate", "", ""), set.String("columns", "", "")
	least, most := set.Float64("at-least", math.Inf(-1), ""), set.Float64("at-most", math.Inf(1), "")
	set.Bool("abs", false, "")
	if err := set.Parse(strings.Fields(flags)); err != nil {
		return nil, err
	}
	records, err := readRecords(path)
	if err != nil {
		return nil, err
	}
	if *side != "" {
		n, groups := groupsOf(records[1:], slices.Index([]string{"left", "right"}, *side))
		return adapter.UndirectedFromGroups(n, groups, int(max(*least, 1)))
	}
	m, err := matrixOf(records, *columns)
	if err != nil {
		return nil, err
	}
	if *measure != "" {
		return adapter.UndirectedFromRows(m, adapter.Measure(*measure), adapter.Between(*least, *most))
	}
	return adapter.UndirectedFromPairs(len(records), func(u, v int) bool { return math.Abs(m.At(u, v)) >= *least })
}

func readRecords(path string) ([][]string, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	text, err := gzip.NewReader(f)
	if err != nil {
		return nil, err
	}
	r := csv.NewReader(text)
	if r.LazyQuotes = true; strings.Contains(path, ".tsv") {
		r.Comma = '\t'
	}
	return r.ReadAll()
}

func groupsOf(records [][]string, side int) (n int, groups [][]int) {
	ids := [2]map[string]int{{}, {}}
	for _, record := range records {
		for i, known := range ids {
			if _, ok := known[record[i]]; !ok {
				known[record[i]] = len(known)
			}
		}
		g := ids[1-side][record[1-side]]
		if g == len(groups) {
			groups = append(groups, nil)
		}
		groups[g] = append(groups[g], ids[side][record[side]])
	}
	return len(ids[side]), groups
}

func matrixOf(records [][]string, columns string) (*mat.Dense, error) {
	header := records[0]
	if _, err := strconv.ParseFloat(header[0], 64); err != nil {
		records = records[1:]
	}
	var features []int
	for k, name := range header {
		chosen := strings.Split(columns, ",")
		if columns == "" && name != "" || name != "" && slices.Contains(chosen, name) || slices.Contains(chosen, strconv.Itoa(k+1)) {
			features = append(features, k)
		}
	}
	m := mat.NewDense(len(records), len(features), nil)
	for u, record := range records {
		for i, k := range features {
			x, err := strconv.ParseFloat(record[k], 64)
			if err != nil {
				return nil, err
			}
			m.Set(u, i, x)
		}
	}
	return m, nil
}
