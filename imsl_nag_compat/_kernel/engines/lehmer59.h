/* The multiplicative generator x <- 13^13 x modulo 2^59, with output x / 2^59. */
#pragma once

#include "engines/engine.h"
#include "inline.h"
#include "tuned/lehmer_arithmetic.h"

#define THIRTEEN_TO_THE_13 UINT64_C(302875106592253)
#define LEHMER59_MASK ((UINT64_C(1) << 59) - 1)

/* The words: two pairs. */
enum { LEHMER59_STATE = 0, LEHMER59_MULTIPLIER = 2, LEHMER59_WORDS = 4 };

extern const EngineType LEHMER59;

/* `state` is odd. Starting from -state turns every output u into 1 - u. */
static inline void lehmer59_start(uint32_t *words, uint64_t state) {
    store_pair(words + LEHMER59_STATE, state & LEHMER59_MASK);
    store_pair(words + LEHMER59_MULTIPLIER, THIRTEEN_TO_THE_13);
}

/* Start at 2 seed + 1 and step once. */
void lehmer59_seed(uint32_t *words, uint64_t seed);

static inline bool lehmer59_is_valid(const uint32_t *words) {
    uint64_t state = load_pair(words + LEHMER59_STATE);
    uint64_t multiplier = load_pair(words + LEHMER59_MULTIPLIER);
    return (state & multiplier & 1) && (state | multiplier) <= LEHMER59_MASK && multiplier > 1;
}

static inline uint64_t lehmer59_advance(uint32_t *words, uint64_t factor) {
    uint64_t state = load_pair(words + LEHMER59_STATE) * factor & LEHMER59_MASK;
    store_pair(words + LEHMER59_STATE, state);
    return state;
}

static inline double lehmer59_next(uint32_t *words) {
    int64_t state = (int64_t)lehmer59_advance(words, load_pair(words + LEHMER59_MULTIPLIER));
    /* The largest states would round to 1. */
    if (UNLIKELY(state >= (int64_t)LEHMER59_MASK - 63)) return LEHMER59_LARGEST_OUTPUT;
    return (double)state * 0x1p-59;
}
