//go:build !noasm

#include "go_asm.h"
#include "textflag.h"

// Throughout, SI is a, DX is b, CX starts as the number of words, and AX is the
// word that a loop has reached. JOIN is the instruction for the op.

// LOAD sets R to a JOIN b at word AT.
#define LOAD(JOIN, AT, R) \
	VMOVDQU (DX)(AT*8), R; \
	JOIN (SI)(AT*8), R, R

// COMBINE stores a JOIN b at DI. The last register's worth may overlap the one
// before it, and DI may be a or b, so it is read first and written last.
#define COMBINE(JOIN, loop) \
	SUBQ $4, CX; \
	LOAD(JOIN, CX, Y1); \
	XORL AX, AX; \
	PCALIGN $32; \
loop: \
	LOAD(JOIN, AX, Y0); \
	VMOVDQU Y0, (DI)(AX*8); \
	ADDQ $4, AX; \
	CMPQ AX, CX; \
	JLT  loop; \
	VMOVDQU Y1, (DI)(CX*8); \
	VZEROUPPER; \
	RET

// func combineAVX2(o op, dst, a, b *uint64, n int)
TEXT ·combineAVX2(SB), NOSPLIT, $0-40
	MOVBLZX o+0(FP), BX
	MOVQ    dst+8(FP), DI
	MOVQ    a+16(FP), SI
	MOVQ    b+24(FP), DX
	MOVQ    n+32(FP), CX
	CMPL    BX, $const_opAndNot
	JEQ     andNot
	CMPL    BX, $const_opOr
	JEQ     or
	JGT     xor
	COMBINE(VPAND, andLoop)
andNot:
	COMBINE(VPANDN, andNotLoop)
or:
	COMBINE(VPOR, orLoop)
xor:
	COMBINE(VPXOR, xorLoop)

// The number of ones in each value of four bits.
DATA nibbles<>+0(SB)/8, $0x0302020102010100
DATA nibbles<>+8(SB)/8, $0x0403030203020201
GLOBL nibbles<>(SB), RODATA|NOPTR, $16

// SUM adds the four words of Y0 to BX.
#define SUM \
	VEXTRACTI128 $1, Y0, X1; \
	VPADDQ       X1, X0, X0; \
	VPSHUFD      $0x4e, X0, X1; \
	VPADDQ       X1, X0, X0; \
	VMOVQ        X0, AX; \
	ADDQ         AX, BX; \
	VZEROUPPER

// COUNT counts the words past a multiple of four one by one into BX, and the
// rest into Y0 by looking up each half of a byte in Y5.
#define COUNT(JOIN, JOINQ, odd, loop) \
odd: \
	TESTQ   $3, CX; \
	JEQ     loop; \
	DECQ    CX; \
	MOVQ    (SI)(CX*8), R8; \
	JOINQ   (DX)(CX*8), R8; \
	POPCNTQ R8, R8; \
	ADDQ    R8, BX; \
	JMP     odd; \
	PCALIGN $32; \
loop: \
	LOAD(JOIN, AX, Y1); \
	VPSRLW  $4, Y1, Y2; \
	VPAND   Y4, Y1, Y1; \
	VPAND   Y4, Y2, Y2; \
	VPSHUFB Y1, Y5, Y1; \
	VPSHUFB Y2, Y5, Y2; \
	VPADDB  Y2, Y1, Y1; \
	VPSADBW Y3, Y1, Y1; \
	VPADDQ  Y1, Y0, Y0; \
	ADDQ    $4, AX; \
	CMPQ    AX, CX; \
	JLT     loop

// func countAVX2(o op, a, b *uint64, n int) int
TEXT ·countAVX2(SB), NOSPLIT, $0-40
	MOVQ           a+8(FP), SI
	MOVQ           b+16(FP), DX
	MOVQ           n+24(FP), CX
	MOVL           $0x0f, AX
	VMOVQ          AX, X4
	VPBROADCASTB   X4, Y4
	VBROADCASTI128 nibbles<>(SB), Y5
	VPXOR          Y3, Y3, Y3
	VPXOR          Y0, Y0, Y0
	XORL           AX, AX
	XORL           BX, BX
	CMPB           o+0(FP), $const_opXor
	JEQ            xorOdd
	COUNT(VPAND, ANDQ, andOdd, andLoop)
	JMP            sum
	COUNT(VPXOR, XORQ, xorOdd, xorLoop)
sum:
	SUM
	MOVQ           BX, ret+32(FP)
	RET

// firstAVX2 goes to found with the first register's worth that is not zero in Y0, and
// its place in AX. The last may overlap the one before it.

// func firstAVX2(a, b *uint64, n int) int
TEXT ·firstAVX2(SB), NOSPLIT, $0-32
	MOVQ      a+0(FP), SI
	MOVQ      b+8(FP), DX
	MOVQ      n+16(FP), CX
	SUBQ      $4, CX
	XORL      AX, AX
	PCALIGN   $32
loop:
	LOAD(VPAND, AX, Y0)
	VPTEST    Y0, Y0
	JNE       found
	ADDQ      $4, AX
	CMPQ      AX, CX
	JLT       loop
	MOVQ      CX, AX
	LOAD(VPAND, AX, Y0)
	VPTEST    Y0, Y0
	JNE       found
	MOVQ      $-1, AX
	JMP       done
found:
	VPXOR     Y1, Y1, Y1
	VPCMPEQQ  Y1, Y0, Y0
	VMOVMSKPD Y0, BX
	NOTL      BX // a bit for each word from AX on that is not zero
	BSFL      BX, BX
	ADDQ      BX, AX
	MOVQ      (DX)(AX*8), R8
	ANDQ      (SI)(AX*8), R8
	BSFQ      R8, R8
	SHLQ      $6, AX
	ADDQ      R8, AX
done:
	MOVQ      AX, ret+24(FP)
	VZEROUPPER
	RET
