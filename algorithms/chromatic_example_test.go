package algorithms_test

import (
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

// Pauli strings that commute can be measured in one setting of a quantum computer.
// Join those that anticommute, and each colour is a setting. These are the terms of
// the hydrogen molecule's Hamiltonian on four qubits, less the identity.
func ExampleSearchColoring_pauli() {
	terms := strings.Fields("ZIII IZII IIZI IIIZ ZZII ZIZI ZIIZ IZZI IZIZ IIZZ XXYY XYYX YXXY YYXX")
	anticommute := func(u, v int) (odd bool) {
		for i := range len(terms[u]) {
			if a, b := terms[u][i], terms[v][i]; a != b && a != 'I' && b != 'I' {
				odd = !odd
			}
		}
		return odd
	}
	g, err := adapter.UndirectedFromPairs(len(terms), anticommute)
	if err != nil {
		log.Fatal(err)
	}
	best, err := algorithms.SearchColoring(g, nil, algorithms.ColoringSearch{Effort: 100})
	if err != nil {
		log.Fatal(err)
	}

	settings := make([][]string, best.Count)
	for id, term := range terms {
		color := best.Colors[int64(id)]
		settings[color] = append(settings[color], term)
	}
	slices.SortFunc(settings, slices.Compare)
	fmt.Println(best.Count, "settings, proven:", best.Proven())
	for _, setting := range settings {
		fmt.Println(setting)
	}
	// Output:
	// 2 settings, proven: true
	// [XXYY XYYX YXXY YYXX]
	// [ZIII IZII IIZI IIIZ ZZII ZIZI ZIIZ IZZI IZIZ IIZZ]
}
