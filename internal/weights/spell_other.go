//go:build !amd64 || noasm

package weights

import "github.com/switchgraph/switchgraph/internal/bitset"

func spell(dst []int32, set bitset.Set, _ int) []int32 { return set.Append(dst) }
