package graphio_test

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

type options = graphio.ReadOptions

var (
	sided = options{Kind: graphio.Bipartite}
	auto  options
)

const (
	coordinate = "%%MatrixMarket matrix coordinate "
	array      = "%%MatrixMarket matrix array "
)

type reading struct {
	name, text string
	options    options
	want, note string
}

// readings are files with their graphs, as sketch spells them, and a part of each
// note, joined by " & ". A note's setting follows its text, as [name=value].
var readings = slices.Concat(plainReadings, tableReadings, networkReadings)

var plainReadings = []reading{
	{"dimacs", "c hello\np edge 4 2\ne 1 2\ne 3 2\n", auto, "1-2 2-3 4", ""},
	{"dimacs spellings", "c\n\nP EDGES  3  2 \nE\t1\t2\n e 2.0 03\n", auto, "1-2 2-3", ""},
	{"dimacs both directions", "p col 2 1\ne 1 2\ne 2 1\n", auto, "1-2", "ignored 1 repeated edge"},
	{"dimacs doubled count", "p edge 2 2\ne 1 2\n", auto, "1-2", ""},
	{"dimacs wrong count", "p edge 3 5\ne 1 2\n", auto, "1-2 3", "f:1: the header declares 5 edges, but the file has 1"},
	{"dimacs weights", "p band 2 2\ne 1 1 9\ne 1 2 5\nn 1 4\n", auto, "1-2", "ignored 1 loop & 3 weights [weights=]"},
	{"dimacs shortest paths", "p sp 3 2\na 2 1 7\na 2 3 1\n", auto, "2>1 2>3", "2 weights"},
	{"dimacs flow", "p max 2 1\nn 1 s\nn 2 t\na 1 2 5\n", options{Kind: graphio.Undirected}, "1-2", "3 weights"},
	{"dimacs as arcs", "p edge 2 1\ne 2 1\n", options{Kind: graphio.Directed}, "2>1", ""},
	{"dimacs under many comments", strings.Repeat("c 1 2\n", 300) + "p edge 1 0\n", auto, "1", ""},
	{"PACE", "p tw 3 2\n1 2\nc x\n2 3\n", auto, "1-2 2-3", ""},
	{"binary", "11\np edge 3 2\n\x00\x80\x60", auto, "1-2 2-3", "1 loop"},

	{"edges", "10 2\n2 -3\n", auto, "-3-2 2-10", ""},
	{"SNAP", "# Directed graph (each pair once): x.txt\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n3\t1\n1\t2\n", auto, "1>2 3>1", ""},
	{"SNAP cut short", "# Nodes: 3 Edges: 5\n1 2\n", auto, "1-2", "declares 5 edges, but the file has 1 & declares 3 nodes"},
	{"comment that denies direction", "# directed: false\n2 1\n", auto, "1-2", ""},
	{"comment with direction", "# my graph, directed\n# directed graph\n2 1\n", auto, "2>1", ""},
	{"KONECT", "% asym posweighted\n% 2 3 3\n1 2 5 99\n3 1 1 99\n", auto, "1>2 3>1", "2 weights"},
	{"KONECT sides", "% bip unweighted\n1 1\n2 1\n", auto, "1|1 2|1", ""},
	{"sides have their own names", "a a\na b\nb a\n", sided, "a|a a|b b|a", ""},
	{"dropped", "1 2 0.5\n2 1\n3 3\n", auto, "1-2 3", "ignored 1 loop, 1 repeated edge & 1 weight"},
	{"comments", "% x\n1 2 # y\n\n// z\n2 3\n", auto, "1-2 2-3", ""},
	{"comment after a comma", "1,2 # y\n2,3\n", auto, "1-2 2-3", ""},
	{"hashtags", "a #b\n#b c\n", auto, "a-#b", "skipped 1 comment line"},
	{"NetworkX", "a b {'w': 1, 'x': 2}\nb c {'w': 1, 'x': 2}\n", auto, "a-b b-c", "2 weights"},
	{"decimal commas", "1 2 0,5\n2 3 1,5\n", auto, "1-2 2-3", "2 weights"},
	{"aligned with tabs", "\t1\t\t2\n\t2\t\t3\n", auto, "1-2 2-3", ""},
	{"tabs", "New York\tLos Angeles, CA\nNew York\tRome\n", auto, "New York-Los Angeles, CA New York-Rome", ""},
	{"pipes", "ann|bob\nbob|cy\n", auto, "ann-bob bob-cy", ""},
	{"two delimiters", "a, x;b, y\nb, y;c, z\n", auto, "a, x-b, y b, y-c, z", "[delimiter=,]"},
	{"colons", "a:b\n", options{Delimiter: ':'}, "a-b", ""},
	{"Excel", "sep=;\nSource;Target;\n\"1\";\"2\";\n;;\n2 ; 3;\n", auto, "1-2 2-3", ""},
	{"quotes", "source,target\n\"a,\"\"b\"\"\nc\",d\n", auto, "a,\"b\"\nc-d", ""},
	{"title", "My friends\nExported: today\n\nFROM,TO\na,b\n", auto, "a-b", ""},
	{"columns in another order", "id,Target,Source,Type\n0,a,b,Directed\n", auto, "b>a", ""},
	{"pandas index", ",a,b\n0,5,6\n1,6,7\n", auto, "5-6 6-7", ""},
	{"joined files", "source,target\na,b\nsource,target\nb,c\n", auto, "a-b b-c", ""},
	{"unknown header", "user friend\n1 2\n", auto, "1-2", ""},
	{"header over weights", "who,whom,cost\na,b,1\n", auto, "a-b", "1 weight"},
	{"doubtful header", "who,whom\na,b\n", auto, "who-whom a-b", "as data, not as a header [header=names]"},
	{"forced header", "who,whom\na,b\n", options{Header: graphio.HeaderNames}, "a-b", ""},
	{"no header", "source,target\n", options{Header: graphio.HeaderNone}, "source-target", ""},
	{"header words as nodes", "node1 node2\nnode2 node3\n", auto, "node1-node2 node2-node3", "[header=names]"},
	{"header with a node named source", "source,target\nsource,a\nsource,target\n", auto, "source-a source-target", "as a header, not as data [header=none]"},
	{"arrows", "b -> a\na -> c\n", auto, "b>a a>c", ""},
	{"counts", "4 2\n1 2\n2 3\n", auto, "1-2 2-3 4", "as the size of the graph, not as an edge [header=none]"},
	{"counts from zero", "3 3 2\n0 1\n1 2\n", auto, "0-1 1-2", ""},
	{"counts over names", "3 2\na b\nb c\n", auto, "a-b b-c", ""},
	{"counts with a wrong m", "4 9\n1 2\n2 3\n3 4\n", auto, "1-2 2-3 3-4", "as the size & declares 9 edges, but the file has 3"},
	{"count of nodes", "3\n1 2\n", auto, "1-2 3", "as the size"},
	{"counts that do not fit", "3 2\n1 2\n2 7\n", auto, "1-2 2-3 2-7", "[header=counts]"},
	{"counts refused", "4 2\n1 2\n2 3\n", options{Header: graphio.HeaderNone}, "1-2 2-3 2-4", ""},
	{"adjacency lists", "1 2 3 4\n2 3 4\n3 4\n", auto, "1-2 1-3 1-4 2-3 2-4 3-4", "as adjacency lists, not as edges [format=edgelist]"},
	{"unquoted spaces", "Oslo Rome\nRome New York\n", auto, "Oslo-Rome Rome-New", "needs quotes"},
	{"nodes named as DIMACS lines", "p q 1 99\na p 1 99\n", auto, "p-q p-a", "2 weights"},
	{"labels that resemble DIMACS", "# Nodes: 2 Edges: 1\nc\t\"x 0 0\"\n", auto, "c-x 0 0", ""},
	{"floats", "1.0 2.00\n2.000e+00 1e+05\n", auto, "1-2 2-100000", ""},
	{"floats as text", "1.0 1.5\n", options{TextLabels: true}, "1.0-1.5", ""},
	{"leading zeros", "7 007\n", auto, "7-007", `labels "007" and 7 are spelled differently`},
	{"huge numbers", "9223372036854775807 9223372036854775808\n9223372036854775808 1.23457E+11\n", auto,
		"9223372036854775807-9223372036854775808 9223372036854775808-1.23457E+11", "spelled differently"},
	{"thousands", "1 1.000\n", auto, "1-1.000", "spelled differently"},
	{"composed and not", "caf\u00e9 x\ncafe\u0301 x\n", auto, "caf\u00e9-x x-cafe\u0301", `"caf\u00e9" and "cafe\u0301" are spelled differently`},
	{"upper and lower case", "Rome x\nrome x\n", auto, "Rome-x x-rome", `"Rome" and "rome"`},
	{"letters that could name columns", "a b\nb c\n", auto, "a-b b-c", ""},
	{"spreadsheet error first", "#DIV/0!\t3\n1\t2\n", auto, "1-2", `f:1: skipped "#DIV/0!\t3" as a comment`},
	{"spreadsheet error", "1,2\n#N/A,3\n", auto, "1-2", `f:2: skipped "#N/A,3" as a comment`},
	{"stray text", "1 2\n2 3\n3 NA\n", auto, "1-2 2-3 3-NA", `f:3: most labels are numbers, but "NA" is text`},
	{"Windows-1252", "caf\xe9 \x80\n", auto, "café-€", "Windows-1252, which gives \"café\" [encoding=]"},
	{"named encoding", "\xc4\xe0 a\n", options{Encoding: "windows-1251"}, "Да-a", ""},

	{"mtx general", coordinate + "real general\n% x\n3 3 2\n1 2 0\n3 1 -1e3\n", auto, "1>2 3>1", "2 weights"},
	{"mtx hermitian", coordinate + "complex hermitian\n2 2 2\n1 1 1 0\n2 1 0 1\n", auto, "1-2", "1 loop & 2 weights"},
	{"Network Repository", "%MatrixMarket matrix coordinate pattern symmetric \n3 3 1\n3 1\n", auto, "1-3 2", ""},
	{"mtx sides", coordinate + "pattern general\n2 3 2\n1 1\n2 3\n", sided, "1|1 2|3 2", ""},
	{"mtx symmetric sides", coordinate + "pattern symmetric\n2 2 2\n1 1\n2 1\n", sided, "1|1 1|2 2|1", ""},
	{"mtx wrong count", coordinate + "pattern general\n2 2 3\n1 2\n", auto, "1>2", "declares 3 edges, but the file has 1"},
	{"array by columns", array + "real general\n2 2\n0\n1e-999\n0.0\n0\n", auto, "2>1", "1 weight"},
	{"array symmetric", array + "integer symmetric\n3 3\n0\n0\n1\n0\n1\n0\n", auto, "1-3 2-3", ""},
	{"array skew", array + "real skew-symmetric\n3 3\n1\n0\n1.0D0\n", auto, "1-2 2-3", ""},
	{"array complex", array + "complex hermitian\n2 2\n0 0\n0 2\n0 0\n", auto, "1-2", "1 weight"},

	{"matrix", "0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,1\n", auto, "0-1 1-2 3", "1 loop"},
	{"blank diagonal", ",1,0,0\n1,,0,0\n0,0,,1\n0,0,1,\n", auto, "0-1 2-3", ""},
	{"small matrix", "0 1 0\n0 0 1\n0 0 0\n", auto, "0>1 1>2", "[format=edgelist]"},
	{"matrix with labels", "Friends\n;a;b\na;0;1\nb;1;\n", auto, "a-b", ""},
	{"matrix with a corner", "name,a,b,c\na,0,1,0\nb,0,0,0\nc,0,1,0\n", auto, "a>b c>b", ""},
	{"matrix with rows reordered", ",a,b,c\nc,1,0,0\na,0,0,1\nb,0,0,0\n", auto, "a-c b", ""},
	{"matrix with a header", "a,b,c\n0,1,0\n1,0,0\n0,0,0\n", auto, "a-b c", ""},
	{"matrix from pandas", "0,1,2\n0.0,1.0,0.0\n1.0,0.0,0.0\n0.0,0.0,0.0\n", auto, "0-1 2", ""},
	{"matrix from R", "\"\",\"V1\",\"V2\"\n\"1\",FALSE,TRUE\n\"2\",TRUE,FALSE\n", auto, "1-2", ""},
	{"matrix of weights", "0 2 0 0\n2 0 0 0\n0 0 0 5\n0 0 5 0\n", auto, "0-1 2-3", "4 weights"},
	{"matrix as sides", ",x,y,z\na,1,0,1\nb,0,0,0\n", sided, "a|x a|z b y", ""},

	// The first three are the examples in nauty's formats.txt.
	{"graph6", ">>graph6<<DQc\n", auto, "0-2 0-4 1-3 3-4", ""},
	{"sparse6", ":Fa@x^\n", auto, "0-1 0-2 1-2 3 4 5-6", ""},
	{"digraph6", "&DI?AO?\n", auto, "0>2 0>4 3>1 3>4", ""},
	{"digraph6 undirected", ">>digraph6<<&DI?AO?", options{Kind: graphio.Undirected}, "0-2 0-4 1-3 3-4", ""},

	{"dot", "/* x */ strict Graph \"G\" {\n# 1\nrankdir=LR; node [shape=box]\na -- b -- 3 [weight=2, label=\"]\"] // y\n4 }\n", auto, "3-b 4 a-b", "2 weights"},
	{"dot subgraphs", "digraph { a:p:n -> {b; subgraph s {c}} ; subgraph t {d} subgraph t {e} -> a; 5 -> {} }", auto, "5 a>b a>c d>a e>a", ""},
	{"dot strings", "digraph{\"a\\\"\" + \"b\\\nc\"-><<i>x</i>>; d, e -> -1}", auto, "a\"bc><i>x</i> d>-1 e>-1", ""},
	{"dot as arcs", "graph{a--b}", options{Kind: graphio.Directed}, "a>b b>a", ""},
}

