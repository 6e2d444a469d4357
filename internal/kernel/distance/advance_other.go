//go:build !amd64 || noasm

package distance

var advance = advanceGo
