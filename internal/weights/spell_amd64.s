//go:build !noasm

#include "textflag.h"

// func spellAVX2(dst *int32, set *uint64, bytes int, places *[256][8]uint8)
TEXT ·spellAVX2(SB), NOSPLIT, $0-32
	MOVQ         dst+0(FP), DI
	MOVQ         set+8(FP), SI
	MOVQ         bytes+16(FP), CX
	MOVQ         places+24(FP), DX
	ADDQ         SI, CX
	MOVL         $8, AX
	VMOVD        AX, X2
	VPBROADCASTD X2, Y2
	VPXOR        Y1, Y1, Y1 // the byte's first vertex, eight times
	PCALIGN      $32

next:
	MOVBLZX   (SI), AX
	VPMOVZXBD (DX)(AX*8), Y0
	VPADDD    Y1, Y0, Y0
	VMOVDQU   Y0, (DI)
	POPCNTL   AX, AX
	LEAQ      (DI)(AX*4), DI
	VPADDD    Y2, Y1, Y1
	INCQ      SI
	CMPQ      SI, CX
	JB        next
	VZEROUPPER
	RET
