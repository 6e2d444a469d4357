//go:build !noasm

#include "go_asm.h"
#include "textflag.h"

// The bytes of a lane.
#define LANE 256

// A step adds to SUM the term of the coordinates in Y10 and B. It spoils Y11, and
// Y12 is all 1.0. Predicate 4 is "not equal".
#define SQUARE(B, SUM) VSUBPS Y10, B, Y11; VFMADD231PS Y11, Y11, SUM
#define DIFFER(B, SUM) VCMPPS $4, Y10, B, Y11; VANDPS Y12, Y11, Y11; VADDPS Y11, SUM, SUM

// COMPARE fills the grid at DI from the CX bytes of lanes at SI and DX. It takes
// four points of a against two registers of b through every dimension. R8 and R9
// are the offsets of those points in a lane.
#define COMPARE(STEP, columns, rows, dims)    \
	XORL R9, R9;                          \
columns:                                      \
	XORL R8, R8;                          \
	LEAQ (DI)(R9*1), R12;                 \
rows:                                         \
	LEAQ (SI)(R8*1), R10;                 \
	LEAQ (DX)(R9*1), R11;                 \
	XORL AX, AX;                          \
	VXORPS Y0, Y0, Y0; VXORPS Y1, Y1, Y1; \
	VXORPS Y2, Y2, Y2; VXORPS Y3, Y3, Y3; \
	VXORPS Y4, Y4, Y4; VXORPS Y5, Y5, Y5; \
	VXORPS Y6, Y6, Y6; VXORPS Y7, Y7, Y7; \
	PCALIGN $32;                          \
dims:                                         \
	VMOVUPS (R11)(AX*1), Y8;              \
	VMOVUPS 32(R11)(AX*1), Y9;            \
	VBROADCASTSS 0(R10)(AX*1), Y10;  STEP(Y8, Y0); STEP(Y9, Y1); \
	VBROADCASTSS 4(R10)(AX*1), Y10;  STEP(Y8, Y2); STEP(Y9, Y3); \
	VBROADCASTSS 8(R10)(AX*1), Y10;  STEP(Y8, Y4); STEP(Y9, Y5); \
	VBROADCASTSS 12(R10)(AX*1), Y10; STEP(Y8, Y6); STEP(Y9, Y7); \
	ADDQ $LANE, AX;                       \
	CMPQ AX, CX;                          \
	JLT  dims;                            \
	VMOVUPS Y0, (0*LANE)(R12); VMOVUPS Y1, (0*LANE+32)(R12); \
	VMOVUPS Y2, (1*LANE)(R12); VMOVUPS Y3, (1*LANE+32)(R12); \
	VMOVUPS Y4, (2*LANE)(R12); VMOVUPS Y5, (2*LANE+32)(R12); \
	VMOVUPS Y6, (3*LANE)(R12); VMOVUPS Y7, (3*LANE+32)(R12); \
	ADDQ $(4*LANE), R12;                  \
	ADDQ $16, R8;                         \
	CMPQ R8, $LANE;                       \
	JLT  rows;                            \
	ADDQ $64, R9;                         \
	CMPQ R9, $LANE;                       \
	JLT  columns;                         \
	VZEROUPPER;                           \
	RET

DATA one<>+0(SB)/4, $0x3f800000
GLOBL one<>(SB), RODATA|NOPTR, $4

// func compareAVX2(cells *grid, a, b *lane, dims int, hamming bool)
TEXT ·compareAVX2(SB), NOSPLIT, $0-33
	MOVQ  cells+0(FP), DI
	MOVQ  a+8(FP), SI
	MOVQ  b+16(FP), DX
	MOVQ  dims+24(FP), CX
	IMULQ $LANE, CX
	CMPB  hamming+32(FP), $0
	JNE   differ
	COMPARE(SQUARE, squareColumns, squareRows, squareDims)
differ:
	VBROADCASTSS one<>(SB), Y12
	COMPARE(DIFFER, differColumns, differRows, differDims)

// The cells of a grid and the bits of a block are in one order, so this goes
// through both a register at a time. Predicate 2 is "at most".

// func withinAVX2(cells *grid, block *bitset.Block, low, high float32)
TEXT ·withinAVX2(SB), NOSPLIT, $0-24
	MOVQ         cells+0(FP), SI
	MOVQ         block+8(FP), DI
	VBROADCASTSS low+16(FP), Y0
	VBROADCASTSS high+20(FP), Y1
	XORL         AX, AX
loop:
	VMOVUPS      (SI), Y2
	VCMPPS       $2, Y2, Y0, Y3
	VCMPPS       $2, Y1, Y2, Y2
	VANDPS       Y3, Y2, Y2
	VMOVMSKPS    Y2, BX
	ORB          BX, (DI)(AX*1)
	ADDQ         $32, SI
	INCL         AX
	CMPL         AX, $512
	JLT          loop
	VZEROUPPER
	RET

// func productsAVX2(a, b *float64, n int, da, db *direction) float64
TEXT ·productsAVX2(SB), NOSPLIT, $0-48
	MOVQ         a+0(FP), SI
	MOVQ         b+8(FP), DX
	MOVQ         n+16(FP), CX
	MOVQ         da+24(FP), R8
	MOVQ         db+32(FP), R9
	VBROADCASTSD direction_scale(R8), Y3
	VBROADCASTSD direction_origin(R8), Y4
	VBROADCASTSD direction_scale(R9), Y5
	VBROADCASTSD direction_origin(R9), Y6
	VXORPD       Y0, Y0, Y0
	XORL         AX, AX
	PCALIGN      $32
loop:
	VMULPD       (SI)(AX*8), Y3, Y1
	VMULPD       (DX)(AX*8), Y5, Y2
	VSUBPD       Y4, Y1, Y1
	VSUBPD       Y6, Y2, Y2
	VMULPD       Y2, Y1, Y1
	VADDPD       Y1, Y0, Y0
	ADDQ         $4, AX
	CMPQ         AX, CX
	JLT          loop
	VEXTRACTF128 $1, Y0, X1
	VADDPD       X1, X0, X0
	VHADDPD      X0, X0, X0
	VZEROUPPER
	MOVSD        X0, ret+40(FP)
	RET
