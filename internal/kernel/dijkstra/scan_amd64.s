//go:build !noasm

#include "go_asm.h"
#include "textflag.h"

// PAIR loads the distances of two heads. The gather instruction is slower on most processors.
#define PAIR(OFFSET, X) MOVL OFFSET(SI)(CX*4), AX; MOVL (OFFSET+4)(SI)(CX*4), BX; VMOVSD (R10)(AX*8), X; VMOVHPD (R10)(BX*8), X, X

// func scanAVX2(found *group, to []int32, weight, dist *float64, base float64, ties int64, nextTo []int32, nextWeight []float64) int
TEXT ·scanAVX2(SB), NOSPLIT, $0-120
	MOVQ         found+0(FP), DI
	MOVQ         to_base+8(FP), SI
	MOVQ         to_len+16(FP), R9
	MOVQ         weight+32(FP), R8
	MOVQ         dist+40(FP), R10
	VBROADCASTSD base+48(FP), Y0
	VPBROADCASTQ ties+56(FP), Y4
	MOVQ         nextTo_base+64(FP), R11
	MOVQ         nextWeight_base+88(FP), R12
	XORL         CX, CX                       // the arc
	XORL         DX, DX                       // the groups found
	PCALIGN      $32

	// Predicates 0 and 1 are "equal" and "less", and are false for NaN.
next:
	PREFETCHT1  (R11)(CX*4)
	PREFETCHT1  (R12)(CX*8)
	PAIR(0, X1)
	PAIR(8, X2)
	VINSERTF128 $1, X2, Y1, Y1
	VADDPD      (R8)(CX*8), Y0, Y2
	VCMPPD      $0, Y1, Y2, Y3
	VCMPPD      $1, Y1, Y2, Y2
	VANDPD      Y4, Y3, Y3
	VORPD       Y3, Y2, Y2
	VMOVMSKPD   Y2, AX
	TESTL       AX, AX
	JNZ         found

resume:
	ADDQ $4, CX
	CMPQ CX, R9
	JB   next
	MOVQ DX, ret+112(FP)
	VZEROUPPER
	RET

found:
	MOVL CX, group_index(DI)(DX*8)
	MOVL AX, group_mask(DI)(DX*8)
	INCQ DX
	JMP  resume
