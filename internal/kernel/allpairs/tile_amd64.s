//go:build !noasm

#include "go_asm.h"
#include "textflag.h"

// The bytes of a tile's row, which is 1<<8, and of a tile.
#define ROW (8*const_width)
#define TILE (ROW*const_height)

// PLUS and FUSED keep LEAST where the sum of Y8 and the row at AX is no less, or is NaN.
// FUSED multiplies by the ones in Y10, since AMD's adders are busy with the minimum.
#define PLUS(OFFSET, LEAST) VADDPD OFFSET(AX), Y8, Y9; VMINPD LEAST, Y9, LEAST
#define FUSED(OFFSET, LEAST) VMOVAPD Y8, Y9; VFMADD231PD OFFSET(AX), Y10, Y9; VMINPD LEAST, Y9, LEAST
#define LOAD(OFFSET, LEAST) VMOVUPD OFFSET(DI), LEAST
#define STORE(OFFSET, LEAST) VMOVUPD LEAST, OFFSET(DI)
#define ACROSS(A, B) A(0, Y0); A(32, Y1); A(64, Y2); B(96, Y3); A(128, Y4); A(160, Y5); A(192, Y6); B(224, Y7)

// FETCH asks for the same row of the next tile.
#define FETCH(R) PREFETCHT1 TILE(R); PREFETCHT1 (TILE+64)(R); PREFETCHT1 (TILE+128)(R); PREFETCHT1 (TILE+192)(R)

// func relaxAVX2(dst, src *tile, terms *term, ends *[height]int32)
TEXT ·relaxAVX2(SB), NOSPLIT, $0-32
	MOVQ dst+0(FP), DI
	MOVQ src+8(FP), SI
	MOVQ terms+16(FP), R8
	MOVQ ends+24(FP), R9
	MOVQ R8, BX           // the next term
	MOVQ SI, R10          // the row of src that has the number of DI's
	XORL CX, CX           // that number
	MOVQ $0x3ff0000000000000, AX
	VMOVQ AX, X10
	VBROADCASTSD X10, Y10

row:
	FETCH(R10)
	MOVL (R9)(CX*4), DX
	SHLQ $4, DX
	ADDQ R8, DX         // the end of the row's terms
	CMPQ BX, DX
	JEQ  done
	FETCH(DI)
	ACROSS(LOAD, LOAD)
	PCALIGN $32

next:
	MOVQ         term_column(BX), AX
	VBROADCASTSD term_weight(BX), Y8
	SHLQ         $8, AX
	ADDQ         SI, AX
	ACROSS(FUSED, PLUS)
	ADDQ         $term__size, BX
	CMPQ         BX, DX
	JB           next
	ACROSS(STORE, STORE)

done:
	ADDQ $ROW, DI
	ADDQ $ROW, R10
	INCQ CX
	CMPQ CX, $const_height
	JB   row
	VZEROUPPER
	RET

// TEST sets PASS in the lanes where TAIL plus Y8 is at most the line at AX. That is
// predicate 2, which is false for NaN.
#define TEST(OFFSET, TAIL, PASS) VADDPS Y8, TAIL, PASS; VCMPPS $2, OFFSET(R10)(AX*1), PASS, PASS
#define MASK(BYTE, PASS) VMOVMSKPS PASS, AX; MOVB AX, (hit_mask+BYTE)(DI)(DX*8)

// func screenAVX2(hits *hit, tail *line, to *int32, weight *float64, arcs int, scale float64, dist *line) int
TEXT ·screenAVX2(SB), NOSPLIT, $0-64
	MOVQ    hits+0(FP), DI
	MOVQ    tail+8(FP), AX
	MOVQ    to+16(FP), SI
	MOVQ    weight+24(FP), R8
	MOVQ    arcs+32(FP), R9
	VMOVSD  scale+40(FP), X10
	MOVQ    dist+48(FP), R10
	VMOVUPS (AX), Y0
	VMOVUPS 32(AX), Y1
	VMOVUPS 64(AX), Y2
	VMOVUPS 96(AX), Y3
	XORL    CX, CX             // the arc
	XORL    DX, DX             // the hits
	PCALIGN $32

arc:
	MOVL         (SI)(CX*4), AX
	SHLQ         $7, AX
	VMULSD       (R8)(CX*8), X10, X8
	VCVTSD2SS    X8, X8, X8
	VBROADCASTSS X8, Y8
	TEST(0, Y0, Y4); TEST(32, Y1, Y5); TEST(64, Y2, Y6); TEST(96, Y3, Y7)
	VORPS        Y4, Y5, Y8
	VORPS        Y6, Y7, Y9
	VORPS        Y8, Y9, Y8
	VMOVMSKPS    Y8, AX
	TESTL        AX, AX
	JNZ          found

resume:
	INCQ CX
	CMPQ CX, R9
	JB   arc
	MOVQ DX, ret+56(FP)
	VZEROUPPER
	RET

found:
	MOVL CX, hit_index(DI)(DX*8)
	MASK(0, Y4); MASK(1, Y5); MASK(2, Y6); MASK(3, Y7)
	INCQ DX
	JMP  resume
