// Package graphml reads and writes the nodes, edges, labels and sides of GraphML.
package graphml

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"iter"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// sidedID is the ID of a graph that is meant as bipartite.
const sidedID = "bipartite"

type reader struct {
	*decoder
	network *build.Network
	keys    map[string]string // the name of each key's attribute, in lower case
	node    build.Node        // with the defaults
	link    build.Link        // likewise
}

var root = text.Pattern(`<(\w+:)?graphml[\s>]`)

// Sniff looks for the root element, in a file that starts with a tag.
func Sniff(h text.Head) bool {
	lines := h.Data(1)
	return len(lines) > 0 && lines[0][0] == '<' && root().Match(h.Text)
}

// Read reads a file's first graph, with any that are nested in it.
func Read(p *build.Parser) *build.Graph {
	r := reader{decoder: newDecoder(p), keys: map[string]string{}}
	others := 0
	for top := range r.children() {
		if top.Name.Local != "graphml" {
			panic(p.Errorf("found the element %s where GraphML needs graphml", text.Quote(top.Name.Local)).Try(text.SettingFormat, ""))
		}
		for e := range r.children() {
			switch {
			case e.Name.Local == "key":
				r.readKey(e)
			case e.Name.Local == "graph" && r.network == nil:
				r.network = p.NewNetwork()
				r.network.Directed, r.network.Sided = attribute(e, "edgedefault") == "directed", attribute(e, "id") == sidedID
				r.readGraph(e)
			case e.Name.Local == "graph":
				others++
			}
		}
	}
	if r.network == nil {
		return nil
	} else if others > 0 {
		p.Note(text.At(0, "the file holds %d graphs; read the first", others+1))
	}
	return r.network.Graph(0)
}

func lookup(e xml.StartElement, name string) (value string, ok bool) {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value, true
		}
	}
	return "", false
}

func attribute(e xml.StartElement, name string) string {
	value, _ := lookup(e, name)
	return value
}

func (r *reader) required(e xml.StartElement, name string) []byte {
	value, ok := lookup(e, name)
	if !ok {
		panic(r.p.Errorf("%s has no %s", e.Name.Local, name))
	}
	return []byte(value)
}

func (r *reader) readKey(e xml.StartElement) {
	id, domain := attribute(e, "id"), cmp.Or(attribute(e, "for"), "all")
	name := strings.ToLower(cmp.Or(attribute(e, "attr.name"), id))
	r.p.Hold(int64(build.LabelBytes + len(id) + len(name)))
	r.keys[id] = name
	for child := range r.children() {
		if child.Name.Local != "default" {
			continue
		}
		value := r.content(nil)
		if domain == "edge" || domain == "all" {
			r.p.SetAttribute(&r.link, name, value)
		}
		if (domain == "node" || domain == "all") && name != "label" && name != "name" { // a default names no node
			r.node.Set(name, value)
		}
	}
}

func (r *reader) readGraph(graph xml.StartElement) {
	direction := attribute(graph, "edgedefault")
	if direction != "" && direction != "directed" && direction != "undirected" {
		panic(r.p.Errorf("edgedefault is %s, not directed or undirected", text.Quote(direction)))
	}
	for e := range r.children() {
		switch e.Name.Local {
		case "node":
			r.readNode(e)
		case "edge":
			r.readEdge(e, direction == "directed")
		case "hyperedge", "locator":
			panic(r.p.Errorf("a graph with a %s cannot be read", e.Name.Local))
		}
	}
}

// data yields the name of each attribute of a node or an edge, while the reader is
// at its value. It reads any graph that is nested there.
func (r *reader) data() iter.Seq[string] {
	return func(yield func(string) bool) {
		for e := range r.children() {
			if key := attribute(e, "key"); e.Name.Local == "graph" {
				r.readGraph(e)
			} else if e.Name.Local == "data" && !yield(cmp.Or(r.keys[key], strings.ToLower(key))) {
				return
			}
		}
	}
}

func (r *reader) readNode(e xml.StartElement) {
	id, node := r.required(e, "id"), r.node
	for name := range r.data() {
		value := r.content(func() { r.findLabel(&node) })
		if !bytes.Equal(value, id) {
			value = text.Trim(value)
		}
		node.Set(name, value)
	}
	r.network.Declare(id, node)
}

// findLabel looks through an element of a drawing for the text that yEd shows.
func (r *reader) findLabel(node *build.Node) {
	for e := range r.children() {
		if e.Name.Local == "NodeLabel" || e.Name.Local == "Label.Text" {
			node.Set("label", text.Trim(r.content(nil)))
		} else {
			r.findLabel(node)
		}
	}
}

func (r *reader) readEdge(e xml.StartElement, directed bool) {
	link, ids := r.link, r.network.IDs
	link.U, link.V, link.OneWay = ids.Key(r.required(e, "source")), ids.Key(r.required(e, "target")), directed
	if value, ok := lookup(e, "directed"); ok {
		if link.OneWay, ok = build.Flag([]byte(value)); !ok {
			panic(r.p.Errorf("directed is %s, not true or false", text.Quote(value)))
		}
	}
	for name := range r.data() {
		r.p.SetAttribute(&link, name, r.content(nil))
	}
	r.network.Add(link)
}
