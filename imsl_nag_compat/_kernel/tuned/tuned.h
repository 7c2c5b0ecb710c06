/* The inner loops, compiled once per instruction set from variant.c and chosen at load time.
 * Every variant does the same IEEE operations on each value, so all give the same bits. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Buffers handed to these loops have room for their count rounded up to this. */
#define TUNED_STRIDE 16

static inline int64_t tuned_room(int64_t count) {
    return (count + TUNED_STRIDE - 1) / TUNED_STRIDE * TUNED_STRIDE;
}

/* `count` lines of `length` values each, one after another in `in`, and `out_step` apart in `out`.
 * Unless there is one line and it is done in place, `length` is a multiple of TUNED_STRIDE. */
typedef struct {
    int64_t count, length;
    double *in, *out;
    int64_t out_step;
} Lines;

static inline Lines in_place(int64_t count, double *values) {
    return (Lines){1, count, values, values, 0};
}

/* Value i of a recurrence of order 3 is the sum over k of factors[k][i] times state[k]. */
enum { RECURRENCE_REACH = 128 };

typedef struct {
    uint64_t modulus, factors[3][RECURRENCE_REACH];
} Recurrence;

typedef struct StudentCdf StudentCdf;
typedef struct GammaQuantile GammaQuantile;

typedef struct {
    const char *name;
    /* Engines. `count` is a positive multiple of TUNED_STRIDE. */
    void (*lehmer31)(uint32_t *state, uint32_t multiplier, int64_t count, double *uniforms);
    void (*lehmer59)(uint64_t *state, uint64_t multiplier, int64_t count, double *uniforms);
    void (*wichmann_hill)(uint32_t *states, const uint32_t *multipliers, const uint32_t *moduli,
                          int64_t count, double *uniforms);
    /* `count` is also at most RECURRENCE_REACH. */
    void (*mrg32k3a)(const Recurrence *pair, uint32_t *states, int count, bool rounds_up,
                     double *uniforms);
    /* The 32-bit Mersenne Twister's next block, and the uniforms of any number of its items. */
    void (*twist)(uint32_t *block);
    void (*twister_uniforms)(const uint32_t *items, int64_t count, bool is_signed, double *out);
    /* The C library's log or exp of each value, to the bit. Logarithms are of normal numbers. */
    void (*library_logs)(int64_t count, double *values);
    void (*library_exps)(int64_t count, double *values);
    /* Quicker logarithms, good to a few ulp. */
    void (*own_logs)(int64_t count, double *values);
    /* Functions applied in place. Probabilities are in [DBL_MIN, 1). */
    void (*normal_quantiles)(int64_t count, double *values);
    void (*gamma_quantiles)(const GammaQuantile *quantile, int64_t count, double *values);
    /* Pairs of uniforms become pairs of normals. `count` is even, and needs no room beyond it. */
    void (*box_muller)(int64_t count, double *pairs);
    double (*normal_quantile)(double p);
    double (*normal_cdf)(double z);
    double (*student_cdf)(const StudentCdf *cdf, double t);
    /* Student's CDF, or the normal one if `cdf` is NULL, kept strictly inside (0, 1). */
    void (*copula_cdfs)(const StudentCdf *cdf, const Lines *lines);
    /* One Gaussian copula vector from its uniforms, in place, in one call. */
    void (*gaussian_copula_vector)(const double *lower, int64_t order, double *vector);
    /* Use up a pair of uniforms for each trial of Best's method; pack and count the variates.
     * `pairs` has room for tuned_room(trials) of them. */
    int64_t (*best_gamma_trials)(double shape, int64_t trials, double *pairs, double *out);
    /* Which of the ten intervals between `edges` holds each uniform times the last edge. These
     * buffers need no room beyond `count`. */
    void (*find_among_ten)(const double *edges, int count, const double *uniforms,
                           uint64_t *intervals);
    /* Multiply vectors, in place, by a lower triangle packed by rows. Component j of the vectors
     * is at block[j * width], and `width` is a multiple of TUNED_STRIDE. */
    void (*multiply_block)(const double *lower, int64_t order, int64_t width, double *block);
    void (*multiply_vector)(const double *lower, int64_t order, double *vector);
} Tuned;

extern const Tuned *tuned;

/* Use the named variant from now on. False if there is none, or this processor cannot run it. */
bool tuned_select(const char *name);
