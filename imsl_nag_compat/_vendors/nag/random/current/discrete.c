#include "nag/random/current/discrete.h"

#include "samplers/discrete/logarithmic.h"
#include "samplers/discrete/multinomial.h"
#include "samplers/tables/cumulative_table.h"

void fill_geometric_by_mode(Engine engine, int64_t mode, double p, Array r, int64_t count,
                            Array x) {
    if (!served_by_reference(engine, mode, r, count, x))
        fill_geometric_by_logarithm(engine, p, 0, count, x);
}

bool fill_logarithmic_by_mode(Engine engine, int64_t mode, double a, Array r, int64_t count,
                              Array x) {
    return served_by_reference(engine, mode, r, count, x) ||
           fill_logarithmic_in_sorted_order(engine, a, count, x);
}

bool fill_list_by_mode(Engine engine, int64_t mode, int64_t least, int64_t length, Array p,
                       bool is_cumulative, Array r, int64_t count, Array x) {
    return served_by_reference(engine, mode, r, count, x) ||
           fill_from_probabilities(engine, least, length, p, is_cumulative, count, x);
}

void fill_multinomial_by_mode(Engine engine, int64_t mode, DiscreteLaw law, Array p,
                              int64_t outcomes, Array r, int64_t count, Array x) {
    if (mode == ONLY_SET_UP) return;
    int64_t likeliest = likeliest_outcome(p, outcomes), trials = (int64_t)law.parameters[0];
    fill_law_by_mode(engine, mode, law, r, count, matrix_column(x, likeliest));
    complete_multinomial_by_inversion(engine, trials, p, outcomes, likeliest, count, x);
}
