//go:build !amd64 || noasm

package interval

func numberLoops() loops[Numbers] { return goNumbers }

func bitLoops() loops[Bits] { return goBits }
