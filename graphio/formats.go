package graphio

import (
	"github.com/switchgraph/switchgraph/graphio/internal/adjlist"
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/dimacs"
	"github.com/switchgraph/switchgraph/graphio/internal/dot"
	"github.com/switchgraph/switchgraph/graphio/internal/edgelist"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/features"
	"github.com/switchgraph/switchgraph/graphio/internal/gml"
	"github.com/switchgraph/switchgraph/graphio/internal/graphml"
	"github.com/switchgraph/switchgraph/graphio/internal/matrix"
	"github.com/switchgraph/switchgraph/graphio/internal/metis"
	"github.com/switchgraph/switchgraph/graphio/internal/mtx"
	"github.com/switchgraph/switchgraph/graphio/internal/nauty"
	"github.com/switchgraph/switchgraph/graphio/internal/pajek"
	"github.com/switchgraph/switchgraph/graphio/internal/pcl"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// The formats that can be read and written.
const (
	DIMACS        Format = "dimacs"        // "p edge n m", then "e u v"
	DIMACSBinary  Format = "dimacs-binary" // a preamble, then a triangle of bits
	EdgeList      Format = "edgelist"      // an edge a row; written with tabs
	CSV           Format = "csv"           // an edge list, written with commas and a header
	MatrixMarket  Format = "mtx"           // coordinate or array
	Adjacency     Format = "adjacency"     // a matrix of bits or weights, with or without labels
	AdjacencyList Format = "adjlist"       // a node and its neighbours a row
	Graph6        Format = "graph6"        // nauty's undirected graphs, one a line
	Digraph6      Format = "digraph6"      // nauty's directed graphs, one a line
	Sparse6       Format = "sparse6"       // nauty's sparse undirected graphs, one a line
	DOT           Format = "dot"           // Graphviz
	PCL           Format = "pcl"           // the switched form itself, with labels
	METIS         Format = "metis"         // "n m", then each node's neighbours on a line
	GraphML       Format = "graphml"       // XML
)

// The formats that can only be read.
const (
	GML   Format = "gml"   // the Graph Modelling Language
	Pajek Format = "pajek" // "*Vertices n", then sections of edges and arcs
	SIF   Format = "sif"   // Cytoscape's rows of a node, an interaction and its targets

	Baskets Format = "baskets" // a set a row; the rows are the left side, and their members the right
	GMT     Format = "gmt"     // the same, after each set's name and description
	PHYLIP  Format = "phylip"  // a number of rows, then each row's name and distances
)

// relatedRows is the format of a table of measurements.
const relatedRows Format = "table"

// codec is a row of the table of formats.
type codec struct {
	name       Format
	extensions string                           // also its other names
	sniff      func(text.Head) bool             // may be nil
	read       func(*build.Parser) *build.Graph // gives nil if no graph is left; nil for a table, which goes by its shape
	write      func(*emit.Encoder)              // may be nil
	traits     trait
}

type trait int

const (
	binary     trait = 1 << iota // it has no character encoding
	sides                        // it can be read as bipartite
	many                         // a file may hold many graphs
	cells                        // it is rows of cells, with nothing else to mark it
	undirected                   // it cannot hold a directed graph
	attributes                   // an edge has named attributes, of which any may be its weight
)

func (c codec) is(t trait) bool { return c.traits&t != 0 }

// codecs is the table of formats. The last row's sniffer is asked first, so a
// format goes below any whose sniffer could take its files.
var codecs = []codec{
	{DIMACS, "clq col gr", dimacs.Sniff, dimacs.Read, dimacs.Write, 0},
	{DIMACSBinary, "b", dimacs.SniffBinary, dimacs.ReadBinary, dimacs.WriteBinary, binary | undirected},
	{EdgeList, "edges el txt tsv", nil, nil, edgelist.Write, sides | cells},
	{CSV, "", nil, nil, edgelist.WriteCSV, sides | cells},
	{MatrixMarket, "mm", mtx.Sniff, mtx.Read, mtx.Write, sides},
	{Adjacency, "adj", nil, nil, matrix.Write, sides | cells},
	{AdjacencyList, "", nil, nil, adjlist.Write, sides | cells},
	{METIS, "graph", metis.Sniff, metis.Read, metis.Write, cells | undirected},
	{SIF, "", nil, nil, nil, sides | cells},
	{Baskets, "", nil, nil, nil, sides | cells},
	{GMT, "", nil, nil, nil, sides | cells},
	{PHYLIP, "phy", nil, nil, nil, sides | cells},
	{Graph6, "g6", nauty.Sniff, nauty.Read, nauty.WriteGraph6, many | undirected},
	{Digraph6, "d6", nil, nauty.Read, nauty.WriteDigraph6, many},
	{Sparse6, "s6", nil, nauty.Read, nauty.WriteSparse6, many | undirected},
	{GML, "", gml.Sniff, gml.Read, nil, sides | many | attributes},
	{Pajek, "net paj", pajek.Sniff, pajek.Read, nil, sides | many},
	{GraphML, "", graphml.Sniff, graphml.Read, graphml.Write, sides | attributes},
	{DOT, "gv", dot.Sniff, dot.Read, dot.Write, many | attributes},
	{PCL, "", pcl.Sniff, pcl.Read, pcl.Write, binary | sides},
}

// tableReaders read a table of each shape.
var tableReaders = map[table.Shape]func(*build.Parser, *table.Layout) *build.Graph{
	table.Edges:        edgelist.Read,
	table.TwoRows:      edgelist.ReadTwoRows,
	table.Matrix:       matrix.Read,
	table.Lists:        adjlist.Read,
	table.Baskets:      adjlist.Read,
	table.Interactions: adjlist.Read,
	table.Measurements: features.Read,
}

// foreignFiles are often mistaken for ones that we read. The first whose mark starts a
// file names it.
var foreignFiles = []struct {
	marks  []string
	advice string
}{
	{[]string{"PK\x03\x04"}, "a zip archive, a spreadsheet or NumPy's .npz; unpack it, or save it as CSV"},
	{[]string{"\xd0\xcf\x11\xe0"}, "an Office document; save it as CSV"},
	{[]string{"BZh91AY&SY"}, "compressed with bzip2; decompress it first"},
	{[]string{"\xfd7zXZ\x00"}, "compressed with xz; decompress it first"},
	{[]string{"\x28\xb5\x2f\xfd"}, "compressed with zstd; decompress it first"},
	{[]string{"\x1f\x8b"}, "compressed twice; decompress it once first"},
	{[]string{"version https://git-lfs"}, "a Git LFS pointer; fetch the file that it stands for"},
	{[]string{"\x93NUMPY"}, "a NumPy .npy array; export it with numpy.savetxt"},
	{[]string{"\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05"}, "a Python pickle; load it, and export it with pandas' to_csv or NetworkX's write_graphml"},
	{[]string{"X\n\x00\x00\x00", "RDX2\nX\n", "RDX3\nX\n"}, "R's .rds or .RData; load it in R, and export it with write.csv"},
	{[]string{"PAR1\x15"}, "a Parquet file; export it with pandas' read_parquet and to_csv"},
	{[]string{"ARROW1\x00"}, "an Arrow or Feather file; export it with pandas' read_feather and to_csv"},
	{[]string{"\x89HDF\r\n"}, "an HDF5 file; export the table in it as CSV"},
	{[]string{"MATLAB 5.0 MAT", "MATLAB 7.3 MAT"}, "a MATLAB .mat file; export the matrix with writematrix"},
	{[]string{"SQLite format 3\x00"}, "an SQLite database; export a table with sqlite3 -csv -header"},
}

// foreignText matches the starts of graph formats that we do not read, each in
// the group that foreignNames names.
var (
	foreignText  = text.Pattern(`(?i)^(?:(<\?xml|<gexf|<!doctype|<html)|(\{\s*"|\[\s*[\[{]))`)
	foreignNames = []string{"XML or HTML, but not GraphML", "JSON"}
)
