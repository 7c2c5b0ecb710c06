/* The Mersenne Twister, MRG32k3a and Wichmann and Hill's generators, in vectors. */
#pragma once

#include "tuned/lanes.h"
#include "tuned/tuned.h"
#include "tuned/twister_arithmetic.h"

typedef uint32_t Items __attribute__((vector_size(8 * LANES)));
typedef uint32_t HalfItems __attribute__((vector_size(4 * LANES)));

INLINE Items load_items(const uint32_t *source) {
    Items items;
    memcpy(&items, source, sizeof items);
    return items;
}

INLINE void twist_range(uint32_t *block, int k, int end, int reach) {
    for (; k + 2 * LANES <= end; k += 2 * LANES) {
        Items joined = (load_items(block + k) & ~(uint32_t)LOW_MASK) |
                       (load_items(block + k + 1) & (uint32_t)LOW_MASK);
        Items next =
            load_items(block + k + reach) ^ joined >> 1 ^ (-(joined & 1) & (uint32_t)NARROW.a);
        memcpy(block + k, &next, sizeof next);
    }
    for (; k < end; k++) twist_item(&NARROW, block, k, k + 1, k + reach);
}

static void twist_narrow(uint32_t *block) {
    int n = NARROW.n, m = NARROW.m;
    twist_range(block, 0, n - m, m);
    twist_range(block, n - m, n - 1, m - n);
    twist_item(&NARROW, block, n - 1, 0, m - 1);
}

static void twister_uniforms(const uint32_t *items, int64_t count, bool is_signed, double *out) {
    int64_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        HalfItems y;
        memcpy(&y, items + i, sizeof y);
        y ^= y >> NARROW.u;
        y ^= y << NARROW.s & (uint32_t)NARROW.b;
        y ^= y << NARROW.t & (uint32_t)NARROW.c;
        y ^= y >> NARROW.l;
        Lanes centre = signed_to_lanes((HalfIntegers)(y ^ (uint32_t)!is_signed << 31)) + 0.5;
        Lanes inside = -at_most(-at_most(centre, 0x1p31 - 0.75), 0x1p31 - 0.75);
        store(out + i, is_signed ? 0.5 + OVER_UINT32_MAX(inside, 1) : (centre + 0x1p31) * 0x1p-32);
    }
    for (; i < count; i++)
        out[i] =
            (is_signed ? signed_uniform : unsigned_uniform)((uint32_t)tempered(&NARROW, items + i));
}

/* Takes 2^32 to be `excess`, which it is modulo 2^32 - excess. */
INLINE Bits folded(Bits x, Bits excess) {
    return (x & UINT32_MAX) + multiply_low_halves(x >> 32, excess);
}

INLINE Bits recurrence_lanes(const Recurrence *recurrence, const uint32_t *state, int first) {
    Bits modulus = recurrence->modulus + (Bits){0}, excess = (UINT64_C(1) << 32) - modulus,
         sum = {0};
    UNROLLED for (int k = 0; k < 3; k++) {
        Bits factors = (Bits)load((const double *)recurrence->factors[k] + first);
        sum += folded(multiply_low_halves(factors, state[k] + (Bits){0}), excess);
    }
    sum = folded(folded(sum, excess), excess) - modulus;
    return sum + (-(sum >> 63) & modulus);
}

static void mrg32k3a(const Recurrence *pair, uint32_t *states, int count, bool rounds_up,
                     double *uniforms) {
    double modulus = (double)pair->modulus;
    uint64_t x[RECURRENCE_REACH], y[RECURRENCE_REACH];
    for (int i = 0; i < count; i += LANES) {
        Bits first = recurrence_lanes(pair, states, i),
             second = recurrence_lanes(pair + 1, states + 3, i);
        Bits z = first - second;
        Lanes difference = to_lanes(z + (-(z >> 63) & pair->modulus));
        Lanes nonzero = choose(WHERE(difference > 0), difference, all(modulus));
        store(uniforms + i, rounds_up ? at_most((difference + 1) / modulus, 1 - 0x1p-53)
                                      : nonzero * (1 / (modulus + 1)));
        memcpy(x + i, &first, sizeof first);
        memcpy(y + i, &second, sizeof second);
    }
    for (int k = 0; k < 3; k++)
        states[k] = (uint32_t)x[count - 3 + k], states[3 + k] = (uint32_t)y[count - 3 + k];
}

/* Exact for whole numbers below 2^32: the fused operations keep the product's low part. */
INLINE Lanes product_modulo(Lanes a, Lanes b, Lanes modulus, Lanes reciprocal) {
    Lanes high = a * b, quotient = fused(high, reciprocal, all(0x1.8p52)) - 0x1.8p52;
    Lanes rest = fused(-quotient, modulus, high) + fused(a, b, -high);
    return choose(WHERE(rest < 0), rest + modulus, rest);
}

/* Modulo 1. A quotient of numbers below 2^32 is never near the middle between two doubles, so a
 * reciprocal in two parts rounds it as a division would. */
INLINE Lanes sum_of_fractions(const Lanes *x, const Lanes *high, const Lanes *low) {
    Lanes sum = fused(x[0], high[0], x[0] * low[0]);
    UNROLLED for (int c = 1; c < 4; c++) sum += fused(x[c], high[c], x[c] * low[c]);
    Lanes fraction = sum - ((sum + 0x1.8p52) - 0x1.8p52);
    fraction = choose(WHERE(fraction < 0), fraction + 1, fraction);
    return choose(WHERE(fraction > 0), fraction, all(0x1p-53));
}

static void wichmann_hill(uint32_t *states, const uint32_t *multipliers, const uint32_t *moduli,
                          int64_t count, double *uniforms) {
    Lanes x[4], leap[4], modulus[4], reciprocal[4];
    Bits lane;
    EACH_LANE (k) lane[k] = k;
    UNROLLED for (int c = 0; c < 4; c++) {
        modulus[c] = all(moduli[c]), reciprocal[c] = all(1.0 / moduli[c]),
        leap[c] = all(multipliers[c]);
        x[c] = product_modulo(all(states[c]), leap[c], modulus[c], reciprocal[c]);
        UNROLLED for (int bit = 0; 1 << bit < LANES; bit++) {
            x[c] = choose(-(lane >> bit & 1),
                          product_modulo(x[c], leap[c], modulus[c], reciprocal[c]), x[c]);
            leap[c] = product_modulo(leap[c], leap[c], modulus[c], reciprocal[c]);
        }
    }
    /* Two vectors a turn, since each step has to wait for the last. */
    Lanes later[4], reciprocal_low[4];
    UNROLLED for (int c = 0; c < 4; c++) {
        later[c] = product_modulo(x[c], leap[c], modulus[c], reciprocal[c]);
        leap[c] = product_modulo(leap[c], leap[c], modulus[c], reciprocal[c]);
        reciprocal_low[c] = fused(-modulus[c], reciprocal[c], all(1)) * reciprocal[c];
    }
    for (int64_t i = 0; i < count; i += 2 * LANES) {
        UNROLLED for (int c = 0; i && c < 4; c++) {
            x[c] = product_modulo(x[c], leap[c], modulus[c], reciprocal[c]);
            later[c] = product_modulo(later[c], leap[c], modulus[c], reciprocal[c]);
        }
        store(uniforms + i, sum_of_fractions(x, reciprocal, reciprocal_low));
        store(uniforms + i + LANES, sum_of_fractions(later, reciprocal, reciprocal_low));
    }
    for (int c = 0; c < 4; c++) states[c] = (uint32_t)later[c][LANES - 1];
}
