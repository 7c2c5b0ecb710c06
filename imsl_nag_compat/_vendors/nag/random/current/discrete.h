/* What each mode draws: 0 nothing, 1 and 2 from the sound reference vector r, and 3 without it.
 * Those that return false have no memory. */
#pragma once

#include "nag/random/discrete_reference.h"
#include "samplers/tables/discrete_inversion.h"

enum { ONLY_SET_UP = 0, WITHOUT_REFERENCE = 3 };

/* False if the mode asks for the direct method. */
static inline bool served_by_reference(Engine engine, int64_t mode, Array r, int64_t count,
                                       Array x) {
    if (mode == WITHOUT_REFERENCE) return false;
    if (mode == ONLY_SET_UP) return true;
    if (count == 1)
        *integer_at(x, 0) = discrete_reference_draw(engine, &r);
    else
        discrete_reference_fill(engine, &r, count, x);
    return true;
}

static inline void fill_law_by_mode(Engine engine, int64_t mode, DiscreteLaw law, Array r,
                                    int64_t count, Array x) {
    if (!served_by_reference(engine, mode, r, count, x))
        fill_discrete_by_inversion(engine, law, count, x);
}

void fill_geometric_by_mode(Engine engine, int64_t mode, double p, Array r, int64_t count, Array x);
bool fill_logarithmic_by_mode(Engine engine, int64_t mode, double a, Array r, int64_t count,
                              Array x);
bool fill_list_by_mode(Engine engine, int64_t mode, int64_t least, int64_t length, Array p,
                       bool is_cumulative, Array r, int64_t count, Array x);

/* `law` is the binomial of the likeliest outcome. */
void fill_multinomial_by_mode(Engine engine, int64_t mode, DiscreteLaw law, Array p,
                              int64_t outcomes, Array r, int64_t count, Array x);
