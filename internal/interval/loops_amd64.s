//go:build !noasm

#include "textflag.h"

// Each loop is written once, for an instruction OP that adds two vectors and for
// registers A to E of WIDTH bytes. A value has 64 bytes, so with AVX2 a loop runs
// twice, and R8 is the offset of the half that it is on.

#define NEXT_HALF(WIDTH) \
	ADDQ    $WIDTH, SI; \
	ADDQ    $WIDTH, R8; \
	CMPQ    R8, $64; \
	JB      half; \
	VZEROUPPER; \
	RET

// PIECE adds the node that is named at(CX) to SUM.
#define PIECE(OP, at, SUM) \
	MOVL at(CX), AX; \
	SHLQ $6, AX; \
	OP   (SI)(AX*1), SUM, SUM

// GATHER takes value in DI, nodes in SI, and DX pieces at BX.
#define GATHER(OP, WIDTH, A, B, C, D) \
	LEAQ    (BX)(DX*4), DX; \
	XORQ    R8, R8; \
half: \
	VXORPD  A, A, A; \
	VXORPD  B, B, B; \
	VXORPD  C, C, C; \
	VXORPD  D, D, D; \
	MOVQ    BX, CX; \
	JMP     more; \
four: \
	PIECE(OP, 0, A); \
	PIECE(OP, 4, B); \
	PIECE(OP, 8, C); \
	PIECE(OP, 12, D); \
	ADDQ    $16, CX; \
more: \
	CMPQ    CX, DX; \
	JB      four; \
	OP      B, A, A; \
	OP      D, C, C; \
	OP      C, A, A; \
	VMOVUPD A, (DI)(R8*1); \
	NEXT_HALF(WIDTH)

// QUARTER writes four subsets at(R10): BASE, and BASE with A, with B and with both.
#define QUARTER(OP, at, BASE, A, B, E) \
	VMOVUPD BASE, (at+0)(R10); \
	OP      A, BASE, E; \
	VMOVUPD E, (at+64)(R10); \
	OP      B, E, E; \
	VMOVUPD E, (at+192)(R10); \
	OP      B, BASE, E; \
	VMOVUPD E, (at+128)(R10)

// LOAD_ROW puts the address of the value of the row at CX in R10, and its word in AX.
#define LOAD_ROW \
	MOVQ    (CX), R10; \
	MOVQ    8(CX), AX; \
	MOVQ    (AX)(R11*8), AX

// SUBSET sets R9 to 64 times the bits of AX in the given group of four columns.
#define SUBSET(group) \
	RORXQ $((4*group+58)&63), AX, R9; \
	ANDL  $(15*64), R9

#define GROUP(OP, group, SUM) \
	SUBSET(group); \
	OP (1024*group)(DI)(R9*1), SUM, SUM

#define GROUPS(OP, first, A, B) \
	GROUP(OP, (first+0), A); \
	GROUP(OP, (first+1), B); \
	GROUP(OP, (first+2), A); \
	GROUP(OP, (first+3), B)

// GATHER_WORDS takes DX rows of 32 bytes at BX, w in R11, columns in SI and subsets in DI.
#define GATHER_WORDS(OP, WIDTH, A, B, C, D, E) \
	SHLQ    $5, DX; \
	ADDQ    BX, DX; \
	XORQ    R8, R8; \
half: \
	XORQ    CX, CX; \
	MOVQ    DI, R10; \
subsets: \
	VMOVUPD (SI)(CX*1), A; \
	VMOVUPD 64(SI)(CX*1), B; \
	VXORPD  C, C, C; \
	QUARTER(OP, 0, C, A, B, E); \
	VMOVUPD 128(SI)(CX*1), C; \
	QUARTER(OP, 256, C, A, B, E); \
	VMOVUPD 192(SI)(CX*1), D; \
	QUARTER(OP, 512, D, A, B, E); \
	OP      D, C, C; \
	QUARTER(OP, 768, C, A, B, E); \
	ADDQ    $1024, R10; \
	ADDQ    $256, CX; \
	CMPQ    CX, $4096; \
	JB      subsets; \
	MOVQ    BX, CX; \
	JMP     more; \
row: \
	LOAD_ROW; \
	VXORPD  A, A, A; \
	VXORPD  B, B, B; \
	GROUPS(OP, 0, A, B); \
	GROUPS(OP, 4, A, B); \
	GROUPS(OP, 8, A, B); \
	GROUPS(OP, 12, A, B); \
	OP      B, A, A; \
	OP      (R10)(R8*1), A, A; \
	VMOVUPD A, (R10)(R8*1); \
	ADDQ    $32, CX; \
more: \
	CMPQ    CX, DX; \
	JB      row; \
	NEXT_HALF(WIDTH)

// GIVE adds A to the value at ADDRESS.
#define GIVE(OP, ADDRESS, A, E) \
	OP      ADDRESS, A, E; \
	VMOVUPD E, ADDRESS

#define GIVE_PIECE(OP, at, A, E) \
	MOVL at(CX), AX; \
	SHLQ $6, AX; \
	GIVE(OP, (SI)(AX*1), A, E)