func TestFilesGiveTheirGraphAndSayHow(t *testing.T) {
	for _, c := range readings {
		t.Run(c.name, func(t *testing.T) {
			graphs, err := readAll(c.options, strings.NewReader(c.text))
			if err != nil || len(graphs) != 1 {
				t.Fatalf("%d graphs, %v", len(graphs), err)
			}
			if got := sketch(graphs[0]); got != c.want {
				t.Errorf("graph is %q, want %q", got, c.want)
			}
			if notes := notesOf(graphs[0]); !tables.NotesHold(notes, c.note) {
				t.Errorf("notes are %q, want %q", notes, c.note)
			}
		})
	}
}

func TestSavingAFileAnotherWayKeepsItsGraph(t *testing.T) {
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
		return func(text string) string {
			text, _ = unicode.UTF16(order, mark).NewEncoder().String(text)
			return text
		}
	}
	for name, save := range map[string]func(string) string{
		"gzip":            zipped,
		"byte-order mark": func(text string) string { return "\uFEFF" + text },
		"UTF-16":          utf16(unicode.LittleEndian, unicode.UseBOM),
		"unmarked UTF-16": utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"zipped UTF-16":   func(text string) string { return zipped(utf16(unicode.BigEndian, unicode.UseBOM)(text)) },
		"CRLF":            strings.NewReplacer("\n", "\r\n").Replace,
		"CR":              strings.NewReplacer("\n", "\r").Replace,
		"blank rows":      func(text string) string { return "\n" + strings.ReplaceAll(text, "\n", "\n \n") },
		"trailing spaces": strings.NewReplacer("\n", "  \n").Replace,
		"no last newline": func(text string) string { return strings.TrimSuffix(text, "\n") },
		"long comment":    func(text string) string { return strings.Repeat("# "+strings.Repeat("x", 999)+"\n", 70) + text },
	} {
		if name == "long comment" && testing.Short() {
			continue
		}
		for _, c := range readings {
			switch c.name {
			case "binary", "Windows-1252", "named encoding", "quotes", "dot strings":
				continue // the changes would reach into the data
			}
			graphs, err := readAll(c.options, strings.NewReader(save(c.text)))
			if err != nil {
				t.Errorf("%s, %s: %v", c.name, name, err)
			} else if got := sketch(graphs[0]); got != c.want {
				t.Errorf("%s, %s: graph is %q, want %q", c.name, name, got, c.want)
			}
		}
	}
}
