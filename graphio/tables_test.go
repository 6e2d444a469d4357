package graphio_test

import (
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

var (
	half    = options{Bound: adapter.AtLeast(0.5)}
	near    = options{Bound: adapter.AtMost(1)}
	related = options{Relate: adapter.Euclidean, Bound: adapter.AtMost(1)}
)

func columns(o options, names string) options {
	o.Columns = names
	return o
}

// tableReadings are shaped as R, pandas, NumPy, SciPy, NetworkX and igraph write them.
var tableReadings = []reading{
	{"correlations", "1,.9,-.7\n.9,1,.1\n-.7,.1,1\n", auto, "0-1 0-2 1-2", "from -0.7 to 0.9 [bound=] & 6 weights"},
	{"bounded correlations", "1,.5,-.7\n.5,1,.1\n-.7,.1,1\n", half, "0-1 2", ""},
	{"magnitudes", "1,.5,-.7\n.5,1,.1\n-.7,.1,1\n", options{Bound: adapter.AtLeast(0.5).Abs()}, "0-1 0-2", ""},
	{"a distance of zero", ",a,b,c,d\na,0,0,NA,inf\nb,0,0,,3\nc,NA,,0,1\nd,inf,3,1,0\n", near, "a-b c-d", ""},
	{"missing cells", "0,1,NaN,0\n1,0,1,-Inf\nNaN,1,0,1\n0,-Inf,1,0\n", auto, "0-1 1-2 2-3", ""},
	{"triangle over zeros", "0 .5 2 2\n0 0 2 2\n0 0 0 .1\n0 0 0 0\n", near, "0-1 2-3", ""},
	{"triangle as arcs", "0 .5 0 0\n0 0 0 0\n0 0 0 .1\n0 0 0 0\n", auto, "0>1 2>3", "[kind=undirected] & 2 weights"},
	{"triangle over blanks", ",a,b,c\na,,,\nb,0.5,,\nc,0.1,0.9,\n", half, "a-b b-c", ""},
	{"ragged triangle", "1\n.6 1\n.1 .2 1\n.1 .2 .7 1\n", half, "0-1 2-3", ""},
	{"ragged triangle without a diagonal", ".6 .1 .1\n.2 .2\n.7\n", half, "0-1 2-3", ""},
	{"PHYLIP", "3\nape\nbat 0.5\ncat 2.5 0\n", near, "ape-bat bat-cat", ""},
	{"write.table of a matrix", "\"a\" \"b\" \"c\"\n\"a\" 1 0.6 0\n\"b\" 0.6 1 0\n\"c\" 0 0 1\n", half, "a-b c", ""},
	{"write.table without names", "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 0\n\"2\" 1 0 0\n\"3\" 0 0 0\n", auto, "1-2 3", ""},
	{"write.csv2", "\"\";\"a\";\"b\"\n\"a\";1;0,6\n\"b\";0,6;1\n", half, "a-b", ""},
	{"numbers as labels", "id,7,9,8\n7,0,4,0\n9,4,0,0\n8,0,0,0\n", auto, "7-9 8", "2 weights"},
	{"savetxt with a header", "# p,q,r\n0,1,0\n1,0,0\n0,0,0\n", auto, "p-q r", ""},
	{"hashtags in a matrix", ",#a,#b\n#a,0,1\n#b,1,0\n", auto, "#a-#b", "2 lines with a comment's sign as data"},
	{"counts of two kinds", ",x,y\na,2,0\nb,0,3\nc,4,0\n", options{Kind: graphio.Bipartite, Bound: adapter.AtLeast(3)}, "a b|y c|x", ""},

	{"bounded edges", "a b 0.5\nb c 0.4\nc d NA\nd e inf\n", half, "a-b c d e", "left out 2 edges whose weight is missing"},
	{"bounded numbers", "1 2 0\n2 3 7\n4 3 1\n", near, "1-2 3-4", ""},
	{"edge without a weight", "1 2 0.1\n2 3\n", half, "1 2-3", "gave the weight 1 to 1 edge"},
	{"empty weight", "from,to,w\na,b,\nb,c,2\n", half, "a b-c", "left out 1 edge"},
	{"named weight", "source,target,year,weight\na,b,1999,0\nb,c,0,1\n", half, "a b-c", ""},
	{"two weights", "source,target,p,q\na,b,0,1\nb,c,1,0\n", half, "a b-c", `from column 3 ("p"), not from column 4 ("q") [columns=1,2,4]`},
	{"columns by name", "q,whom,p,who\n0,a,1,b\n1,b,0,c\n", columns(half, "Who, whom,q"), "b-c a", ""},
	{"columns by number", "x 1 2\ny 2 3\n", columns(auto, "2-3"), "1-2 2-3", ""},
	{"columns in a comment", "# w,u,v\n0.1,1,2\n0.9,2,3\n", columns(half, "u,v,w"), "1 2-3", ""},
	{"known names in a comment", "# id,source,target\n0,5,6\n1,6,7\n", auto, "5-6 6-7", ""},
	{"weights in dictionaries", "a b {'k': 9, 'weight': 0.1}\nb c {'weight': np.float64(0.7)}\n", half, "a b-c", ""},
	{"write.table of edges", "\"V1\" \"V2\"\n\"1\" 5 6\n\"2\" 7 6\n", auto, "5-6 6-7", ""},
	{"header without the weight's name", "source target\n1 2 0.5\n2 3 0.5\n", auto, "1-2 2-3", "2 weights"},
	{"column of ids", "id,a,b\n1,x,y\n2,y,z\n", auto, "x-y y-z", ""},
	{"row numbers without a header", "0,x,y\n1,y,z\n", auto, "x-y y-z", ""},
	{"perhaps row numbers", "1 5 6\n2 5 7\n3 6 7\n", auto, "1-5 2-5 3-6", "[columns=2,3] & 3 weights"},
	{"array of edges from pandas", ",0,1\n0,0,4\n1,4,5\n2,5,1\n", auto, "0-4 1-5 4-5", ""},
	{"header of numbers", "0,1\na,b\nb,c\n", auto, "a-b b-c", ""},
	{"perhaps a header of numbers", "0,1\n4,5\n", auto, "0-1 4-5", "[header=names]"},
	{"stacked matrix", ",,0\na,b,0.6\nb,c,0.1\n", half, "a-b c", ""},
	{"header of nouns", "person,club\nann,chess\nbob,chess\n", auto, "ann-chess chess-bob", ""},
	{"header in another style", "hero\tissue\nAA\tX_1\nBB\tX_1\nCC\tX_2\n", auto, "AA-X_1 X_1-BB CC-X_2", "as a header"},
	{"header on trial that recurs", "user,item\n" + strings.Repeat("a,b\n", 70) + "user,b\n", auto, "a-b b-user user-item", "69 repeated"},
	{"hashtags under a header", "from,to\n# a, comment\n#go,#c\n", auto, "#go-#c", "1 line with a comment's sign as data"},
	{"edge commented out", "from,to\n1,2\n#2,3\n", auto, "1-2", ""},
	{"blanks and tabs", "a\tb\nb c\nc \td\n", auto, "a-b b-c c-d", ""},
	{"tab before the weight", "a b\t0.5\nb c\t0.25\n", half, "a-b c", ""},
	{"banner without sizes", coordinate + "integer general\n% 3 3 2\n2 1 7\n3 2 7\n", auto, "1-2 2-3", "Matrix Market banner & 2 weights"},
	{"tails over heads", "1 1 2 3 4\n2 3 3 4 5\n", auto, "1-2 1-3 2-3 3-4 4-5", "two rows"},
	{"measurements as edges", "a,1.5,2\nb,2.5,2\nc,3.5,2\n", auto, "a-1.5 b-2.5 c-3.5", "[relate=] & 3 weights"},
	{"sizes of sides", "2 3 2\n1 1\n2 1\n", sided, "1|1 2|1 2 3", "as the sizes of the sides"},
	{"sides numbered on", "2 2 1\n1 3\n", options{Kind: graphio.Bipartite, Header: graphio.HeaderCounts}, "1|3 2 4", ""},
	{"sides out of range", "2 3 1\n1 9\n", options{Kind: graphio.Bipartite, Header: graphio.HeaderCounts}, "1|9", "f:1: a node is out of the 2 and 3"},
	{"counts under a bound", "4 2\n1 2 0.9\n2 3 0.1\n", half, "1-2 3 4", "as the size"},

	{"bounded dimacs", "p sp 3 2\na 1 2 7\na 2 3 1\n", near, "1 2>3", ""},
	{"bounded entries", coordinate + "real symmetric\n3 3 2\n2 1 0\n3 2 5\n", near, "1-2 3", ""},
	{"bounded skew sides", coordinate + "real skew-symmetric\n2 2 1\n2 1 -3\n", options{Kind: graphio.Bipartite, Bound: half.Bound}, "1|2 2 1", ""},
	{"dot's weight by name", "graph{a--b[len=1]; b--c[len=0]}", columns(half, "len"), "a-b c", ""},
	{"repeats on both sides of a bound", "a b 0.9\nb a 0.1\n", half, "a-b", `"b" and "a" are listed with weights that disagree; kept each that has one within`},
	{"repeats that disagree", "a b 2\nb a 3\n", options{Weights: true}, "a-b", "weights that disagree; kept the last & 1 repeated edge"},
	{"repeats that agree", "a b 2\nb a 2\n", options{Weights: true}, "a-b", "1 repeated edge"},
	{"weights that direct a matrix", ",a,b\na,0,2\nb,3,0\n", options{Weights: true}, "a>b b>a", "weigh 2 and 3 [kind=undirected]"},
	{"mostly loops", "a a 1\nb b 1\nb b 2\nb c 1\n", auto, "a b-c", "most rows are loops & 3 loops & 4 weights"},
	{"bounded dot", "graph{edge[weight=0] a--b; {edge[weight=2] b--c} c--d; d--e--f[weight=0.5]}", half, "a b-c d-e e-f", ""},

	{"NetworkX's lists", "#prog\n# GMT Thu\n# \n0 1\n1 2\n2\n3\n", auto, "0-1 1-2 3", ""},
	{"NetworkX's multiline lists", "# GMT Thu\na 2\nb {'weight': 1}\nc {'weight': 0}\nb 0\n", half, "a-b c", ""},
	{"lists at both ends", "1 2 3\n2 1 4\n3 1 4\n4 2 3\n", auto, "1-2 1-3 2-4 3-4", ""},
	{"lists after colons", "a: b, c\nb: c\nd:\n", options{Kind: graphio.Directed}, "a>b a>c b>c d", ""},
	{"lists after tabs", "1\t2,3,4\n2\t3,4\n5\t1\n", auto, "1-2 1-3 1-4 1-5 2-3 2-4", ""},

	{"projection", "u1,g1\nu2,g1\nu2,g2\nu3,g2\nu4,g3\n", options{Project: graphio.Left}, "u1-u2 u2-u3 u4", ""},
	{"projection of a matrix", ",x,y,z\na,1,1,1\nb,1,1,0\nc,0,0,0\n", options{Project: graphio.Right, Bound: adapter.AtLeast(1.5)}, "x-y z", ""},
	{"projection within no count", "1 1\n2 1\n", options{Project: graphio.Left, Bound: adapter.AtMost(0.5)}, "1 2", ""},

	{"rows", "0,0\n0,1\n5,5\n", related, "1-2 3", ""},
	{"rows with names", "Survey\nname,x,y\nc,0,0\n7,0,1\nb,5,5\n", related, "7-c b", ""},
	{"rows from pandas", ",0,1\n10,0,0\n5,9,9\n7,0,1\n", related, "5 7-10", ""},
	{"rows from R", "\"x\" \"y\"\n\"1\" 0 0\n\"2\" 0 1\n", related, "1-2", ""},
	{"rows with repeated names", "a,0\na,1\nb,9\n", related, "1-2 3", "has repeats"},
	{"rows with words", "name,x,kind,y\na,0,p,0\nb,1,q,0\n", related, "a-b", ""},
	{"rows by chosen columns", "id,x,y\n4,0,0\n6,1,70\n", columns(related, "x"), "4-6", ""},
	{"rows with an id", "id,x\n4,0\n6,1\n", related, "4-6", ""},
	{"rows without a measure", "g,p,q,r\na,1,2,3\nb,2,2,2\nc,1,NA,3\nd,2,4,7\n", options{Relate: adapter.Pearson, Bound: adapter.AtMost(1)},
		"a-d b c", `f:3: row "b" is constant & f:4: row "c" has a missing value`},
	{"places", "city,lng,pop,lat\na,179.9,5,80\nb,-179.9,6,80\nc,0,7,0\n", options{Relate: adapter.Haversine, Bound: adapter.AtMost(10)}, "a-b c", ""},
}

func TestBadTablesAreRefusedWithPlaceAndCause(t *testing.T) {
	for _, c := range []struct {
		text    string
		options options
		want    string
	}{
		{"a b\nb c\n", half, "has no weights for the bound to apply to [bound=]"},
		{"DQc\n", half, "has no weights"},
		{coordinate + "pattern general\n2 2 1\n1 2\n", half, "has no weights"},
		{"a b 1\nb c 1\nc d 1x\n", half, `f:3: "1x" in column 3 is not a number`},
		{"a b 1\n", options{Bound: adapter.Between(2, 1)}, "holds no value"},
		{"from,to\na,b\n", columns(auto, "from,too"), `no column "too"; the header is "from,to" [columns=]`},
		{"1 2\n", columns(auto, "1,3"), `no column "3"`},
		{"1 2\n", columns(auto, "1,1"), "given twice"},
		{"1 2\n", columns(auto, "1"), "two columns"},
		{"p edge 1 0\n", columns(auto, "1,2"), "no columns to pick"},
		{"#a,#b\n#b,#c\n", auto, "every line starts as a comment"},
		{"g,1.5,2.5,3.5,4\nh,2.5,1.5,0.5,1\n", auto, "rows to relate [relate=]"},
		{"4\n0 1 0\n1 0 0\n0 0 0\n", auto, "f:1: this line declares 4 rows, but the matrix has 3"},
		{"2 3 1\n1 1\n", options{Header: graphio.HeaderCounts}, "counts two sides [kind=bipartite]"},
		{"p edge 1 0\n", options{Project: graphio.Left}, "does not name two sides"},
		{"1 2\n", options{Project: "top"}, "not left or right"},
		{"1 2\n", options{Project: graphio.Left, Transpose: true}, "can be transposed"},
		{"1 2\n", options{Relate: adapter.Cosine}, "need a bound"},
		{"x,y\n1,2\n2,3\n3,4\n4,five\n", related, `f:5: "five" in column 2 ("y") is not a number`},
		{"3 3\nthe 0.1 0.2 0.3\nof 0.1 0.2 0.4\ncat 0.9 0.1 0.0\n", related, "f:1: row has 2 cells, but the table has 4 columns [skip=1]"},
		{"x,y\n1,2\n2,3,4\n", related, "f:3: row has 3 cells, but the table has 2 columns"},
		{"a,b\nc,d\n", related, "no column of numbers"},
		{"1,2,3\n", options{Relate: adapter.Haversine, Bound: near.Bound}, "needs 2 columns"},
		{"graph{}", related, "no table of rows"},
	} {
		if _, err := readAll(c.options, strings.NewReader(c.text)); !strings.Contains(describe(err), c.want) {
			t.Errorf("%q gives %s, want %s", c.text, describe(err), c.want)
		}
	}
}

func FuzzAdjacencyList(f *testing.F) { fuzzFormat(f, graphio.AdjacencyList) }

// FuzzDerive is FuzzDetect under the options that decide the edges.
func FuzzDerive(f *testing.F) {
	all := []options{
		half, near, related, {Weights: true}, {Project: graphio.Left}, {Project: graphio.Right, Bound: adapter.AtLeast(2)},
		columns(half, "2,1,3"), columns(related, "x,2"), {Relate: adapter.Pearson, Bound: half.Bound}, {Relate: adapter.Haversine, Bound: near.Bound},
	}
	for i, c := range readings {
		f.Add([]byte(c.text), uint8(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) { checkRead(t, all[int(choice)%len(all)], data) })
}
