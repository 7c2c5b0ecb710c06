/* Elementary functions on vectors. The C library's differ between machines, so cannot be used. */
#pragma once

#include "array.h"
#include "tuned/coefficients.h"
#include "tuned/lanes.h"

#define LN2_HIGH 0x1.62e42feep-1 /* short enough for exact products with an exponent */
#define LN2_LOW 0x1.a39ef35793c76p-33

/* Element k of the first array in lane 0, and of the second in the others. */
INLINE Lanes term(const double *first, const double *second, int k) {
    Lanes terms = all(second[k]);
    if (first != second) terms[0] = first[k];
    return terms;
}

/* Horner's rule on the even and the odd powers side by side, for half the latency. */
INLINE Lanes two_polynomials(const double *first, const double *second, int count, Lanes x) {
    if (count == 1) return term(first, second, 0);
    Lanes square = x * x,
          chains[2] = {term(first, second, count - 1), term(first, second, count - 2)};
    int k = count - 3;
    _Pragma("GCC unroll 12") for (; k > 0; k -= 2) {
        chains[0] = fused(chains[0], square, term(first, second, k));
        chains[1] = fused(chains[1], square, term(first, second, k - 1));
    }
    if (k < 0) return fused(chains[0], x, chains[1]);
    return fused(chains[1], x, fused(chains[0], square, term(first, second, 0)));
}

INLINE Lanes polynomial(const double *coefficients, int count, Lanes x) {
    return two_polynomials(coefficients, coefficients, count, x);
}

#define POLYNOMIAL(name, x) polynomial(name, LENGTH(name), x)
#define RATIONAL(name, x) (POLYNOMIAL(name##_NUMERATOR, x) / POLYNOMIAL(name##_DENOMINATOR, x))

/* exp(a b) for -1400 < a b < 1400, without rounding the product first. */
INLINE Lanes exp_of_product(Lanes a, Lanes b) {
    Lanes shifted = fused(a * b, all(0x1.71547652b82fep0), all(0x1.8p52 + 2046));
    Lanes minus_k = (0x1.8p52 + 2046) - shifted;
    Lanes r = fused(minus_k, all(LN2_LOW), fused(a, b, minus_k * LN2_HIGH));
    /* 2^k in two factors, so that the result underflows gradually. */
    Bits half = (Bits)shifted >> 1, rest = (Bits)shifted - half;
    Lanes first = (Lanes)(half << 52);
    return fused(POLYNOMIAL(EXPONENTIAL, r), r * first, first) * (Lanes)(rest << 52);
}

/* ln(x + correction) for a normal positive x, and a correction within its rounding error. */
INLINE Lanes corrected_log(Lanes x, Lanes correction) {
    Bits biased_exponent = ((Bits)x + ((Bits)all(1) - (Bits)all(0x1.6a09e667f3bcdp-1))) >> 52;
    Lanes mantissa = (Lanes)((Bits)x + (Bits)all(1) - (biased_exponent << 52));
    Lanes k = to_lanes(biased_exponent) - 1023;
    Lanes s = (mantissa - 1 + correction) / (mantissa + 1);
    return fused(k, all(LN2_HIGH), fused(s, POLYNOMIAL(LOGARITHM, s * s), k * LN2_LOW));
}

INLINE Lanes logarithm(Lanes x) { return corrected_log(x, all(-0.0)); }

INLINE Lanes log_one_plus(Lanes x) {
    Lanes sum = 1 + x;
    return corrected_log(sum, choose(WHERE(magnitude(x) < 0.25), x - (sum - 1), all(0)));
}

/* atan(a / b) for a, b >= 0. */
INLINE Lanes arctangent_of_ratio(Lanes a, Lanes b) {
    Bits steep = WHERE(a > b);
    Lanes s = choose(steep, b, a) / choose(steep, a, b);
    Lanes angle = s * RATIONAL(ARCTANGENT, s * s);
    return choose(steep, 0x1.921fb54442d18p0 - angle, angle);
}

/* The cosine and sine of 2 pi turns, for 0 <= turns <= 1. Taking off quarter turns is exact. */
INLINE void cosine_and_sine(Lanes turns, Lanes *cosine, Lanes *sine) {
    Lanes shifted = fused(turns, all(4), all(0x1.8p52));
    Lanes r = fused(shifted - 0x1.8p52, all(-0.25), turns), w = r * r;
    Lanes c = POLYNOMIAL(COSINE, w), s = r * POLYNOMIAL(SINE, w);
    Bits quarters = (Bits)shifted, is_odd = -(quarters & 1);
    *cosine = (Lanes)((Bits)choose(is_odd, s, c) ^ (quarters + 1) >> 1 << 63);
    *sine = (Lanes)((Bits)choose(is_odd, c, s) ^ quarters >> 1 << 63);
}
