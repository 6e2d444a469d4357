package graphio_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// graphML returns a document with the keys, and one graph.
func graphML(keys, direction, body string) string {
	return "<?xml version=\"1.0\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">" + keys +
		"\n<graph edgedefault=\"" + direction + "\">\n" + body + "</graph></graphml>\n"
}

const (
	twoModes = "*Vertices 4 2\n1 a\n2 b\n3 a\n4 y\n"
	abGML    = "graph [\nnode [ id 1 label \"a\" ]\nnode [ id 2 label \"b\" ]\n"
	abXML    = `<node id="a"/><node id="b"/>`
	aToB     = `<edge source="a" target="b"/>`
)

var networkReadings = []reading{
	{"GML", "Creator \"x [\"\ngraph\n[\n\u00a0directed\u00a00\n node\n [\n id 0\n ]\n node [ id 5 ] node [ id 2 ]\n edge [ source 5 target 0 value 2.5 ]\n]\n", auto, "0-5 2", "1 weight"},
	{"GML labels", `graph[node[id 0 label "&#233;&amp;&quot;&copy"]node[id "x" name "b \"c\" d"]edge[source 0 target "x"]]`, auto, `é&"&copy-b "c" d`, ""},
	{"GML bare quotes", "graph [ node [ id 1 name \"\"a\" or \"b c\"\"\n] node [ id 2 name \"\"] ]", auto, `2 "a" or "b c"`, ""},
	{"GML backslashes", `graph [ node [ label "C:\a\" id 1 ] node [ id 2 label "D:\" ] ]`, auto, `C:\a\ D:\`, ""},
	{"GML long preamble", strings.Repeat("Comment \"x\"\nlayout [ box [ x 1 ] ]\n", 20) + abGML + "]", auto, "a b", ""},
	{"GML weight by name", abGML + "edge [ source 1 target 2 weight 0 cost 1 ] ]", columns(half, "Cost"), "a-b", ""},
	{"GML drawing", abGML + "# ]\nedge [ graphics [ source 9 Line [ point [ x 1 ] ] ] source 2 target 1 directed \"Y\" ] directed 1 ]", auto, "b>a", ""},
	{"GML mixed", abGML + "node [ id 3 ] edge [ source 1 target 2 ] edge [ source 3 target 1 directed 1 ] edge [ source 3 target 2 ] ]", auto, "3>a 3>b a>b b>3 b>a", ""},
	{"GML mixed as edges", abGML + "node [ id 3 ] edge [ source 1 target 2 ] edge [ source 3 target 1 directed 1 ] ]", options{Kind: graphio.Undirected}, "3-a a-b", ""},
	{"GML as arcs", abGML + "edge [ source 1 target 2 ] ]", options{Kind: graphio.Directed}, "a>b b>a", ""},
	{"GML repeated label", abGML + "node [ id 3 label \"a\" ] edge [ source 3 target 2 ] ]", auto, "a b-a (3)", `1 repeated label, as in "a (3)"`},
	{"GML classes", "graph [ node [ id 1 label 0 ] node [ id 2 label 0 ] node [ id 3 label 0 ] ]", auto, "1 2 3", "go by their IDs"},
	{"GML undeclared", abGML + "edge [ source 1 target 7 ] ]", auto, "7-a b", "added 1 node"},
	{"GML sides", "graph [ node [ id 1 bipartite 1 ] node [ id 2 bipartite 0 ] edge [ source 1 target 2 ] ]", sided, "2|1", ""},

	{"GraphML", graphML("", "undirected", aToB+abXML+`<node id="&lt;c"/><!-- <node id="d"/> -->`), auto, "a-b <c", ""},
	{"GraphML names", graphML(`<key id="k" for="node" attr.name="name"/><key id="w" for="edge" attr.name="Weight"/>`, "directed",
		`<node id="a"><data key="k"> <![CDATA[x&y]]> </data></node><node id="b"/><edge source="b" target="a"><data key="w">3</data></edge>`), auto, "b>x&y", "1 weight"},
	{"GraphML default of the graph", graphML(`<key id="g" for="graph" attr.name="weight"><default>0</default></key><key id="w" for="edge" attr.name="weight"/>`, "undirected",
		abXML+aToB+`<edge source="a" target="a"><data key="w">0</data></edge>`), half, "a-b", "gave the weight 1 to 1 edge"},
	{"GraphML weight by name", graphML(`<key id="s" for="edge" attr.name="score"><default>0</default></key>`, "undirected", abXML+aToB), columns(half, "source,target,score"), "a b", ""},
	{"GraphML mixed", graphML("", "directed", abXML+`<node id="c"/>`+aToB+`<edge source="b" target="c" directed="false"/>`), auto, "a>b b>c c>b", ""},
	{"yEd", graphML(`<key id="d6" for="node" yfiles.type="nodegraphics"/>`, "directed",
		`<node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel/><y:NodeLabel>Group<y:LabelModel>x</y:LabelModel> </y:NodeLabel></y:ShapeNode></data>`+
			`<graph edgedefault="directed">`+abXML+`</graph></node>`+aToB), auto, "a>b Group", ""},
	{"GraphML in UTF-16", strings.Replace(graphML("", "undirected", `<node id="é"/>`), "?>", ` encoding="UTF-16"?>`, 1), auto, "é", ""},
	{"GraphML of two graphs", graphML("", "undirected", abXML+`</graph><graph><node id="c"/>`), auto, "a b", "holds 2 graphs"},

	{"Pajek", "% x\n*Network n\n*Vertices 4\n1 \"New York\" 0.1 0.2 box\n2 b ic Red\n*Arcs\n*Edges :1 \"r\"\n1 2 0.5 c Blue\n2 3 c Red\n", auto, "3-b 4 New York-b", "1 weight"},
	{"Pajek quotes", "*vertices 3\n1 \"a \"q\" b\" 0 0\n2 \"c \\\"q\\\"\"\n3 \"5\"x\" 0 0\n", auto, `a "q" b c "q" 5"x`, ""},
	{"Pajek mixed lists", "*Vertices 4\n*Edgeslist\n1 2 3\n*Arcslist\n4 1\n3\n", auto, "1>2 1>3 2>1 3>1 4>1", ""},
	{"Pajek relations", "*Vertices 2\n*Arcs\n3: 2 1\n", auto, "2>1", ""},
	{"Pajek matrix", "*Vertices 3\n*Matrix\n0 1 0\n0 0\n2\n0 0 0\n", auto, "1>2 2>3", "1 weight"},
	{"Pajek two modes", twoModes + "*Edges\n1 3\n4 1\n", auto, "a|a a|y b", ""},
	{"Pajek two modes as one", twoModes + "*Arcs\n1 3\n", options{Kind: graphio.Directed}, "a>a (3) b y", "repeated label"},
	{"Pajek two modes in a matrix", "*Vertices 3 1\n*Matrix\n0 1\n", sided, "1|3 2", ""},
	{"Pajek false modes", "*Vertices 3 2\n*Edges\n1 2\n", auto, "1-2 3", `"1" and "2" are joined, and on one side`},
	{"Pajek under prose", "Made by hand\nin two lines\n*Vertices 2\n*Edges\n1 2\n", auto, "1-2", ""},
	{"Pajek unknown section", "*Vertices 3\n*Colours\n1 red\n*Edges\n1 2\n", auto, "1-2 3", `f:2: skipped the section "*Colours"`},
	{"Pajek project", "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2\n", auto, "1-2", ""},

	{"SIF", "a pp b c\nd\nb pd c\n", auto, "a-b a-c b-c d", ""},
	{"not SIF", "\tp\tq\n0\ta\tb\n1\ta\tc\n2\ta\td\n3\ta\te\n", auto, "a-b a-c a-d a-e", ""},
	{"SIF with tabs", "a b\tinteracts with\tc\nlone one\n", auto, "a b-c lone one", ""},
}

func readNamed(name, text string, o options) (string, error) {
	g, err := o.NewReader(strings.NewReader(text), name).Next()
	if err != nil {
		return describe(err), err
	}
	return strings.Join(append([]string{string(g.Format()) + ": " + sketch(g)}, notesOf(g)...), "; "), nil
}

func TestNamesAndContentTellMETISAndSIFFromTables(t *testing.T) {
	const cycle = "4 4\n2 4\n1 3\n2 4\n1 3\n"
	for _, c := range []struct {
		name, text string
		options    options
		want       string
	}{
		{"f", "% c\n5 3\n2 3\n1\n% c\n1 5\n\n3\n", auto, "metis: 1-2 1-3 3-5 4"},
		{"f", "4 1\r\n\r\n3\r\n2", auto, "metis: 1 2-3 4"},
		{"f", "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", auto, "metis: 1-2 1-3 1-4 2-3 2-4 3-4"},
		{"f", "3 1 1\n2 7\n1 7\n\n", auto, "metis: 1-2 3; f: ignored 1 weight [weights=]"},
		{"f", "3 1 111 2\n9 8 7 2 5\n9 8 7 1 5\n9 8 7\n", auto, "metis: 1-2 3; f: ignored 1 weight [weights=]"},
		{"f", "2 1 010\n9 2\n9 1\n", auto, "metis: 1-2"},
		{"f", cycle, auto, "metis: 1-2 1-4 2-3 3-4; f: read the rows as METIS's lists of neighbours, not as edges [format=edgelist]"},
		{"f.GRAPH.gz", zipped(cycle), auto, "metis: 1-2 1-4 2-3 3-4"},
		{"f.graph", "2 0\n", auto, "metis: 1 2"},
		{"f", "2 0\n", auto, "edgelist: 0-2"},
		{"f.graph", "3 5\n2\n1 3\n2\n", auto, "metis: 1-2 2-3; f.graph:1: the header declares 5 edges, but the file has 2"},
		{"f.graph", "3 3\n2 3\n3\n", options{Kind: graphio.Directed}, "metis: 1>2 1>3 2>3"},
		{"f.graph", "3 3\n2 3\n3\n", options{Kind: graphio.Undirected}, "metis: 1-2 1-3 2-3"},
		{"f.gml", strings.Repeat("Creator \"a program\"\n", 4000) + abGML + "]", auto, "gml: a b"},
		{"f.graph", "0 1\n1 2\n", auto, "edgelist: 0-1 1-2"},
		{"f.graph", "p edge 2 1\ne 1 2\n", auto, "dimacs: 1-2"},
		{"f.sif", "1 -1 2\n2 1 3\n", options{Kind: graphio.Directed}, "sif: 1>2 2>3"},
		{"f.sif.gz", zipped("a\tbinds\ta\nb\n"), sided, "sif: a|a b"},
		{"f.sif", "source type target score\na x b 3\n", auto, "sif: a-b; f.sif: ignored 1 weight [weights=]"},
		{"f.sif", "a\tx\tb\nb x c\n", auto, `sif: a-b b x c; f.sif:2: "b x c" is one node, since tabs separate the other rows [delimiter= ]`},
	} {
		if got, _ := readNamed(c.name, c.text, c.options); got != c.want {
			t.Errorf("%s, %q:\n got %s\nwant %s", c.name, c.text, got, c.want)
		}
	}
}

func TestGraphMLObeysItsDeclaredEncoding(t *testing.T) {
	for _, c := range []struct {
		declared, id string
		options      options
		want         string
	}{
		{"ISO-8859-1", "\xe9", auto, "graphml: é"},
		{"windows-1251", "\xe9", auto, "graphml: й"},
		{"ISO-8859-1", "\xe9", options{Encoding: "windows-1251"}, "graphml: й"},
		{"ISO-8859-1", "é", options{Encoding: "utf-8"}, "graphml: é"},
		{"UTF-8", "\xe9", auto, "graphml: é; f:4: the text is not UTF-8; read it as Windows-1252 [encoding=]"},
	} {
		file := strings.Replace(graphML("", "undirected", `<node id="`+c.id+`"/>`), "?>", ` encoding="`+c.declared+`"?>`, 1)
		if got, _ := readNamed("f", file, c.options); got != c.want {
			t.Errorf("%s: got %s, want %s", c.declared, got, c.want)
		}
	}
}

func TestBadNetworksAreRefusedWithPlaceAndCause(t *testing.T) {
	for _, c := range []struct {
		name, text string
		options    options
		want       string
	}{
		{"f.metis", "a b\n", auto, `:1: "a" is not a count`},
		{"f.metis", "2 1 2\n2\n1\n", auto, `:1: "2" is not METIS's code`},
		{"f.graph", "3 2\n2\n1 3\n", auto, ":3: the file ends after 2 of the 3 nodes"},
		{"f.graph", "2 0\n\n\n1\n", auto, ":4: the header declares 2 nodes, but more lines follow"},
		{"f.graph", "2 1\n1\n0\n", auto, `:3: node "0" is out of the range 1..2`},
		{"f.graph", "2 1 1\n2 5\n1\n", auto, ":3: neighbour 1 has no weight"},
		{"f.graph", "3 1\n2\n3\n\n", auto, ":3: node 2 does not list the same nodes that list it [kind=directed]"},
		{"f", "6 15\n2 3 4 5 6\n1 3 4 5 6\n1 2 4 5 6\n1 2 3 5 6\n", auto, ":5: the file ends after 4 of the 6 nodes"},
		{"f.sif", "a pp b\nc d\n", auto, `:2: "c d" is not a node, an interaction and a node`},
		{"f", abGML, auto, ":1: [ is never closed"},
		{"f", abGML + "node [ label \"c ] ]", auto, ":4: quote is never closed"},
		{"f", abGML + "node [ id ] ]", auto, `:4: key "id" has no value`},
		{"f", abGML + "node [ id 1 ] ]", auto, `:4: two nodes have the ID "1"`},
		{"f", abGML + "edge [ source 1 ] ]", auto, ":4: edge lacks its source or its target"},
		{"f", abGML + "edge [ source 1 target 2 cost 3 ] ]", half, `the edges have no weight, but have numbers under "cost" [columns=cost]`},
		{"f", "graph [" + strings.Repeat("a [", 100_001), options{MaxNesting: 200_000}, "limit of 100000, which cannot be raised [=]"},
		{"f", abGML + "]", sided, `gives node "1" no side [kind=undirected]`},
		{"f", abGML + "]", options{MaxNodes: 1}, ":3: 2 nodes are over the limit"},
		{"f", abGML + "]", options{MaxLine: 4}, "[max-line=]"},
		{"f", abGML + "a [ b [ ] ] ]", options{MaxNesting: 3}, ":4: the nesting of lists is over the limit of 3 [max-nesting=]"},
		{"f", graphML("", "directed", "<node>"), auto, ":4: node has no id"},
		{"f", graphML("", "directed", `<node id="a">`), auto, ":4: the XML is broken: element <node> closed by </graph>"},
		{"f", "<graphml>\r<graph>\r" + abXML, auto, ":3: the XML is broken: unexpected EOF"},
		{"f", graphML("", "directed", "<hyperedge/>"), auto, ":4: a graph with a hyperedge"},
		{"f", graphML("", "both", ""), auto, `:3: edgedefault is "both"`},
		{"f", `<!DOCTYPE graphml [<!ENTITY x "y">]><graphml><graph><node id="&x;"/></graph></graphml>`, auto, "invalid character entity &x;"},
		{"f", graphML("", "directed", abXML), options{MaxNesting: 2}, "[max-nesting=]"},
		{"f", graphML("", "directed", abXML), options{MaxLine: 30}, ":2: tag or text is over the limit"},
		{"f", "*Vertices 2\n*Edges\n1 3\n", auto, `:3: node "3" is out of the range 1..2`},
		{"f", "*Vertices 2\n1 \"a\n", auto, ":2: quote is never closed"},
		{"f", "*Vertices 2 3\n", auto, ":1: the first mode has 3 of only 2"},
		{"f", "*Vertices 2\n*Matrix\n0 1\n1\n", auto, ":4: the matrix ends after 3 of 2×2"},
		{"f", "*Vertices 1\n*Matrix\n0 1\n", auto, ":3: the matrix goes on past 1×1"},
		{"f", twoModes + "*Edges\n1 2\n", sided, "on one side [kind=undirected]"},
	} {
		if got, err := readNamed(c.name, c.text, c.options); err == nil || !strings.Contains(got, c.want) {
			t.Errorf("%q gives %s, want %s", c.text, got, c.want)
		}
	}
}

func TestPajekAndGMLHoldManyGraphs(t *testing.T) {
	for _, text := range []string{
		"*Network a\n*Vertices 1\n*Vector v\n*Vertices 1\n0.5\n\n*Network b\n*Vertices 2\n*Arcs\n2 1\n",
		"graph [ node [ id 1 ] ]\ngraph [ directed 1 edge [ source 2 target 1 ] ]",
	} {
		if graphs, err := readAll(auto, strings.NewReader(text)); err != nil || len(graphs) != 2 || sketch(graphs[0]) != "1" || sketch(graphs[1]) != "2>1" {
			t.Errorf("%q gives %d graphs and %v", text, len(graphs), err)
		}
	}
}

func TestNetworksKeepToTheLimits(t *testing.T) {
	for _, text := range []string{
		"2000000000 1\n2\n1\n", "99000000 1\n2\n1\n", "*Vertices 2000000000\n", "*Vertices 99000000\n", "*Vertices 16000000 5\n",
		"graph [" + strings.Repeat("a [", 10_000), "<graphml>" + strings.Repeat("<a>", 10_000),
	} {
		var err error
		if bytes := allocated(func() { _, err = readNamed("f.graph", text, auto) }); !errors.Is(err, graphio.ErrLimit) || bytes > 2<<20 {
			t.Errorf("%.40q takes %d bytes and gives %v", text, bytes, err)
		}
	}
	if testing.Short() {
		return
	}
	for _, c := range [][2]string{{"<graphml><a ", `a="" `}, {"<graphml><!--", "a"}, {"graph [ a \"", "a\n"}} {
		r := bomb(c[0], c[1])
		var err error
		if bytes := allocated(func() { _, err = graphio.Read(r) }); !errors.Is(err, graphio.ErrLimit) || bytes > 300<<20 {
			t.Errorf("%q takes %d bytes in all and gives %v", c, bytes, err)
		}
	}
}

func TestGraphMLRoundTripsOrSaysWhatItLoses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGraph(t, rapid.SampledFrom([]graphio.Kind{graphio.Undirected, graphio.Directed, graphio.Bipartite}).Draw(t, "kind"))
		var file bytes.Buffer
		lost, err := graphio.WriteOptions{Format: graphio.GraphML}.Write(&file, g)
		if err != nil {
			t.Fatal(err)
		}
		back, err := graphio.Read(bytes.NewReader(file.Bytes()))
		if err != nil || back.Kind() != g.Kind() || back.Order() != g.Order() || back.Size() != g.Size() {
			t.Fatalf("%q comes back changed, or with %v", file.String(), err)
		}
		if want, got := outline(g, true, byLabel), outline(back, true, byLabel); slices.Equal(want, got) == (len(lost) > 0) {
			t.Fatalf("%q has the notes %q and differs by\n%s", file.String(), lost, cmp.Diff(want, got))
		}
	})
}

