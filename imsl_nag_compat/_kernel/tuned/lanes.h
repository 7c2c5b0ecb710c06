/* The vector type. This is the only file that knows the instruction set; the build gives LANES. */
#pragma once

#include <stdint.h>
#include <string.h>

#include "inline.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#define EACH_LANE(k) UNROLLED for (int k = 0; k < LANES; k++)
#define AVX512 (LANES == 8 && __AVX512DQ__)
#define AVX2 (LANES == 4 && __AVX2__)

typedef double Lanes __attribute__((vector_size(8 * LANES)));
typedef uint64_t Bits __attribute__((vector_size(8 * LANES)));

typedef int32_t HalfIntegers __attribute__((vector_size(4 * LANES)));

/* A comparison of Lanes, as all ones or all zeros in each lane. */
#define WHERE(comparison) ((Bits)(comparison))
#define SIGN_BIT (UINT64_C(1) << 63)

INLINE Lanes all(double value) { return value - (Lanes){0}; }

INLINE Lanes load(const double *source) {
    Lanes values;
    memcpy(&values, source, sizeof values);
    return values;
}

INLINE void store(double *target, Lanes values) { memcpy(target, &values, sizeof values); }

/* a b + c, rounded once. Nothing else is contracted: the build sets -ffp-contract=off. */
INLINE Lanes fused(Lanes a, Lanes b, Lanes c) {
#if AVX512
    return _mm512_fmadd_pd(a, b, c);
#elif AVX2
    return _mm256_fmadd_pd(a, b, c);
#else
    EACH_LANE (k) c[k] = __builtin_fma(a[k], b[k], c[k]);
    return c;
#endif
}

INLINE Lanes square_root(Lanes x) {
#if AVX512
    return _mm512_sqrt_pd(x);
#elif AVX2
    return _mm256_sqrt_pd(x);
#else
    EACH_LANE (k) x[k] = __builtin_sqrt(x[k]);
    return x;
#endif
}

INLINE Lanes choose(Bits where, Lanes yes, Lanes no) {
#if AVX2
    return _mm256_blendv_pd(no, yes, (Lanes)where);
#else
    return (Lanes)((where & (Bits)yes) | (~where & (Bits)no));
#endif
}

/* Bit k is set where lane k is. */
INLINE uint64_t lane_flags(Bits where) {
#if AVX512
    return _mm512_movepi64_mask((__m512i)where);
#elif AVX2
    return (uint64_t)_mm256_movemask_pd((Lanes)where);
#else
    uint64_t flags = 0;
    EACH_LANE (k) flags |= (where[k] & 1) << k;
    return flags;
#endif
}

/* The full product of the low 32 bits of each. */
INLINE Bits multiply_low_halves(Bits a, Bits b) {
#if AVX512
    return (Bits)_mm512_mul_epu32((__m512i)a, (__m512i)b);
#elif AVX2
    return (Bits)_mm256_mul_epu32((__m256i)a, (__m256i)b);
#else
    return (a & UINT32_MAX) * (b & UINT32_MAX);
#endif
}

/* Gather the first of each pair of lanes in a, and the second in b. Twice over changes nothing. */
INLINE void transpose_pairs(Lanes *a, Lanes *b) {
    Lanes x = *a, y = *b;
#if AVX512
    *a = _mm512_unpacklo_pd(x, y), *b = _mm512_unpackhi_pd(x, y);
#elif AVX2
    *a = _mm256_unpacklo_pd(x, y), *b = _mm256_unpackhi_pd(x, y);
#else
    for (int k = 0; k < LANES; k += 2) (*a)[k + 1] = y[k], (*b)[k] = x[k + 1];
#endif
}

/* A NaN in x comes through. */
INLINE Lanes at_most(Lanes x, double limit) {
#if AVX2
    return _mm256_min_pd(all(limit), x);
#else
    return choose(WHERE(x > limit), all(limit), x);
#endif
}

INLINE Lanes magnitude(Lanes x) { return (Lanes)((Bits)x & ~SIGN_BIT); }

INLINE Lanes with_sign_of(Lanes size, Lanes sign) {
    return (Lanes)((Bits)size | ((Bits)sign & SIGN_BIT));
}

/* Exact for integers below 2^52. */
INLINE Lanes to_lanes(Bits integers) { return (Lanes)(integers | (Bits)all(0x1p52)) - 0x1p52; }

INLINE Lanes signed_to_lanes(HalfIntegers integers) {
#if AVX512
    return _mm512_cvtepi32_pd((__m256i)integers);
#elif AVX2
    return _mm256_cvtepi32_pd((__m128i)integers);
#else
    return __builtin_convertvector(integers, Lanes);
#endif
}

/* Fill the rest of the last vector, so that no lane works on leftovers. */
INLINE void pad(int64_t count, double *values, double filler) {
    for (; count % LANES; count++) values[count] = filler;
}
