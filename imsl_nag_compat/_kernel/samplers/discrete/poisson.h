/* Poisson variates that need no table. */
#pragma once

#include "array.h"
#include "engines/engine.h"

/* Inversion for a mean below 15, and otherwise PTPE. */
int32_t poisson_by_ptpe(Engine engine, double mean);
void fill_many_by_ptpe(Engine engine, double mean, int64_t count, Array x);

static inline void fill_poisson_by_ptpe(Engine engine, double mean, int64_t count, Array x) {
    if (count == 1)
        *integer_at(x, 0) = poisson_by_ptpe(engine, mean);
    else
        fill_many_by_ptpe(engine, mean, count, x);
}

/* A product of uniforms for a mean below 7.5, and otherwise rejection from a hat that is flat in
 * the middle and falls as the inverse cube. */
int32_t poisson_by_cubic_hat(Engine engine, double mean);

void fill_poisson_of_means(Engine engine, Array means, int64_t count, Array x);
