package allpairs

// A tile's row fits in eight vector registers, and a tile in the nearest cache.
const (
	width  = 32
	height = 96
	square = height / width // the tiles that have a column for each row of one
)

// tile is some columns of the rows of a panel.
type tile [height][width]float64

// factor is some entries of a square of the table, row by row. The others are +Inf,
// or would change nothing.
type factor struct {
	terms []term
	ends  [height]int32 // of the rows, in terms
}

type term struct {
	weight float64
	column int64
}

// relaxGo lowers dst[t][i][j] to f[i][k] + src[t][k][j] wherever that is less. dst may
// be src.
func relaxGo(dst, src []tile, f *factor) {
	for t := range dst {
		begin := int32(0)
		for i, end := range &f.ends {
			row := &dst[t][i]
			for _, term := range f.terms[begin:end] {
				for j, d := range &src[t][term.column] {
					if sum := term.weight + d; sum < row[j] {
						row[j] = sum
					}
				}
			}
			begin = end
		}
	}
}
