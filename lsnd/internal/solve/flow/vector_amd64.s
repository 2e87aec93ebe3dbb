//go:build !purego

#include "textflag.h"

// func addScaledAVX(sum []float64, factor float64, x []float64)
TEXT ·addScaledAVX(SB), NOSPLIT, $0-56
	MOVQ         sum_base+0(FP), DI
	MOVQ         sum_len+8(FP), CX
	VBROADCASTSD factor+24(FP), Y0
	MOVQ         x_base+32(FP), SI

eight:
	CMPQ    CX, $8
	JLT     one
	VMULPD  (SI), Y0, Y1
	VMULPD  32(SI), Y0, Y2
	VADDPD  (DI), Y1, Y1
	VADDPD  32(DI), Y2, Y2
	VMOVUPD Y1, (DI)
	VMOVUPD Y2, 32(DI)
	ADDQ    $64, SI
	ADDQ    $64, DI
	SUBQ    $8, CX
	JMP     eight

one:
	DECQ   CX
	JLT    done
	VMULSD (SI)(CX*8), X0, X1
	VADDSD (DI)(CX*8), X1, X1
	VMOVSD X1, (DI)(CX*8)
	JMP    one

done:
	VZEROUPPER
	RET

// func addSquaresAVX(sum, x []float64)
TEXT ·addSquaresAVX(SB), NOSPLIT, $0-48
	MOVQ sum_base+0(FP), DI
	MOVQ sum_len+8(FP), CX
	MOVQ x_base+24(FP), SI

eight:
	CMPQ    CX, $8
	JLT     one
	VMOVUPD (SI), Y1
	VMOVUPD 32(SI), Y2
	VMULPD  Y1, Y1, Y1
	VMULPD  Y2, Y2, Y2
	VADDPD  (DI), Y1, Y1
	VADDPD  32(DI), Y2, Y2
	VMOVUPD Y1, (DI)
	VMOVUPD Y2, 32(DI)
	ADDQ    $64, SI
	ADDQ    $64, DI
	SUBQ    $8, CX
	JMP     eight

one:
	DECQ   CX
	JLT    done
	VMOVSD (SI)(CX*8), X1
	VMULSD X1, X1, X1
	VADDSD (DI)(CX*8), X1, X1
	VMOVSD X1, (DI)(CX*8)
	JMP    one

done:
	VZEROUPPER
	RET

// RELAX treats four lanes at one stop. Y4 is the price, Y5 the move, and Y6
// gathers the bits that changed.
#define RELAX(at, aboard) \
	VMOVUPD at(DI)(AX*8), Y7;   \
	VADDPD  Y4, aboard, aboard; \
	VADDPD  Y5, aboard, Y8;     \
	VADDPD  Y5, Y7, Y9;         \
	VMINPD  Y7, Y8, Y8;         \
	VMINPD  Y9, aboard, aboard; \
	VMOVUPD Y8, at(DI)(AX*8);   \
	VXORPD  Y7, Y8, Y8;         \
	VORPD   Y8, Y6, Y6

// func sweepAVX(block []float64, stops []stop) sweepSet
TEXT ·sweepAVX(SB), NOSPLIT, $0-56
	MOVQ   block_base+0(FP), DI
	MOVQ   stops_base+24(FP), SI
	MOVQ   stops_len+32(FP), CX
	VXORPD Y0, Y0, Y0
	VXORPD Y1, Y1, Y1
	VXORPD Y2, Y2, Y2
	VXORPD Y3, Y3, Y3
	XORQ   BX, BX

next:
	DECQ         CX
	JLT          done
	MOVQ         (SI), AX
	VBROADCASTSD 8(SI), Y4
	VBROADCASTSD 16(SI), Y5
	VXORPD       Y6, Y6, Y6
	RELAX(0, Y0)
	RELAX(32, Y1)
	RELAX(64, Y2)
	RELAX(96, Y3)
	MOVQ         24(SI), DX
	ORQ          BX, DX
	VPTEST       Y6, Y6
	CMOVQNE      DX, BX
	ADDQ         $32, SI
	JMP          next

done:
	MOVQ BX, ret+48(FP)
	VZEROUPPER
	RET

