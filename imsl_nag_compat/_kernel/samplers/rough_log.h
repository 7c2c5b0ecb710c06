/* A logarithm for accept-or-reject tests, which leave their close calls to an accurate one. */
#pragma once

#include <stdint.h>
#include <string.h>

/* Of the result. */
#define ROUGH_LOG_ERROR 4e-6

/* For a positive normal x: k ln 2 + 2 atanh(s), with three terms of the series. It has no branch.
 */
static inline double rough_log(double x) {
    const int64_t root_of_half = 0x3fe6a09e667f3bcd;
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    int64_t k = (bits - root_of_half) >> 52;
    uint64_t scaled = (uint64_t)bits - ((uint64_t)k << 52);
    memcpy(&x, &scaled, sizeof x);
    double s = (x - 1) / (x + 1), square = s * s;
    return ((double)k * 0.6931471805599453 + 2 * s) + s * square * (2 / 3. + 2 / 5. * square);
}
