//go:build !noasm

#include "go_asm.h"
#include "textflag.h"

// Throughout, SI is a, DX is b, CX starts as the number of words, and AX is the
// word that a loop has reached. JOIN is the instruction for the op.

// LOAD sets R to a JOIN b at word AT plus OFFSET bytes.
#define LOAD(MOVE, JOIN, OFFSET, AT, R) \
	MOVE OFFSET(DX)(AT*8), R; \
	JOIN OFFSET(SI)(AT*8), R, R

// COMBINE stores a JOIN b at DI. The last register's worth may overlap the one
// before it, and DI may be a or b, so it is read first and written last.
#define COMBINE(MOVE, JOIN, WORDS, R, LAST, loop) \
	SUBQ $WORDS, CX;               \
	LOAD(MOVE, JOIN, 0, CX, LAST); \
	XORL AX, AX;                   \
	PCALIGN $32;                   \
loop:                                  \
	LOAD(MOVE, JOIN, 0, AX, R);    \
	MOVE R, (DI)(AX*8);            \
	ADDQ $WORDS, AX;               \
	CMPQ AX, CX;                   \
	JLT  loop;                     \
	MOVE LAST, (DI)(CX*8);         \
	VZEROUPPER;                    \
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
	COMBINE(VMOVDQU, VPAND, 4, Y0, Y1, andLoop)
andNot:
	COMBINE(VMOVDQU, VPANDN, 4, Y0, Y1, andNotLoop)
or:
	COMBINE(VMOVDQU, VPOR, 4, Y0, Y1, orLoop)
xor:
	COMBINE(VMOVDQU, VPXOR, 4, Y0, Y1, xorLoop)

// func combineAVX512(o op, dst, a, b *uint64, n int)
TEXT ·combineAVX512(SB), NOSPLIT, $0-40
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
	COMBINE(VMOVDQU64, VPANDQ, 8, Z0, Z1, andLoop)
andNot:
	COMBINE(VMOVDQU64, VPANDNQ, 8, Z0, Z1, andNotLoop)
or:
	COMBINE(VMOVDQU64, VPORQ, 8, Z0, Z1, orLoop)
xor:
	COMBINE(VMOVDQU64, VPXORQ, 8, Z0, Z1, xorLoop)

// The number of ones in each value of four bits.
DATA nibbles<>+0(SB)/8, $0x0302020102010100
DATA nibbles<>+8(SB)/8, $0x0403030203020201
GLOBL nibbles<>(SB), RODATA|NOPTR, $16

// SUM adds the four words of Y0 to BX.
#define SUM \
	VEXTRACTI128 $1, Y0, X1;    \
	VPADDQ       X1, X0, X0;    \
	VPSHUFD      $0x4e, X0, X1; \
	VPADDQ       X1, X0, X0;    \
	VMOVQ        X0, AX;        \
	ADDQ         AX, BX;        \
	VZEROUPPER

// COUNT2 counts the words past a multiple of four one by one into BX, and the
// rest into Y0 by looking up each half of a byte in Y5.
#define COUNT2(JOIN, JOINQ, odd, loop) \
odd:                                       \
	TESTQ   $3, CX;                    \
	JEQ     loop;                      \
	DECQ    CX;                        \
	MOVQ    (SI)(CX*8), R8;            \
	JOINQ   (DX)(CX*8), R8;            \
	POPCNTQ R8, R8;                    \
	ADDQ    R8, BX;                    \
	JMP     odd;                       \
	PCALIGN $32;                       \
loop:                                      \
	LOAD(VMOVDQU, JOIN, 0, AX, Y1);    \
	VPSRLW  $4, Y1, Y2;                \
	VPAND   Y4, Y1, Y1;                \
	VPAND   Y4, Y2, Y2;                \
	VPSHUFB Y1, Y5, Y1;                \
	VPSHUFB Y2, Y5, Y2;                \
	VPADDB  Y2, Y1, Y1;                \
	VPSADBW Y3, Y1, Y1;                \
	VPADDQ  Y1, Y0, Y0;                \
	ADDQ    $4, AX;                    \
	CMPQ    AX, CX;                    \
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
	COUNT2(VPAND, ANDQ, andOdd, andLoop)
	JMP            sum
	COUNT2(VPXOR, XORQ, xorOdd, xorLoop)