// RELAX_WIDE is RELAX for eight lanes. It marks in lowered those that fell. Costs are not
// negative, so their bits are ordered as they are, and whole numbers compare faster.
#define RELAX_WIDE(at, aboard, lowered) \
	VMOVUPD    at(DI)(AX*8), Z7;   \
	VADDPD     Z4, aboard, aboard; \
	VADDPD     Z5, aboard, Z8;     \
	VADDPD     Z5, Z7, Z9;         \
	VPMINUQ    Z7, Z8, Z8;         \
	VPMINUQ    Z9, aboard, aboard; \
	VMOVUPD    Z8, at(DI)(AX*8);   \
	VPCMPQ     $4, Z7, Z8, lowered

// func sweepAVX512(block []float64, stops []stop) sweepSet
TEXT ·sweepAVX512(SB), NOSPLIT, $0-56
	MOVQ   block_base+0(FP), DI
	MOVQ   stops_base+24(FP), SI
	MOVQ   stops_len+32(FP), CX
	VPXORQ Z0, Z0, Z0
	VPXORQ Z1, Z1, Z1
	XORQ   BX, BX

next:
	DECQ         CX
	JLT          done
	MOVQ         (SI), AX
	VBROADCASTSD 8(SI), Z4
	VBROADCASTSD 16(SI), Z5
	RELAX_WIDE(0, Z0, K1)
	RELAX_WIDE(64, Z1, K2)
	MOVQ         24(SI), DX
	ORQ          BX, DX
	KORTESTW     K1, K2
	CMOVQNE      DX, BX
	ADDQ         $32, SI
	JMP          next

done:
	MOVQ BX, ret+48(FP)
	VZEROUPPER
	RET

// func closingRatesAVX(r *race, reaching *int32, packings *[16][4]int32) int
TEXT ·closingRatesAVX(SB), NOSPLIT, $0-32
	MOVQ         r+0(FP), AX
	MOVQ         0(AX), SI        // slope
	MOVQ         8(AX), CX
	MOVQ         24(AX), DI       // closing
	MOVQ         48(AX), R8       // gap
	MOVQ         72(AX), R9       // keyOf
	VBROADCASTSD 96(AX), Y8       // longest
	VBROADCASTSD 104(AX), Y9      // leastRate
	MOVQ         reaching+8(FP), R10
	MOVQ         packings+16(FP), R11
	ANDQ         $-4, CX
	XORQ         BX, BX           // the first path of the four
	XORQ         R12, R12         // the count
	VPXOR        X10, X10, X10    // BX in each lane
	MOVL         $4, AX
	VMOVD        AX, X11
	VPBROADCASTD X11, X11

four:
	// Four plain loads are faster than a gather.
	MOVL        (R9)(BX*4), AX
	MOVL        4(R9)(BX*4), DX
	VMOVSD      (SI)(AX*8), X0
	VMOVHPD     (SI)(DX*8), X0, X0
	MOVL        8(R9)(BX*4), AX
	MOVL        12(R9)(BX*4), DX
	VMOVSD      (SI)(AX*8), X1
	VMOVHPD     (SI)(DX*8), X1, X1
	VINSERTF128 $1, X1, Y0, Y0
	VSUBPD      (SI)(BX*8), Y0, Y0
	VMOVUPD     Y0, (DI)(BX*8)

	// Predicate 14 is "greater than".
	VMULPD    Y8, Y0, Y1
	VCMPPD    $14, (R8)(BX*8), Y1, Y1
	VCMPPD    $14, Y9, Y0, Y2
	VANDPD    Y1, Y2, Y1
	VMOVMSKPD Y1, AX

	// Write four numbers, of which those that count come first. There is no branch to mispredict.
	POPCNTL AX, DX
	SHLL    $4, AX
	VPADDD  (R11)(AX*1), X10, X2
	VMOVDQU X2, (R10)(R12*4)
	ADDQ    DX, R12
	VPADDD  X11, X10, X10
	ADDQ    $4, BX
	CMPQ    BX, CX
	JLT     four

	MOVQ R12, ret+24(FP)
	VZEROUPPER
	RET
