//go:build !noasm

#include "textflag.h"

// Each loop is written once, for an instruction OP that adds two vectors. A value has
// 64 bytes, and so takes two registers. The loops over rows keep its lower half in Y0
// to Y3, and its upper half in Y8 to Y11. The loops over subsets run twice instead,
// with R8 as the offset of the half that they are on.

#define NEXT_HALF \
	ADDQ    $32, SI; \
	ADDQ    $32, R8; \
	CMPQ    R8, $64; \
	JB      half

#define ZERO(A, A2) \
	VXORPD A, A, A; \
	VXORPD A2, A2, A2

#define JOIN(OP, B, B2, A, A2) \
	OP B, A, A; \
	OP B2, A2, A2

// TAKE adds the value at(BASE)(INDEX) to A.
#define TAKE(OP, at, BASE, INDEX, A, A2) \
	OP (at)(BASE)(INDEX*1), A, A; \
	OP (at+32)(BASE)(INDEX*1), A2, A2

#define LOAD(BASE, A) \
	VMOVUPD (BASE), A; \
	VMOVUPD 32(BASE), Y8

#define STORE(A, BASE) \
	VMOVUPD A, (BASE); \
	VMOVUPD Y8, 32(BASE)

// PIECE adds the node that is named at(CX) to A.
#define PIECE(OP, at, A, A2) \
	MOVL at(CX), AX; \
	SHLQ $6, AX; \
	TAKE(OP, 0, SI, AX, A, A2)

// GATHER takes value in DI, nodes in SI, and DX pieces at CX.
#define GATHER(OP) \
	LEAQ    (CX)(DX*4), DX; \
	ZERO(Y0, Y8); \
	ZERO(Y1, Y9); \
	ZERO(Y2, Y10); \
	ZERO(Y3, Y11); \
	JMP     more; \
four: \
	PIECE(OP, 0, Y0, Y8); \
	PIECE(OP, 4, Y1, Y9); \
	PIECE(OP, 8, Y2, Y10); \
	PIECE(OP, 12, Y3, Y11); \
	ADDQ    $16, CX; \
more: \
	CMPQ    CX, DX; \
	JB      four; \
	JOIN(OP, Y1, Y9, Y0, Y8); \
	JOIN(OP, Y3, Y11, Y2, Y10); \
	JOIN(OP, Y2, Y10, Y0, Y8); \
	STORE(Y0, DI); \
	VZEROUPPER; \
	RET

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

#define GROUP(OP, group, A, A2) \
	SUBSET(group); \
	TAKE(OP, (1024*group), DI, R9, A, A2)

#define GROUPS(OP, first, A, B) \
	GROUP(OP, (first+0), A, Y8); \
	GROUP(OP, (first+1), B, Y9); \
	GROUP(OP, (first+2), A, Y8); \
	GROUP(OP, (first+3), B, Y9)

// GATHER_WORDS takes DX rows of 32 bytes at BX, w in R11, columns in SI and subsets in DI.
#define GATHER_WORDS(OP) \
	SHLQ    $5, DX; \
	ADDQ    BX, DX; \
	XORQ    R8, R8; \
half: \
	XORQ    CX, CX; \
	LEAQ    (DI)(R8*1), R10; \
subsets: \
	VMOVUPD (SI)(CX*1), Y0; \
	VMOVUPD 64(SI)(CX*1), Y1; \
	VXORPD  Y2, Y2, Y2; \
	QUARTER(OP, 0, Y2, Y0, Y1, Y4); \
	VMOVUPD 128(SI)(CX*1), Y2; \
	QUARTER(OP, 256, Y2, Y0, Y1, Y4); \
	VMOVUPD 192(SI)(CX*1), Y3; \
	QUARTER(OP, 512, Y3, Y0, Y1, Y4); \
	OP      Y3, Y2, Y2; \
	QUARTER(OP, 768, Y2, Y0, Y1, Y4); \
	ADDQ    $1024, R10; \
	ADDQ    $256, CX; \
	CMPQ    CX, $4096; \
	JB      subsets; \
	NEXT_HALF; \
	MOVQ    BX, CX; \
	JMP     more; \
row: \
	LOAD_ROW; \
	LOAD(R10, Y0); \
	ZERO(Y1, Y9); \
	GROUPS(OP, 0, Y0, Y1); \
	GROUPS(OP, 4, Y0, Y1); \
	GROUPS(OP, 8, Y0, Y1); \
	GROUPS(OP, 12, Y0, Y1); \
	JOIN(OP, Y1, Y9, Y0, Y8); \
	STORE(Y0, R10); \
	ADDQ    $32, CX; \
