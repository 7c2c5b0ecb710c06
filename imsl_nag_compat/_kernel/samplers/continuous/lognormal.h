/* The parameters are those of the logarithm. The two differ only in their normals. */
#pragma once

#include "samplers/normal/inversion.h"
#include "samplers/normal/kinderman_ramage.h"

void fill_many_lognormals_by_inversion(Engine engine, double mean, double deviation, int64_t count,
                                       Array x);
void fill_many_lognormals_by_kinderman_ramage(Engine engine, double mean, double deviation,
                                              int64_t count, Array x);

static inline void fill_lognormal_by_inversion(Engine engine, double mean, double deviation,
                                               int64_t count, Array x) {
    if (count == 1 && x.type == ARRAY_DOUBLE)
        array_set(x, 0, exp(mean + deviation * normal_by_inversion(engine)));
    else
        fill_many_lognormals_by_inversion(engine, mean, deviation, count, x);
}

static inline void fill_lognormal_by_kinderman_ramage(Engine engine, double mean, double deviation,
                                                      int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, exp(mean + deviation * normal_by_kinderman_ramage(engine)));
    else
        fill_many_lognormals_by_kinderman_ramage(engine, mean, deviation, count, x);
}