sum:
	SUM
	MOVQ           BX, ret+32(FP)
	RET

// COUNT512 counts into Z0 and Z2, sixteen words at a time. Before that it takes
// what lies past a multiple of sixteen, under the masks K1 and K2.
#define COUNT512(JOIN, loop, sum) \
	VMOVDQU64.Z (DX)(CX*8), K1, Z0;       \
	VMOVDQU64.Z 64(DX)(CX*8), K2, Z2;     \
	JOIN.Z      (SI)(CX*8), Z0, K1, Z0;   \
	JOIN.Z      64(SI)(CX*8), Z2, K2, Z2; \
	VPOPCNTQ    Z0, Z0;                   \
	VPOPCNTQ    Z2, Z2;                   \
	JEQ         sum;                      \
	PCALIGN     $32;                      \
loop:                                         \
	LOAD(VMOVDQU64, JOIN, 0, AX, Z1);     \
	LOAD(VMOVDQU64, JOIN, 64, AX, Z3);    \
	VPOPCNTQ    Z1, Z1;                   \
	VPOPCNTQ    Z3, Z3;                   \
	VPADDQ      Z1, Z0, Z0;               \
	VPADDQ      Z3, Z2, Z2;               \
	ADDQ        $16, AX;                  \
	CMPQ        AX, CX;                   \
	JLT         loop

// func countAVX512(o op, a, b *uint64, n int) int
TEXT ·countAVX512(SB), NOSPLIT, $0-40
	MOVQ          a+8(FP), SI
	MOVQ          b+16(FP), DX
	MOVQ          n+24(FP), CX
	MOVL          CX, BX
	ANDL          $15, BX
	MOVL          $-1, AX
	BZHIL         BX, AX, AX
	KMOVW         AX, K1
	KSHIFTRW      $8, K1, K2
	XORL          AX, AX
	XORL          BX, BX
	CMPB          o+0(FP), $const_opXor
	JEQ           xor
	ANDQ          $-16, CX
	COUNT512(VPANDQ, andLoop, sum)
	JMP           sum
xor:
	ANDQ          $-16, CX
	COUNT512(VPXORQ, xorLoop, sum)
sum:
	VPADDQ        Z2, Z0, Z0
	VEXTRACTI64X4 $1, Z0, Y1
	VPADDQ        Y1, Y0, Y0
	SUM
	MOVQ          BX, ret+32(FP)
	RET

// FIRST goes to found with the first register's worth that is not zero in R, and
// its place in AX, or else goes on. The last may overlap the one before it.
#define FIRST(MOVE, JOIN, TEST, WORDS, R, loop) \
	SUBQ $WORDS, CX;            \
	XORL AX, AX;                \
	PCALIGN $32;                \
loop:                               \
	LOAD(MOVE, JOIN, 0, AX, R); \
	TEST;                       \
	JNE  found;                 \
	ADDQ $WORDS, AX;            \
	CMPQ AX, CX;                \
	JLT  loop;                  \
	MOVQ CX, AX;                \
	LOAD(MOVE, JOIN, 0, AX, R); \
	TEST;                       \
	JNE  found

// MEMBER turns AX into the least member, given a bit in BX for each word from AX
// on that is not zero. R8 is all ones for opAndNot, and else zero.
#define MEMBER \
	BSFL BX, BX;         \
	ADDQ BX, AX;         \
	XORQ (DX)(AX*8), R8; \
	ANDQ (SI)(AX*8), R8; \
	BSFQ R8, R8;         \
	SHLQ $6, AX;         \
	ADDQ R8, AX

#define TEST2 VPTEST Y0, Y0
#define TEST512 VPTESTMQ Z0, Z0, K1; KORTESTB K1, K1

// func firstAVX2(o op, a, b *uint64, n int) int
TEXT ·firstAVX2(SB), NOSPLIT, $0-40
	MOVQ      a+8(FP), SI
	MOVQ      b+16(FP), DX
	MOVQ      n+24(FP), CX
	XORL      R8, R8
	CMPB      o+0(FP), $const_opAndNot
	JEQ       andNot
	FIRST(VMOVDQU, VPAND, TEST2, 4, Y0, andLoop)
	JMP       none
andNot:
	NOTQ      R8
	FIRST(VMOVDQU, VPANDN, TEST2, 4, Y0, andNotLoop)
