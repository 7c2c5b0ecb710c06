/* Logarithms for accept-or-reject tests, which leave their close calls to an accurate one. */
#pragma once

#include "pair.h"

/* Of the result. */
#define ROUGH_LOG_ERROR 4e-6

/* Of positive normal numbers: k ln 2 + 2 atanh(s), with three terms of the series. */
static inline Pair rough_logs(double first, double second) {
    const uint64_t one = 0x3ff0000000000000, root_of_half = 0x3fe6a09e667f3bcd;
    PairBits bits = (PairBits)(Pair){first, second};
    PairBits biased_exponent = (bits + (one - root_of_half)) >> 52;
    Pair mantissa = (Pair)(bits + one - (biased_exponent << 52));
    Pair k = (Pair)(biased_exponent | (PairBits)(Pair){0x1p52, 0x1p52}) - (0x1p52 + 1023);
    Pair s = (mantissa - 1) / (mantissa + 1), square = s * s;
    return (k * 0.6931471805599453 + 2 * s) + s * square * (2 / 3. + 2 / 5. * square);
}
