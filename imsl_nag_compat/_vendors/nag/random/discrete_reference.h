/* The reference vector `r` of NAG's discrete distributions: a tag that holds the version and the
 * family; the parameters; and a table, which is its least value, its length and the cumulative
 * probabilities. A law's table only saves time, and has length 0 if it does not fit.
 * Every r here is contiguous, and `lr` is its length. */
#pragma once

#include "call.h"
#include "samplers/tables/discrete_inversion.h"

/* These two need an r of doubles. Each rejects the call with `code` if lr is too small. */
bool discrete_reference_of_law(Call *call, int code, DiscreteLaw law, Array r, int64_t lr);
bool discrete_reference_of_list(Call *call, int code, int64_t least, int64_t length, Array p,
                                bool is_cumulative, Array r, int64_t lr);

/* Whether drawing from r is safe. Damage to the probabilities is not seen, and does no harm. */
bool discrete_reference_is_sound(const Array *r, int64_t lr);

/* The rest need a sound r. */
bool discrete_reference_has_parts(const Array *r, DiscreteFamily family, double a, double b,
                                  double c);
bool discrete_reference_has_list(const Array *r, int64_t least, int64_t length);
int32_t discrete_reference_draw(Engine engine, const Array *r);
void discrete_reference_fill(Engine engine, const Array *r, int64_t count, Array x);

static inline bool discrete_reference_has_law(const Array *r, DiscreteLaw law) {
    const double *p = law.parameters;
    return discrete_reference_has_parts(r, law.family, p[0], p[1], p[2]);
}
