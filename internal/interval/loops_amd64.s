//go:build !noasm

#include "textflag.h"

// Each loop is written once, for an instruction OP that adds two vectors and for
// registers A to E of WIDTH bytes. A value has 64 bytes, so with AVX2 those hold its
// lower half. The loops over rows then work on the upper half in Y8 to Y11, through
// UPPER and MOVE_UPPER, which are empty for AVX-512. The loops over subsets run twice
// instead, with R8 as the offset of the half that they are on.

#define NEXT_HALF(WIDTH) \
	ADDQ    $WIDTH, SI; \
	ADDQ    $WIDTH, R8; \
	CMPQ    R8, $64; \
	JB      half

#define ZERO(A, A2) \
	VXORPD A, A, A; \
	UPPER(VXORPD, A2, A2, A2)

#define JOIN(OP, B, B2, A, A2) \
	OP B, A, A; \
	UPPER(OP, B2, A2, A2)

// TAKE adds the value at(BASE)(INDEX) to A.
#define TAKE(OP, at, BASE, INDEX, A, A2) \
	OP (at)(BASE)(INDEX*1), A, A; \
	UPPER(OP, (at+32)(BASE)(INDEX*1), A2, A2)

#define LOAD(BASE, A) \
	VMOVUPD (BASE), A; \
	MOVE_UPPER(32(BASE), Y8)

#define STORE(A, BASE) \
	VMOVUPD A, (BASE); \
	MOVE_UPPER(Y8, 32(BASE))

// PIECE adds the node that is named at(CX) to A.
#define PIECE(OP, at, A, A2) \
	MOVL at(CX), AX; \
	SHLQ $6, AX; \
	TAKE(OP, 0, SI, AX, A, A2)

// GATHER takes value in DI, nodes in SI, and DX pieces at CX.
#define GATHER(OP, A, B, C, D) \
	LEAQ    (CX)(DX*4), DX; \
	ZERO(A, Y8); \
	ZERO(B, Y9); \
	ZERO(C, Y10); \
	ZERO(D, Y11); \
	JMP     more; \
four: \
	PIECE(OP, 0, A, Y8); \
	PIECE(OP, 4, B, Y9); \
	PIECE(OP, 8, C, Y10); \
	PIECE(OP, 12, D, Y11); \
	ADDQ    $16, CX; \
more: \
	CMPQ    CX, DX; \
	JB      four; \
	JOIN(OP, B, Y9, A, Y8); \
	JOIN(OP, D, Y11, C, Y10); \
	JOIN(OP, C, Y10, A, Y8); \
	STORE(A, DI); \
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
#define GATHER_WORDS(OP, WIDTH, A, B, C, D, E) \
	SHLQ    $5, DX; \
	ADDQ    BX, DX; \
	XORQ    R8, R8; \
half: \
	XORQ    CX, CX; \
	LEAQ    (DI)(R8*1), R10; \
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
	NEXT_HALF(WIDTH); \
	MOVQ    BX, CX; \
	JMP     more; \
row: \
	LOAD_ROW; \
	LOAD(R10, A); \
	ZERO(B, Y9); \
	GROUPS(OP, 0, A, B); \
	GROUPS(OP, 4, A, B); \
	GROUPS(OP, 8, A, B); \
	GROUPS(OP, 12, A, B); \
	JOIN(OP, B, Y9, A, Y8); \
	STORE(A, R10); \
	ADDQ    $32, CX; \
more: \
	CMPQ    CX, DX; \
	JB      row; \
	VZEROUPPER; \
	RET

// GIVE adds A to the WIDTH bytes at ADDRESS.
#define GIVE(OP, ADDRESS, A, E) \
	OP      ADDRESS, A, E; \
	VMOVUPD E, ADDRESS

// GIVE_ALL adds A to the whole value at(BASE)(INDEX).
#define GIVE_ALL(OP, at, BASE, INDEX, A, E) \
	GIVE(OP, (at)(BASE)(INDEX*1), A, E); \
	UPPER(OP, (at+32)(BASE)(INDEX*1), Y8, Y9); \
	MOVE_UPPER(Y9, (at+32)(BASE)(INDEX*1))

#define GIVE_PIECE(OP, at, A, E) \
	MOVL at(CX), AX; \
	SHLQ $6, AX; \
	GIVE_ALL(OP, 0, SI, AX, A, E)

// SCATTER takes what GATHER does.
#define SCATTER(OP, A, E) \
	LEAQ    (CX)(DX*4), DX; \
	LOAD(DI, A); \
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
#define SCATTER_WORDS(OP, WIDTH, A, B, C, D, E) \
	SHLQ    $5, DX; \
	ADDQ    BX, DX; \
	MOVQ    BX, CX; \
	JMP     more; \
row: \
	LOAD_ROW; \
	LOAD(R10, A); \
	GIVE_GROUPS(OP, 0, A, E); \
	GIVE_GROUPS(OP, 4, A, E); \
	GIVE_GROUPS(OP, 8, A, E); \
	GIVE_GROUPS(OP, 12, A, E); \
	ADDQ    $32, CX; \
more: \
	CMPQ    CX, DX; \
	JB      row; \
	XORQ    R8, R8; \
half: \
	XORQ    CX, CX; \
	LEAQ    (DI)(R8*1), R10; \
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
	NEXT_HALF(WIDTH); \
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

#define UPPER(OP, X, Y, TO) OP X, Y, TO
#define MOVE_UPPER(FROM, TO) VMOVUPD FROM, TO

TEXT ·addGatherAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VADDPD, Y0, Y1, Y2, Y3)

TEXT ·orGatherAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VORPD, Y0, Y1, Y2, Y3)

TEXT ·addScatterAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VADDPD, Y0, Y1)

TEXT ·orScatterAVX2(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VORPD, Y0, Y1)

TEXT ·addGatherWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VADDPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·orGatherWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VORPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·addScatterWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VADDPD, 32, Y0, Y1, Y2, Y3, Y4)

TEXT ·orScatterWordsAVX2(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VORPD, 32, Y0, Y1, Y2, Y3, Y4)

#undef UPPER
#undef MOVE_UPPER
#define UPPER(OP, X, Y, TO)
#define MOVE_UPPER(FROM, TO)

TEXT ·addGatherAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VADDPD, Z0, Z1, Z2, Z3)

TEXT ·orGatherAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	GATHER(VORPD, Z0, Z1, Z2, Z3)

TEXT ·addScatterAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VADDPD, Z0, Z1)

TEXT ·orScatterAVX512(SB), NOSPLIT, $0-56
	PIECES_ARGUMENTS
	SCATTER(VORPD, Z0, Z1)

TEXT ·addGatherWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VADDPD, 64, Z0, Z1, Z2, Z3, Z4)

TEXT ·orGatherWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	GATHER_WORDS(VORPD, 64, Z0, Z1, Z2, Z3, Z4)

TEXT ·addScatterWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VADDPD, 64, Z0, Z1, Z2, Z3, Z4)

TEXT ·orScatterWordsAVX512(SB), NOSPLIT, $0-80
	WORDS_ARGUMENTS
	SCATTER_WORDS(VORPD, 64, Z0, Z1, Z2, Z3, Z4)
