/* Inversion if trials p <= 10, or if p is below `epsilon`, which is the machine's or 0. Otherwise
 * the rarer outcome is counted, by BTPE if its mean is above 10 too. */
#pragma once

#include "array.h"
#include "engines/engine.h"

int32_t binomial_variate(Engine engine, int64_t trials, double p, double epsilon);
void fill_many_binomials(Engine engine, int64_t trials, double p, double epsilon, int64_t count,
                         Array x);

static inline void fill_binomial(Engine engine, int64_t trials, double p, double epsilon,
                                 int64_t count, Array x) {
    if (count == 1)
        *integer_at(x, 0) = binomial_variate(engine, trials, p, epsilon);
    else
        fill_many_binomials(engine, trials, p, epsilon, count, x);
}
