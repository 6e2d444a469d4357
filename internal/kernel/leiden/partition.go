package leiden

import "github.com/switchgraph/switchgraph/internal/pc"

// Partition puts each node of a level in one of the blocks 0..Blocks-1, none of
// which is empty.
type Partition struct {
	Block  []int32
	Blocks int
}

// Singletons returns the partition of n nodes into one block each.
func Singletons(n int) Partition { return Partition{pc.Ascending(n), n} }

// byLabel returns the partition of the nodes by their labels, which are nodes too.
// The blocks are in the order of their lowest members.
func byLabel(label []int32) Partition {
	p, number := Partition{Block: make([]int32, len(label))}, make([]int32, len(label))
	for u, l := range label {
		if number[l] == 0 {
			p.Blocks++
			number[l] = int32(p.Blocks)
		}
		p.Block[u] = number[l] - 1
	}
	return p
}

// Flatten returns the partition of n nodes that results when each of levels merges
// the blocks of the one before.
func Flatten(n int, levels []Partition) Partition {
	flat := Singletons(n)
	for _, p := range levels {
		flat = flat.then(p)
	}
	return flat
}

// then returns the partition that results when q merges the blocks of p.
func (p Partition) then(q Partition) Partition {
	both := Partition{make([]int32, len(p.Block)), q.Blocks}
	for u, b := range p.Block {
		both.Block[u] = q.Block[b]
	}
	return both
}

// sums returns the sum over each block of the nodes' values.
func (p Partition) sums(values []float64) []float64 {
	sums := make([]float64, p.Blocks)
	for u, b := range p.Block {
		sums[b] += values[u]
	}
	return sums
}

func (p Partition) sizes() []int32 {
	size := make([]int32, p.Blocks)
	for _, b := range p.Block {
		size[b]++
	}
	return size
}

// Members returns the nodes of each block, in ascending order.
func (p Partition) Members() [][]int32 { return p.membersIn(pc.Ascending(len(p.Block))) }

func (p Partition) membersIn(order []int32) [][]int32 {
	blocks, room := make([][]int32, p.Blocks), make([]int32, len(p.Block))
	for b, size := range p.sizes() {
		blocks[b], room = room[:0:size], room[size:]
	}
	for _, u := range order {
		blocks[p.Block[u]] = append(blocks[p.Block[u]], u)
	}
	return blocks
}
