/* Multiplicative generators modulo 2^31 - 1 (Lewis, Goodman and Miller 1969). */
#pragma once

#include "engines/engine.h"
#include "tuned/lehmer_arithmetic.h"

enum { LEHMER31_STATE, LEHMER31_MULTIPLIER, LEHMER31_WORDS };

extern const EngineType LEHMER31;

static inline double lehmer31_next(uint32_t *words) {
    words[LEHMER31_STATE] = lehmer31_multiply(words[LEHMER31_STATE], words[LEHMER31_MULTIPLIER]);
    /* The quotient by the modulus, to the bit, in half the time of a division. */
    double state = (int32_t)words[LEHMER31_STATE];
    return state * 0x1p-31 + state * (0x1p-62 + 0x1p-93);
}