// SCATTER takes what GATHER does.
#define SCATTER(OP, WIDTH, A, E) \
	LEAQ    (BX)(DX*4), DX; \
	XORQ    R8, R8; \
half: \
	VMOVUPD (DI)(R8*1), A; \
	MOVQ    BX, CX; \
	JMP     more; \
four: \
	GIVE_PIECE(OP, 0, A, E); \
	GIVE_PIECE(OP, 4, A, E); \
	GIVE_PIECE(OP, 8, A, E); \
	GIVE_PIECE(OP, 12, A, E); \
	ADDQ    $16, CX; \
more: \
	CMPQ    CX, DX; \
	JB      four; \
	NEXT_HALF(WIDTH)

#define GIVE_GROUP(OP, group, A, E) \
	SUBSET(group); \
	GIVE(OP, (1024*group)(DI)(R9*1), A, E)

#define GIVE_GROUPS(OP, first, A, E) \
	GIVE_GROUP(OP, (first+0), A, E); \
	GIVE_GROUP(OP, (first+1), A, E); \
	GIVE_GROUP(OP, (first+2), A, E); \
	GIVE_GROUP(OP, (first+3), A, E)

// FOLD undoes QUARTER. It adds the subsets at(R10) that hold the first column to
// A, and those that hold the second to B, and sets ALL to the sum of the four.
#define FOLD(OP, at, A, B, ALL, E) \
	VMOVUPD (at+192)(R10), E; \
	OP      (at+64)(R10), E, ALL; \
	OP      (at+128)(R10), E, E; \
	OP      ALL, A, A; \
	OP      E, B, B; \
	OP      (at+0)(R10), ALL, ALL; \
	OP      (at+128)(R10), ALL, ALL

// SCATTER_WORDS takes what GATHER_WORDS does.
#define SCATTER_WORDS(OP, WIDTH, A, B, C, D, E) \
	SHLQ    $5, DX; \
	ADDQ    BX, DX; \
	XORQ    R8, R8; \
half: \
	MOVQ    BX, CX; \
	JMP     more; \
row: \
	LOAD_ROW; \
	VMOVUPD (R10)(R8*1), A; \
	GIVE_GROUPS(OP, 0, A, E); \
	GIVE_GROUPS(OP, 4, A, E); \
	GIVE_GROUPS(OP, 8, A, E); \
	GIVE_GROUPS(OP, 12, A, E); \
	ADDQ    $32, CX; \
more: \
	CMPQ    CX, DX; \
	JB      row; \
	XORQ    CX, CX; \
	MOVQ    DI, R10; \
subsets: \
	VXORPD  A, A, A; \
	VXORPD  B, B, B; \
	FOLD(OP, 0, A, B, C, E); \
	FOLD(OP, 256, A, B, C, E); \
	GIVE(OP, 128(SI)(CX*1), C, E); \
	FOLD(OP, 512, A, B, C, E); \
	FOLD(OP, 768, A, B, D, E); \
	OP      D, C, C; \
	GIVE(OP, (SI)(CX*1), A, E); \
	GIVE(OP, 64(SI)(CX*1), B, E); \
	GIVE(OP, 128(SI)(CX*1), D, E); \
	GIVE(OP, 192(SI)(CX*1), C, E); \
	ADDQ    $1024, R10; \
	ADDQ    $256, CX; \
	CMPQ    CX, $4096; \
	JB      subsets; \
	ADDQ    $WIDTH, DI; \
	NEXT_HALF(WIDTH)

#define PIECES_ARGUMENTS \
	MOVQ value+0(FP), DI; \
	MOVQ nodes_base+8(FP), SI; \
	MOVQ pieces_base+32(FP), BX; \
	MOVQ pieces_len+40(FP), DX

#define WORDS_ARGUMENTS \
	MOVQ rows_base+0(FP), BX; \
	MOVQ rows_len+8(FP), DX; \
	MOVQ w+24(FP), R11; \
	MOVQ columns_base+32(FP), SI; \
	MOVQ subsets_base+56(FP), DI

TEXT ·addGatherAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VADDPD, 32, Y0, Y1, Y2, Y3)

TEXT ·addGatherAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VADDPD, 64, Z0, Z1, Z2, Z3)

TEXT ·orGatherAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VORPD, 32, Y0, Y1, Y2, Y3)

TEXT ·orGatherAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VORPD, 64, Z0, Z1, Z2, Z3)

TEXT ·addScatterAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VADDPD, 32, Y0, Y1)

TEXT ·addScatterAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VADDPD, 64, Z0, Z1)

TEXT ·orScatterAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VORPD, 32, Y0, Y1)

TEXT ·orScatterAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VORPD, 64, Z0, Z1)

TEXT ·addGatherWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VADDPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·addGatherWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VADDPD, 64, Z0, Z1, Z2, Z3, Z4)

TEXT ·orGatherWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VORPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·orGatherWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VORPD, 64, Z0, Z1, Z2, Z3, Z4)

TEXT ·addScatterWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VADDPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·addScatterWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VADDPD, 64, Z0, Z1, Z2, Z3, Z4)

TEXT ·orScatterWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VORPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·orScatterWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VORPD, 64, Z0, Z1, Z2, Z3, Z4)
