#include "samplers/discrete/binomial.h"

#include "interruption.h"
#include "samplers/discrete/four_region_hat.h"
#include "samplers/tables/discrete_inversion.h"

#define GREATEST_MEAN_FOR_INVERSION 10

static bool counts_failures(double n, double p) {
    return p >= 1 || (p > 0.5 && n * p > GREATEST_MEAN_FOR_INVERSION);
}

static bool inverts(double n, double p, double epsilon) {
    return p < epsilon || n * p <= GREATEST_MEAN_FOR_INVERSION;
}

static double chance_of_none(double n, double p) { return exp(n * log1p(-p)); }

int32_t binomial_variate(Engine engine, int64_t trials, double p, double epsilon) {
    double n = (double)trials;
    if (counts_failures(n, p)) return (int32_t)trials - binomial_variate(engine, trials, 1 - p, 0);
    if (!inverts(n, p, epsilon)) {
        FourRegionHat hat = binomial_hat(trials, p);
        return draw_under_hat(engine, &hat);
    }
    double u = engine_next_inlined(engine);
    int32_t k = short_binomial_search(n, p, u);
    if (k != NOT_FOUND) return k;
    return discrete_search_upward((DiscreteLaw){DISCRETE_BINOMIAL, {n, p}}, chance_of_none(n, p),
                                  u);
}

void fill_many_binomials(Engine engine, int64_t trials, double p, double epsilon, int64_t count,
                         Array x) {
    double n = (double)trials;
    if (counts_failures(n, p)) {
        fill_many_binomials(engine, trials, 1 - p, 0, count, x);
        for (int64_t i = 0; goes_on(i, count); i++)
            *integer_at(x, i) = (int32_t)trials - *integer_at(x, i);
    } else if (inverts(n, p, epsilon)) {
        fill_by_search_upward(engine, (DiscreteLaw){DISCRETE_BINOMIAL, {n, p}},
                              chance_of_none(n, p), count, x);
    } else {
        FourRegionHat hat = binomial_hat(trials, p);
        for (int64_t i = 0; goes_on(i, count); i++)
            *integer_at(x, i) = draw_under_hat(engine, &hat);
    }
}
