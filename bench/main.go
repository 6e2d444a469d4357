// Command bench measures switchgraph beside other libraries and two baselines,
// checks that their answers agree, and prints Markdown tables.
//
//	go run ./bench [-suite NAME,...]
//
// Run it from inside the module, on an idle machine. docs/performance.md
// describes the method.
package main

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"
)

// settings holds the flags.
type settings struct {
	workloads, tasks, contenders *regexp.Regexp

	limit time.Duration
}

// suites holds the functions that make the tables, which they return by title.
var suites = map[string]func(settings) (map[string]string, error){
	"real":        compareOnRealGraphs,
	"lengths":     compareByLength,
	"projections": compareProjections,
	"derive":      compareDerivations,
	"cliques":     compareCliques,
	"colors":      compareColorings,
	"weighted":    compareWeighted,
	"habits":      compareHabits,
	"peers":       compareAlgorithms,
	"file":        compareFromFile,
	"density":     sweepDensity,
	"hard":        compareOnHardFamilies,
	"scale":       scaleUp,
	"cores":       compareCores,
	"payback":     measurePayback,
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	run := measure
	if os.Getenv(contenderVariable) != "" {
		run = serve
	}
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func measure() error {
	all := regexp.MustCompile("")
	s := settings{workloads: all, tasks: all, contenders: all}
	for name, into := range map[string]**regexp.Regexp{"workloads": &s.workloads, "tasks": &s.tasks, "contenders": &s.contenders} {
		flag.Func(name, "run only the "+name+" that match this `regexp`", func(text string) (err error) {
			*into, err = regexp.Compile(text)
			return err
		})
	}
	flag.DurationVar(&s.limit, "limit", 15*time.Second, "stop a contender that takes longer over one answer")
	chosen := flag.String("suite", strings.Join(slices.Sorted(maps.Keys(suites)), ","), "the suites to run")
	flag.Parse()

	names := strings.Split(*chosen, ",")
	for _, name := range names {
		if suites[name] == nil {
			return fmt.Errorf("no suite %q: see -help", name)
		}
	}
	for _, name := range names {
		tables, err := suites[name](s)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		for _, title := range slices.Sorted(maps.Keys(tables)) {
			fmt.Printf("## %s\n\n%s\n", title, tables[title])
		}
	}
	return nil
}
