/* Gamma variates of any finite positive shape. */
#pragma once

#include "array.h"
#include "engines/engine.h"
#include "samplers/gamma/best_gamma.h"
#include "samplers/gamma/ten_regions_draws.h"

/* Smaller shapes count as this one, which keeps a variate's logarithm finite. */
#define LEAST_SHAPE 1e-200

/* A choice of method for each range of the shape. At shape 1 all give -ln u. */
typedef enum {
    /* Schmeiser and Lal above 1, Ahrens and Dieter below, and half a squared normal at 1/2. */
    GAMMA_SCHMEISER,
    /* The same, but for a whole shape up to 8 minus the logarithm of a product of uniforms. */
    GAMMA_SCHMEISER_OR_PRODUCT,
    /* Best above 1, with two uniforms a trial, and Dagpunar below. */
    GAMMA_BEST,
    /* The same, but a trial whose candidate is negative takes only one uniform. */
    GAMMA_BEST_SPARING
} GammaScheme;

/* One call for many values gives what many calls for one value give. */
void fill_gamma_at_once(Engine engine, GammaScheme scheme, double shape, double scale,
                        int64_t count, Array x);

double gamma_variate_in_full(Engine engine, GammaScheme scheme, double shape);

static inline double gamma_variate(Engine engine, GammaScheme scheme, double shape) {
    if (shape > 1 && (scheme == GAMMA_BEST || scheme == GAMMA_BEST_SPARING))
        return best_gamma(engine, shape, scheme == GAMMA_BEST_SPARING);
    if (shape > 1 && scheme == GAMMA_SCHMEISER) return gamma_by_ten_regions(engine, shape);
    return gamma_variate_in_full(engine, scheme, shape);
}

static inline void fill_gamma(Engine engine, GammaScheme scheme, double shape, double scale,
                              int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, scale * gamma_variate(engine, scheme, shape));
    else
        fill_gamma_at_once(engine, scheme, shape, scale, count, x);
}

/* The logarithms of the same variates at scale 1. Those of a small shape underflow; these don't. */
void fill_log_of_gamma(Engine engine, GammaScheme scheme, double shape, int64_t count, Array x);
