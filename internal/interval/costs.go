package interval

// The cost model, in steps of about one processor cycle.
const (
	// To read a row takes rowSteps, and more for each piece or each word of its bitset.
	rowSteps   = 100
	pieceSteps = 3
	wordSteps  = 20

	// A push writes where a pull reads, and leaves every node of the tree to be cleared.
	pushPercent = 150
	clearSteps  = 4

	// Rows that stand together cost about the same, so one in costStride speaks for them.
	costStride = 8

	// To make a row takes makeRowSteps, a step for each word, and more for each arc.
	makeRowSteps = 1500
	arcSteps     = 4

	// To compare two rows takes compareSteps, and a step for each compareWords words. That
	// is a mean, since bounds settle most comparisons.
	compareSteps = 20
	compareWords = 2

	// Without a view, [pc.Sums] takes entrySteps for each stored entry.
	entrySteps = 4
)

// What a view may spend.
const (
	// maxGain is the most arcs for each entry at which a list may be expanded, row
	// by row, to make a view. It keeps a view's rows within O(n+m̃), and admits a list
	// whose rows are all bitsets.
	maxGain = 32

	// A view's rows may take memoryFactor times the list's bytes, and rowBytes for each.
	memoryFactor = 3
	rowBytes     = 64

	// piecesPerWord is the most pieces that a row may have for each word of its
	// bitset. A few more would still be quicker to read, but take too much memory.
	piecesPerWord = 5

	// orderShare is how many times the order's steps go into those that it would take
	// to read the rows without an order.
	orderShare = 20

	// A vertex is compared with between minRivals and maxRivals others in each stage
	// of an order. Fewer would gain nothing, and more next to nothing.
	minRivals = 16
	maxRivals = 256
)