func TestFormatsThatAreOnlyReadAreRefusedForWriting(t *testing.T) {
	for _, f := range []graphio.Format{graphio.GML, graphio.Pajek, graphio.SIF} {
		if _, err := (graphio.WriteOptions{Format: f}).Write(new(bytes.Buffer), mustRead(t, "1 2\n")); !strings.Contains(describe(err), "read but not written") {
			t.Errorf("%s gives %v", f, err)
		}
	}
}

func FuzzGML(f *testing.F)     { fuzzFormat(f, graphio.GML) }
func FuzzGraphML(f *testing.F) { fuzzFormat(f, graphio.GraphML) }
func FuzzPajek(f *testing.F)   { fuzzFormat(f, graphio.Pajek) }
func FuzzSIF(f *testing.F)     { fuzzFormat(f, graphio.SIF) }

func FuzzMETIS(f *testing.F) {
	f.Add([]byte("% c\n4 2\n2 3\n1\n1\n\n"), uint8(0))
	f.Add([]byte("2 1 111 2\n9 8 7 2 5\n9 8 7 1 5\n"), uint8(1))
	fuzzFormat(f, graphio.METIS)
}

func TestWeightsOfNetworksMeetTheBound(t *testing.T) {
	const key = `<key id="w" for="edge" attr.name="weight"><default>2</default></key>`
	for text, want := range map[string]string{
		"3 2 1\n2 1\n1 1 3 5\n2 5\n":                                        "metis: 1 2-3",
		abGML + "edge [ source 1 target 2 value 9 weight 1 ] ]":             "gml: a b",
		graphML(key, "undirected", abXML+aToB):                              "graphml: a-b",
		"*Vertices 4\n*Edges\n1 2 3\n1 4 1\n*Arcs\n1 3 2\n*Edges\n2 3 NA\n": "pajek: 1>2 1>3 2>1 4; f: left out 1 edge whose weight is missing or infinite",
		"*Vertices 2\n*Matrix\n0 1\n2 0\n":                                  "pajek: 2>1",
		abGML + "edge [ source 1 target 2 ] ]":                              "has no weights",
		abGML + "edge [ source 1 target 2\nweight x ] ]":                    `f:5: weight "x" is not a number`,
		"a pp b\n": "has no weights",
	} {
		if got, err := readNamed("f", text, options{Bound: adapter.AtLeast(2)}); got != want && (err == nil || !strings.Contains(got, want)) {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestBothArcsOfAnEdgeAmongArcsKeepItsWeight(t *testing.T) {
	g, err := options{Weights: true}.Read(strings.NewReader("*Vertices 3\n1 9\n*Edges\n1 2 4\n*Arcs\n1 3 5\n*Edges\n2 3 6\n"))
	if err != nil {
		t.Fatal(err)
	}
	for arc, want := range map[[2]int64]float64{{9, 2}: 4, {2, 9}: 4, {9, 3}: 5, {3, 9}: 0, {2, 3}: 6, {3, 2}: 6} {
		if got, _ := g.WeightedDirected(0, 0).Weight(arc[0], arc[1]); got != want {
			t.Errorf("arc %v weighs %g, want %g", arc, got, want)
		}
	}
}
