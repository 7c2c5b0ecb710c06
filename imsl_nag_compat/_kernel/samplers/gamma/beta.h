/* Beta variates, for positive shapes up to 1e100. */
#pragma once

#include "array.h"
#include "engines/engine.h"

/* A choice of method for each range of the shapes. Both use Atkinson's for one shape on each side
 * of 1. */
typedef enum {
    /* Inversion if a shape is 1, and Johnk below. Above, Cheng's BB for up to three values, and
     * Schmeiser and Babu for more. */
    BETA_SCHMEISER,
    /* Johnk below 1/2, Cheng's BB above 1, and Cheng's BC for the rest. */
    BETA_CHENG
} BetaScheme;

double beta_variate(Engine engine, BetaScheme scheme, double p, double q, double margin);
void fill_beta_at_once(Engine engine, BetaScheme scheme, double p, double q, double margin,
                       int64_t count, Array x);

/* Values are moved, if need be, to lie above `margin` and at most at 1 - margin. */
static inline void fill_beta(Engine engine, BetaScheme scheme, double p, double q, double margin,
                             int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, beta_variate(engine, scheme, p, q, margin));
    else
        fill_beta_at_once(engine, scheme, p, q, margin, count, x);
}
