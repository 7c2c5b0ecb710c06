/* Uniforms, and normals, lognormals and exponentials by inversion: one uniform a value, in vectors
 * and threads. */
#pragma once

#include <math.h>

#include "array.h"
#include "engines/inlined.h"
#include "tuned/tuned.h"

static inline double normal_by_inversion(Engine engine) {
    return tuned->normal_quantile(engine_next_inlined(engine));
}

typedef enum {
    INVERT_NOTHING,
    INVERT_UNIFORM,
    INVERT_NORMAL,
    INVERT_LOGNORMAL,
    INVERT_EXPONENTIAL
} Inversion;

void fill_by_inversion(Engine engine, Inversion kind, double offset, double scale, int64_t count,
                       Array x);

/* Strictly inside (0, 1) in either precision. */
static inline void fill_standard_uniform(Engine engine, int64_t count, Array x) {
    if (count == 1) {
        double u = engine_next_inlined(engine);
        array_set(x, 0, x.type == ARRAY_FLOAT ? below_one(u, true) : u);
    } else {
        fill_by_inversion(engine, INVERT_NOTHING, 0, 1, count, x);
    }
}

/* offset + scale u */
static inline void fill_scaled_uniform(Engine engine, double offset, double scale, int64_t count,
                                       Array x) {
    if (count == 1)
        array_set(x, 0, offset + scale * engine_next_inlined(engine));
    else
        fill_by_inversion(engine, INVERT_UNIFORM, offset, scale, count, x);
}

static inline void fill_normal_by_inversion(Engine engine, double mean, double deviation,
                                            int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, mean + deviation * normal_by_inversion(engine));
    else
        fill_by_inversion(engine, INVERT_NORMAL, mean, deviation, count, x);
}

/* -mean ln u */
static inline void fill_exponential(Engine engine, double mean, int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, -mean * log(engine_next_inlined(engine)));
    else
        fill_by_inversion(engine, INVERT_EXPONENTIAL, 0, -mean, count, x);
}