none:
	MOVQ      $-1, AX
	JMP       done
found:
	VPXOR     Y1, Y1, Y1
	VPCMPEQQ  Y1, Y0, Y0
	VMOVMSKPD Y0, BX
	NOTL      BX
	MEMBER
done:
	MOVQ      AX, ret+32(FP)
	VZEROUPPER
	RET

// func firstAVX512(o op, a, b *uint64, n int) int
TEXT ·firstAVX512(SB), NOSPLIT, $0-40
	MOVQ  a+8(FP), SI
	MOVQ  b+16(FP), DX
	MOVQ  n+24(FP), CX
	XORL  R8, R8
	CMPB  o+0(FP), $const_opAndNot
	JEQ   andNot
	FIRST(VMOVDQU64, VPANDQ, TEST512, 8, Z0, andLoop)
	JMP   none
andNot:
	NOTQ  R8
	FIRST(VMOVDQU64, VPANDNQ, TEST512, 8, Z0, andNotLoop)
none:
	MOVQ  $-1, AX
	JMP   done
found:
	KMOVB K1, BX
	MEMBER
done:
	MOVQ  AX, ret+32(FP)
	VZEROUPPER
	RET

// The bytes from 0 to 63.
DATA places<>+0(SB)/8, $0x0706050403020100
DATA places<>+8(SB)/8, $0x0f0e0d0c0b0a0908
DATA places<>+16(SB)/8, $0x1716151413121110
DATA places<>+24(SB)/8, $0x1f1e1d1c1b1a1918
DATA places<>+32(SB)/8, $0x2726252423222120
DATA places<>+40(SB)/8, $0x2f2e2d2c2b2a2928
DATA places<>+48(SB)/8, $0x3736353433323130
DATA places<>+56(SB)/8, $0x3f3e3d3c3b3a3938
GLOBL places<>(SB), RODATA|NOPTR, $64

// membersAVX512 finds, among 64 words at a time, those of a AND b that are not
// zero. It packs the places of each one's bits as bytes, and widens and stores them
// sixteen at a time, under a mask that keeps it from writing past the last.

// func membersAVX512(dst *int32, a, b *uint64, n int)
TEXT ·membersAVX512(SB), NOSPLIT, $0-32
	MOVQ          dst+0(FP), DI
	MOVQ          a+8(FP), SI
	MOVQ          b+16(FP), DX
	MOVQ          n+24(FP), R13
	VMOVDQU64     places<>(SB), Z0
	MOVQ          $-1, R12
	XORL          AX, AX
stretch:
	MOVL          $64, R9
	CMPQ          R13, R9
	CMOVQLT       R13, R9
	BZHIQ         R9, R12, R9 // the words in reach
	XORL          BX, BX      // those that are not zero
	XORL          CX, CX
line:
	KMOVB         R9, K1
	LEAQ          (AX)(CX*1), R8
	VMOVDQU64.Z   (SI)(R8*8), K1, Z1
	VPTESTMQ      (DX)(R8*8), Z1, K1, K2
	KMOVB         K2, R8
	SHLXQ         CX, R8, R8
	ORQ           R8, BX
	ADDL          $8, CX
	SHRQ          $8, R9
	JNE           line
	TESTQ         BX, BX
	JEQ           next
word:
	BSFQ          BX, R8
	ADDQ          AX, R8
	MOVQ          (SI)(R8*8), R9
	ANDQ          (DX)(R8*8), R9
	KMOVQ         R9, K1
	VPCOMPRESSB.Z Z0, K1, Z1
	SHLL          $6, R8
	VPBROADCASTD  R8, Z2
	POPCNTQ       R9, R9
	BZHIQ         R9, R12, R10
	MOVQ          DI, R11
	LEAQ          (DI)(R9*4), DI
store:
	KMOVW         R10, K1
	VPMOVZXBD     X1, Z3
	VPORD         Z2, Z3, Z3
	VMOVDQU32     Z3, K1, (R11)
	VALIGND       $4, Z1, Z1, Z1
	ADDQ          $64, R11
	SHRQ          $16, R10
	JNE           store
	LEAQ          -1(BX), R8
	ANDQ          R8, BX
	JNE           word
next:
	ADDQ          $64, AX
	SUBQ          $64, R13
	JGT           stretch
	VZEROUPPER
	RET
