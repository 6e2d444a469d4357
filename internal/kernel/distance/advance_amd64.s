//go:build !noasm

#include "textflag.h"

// Each value is two registers: Y0 and Y1 have the lanes that are new at a vertex, Y2
// and Y3 all that it has seen, Y4 and Y5 those that were going, and Y6 and Y7 those
// that go on. No branch depends on the lanes.

// func advanceAVX2(next []int32, lanes, seen []interval.Bits, open bitset.Set, going *interval.Bits) int
TEXT ·advanceAVX2(SB), NOSPLIT, $0-112
	MOVQ    next_base+0(FP), R8
	MOVQ    next_len+8(FP), R9
	MOVQ    lanes_base+24(FP), SI
	MOVQ    seen_base+48(FP), R10
	MOVQ    open_base+72(FP), R11
	MOVQ    going+96(FP), R12
	MOVQ    SI, DI
	XORL    CX, CX // the vertices read
	XORL    DX, DX // and those kept
	VMOVDQU (R12), Y4
	VMOVDQU 32(R12), Y5
	VPXOR   Y6, Y6, Y6
	VPXOR   Y7, Y7, Y7
	JMP     more

vertex:
	MOVL    (R8)(CX*4), AX
	MOVL    AX, (R8)(DX*4)
	MOVQ    AX, BX
	SHLQ    $6, BX
	VMOVDQU (R10)(BX*1), Y2
	VMOVDQU 32(R10)(BX*1), Y3
	VPANDN  (SI), Y2, Y0
	VPANDN  32(SI), Y3, Y1
	VPOR    Y0, Y2, Y2
	VPOR    Y1, Y3, Y3
	VMOVDQU Y2, (R10)(BX*1)
	VMOVDQU Y3, 32(R10)(BX*1)
	MOVQ    DX, BX
	SHLQ    $6, BX
	VMOVDQU Y0, (DI)(BX*1)
	VMOVDQU Y1, 32(DI)(BX*1)
	VPOR    Y0, Y6, Y6
	VPOR    Y1, Y7, Y7

	// Keep the vertex if a lane is new.
	VPOR   Y1, Y0, Y0
	XORL   BX, BX
	VPTEST Y0, Y0
	SETNE  BX
	ADDQ   BX, DX

	// Close it if it lacks no lane.
	VPANDN Y4, Y2, Y2
	VPANDN Y5, Y3, Y3
	VPOR   Y3, Y2, Y2
	VPTEST Y2, Y2
	SETEQ  BX
	SHLXQ  AX, BX, BX
	NOTQ   BX
	SHRQ   $6, AX
	ANDQ   BX, (R11)(AX*8)

	ADDQ $64, SI
	INCQ CX

more:
	CMPQ    CX, R9
	JB      vertex
	VMOVDQU Y6, (R12)
	VMOVDQU Y7, 32(R12)
	MOVQ    DX, ret+104(FP)
	VZEROUPPER
	RET
