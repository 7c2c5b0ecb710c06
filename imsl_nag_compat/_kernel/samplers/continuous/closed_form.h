/* Distributions whose quantile is elementary: one uniform u a value. */
#pragma once

#include <math.h>

#include "array.h"
#include "engines/inlined.h"

static inline double exponential_variate(Engine engine) {
    return -log(engine_next_inlined(engine));
}

/* (-mean ln u)^(1 / shape), where `mean` is that of the variate to the power `shape`. */
static inline double weibull_variate(Engine engine, double shape, double mean) {
    return pow(mean * exponential_variate(engine), 1 / shape);
}

static inline double logistic_variate(Engine engine) {
    double u = engine_next(engine);
    return log(u / (1 - u));
}

/* `scale` times weibull_variate. */
void fill_weibull(Engine engine, double shape, double mean, double scale, int64_t count, Array x);

void fill_logistic(Engine engine, double location, double scale, int64_t count, Array x);

/* Gumbel's distribution of minima. */
void fill_extreme_value(Engine engine, double location, double scale, int64_t count, Array x);

/* low <= mode <= high, with a finite range. */
void fill_triangular(Engine engine, double low, double mode, double high, int64_t count, Array x);
