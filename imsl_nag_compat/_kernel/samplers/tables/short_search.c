#include "samplers/tables/short_search.h"

#include <math.h>

enum { STEPS = 12, MOST_STEPS = 4 * STEPS, GREATEST_MEAN = 20 };

#define CLOSE 1e-10

#define FOUR_FROM(k) 1. / (k), 1. / (k + 1), 1. / (k + 2), 1. / (k + 3)
#define TWELVE_FROM(k) FOUR_FROM(k), FOUR_FROM(k + 4), FOUR_FROM(k + 8)
static const double RECIPROCALS[MOST_STEPS] = {TWELVE_FROM(1), TWELVE_FROM(13), TWELVE_FROM(25),
                                               TWELVE_FROM(37)};

/* For a law with P(0) = mass and P(k) / P(k - 1) = a + b / k. */
static inline __attribute__((always_inline)) int32_t search(double a, double b, double mass,
                                                            double u) {
    double rests[MOST_STEPS], rest = u - CLOSE;
    int passed = 0;
    for (int first = 0; first < MOST_STEPS; first += STEPS) {
        _Pragma("GCC unroll 12") for (int step = 0; step < STEPS; step++) {
            rests[first + step] = rest -= mass;
            passed += rest > 0;
            mass *= a + b * RECIPROCALS[first + step];
        }
        if (rest <= 0) return rests[passed] < -2 * CLOSE ? passed : NOT_FOUND;
    }
    return NOT_FOUND;
}

int32_t short_poisson_search(double mean, double u) {
    return mean < GREATEST_MEAN ? search(-0.0, mean, exp(-mean), u) : NOT_FOUND;
}

/* Odds above 1 would magnify the rounding error in the zero masses beyond the last trial. */
static int32_t rarer_outcomes(double trials, double p, double u) {
    if (!(trials * p < GREATEST_MEAN)) return NOT_FOUND;
    double odds = p / (1 - p);
    double none = trials < 1024 ? __builtin_powi(1 - p, (int)trials) : exp(trials * log1p(-p));
    return search(-odds, (trials + 1) * odds, none, u);
}

int32_t short_binomial_search(double trials, double p, double u) {
    if (p <= 0.5) return rarer_outcomes(trials, p, u);
    int32_t failures = rarer_outcomes(trials, 1 - p, 1 - u);
    return failures == NOT_FOUND ? NOT_FOUND : (int32_t)trials - failures;
}
