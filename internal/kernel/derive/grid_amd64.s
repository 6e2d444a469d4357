//go:build !noasm

#include "textflag.h"

// The bytes of a lane.
#define LANE 256

// A step adds to SUM the term of the coordinates in A and B. It may spoil T, and
// ONE is all 1.0. Predicate 4 is "not equal".
#define SQUARE(A, B, T, ONE, SUM) VSUBPS A, B, T; VFMADD231PS T, T, SUM
#define DIFFER2(A, B, T, ONE, SUM) VCMPPS $4, A, B, T; VANDPS ONE, T, T; VADDPS T, SUM, SUM
#define DIFFER512(A, B, T, ONE, SUM) VCMPPS $4, A, B, K1; VADDPS ONE, SUM, K1, SUM

// COMPARE fills the grid at DI from the CX bytes of lanes at SI and DX. It takes
// four points of a against two registers of b, of WIDTH bytes each, through every
// dimension. R8 and R9 are the offsets of those points in a lane.
#define COMPARE(STEP, WIDTH, S0, S1, S2, S3, S4, S5, S6, S7, B0, B1, A, T, ONE, columns, rows, dims) \
	XORL R9, R9;                          \
columns:                                      \
	XORL R8, R8;                          \
	LEAQ (DI)(R9*1), R12;                 \
rows:                                         \
	LEAQ (SI)(R8*1), R10;                 \
	LEAQ (DX)(R9*1), R11;                 \
	XORL AX, AX;                          \
	VXORPS S0, S0, S0; VXORPS S1, S1, S1; \
	VXORPS S2, S2, S2; VXORPS S3, S3, S3; \
	VXORPS S4, S4, S4; VXORPS S5, S5, S5; \
	VXORPS S6, S6, S6; VXORPS S7, S7, S7; \
	PCALIGN $32;                          \
dims:                                         \
	VMOVUPS (R11)(AX*1), B0;              \
	VMOVUPS WIDTH(R11)(AX*1), B1;         \
	VBROADCASTSS 0(R10)(AX*1), A;  STEP(A, B0, T, ONE, S0); STEP(A, B1, T, ONE, S1); \
	VBROADCASTSS 4(R10)(AX*1), A;  STEP(A, B0, T, ONE, S2); STEP(A, B1, T, ONE, S3); \
	VBROADCASTSS 8(R10)(AX*1), A;  STEP(A, B0, T, ONE, S4); STEP(A, B1, T, ONE, S5); \
	VBROADCASTSS 12(R10)(AX*1), A; STEP(A, B0, T, ONE, S6); STEP(A, B1, T, ONE, S7); \
	ADDQ $LANE, AX;                       \
	CMPQ AX, CX;                          \
	JLT  dims;                            \
	VMOVUPS S0, (0*LANE)(R12); VMOVUPS S1, (0*LANE+WIDTH)(R12); \
	VMOVUPS S2, (1*LANE)(R12); VMOVUPS S3, (1*LANE+WIDTH)(R12); \
	VMOVUPS S4, (2*LANE)(R12); VMOVUPS S5, (2*LANE+WIDTH)(R12); \
	VMOVUPS S6, (3*LANE)(R12); VMOVUPS S7, (3*LANE+WIDTH)(R12); \
	ADDQ $(4*LANE), R12;                  \
	ADDQ $16, R8;                         \
	CMPQ R8, $LANE;                       \
	JLT  rows;                            \
	ADDQ $(2*WIDTH), R9;                  \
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
	COMPARE(SQUARE, 32, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, squareColumns, squareRows, squareDims)
differ:
	VBROADCASTSS one<>(SB), Y12
	COMPARE(DIFFER2, 32, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y12, differColumns, differRows, differDims)

// func compareAVX512(cells *grid, a, b *lane, dims int, hamming bool)
TEXT ·compareAVX512(SB), NOSPLIT, $0-33
	MOVQ  cells+0(FP), DI
	MOVQ  a+8(FP), SI
	MOVQ  b+16(FP), DX
	MOVQ  dims+24(FP), CX
	IMULQ $LANE, CX
	CMPB  hamming+32(FP), $0
	JNE   differ
	COMPARE(SQUARE, 64, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z8, Z9, Z10, Z11, Z12, squareColumns, squareRows, squareDims)
differ:
	VBROADCASTSS one<>(SB), Z12
	COMPARE(DIFFER512, 64, Z0, Z1, Z2, Z3, Z4, Z5, Z6, Z7, Z8, Z9, Z10, Z11, Z12, differColumns, differRows, differDims)

// The cells of a grid and the bits of a block are in one order, so these go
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

// func withinAVX512(cells *grid, block *bitset.Block, low, high float32)
TEXT ·withinAVX512(SB), NOSPLIT, $0-24
	MOVQ         cells+0(FP), SI
	MOVQ         block+8(FP), DI
	VBROADCASTSS low+16(FP), Z0
	VBROADCASTSS high+20(FP), Z1
	XORL         AX, AX
loop:
	VMOVUPS      (SI), Z2
	VCMPPS       $2, Z2, Z0, K1
	VCMPPS       $2, Z1, Z2, K1, K1
	KMOVW        K1, BX
	ORW          BX, (DI)(AX*2)
	ADDQ         $64, SI
	INCL         AX
	CMPL         AX, $256
	JLT          loop
	VZEROUPPER
	RET