more: \
	CMPQ    CX, DX; \
	JB      row; \
	VZEROUPPER; \
	RET

// GIVE adds A to the 32 bytes at ADDRESS.
#define GIVE(OP, ADDRESS, A, E) \
	OP      ADDRESS, A, E; \
	VMOVUPD E, ADDRESS

// GIVE_ALL adds A to the whole value at(BASE)(INDEX).
#define GIVE_ALL(OP, at, BASE, INDEX, A, E) \
	GIVE(OP, (at)(BASE)(INDEX*1), A, E); \
	OP (at+32)(BASE)(INDEX*1), Y8, Y9; \
	VMOVUPD Y9, (at+32)(BASE)(INDEX*1)

#define GIVE_PIECE(OP, at, A, E) \
	MOVL at(CX), AX; \
	SHLQ $6, AX; \
	GIVE_ALL(OP, 0, SI, AX, A, E)

// SCATTER takes what GATHER does.
#define SCATTER(OP) \
	LEAQ    (CX)(DX*4), DX; \
	LOAD(DI, Y0); \
	JMP     more; \
four: \
	GIVE_PIECE(OP, 0, Y0, Y1); \
	GIVE_PIECE(OP, 4, Y0, Y1); \
	GIVE_PIECE(OP, 8, Y0, Y1); \
	GIVE_PIECE(OP, 12, Y0, Y1); \
	ADDQ    $16, CX; \
more: \
	CMPQ    CX, DX; \
	JB      four; \
	VZEROUPPER; \
	RET

#define GIVE_GROUP(OP, group, A, E) \
	SUBSET(group); \
	GIVE_ALL(OP, (1024*group), DI, R9, A, E)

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
#define SCATTER_WORDS(OP) \
	SHLQ    $5, DX; \
	ADDQ    BX, DX; \
	MOVQ    BX, CX; \
	JMP     more; \
row: \
	LOAD_ROW; \
	LOAD(R10, Y0); \
	GIVE_GROUPS(OP, 0, Y0, Y4); \
	GIVE_GROUPS(OP, 4, Y0, Y4); \
	GIVE_GROUPS(OP, 8, Y0, Y4); \
	GIVE_GROUPS(OP, 12, Y0, Y4); \
	ADDQ    $32, CX; \
more: \
	CMPQ    CX, DX; \
	JB      row; \
	XORQ    R8, R8; \
half: \
	XORQ    CX, CX; \
	LEAQ    (DI)(R8*1), R10; \
subsets: \
	VXORPD  Y0, Y0, Y0; \
	VXORPD  Y1, Y1, Y1; \
	FOLD(OP, 0, Y0, Y1, Y2, Y4); \
	FOLD(OP, 256, Y0, Y1, Y2, Y4); \
	GIVE(OP, 128(SI)(CX*1), Y2, Y4); \
	FOLD(OP, 512, Y0, Y1, Y2, Y4); \
	FOLD(OP, 768, Y0, Y1, Y3, Y4); \
	OP      Y3, Y2, Y2; \
	GIVE(OP, (SI)(CX*1), Y0, Y4); \
	GIVE(OP, 64(SI)(CX*1), Y1, Y4); \
	GIVE(OP, 128(SI)(CX*1), Y3, Y4); \
	GIVE(OP, 192(SI)(CX*1), Y2, Y4); \
	ADDQ    $1024, R10; \
	ADDQ    $256, CX; \
	CMPQ    CX, $4096; \
	JB      subsets; \
	NEXT_HALF; \
	VZEROUPPER; \
	RET

#define PIECES_ARGUMENTS \
	MOVQ value+0(FP), DI; \
	MOVQ nodes_base+8(FP), SI; \
	MOVQ pieces_base+32(FP), CX; \
	MOVQ pieces_len+40(FP), DX

#define WORDS_ARGUMENTS \
	MOVQ rows_base+0(FP), BX; \
	MOVQ rows_len+8(FP), DX; \
	MOVQ w+24(FP), R11; \
	MOVQ columns_base+32(FP), SI; \
	MOVQ subsets_base+56(FP), DI

TEXT ·addGatherAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VADDPD)

TEXT ·orGatherAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VORPD)

TEXT ·addScatterAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VADDPD)

TEXT ·orScatterAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VORPD)

TEXT ·addGatherWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VADDPD)

TEXT ·orGatherWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VORPD)

TEXT ·addScatterWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VADDPD)

TEXT ·orScatterWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VORPD)
