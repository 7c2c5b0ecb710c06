/* Integers as the quantile of one uniform each, with or without a table. */
#pragma once

#include "engines/inlined.h"
#include "interruption.h"
#include "samplers/tables/discrete_law.h"
#include "samplers/tables/short_search.h"

static inline int32_t uniform_integer_quantile(int64_t least, int64_t greatest, double u) {
    return (int32_t)smaller(least + (int64_t)((double)(greatest - least + 1) * u), greatest);
}

/* For any valid law but the uniform. It comes in parts, or every caller would store it first. */
int32_t discrete_quantile_in_full(DiscreteFamily family, double a, double b, double c, double u);

/* For a valid law. */
static inline int32_t discrete_quantile(DiscreteLaw law, double u) {
    double a = law.parameters[0], b = law.parameters[1];
    if (law.family == DISCRETE_UNIFORM) return uniform_integer_quantile((int64_t)a, (int64_t)b, u);
    int32_t k = law.family == DISCRETE_POISSON    ? short_poisson_search(a, u)
                : law.family == DISCRETE_BINOMIAL ? short_binomial_search(a, b, u)
                                                  : NOT_FOUND;
    return k != NOT_FOUND ? k : discrete_quantile_in_full(law.family, a, b, law.parameters[2], u);
}

void fill_discrete_at_once(Engine engine, DiscreteLaw law, int64_t count, Array x);

static inline void fill_discrete_by_inversion(Engine engine, DiscreteLaw law, int64_t count,
                                              Array x) {
    if (count != 1)
        fill_discrete_at_once(engine, law, count, x);
    else
        *integer_at(x, 0) = discrete_quantile(law, engine_next_inlined(engine));
}

/* As discrete_search_upward would give them, from the least value, whose probability is `mass`. */
void fill_by_search_upward(Engine engine, DiscreteLaw law, double mass, int64_t count, Array x);

/* Write the cumulative probabilities from `*least` up, without tails of less than 1e-13. Returns
 * how many there are, or 0, with nothing written, if they need more room or would save no time. */
int64_t discrete_tabulate(DiscreteLaw law, int64_t room, double *cumulative, int64_t *least);

/* 1 where the uniform is below p, else 0. */
static inline void fill_bernoulli(Engine engine, double p, int64_t count, Array x) {
    for (int64_t i = 0; goes_on(i, count); i++) *integer_at(x, i) = engine_next_inlined(engine) < p;
}

/* offset + floor(log u / log(1 - p)): the geometric quantile at 1 - u. */
void fill_geometric_by_logarithm(Engine engine, double p, int offset, int64_t count, Array x);
