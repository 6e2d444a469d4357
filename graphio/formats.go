package graphio

import (
	"github.com/switchgraph/switchgraph/graphio/internal/adjlist"
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/dimacs"
	"github.com/switchgraph/switchgraph/graphio/internal/dot"
	"github.com/switchgraph/switchgraph/graphio/internal/edgelist"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/gml"
	"github.com/switchgraph/switchgraph/graphio/internal/graphml"
	"github.com/switchgraph/switchgraph/graphio/internal/matrix"
	"github.com/switchgraph/switchgraph/graphio/internal/metis"
	"github.com/switchgraph/switchgraph/graphio/internal/mtx"
	"github.com/switchgraph/switchgraph/graphio/internal/nauty"
	"github.com/switchgraph/switchgraph/graphio/internal/pajek"
	"github.com/switchgraph/switchgraph/graphio/internal/pcl"
	"github.com/switchgraph/switchgraph/graphio/internal/sif"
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
)

// codec is a row of the table of formats.
type codec struct {
	name       Format
	extensions string                           // also its other names
	sniff      func(text.Head) bool             // may be nil
	reading    *table.Reading                   // competes for a table that no sniffer claims; may be nil
	read       func(*build.Parser) *build.Graph // gives nil if no graph is left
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
)

func (c codec) is(t trait) bool { return c.traits&t != 0 }

// codecs is the table of formats. The last row's sniffer is asked first, so a
// format goes below any whose sniffer could take its files.
var codecs = []codec{
	{DIMACS, "clq col gr", dimacs.Sniff, nil, dimacs.Read, dimacs.Write, 0},
	{DIMACSBinary, "b", dimacs.SniffBinary, nil, dimacs.ReadBinary, dimacs.WriteBinary, binary | undirected},
	{EdgeList, "edges el txt tsv", nil, &edgelist.Reading, edgelist.Read, edgelist.Write, sides | cells},
	{CSV, "", nil, nil, edgelist.Read, edgelist.WriteCSV, sides | cells},
	{MatrixMarket, "mm", mtx.Sniff, nil, mtx.Read, mtx.Write, sides},
	{Adjacency, "adj", nil, &matrix.Reading, matrix.Read, matrix.Write, sides | cells},
	{AdjacencyList, "", nil, &adjlist.Reading, adjlist.Read, adjlist.Write, sides | cells},
	{METIS, "graph", metis.Sniff, nil, metis.Read, metis.Write, cells | undirected},
	{SIF, "", nil, &sif.Reading, sif.Read, nil, sides | cells},
	{Graph6, "g6", nauty.Sniff, nil, nauty.Read, nauty.WriteGraph6, many | undirected},
	{Digraph6, "d6", nil, nil, nauty.Read, nauty.WriteDigraph6, many},
	{Sparse6, "s6", nil, nil, nauty.Read, nauty.WriteSparse6, many | undirected},
	{GML, "", gml.Sniff, nil, gml.Read, nil, sides | many},
	{Pajek, "net paj", pajek.Sniff, nil, pajek.Read, nil, sides | many},
	{GraphML, "", graphml.Sniff, nil, graphml.Read, graphml.Write, sides},
	{DOT, "gv", dot.Sniff, nil, dot.Read, dot.Write, many},
	{PCL, "", pcl.Sniff, nil, pcl.Read, pcl.Write, binary | sides},
}

// foreignMagic lists files that are often mistaken for ones that we read.
var foreignMagic = []struct{ magic, advice string }{
	{"PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as CSV"},
	{"\xd0\xcf\x11\xe0", "an Office document; save it as CSV"},
	{"BZh91AY&SY", "compressed with bzip2; decompress it first"},
	{"\xfd7zXZ\x00", "compressed with xz; decompress it first"},
	{"\x28\xb5\x2f\xfd", "compressed with zstd; decompress it first"},
	{"\x1f\x8b", "compressed twice; decompress it once first"},
	{"version https://git-lfs", "a Git LFS pointer; fetch the file that it stands for"},
}

// foreignText matches the starts of graph formats that we do not read, each in
// the group that foreignNames names.
var (
	foreignText  = text.Pattern(`(?i)^(?:(<\?xml|<gexf|<!doctype|<html)|(\{\s*"|\[\s*[\[{]))`)
	foreignNames = []string{"XML or HTML, but not GraphML", "JSON"}
)
