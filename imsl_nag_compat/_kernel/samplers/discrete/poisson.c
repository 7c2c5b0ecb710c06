#include "samplers/discrete/poisson.h"

#include "interruption.h"
#include "samplers/discrete/four_region_hat.h"
#include "samplers/tables/discrete_inversion.h"

#define LEAST_MEAN_FOR_PTPE 15

int32_t poisson_by_ptpe(Engine engine, double mean) {
    if (mean >= LEAST_MEAN_FOR_PTPE) {
        FourRegionHat hat = poisson_hat(fmin(mean, INT32_MAX));
        return draw_under_hat(engine, &hat);
    }
    double u = engine_next_inlined(engine);
    int32_t k = short_poisson_search(mean, u);
    return k != NOT_FOUND
               ? k
               : discrete_search_upward((DiscreteLaw){DISCRETE_POISSON, {mean}}, exp(-mean), u);
}

void fill_many_by_ptpe(Engine engine, double mean, int64_t count, Array x) {
    if (mean < LEAST_MEAN_FOR_PTPE) {
        fill_by_search_upward(engine, (DiscreteLaw){DISCRETE_POISSON, {mean}}, exp(-mean), count,
                              x);
    } else {
        FourRegionHat hat = poisson_hat(fmin(mean, INT32_MAX));
        for (int64_t i = 0; goes_on(i, count); i++)
            *integer_at(x, i) = draw_under_hat(engine, &hat);
    }
}

static int32_t poisson_by_product(Engine engine, double mean) {
    double limit = exp(-mean);
    int32_t count = 0;
    for (double product = engine_next_inlined(engine); product > limit; count++)
        product *= engine_next_inlined(engine);
    return count;
}

/* For uniform u and v, (2v - 1) / sqrt(u) has the hat's density, and u^1.5 is uniform under it.
 * The half-width is the normal limit's, sqrt(3 / e) deviations, plus room for the skew and steps.
 */
int32_t poisson_by_cubic_hat(Engine engine, double mean) {
    if (mean < 7.5) return poisson_by_product(engine, mean);
    DiscreteLaw law = {DISCRETE_POISSON, {mean}};
    double centre = mean + 0.5, half_width = 1.0506 * sqrt(centre) + 0.35;
    for (;;) {
        double u = engine_next_inlined(engine), root = sqrt(u);
        double x = centre + half_width * (2 * engine_next_inlined(engine) - 1) / root;
        if (0 <= x && x < INT32_MAX && mass_reaches(law, (int64_t)mean, (int64_t)x, u * root))
            return (int32_t)x;
    }
}

void fill_poisson_of_means(Engine engine, Array means, int64_t count, Array x) {
    for (int64_t i = 0; goes_on(i, count); i++)
        *integer_at(x, i) = poisson_by_cubic_hat(engine, array_get(means, i));
}
