/* What the Mersenne Twisters share with their tuned loops. */
#pragma once

#include <stdint.h>
#include <string.h>

#include "inline.h"

enum { LOW_BITS = 31 };

#define LOW_MASK ((UINT64_C(1) << LOW_BITS) - 1)

/* The papers' letters. Each use below has constant ones, and so compiles to code for one width. */
typedef struct {
    int w, n, m;
    uint64_t a;
    int u, s, t, l;
    uint64_t d, b, c;
    uint64_t seed_factor, key_factor, final_factor;
} Parameters;

static const Parameters NARROW = {.w = 32,
                                  .n = 624,
                                  .m = 397,
                                  .a = 0x9908b0df,
                                  .u = 11,
                                  .s = 7,
                                  .t = 15,
                                  .l = 18,
                                  .d = 0xffffffff,
                                  .b = 0x9d2c5680,
                                  .c = 0xefc60000,
                                  .seed_factor = 1812433253,
                                  .key_factor = 1664525,
                                  .final_factor = 1566083941};

static const Parameters BROAD = {.w = 64,
                                 .n = 312,
                                 .m = 156,
                                 .a = 0xb5026f5aa96619e9,
                                 .u = 29,
                                 .s = 17,
                                 .t = 37,
                                 .l = 43,
                                 .d = 0x5555555555555555,
                                 .b = 0x71d67fffeda60000,
                                 .c = 0xfff7eee000000000,
                                 .seed_factor = 6364136223846793005,
                                 .key_factor = 3935559000370003845,
                                 .final_factor = 2862933555777941757};

INLINE uint64_t item(const Parameters *p, const uint32_t *block, int k) {
    return p->w == 32 ? block[k] : block[2 * k] | (uint64_t)block[2 * k + 1] << 32;
}

INLINE void set_item(const Parameters *p, uint32_t *block, int k, uint64_t value) {
    if (p->w == 32)
        block[k] = (uint32_t)value;
    else
        block[2 * k] = (uint32_t)value, block[2 * k + 1] = (uint32_t)(value >> 32);
}

INLINE void twist_item(const Parameters *p, uint32_t *block, int k, int after, int far) {
    uint64_t joined = (item(p, block, k) & ~LOW_MASK) | (item(p, block, after) & LOW_MASK);
    set_item(p, block, k, item(p, block, far) ^ joined >> 1 ^ (-(joined & 1) & p->a));
}

INLINE void twist(const Parameters *p, uint32_t *block) {
    for (int k = 0; k < p->n - p->m; k++) twist_item(p, block, k, k + 1, k + p->m);
    for (int k = p->n - p->m; k < p->n - 1; k++) twist_item(p, block, k, k + 1, k + p->m - p->n);
    twist_item(p, block, p->n - 1, 0, p->m - 1);
}

INLINE uint64_t tempered(const Parameters *p, const uint32_t *words) {
    uint64_t y = item(p, words, 0);
    y ^= y >> p->u & p->d;
    y ^= y << p->s & p->b;
    y ^= y << p->t & p->c;
    return y ^ y >> p->l;
}

/* Outputs are the middles of equal cells, so never 0 or 1. */
static inline double unsigned_uniform(uint32_t word) { return (word + 0.5) * 0x1p-32; }

/* x scale / UINT32_MAX, to the bit for every word's centre, in half the time of a division. */
#define OVER_UINT32_MAX(x, scale)                                                                  \
    ((x) * (0x1p-32 * (scale)) + (x) * ((0x1p-64 + 0x1p-96) * (scale)))

/* The two extreme words would give 0 and 1. They move in by a quarter of a step. */
static inline double signed_uniform(uint32_t word) {
    double twice_centre = (double)(2 * (int64_t)(int32_t)word + 1);
    if (UNLIKELY(word - INT32_MAX < 2)) twice_centre += word == INT32_MAX ? -0.5 : 0.5;
    return 0.5 + OVER_UINT32_MAX(twice_centre, 0.5);
}
