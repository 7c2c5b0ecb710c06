/* Gamma variates by rejection, and by inversion. */
#pragma once

#include "numerics/special/gamma_quantile.h"
#include "numerics/special/incomplete.h"
#include "tuned/normal_loops.h"

/* Best (1978), algorithm XG, for shape > 1. Three short loops overlap better than one long one. */
static int64_t best_gamma_trials(double shape, int64_t trials, double *pairs, double *out) {
    double mode = shape - 1, spread = __builtin_sqrt(3) * __builtin_sqrt(shape - 0.25);
    for (int64_t i = 2 * trials; i % (2 * LANES); i++) pairs[i] = 0.5;
    for (int64_t i = 0; i < trials; i += LANES) {
        Lanes u, v;
        EACH_LANE (k) u[k] = pairs[2 * (i + k)], v[k] = pairs[2 * (i + k) + 1];
        Lanes w = u * (1 - u);
        store(pairs + 2 * i, spread * (u - 0.5) / square_root(w));
        store(pairs + 2 * i + LANES, 64 * w * w * w * v * v);
    }
    for (int64_t i = 0; i < trials; i += LANES) {
        Lanes y = load(pairs + 2 * i), z = load(pairs + 2 * i + LANES), x = mode + y;
        Bits squeezed = WHERE(z <= 1 - 2 * y * (y / x));
        Bits under = WHERE(logarithm(z) <= 2 * (mode * log_one_plus(y * (1 / mode)) - y));
        store(out + i, choose(squeezed | under, x, all(0)));
    }
    int64_t accepted = 0;
    for (int64_t i = 0; i < trials; i++) {
        double x = out[i];
        out[accepted] = x;
        accepted += x > 0;
    }
    return accepted;
}

static void find_among_ten(const double *edges, int count, const double *uniforms,
                           uint64_t *intervals) {
    Lanes edge[11];
    UNROLLED for (int k = 1; k <= 10; k++) edge[k] = all(edges[k]);
    int i = 0;
    for (; i + LANES <= count; i += LANES) {
        Lanes x = load(uniforms + i) * edge[10];
        Bits passed = {0};
        UNROLLED for (int k = 1; k < 10; k++) passed -= WHERE(x > edge[k]);
        memcpy(intervals + i, &passed, sizeof passed);
    }
    for (; i < count; i++) {
        intervals[i] = 0;
        for (int k = 1; k < 10; k++) intervals[i] += uniforms[i] * edges[10] > edges[k];
    }
}

/* Three Halley steps on the power series of the CDF. They start from Wilson and Hilferty's
 * approximation or from the inverse of the series' first term, whichever is larger. */
INLINE Lanes central_gamma_quantile(const void *parameters, Lanes p, Bits *in_tail) {
    const GammaQuantile *quantile = parameters;
    double shape = quantile->shape;
    *in_tail = WHERE(p < GAMMA_QUANTILE_LEAST_P) | WHERE(p > GAMMA_QUANTILE_MOST_P);
    p = choose(*in_tail, all(0.5), p);
    Lanes root = fused(normal_quantile_of(p), all(quantile->deviation), all(quantile->centre));
    Lanes cube = shape * root * root * root;
    Lanes bound = exp_of_product(logarithm(p) + quantile->log_factorial, all(1 / shape));
    Lanes x = choose(WHERE(cube > bound), cube, bound);
    for (int step = 0; step < 3; step++) {
        Lanes exponent = fused(all(shape), logarithm(x), -x) - quantile->log_factorial;
        Lanes sum = polynomial(quantile->series, quantile->terms, x);
        Lanes newton = fused(-p, exp_of_product(exponent, all(-1)), sum) * (1 / shape);
        x -= x * newton / fused(-0.5 * newton, (shape - 1) - x, all(1));
    }
    return x;
}

INLINE Lanes tail_gamma_quantile(const void *parameters, Lanes p) {
    const GammaQuantile *quantile = parameters;
    for (int k = 0; k < LANES; k++) /* 0.5 is the filler of unused lanes */
        if (p[k] != 0.5) p[k] = incomplete_gamma_inverse(quantile->shape, p[k]);
    return p;
}

static void gamma_quantiles(const GammaQuantile *quantile, int64_t count, double *values) {
    if (count == 1)
        applied_to_few(central_gamma_quantile, tail_gamma_quantile, quantile, 1, values);
    else
        apply_in_two_passes(central_gamma_quantile, tail_gamma_quantile, quantile,
                            in_place(count, values));
}
