/* Distributions that are quotients of gamma variates. */
#pragma once

#include <math.h>

#include "samplers/gamma/gamma.h"

void fill_many_variance_ratios(Engine engine, GammaScheme scheme, double numerator_df,
                               double denominator_df, int64_t count, Array x);
void studentize_many(Engine engine, GammaScheme scheme, double df, int64_t count, Array x);

/* Chi-squared over its degrees of freedom, which are at least 1. */
static inline double mean_square_variate(Engine engine, GammaScheme scheme, double df) {
    return 1 / (df / 2) * gamma_variate(engine, scheme, df / 2);
}

/* F variates: all the numerators are drawn first, and then all the denominators. */
static inline void fill_variance_ratio(Engine engine, GammaScheme scheme, double numerator_df,
                                       double denominator_df, int64_t count, Array x) {
    if (count == 1 && numerator_df >= 1 && denominator_df >= 1) {
        array_set(x, 0, mean_square_variate(engine, scheme, numerator_df));
        array_set(x, 0, array_get(x, 0) / mean_square_variate(engine, scheme, denominator_df));
    } else {
        fill_many_variance_ratios(engine, scheme, numerator_df, denominator_df, count, x);
    }
}

/* Turn the standard normals in `x` into Student's t variates. df is at least 1. */
static inline void studentize(Engine engine, GammaScheme scheme, double df, int64_t count,
                              Array x) {
    if (count == 1)
        array_set(x, 0, array_get(x, 0) / sqrt(mean_square_variate(engine, scheme, df)));
    else
        studentize_many(engine, scheme, df, count, x);
}

/* A variate in each row of the double-precision `x`. The gammas are drawn column by column. */
void fill_dirichlet(Engine engine, GammaScheme scheme, Array shapes, int64_t order, int64_t count,
                    Array x);
