#pragma once

#include "engines/engine.h"
#include "inline.h"
#include "numerics/linear/packed.h"
#include "samplers/multivariate/elliptical_pipeline.h"

/* Fill one row of x a vector, drawing its normals and then s by inverting one more uniform. The
 * factor is the transpose of the triangle `upper`. False, with nothing drawn, if there is no
 * memory. */
bool fill_any_copula_by_vector(Engine engine, Array upper, int64_t dimension, double df,
                               int64_t count, Array x);

/* The same. Old programs ask for one short Gaussian vector a call, so that case is inline. */
INLINE bool fill_copula_by_vector(Engine engine, Array upper, int64_t dimension, double df,
                                  int64_t count, Array x) {
    if (df || count != 1 || dimension < 1 || dimension >= TUNED_STRIDE)
        return fill_any_copula_by_vector(engine, upper, dimension, df, count, x);
    double lower[TUNED_STRIDE * (TUNED_STRIDE + 1) / 2], values[TUNED_STRIDE];
    for (int64_t j = 0; j < dimension; j++) values[j] = engine_next(engine);
    pack_upper(upper, dimension, lower);
    tuned->gaussian_copula_vector(lower, dimension, values);
    for (int64_t j = 0; j < dimension; j++) array_set_probability(matrix_row(x, 0), j, values[j]);
    return true;
}
