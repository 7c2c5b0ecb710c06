#include "samplers/discrete/binomial.h"

#include "interruption.h"
#include "samplers/discrete/four_region_hat.h"
#include "samplers/tables/discrete_inversion.h"

#define GREATEST_MEAN_FOR_INVERSION 10

static void fill_by_search(Engine engine, double n, double p, int64_t count, Array x) {
    DiscreteLaw law = {DISCRETE_BINOMIAL, {n, p}};
    if (count == 1) {
        double u = engine_next_inlined(engine);
        int32_t k = short_binomial_search(n, p, u);
        *integer_at(x, 0) = k != NOT_FOUND ? k : discrete_search_upward(law, exp(n * log1p(-p)), u);
    } else {
        fill_by_search_upward(engine, law, exp(n * log1p(-p)), count, x);
    }
}

void fill_binomial_by_btpe(Engine engine, int64_t trials, double p, int64_t count, Array x) {
    double n = (double)trials;
    if (p >= 1 || (p > 0.5 && n * p > GREATEST_MEAN_FOR_INVERSION)) {
        fill_binomial_by_btpe(engine, trials, 1 - p, count, x);
        for (int64_t i = 0; goes_on(i, count); i++)
            *integer_at(x, i) = (int32_t)trials - *integer_at(x, i);
    } else if (n * p > GREATEST_MEAN_FOR_INVERSION) {
        FourRegionHat hat = binomial_hat(trials, p);
        for (int64_t i = 0; goes_on(i, count); i++)
            *integer_at(x, i) = draw_under_hat(engine, &hat);
    } else {
        fill_by_search(engine, n, p, count, x);
    }
}

void fill_binomial(Engine engine, int64_t trials, double p, double epsilon, int64_t count,
                   Array x) {
    if (p < epsilon)
        fill_by_search(engine, (double)trials, p, count, x);
    else
        fill_binomial_by_btpe(engine, trials, p, count, x);
}
