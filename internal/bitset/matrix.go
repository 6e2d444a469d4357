package bitset

// Matrix is a square matrix of bits.
type Matrix struct {
	n, stride int
	words     Set
}

// NewMatrix returns the n×n matrix of zeros.
func NewMatrix(n int) *Matrix {
	return &Matrix{n: n, stride: Words(n), words: make(Set, n*Words(n))}
}

// Order returns the number of rows.
func (m *Matrix) Order() int { return m.n }

// Row returns row u, which shares the matrix's memory.
func (m *Matrix) Row(u int) Set { return m.words[u*m.stride : (u+1)*m.stride : (u+1)*m.stride] }

// Words returns the rows end to end, in the matrix's memory.
func (m *Matrix) Words() Set { return m.words }

// Transpose transposes m in place, in O(n²/64) time.
func (m *Matrix) Transpose() {
	m.mirror(func(dst *uint64, src uint64) { *dst = src })
}

// Symmetrize adds m's transpose to m, in O(n²/64) time.
func (m *Matrix) Symmetrize() {
	m.mirror(func(dst *uint64, src uint64) { *dst |= src })
}

// mirror merges into each word the word that the transpose has in its place.
func (m *Matrix) mirror(merge func(dst *uint64, src uint64)) {
	var upper, lower Block
	for i := range m.stride {
		for j := i; j < m.stride; j++ {
			m.loadTransposed(&upper, i, j)
			m.loadTransposed(&lower, j, i)
			for r := range min(64, m.n-i<<6) {
				merge(&m.words[(i<<6+r)*m.stride+j], lower[r])
			}
			for r := range min(64, m.n-j<<6) {
				merge(&m.words[(j<<6+r)*m.stride+i], upper[r])
			}
		}
	}
}

// loadTransposed sets b to the transpose of the block in block row i and block
// column j.
func (m *Matrix) loadTransposed(b *Block, i, j int) {
	*b = Block{}
	for r := range min(64, m.n-i<<6) {
		b[r] = m.words[(i<<6+r)*m.stride+j]
	}
	b.Transpose()
}

// Block is a 64×64 matrix of bits, a word to a row.
type Block [64]uint64

// Transpose transposes b by swapping the off-diagonal quarters of ever smaller
// squares.
func (b *Block) Transpose() {
	mask := uint64(1<<32 - 1)
	for half := uint(32); half > 0; half >>= 1 {
		for r := uint(0); r < 64; r = (r + half + 1) &^ half {
			swap := (b[r]>>half ^ b[(r+half)&63]) & mask
			b[r] ^= swap << half
			b[(r+half)&63] ^= swap
		}
		mask ^= mask << (half >> 1)
	}
}
