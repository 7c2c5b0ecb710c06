/* Logarithms for accept-or-reject tests, which leave their close calls to an accurate one. */
#pragma once

#include "pair.h"

/* Of the result. Near 1, a quotient's logarithm is also off by the rounding error of its parts. */
#define ROUGH_LOG_ERROR 1.5e-5

/* Of quotients of positive normal numbers: k ln 2 + 2 atanh(s), with three terms of the series. The
 * difference of the two bit patterns gives k, and leaves |s| <= 0.201. */
static inline Pair rough_logs_of_quotients(Pair above, Pair below) {
    const uint64_t bias = UINT64_C(2048) << 52, half = UINT64_C(1) << 51;
    PairBits biased_k = ((PairBits)above + (bias + half) - (PairBits)below) >> 52;
    Pair scaled = (Pair)((PairBits)above + bias - (biased_k << 52));
    Pair k = (Pair)(biased_k | (PairBits)(Pair){0x1p52, 0x1p52}) - (0x1p52 + 2048);
    Pair s = (scaled - below) / (scaled + below), square = s * s;
    return (k * 0.6931471805599453 + 2 * s) + s * square * (2 / 3. + 2 / 5. * square);
}

static inline Pair rough_logs(double first, double second) {
    return rough_logs_of_quotients((Pair){first, second}, (Pair){1, 1});
}
