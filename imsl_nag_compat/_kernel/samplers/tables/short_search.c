#include "samplers/tables/short_search.h"

#include <math.h>
#include <stdbool.h>

#include "inline.h"
#include "pair.h"

enum { STEPS = 12, MOST_STEPS = 4 * STEPS, GREATEST_MEAN = 20 };

#define CLOSE 1e-10
/* Beyond this, the rounding errors could exceed the allowance for them. */
#define GREATEST_CENTRAL_MEAN 1e6

#define FOUR_FROM(k) 1. / (k), 1. / (k + 1), 1. / (k + 2), 1. / (k + 3)
#define TWELVE_FROM(k) FOUR_FROM(k), FOUR_FROM(k + 4), FOUR_FROM(k + 8)
static const double RECIPROCALS[MOST_STEPS] = {TWELVE_FROM(1), TWELVE_FROM(13), TWELVE_FROM(25),
                                               TWELVE_FROM(37)};

/* Both laws have P(k) / P(k - 1) = a + b / k. `mass` is P(0). */
INLINE int32_t search_from_zero(double a, double b, double mass, double u) {
    double rests[MOST_STEPS], rest = u - CLOSE;
    int passed = 0;
    for (int first = 0; first < MOST_STEPS; first += STEPS) {
        UNROLLED for (int step = 0; step < STEPS; step++) {
            rests[first + step] = rest -= mass;
            passed += rest > 0;
            mass *= a + b * RECIPROCALS[first + step];
        }
        if (rest <= 0) return rests[passed] < -2 * CLOSE ? passed : NOT_FOUND;
    }
    return NOT_FOUND;
}

int32_t short_poisson_search(double mean, double u) {
    return mean < GREATEST_MEAN ? search_from_zero(-0.0, mean, exp(-mean), u) : NOT_FOUND;
}

static int32_t search_from_mode(double a, double b, double u) {
    double mean = (a + b) / (1 - a), mode = (double)(int64_t)mean;
    if (mean < GREATEST_MEAN - 1 || mean > GREATEST_CENTRAL_MEAN) return NOT_FOUND;
    /* The first lane goes down, and the second up. Weights are relative to the mode's. */
    const Pair first_above = {mode, a * (mode + 1) + b}, above_step = {-1, a};
    const Pair first_below = {a * mode + b, mode + 1}, below_step = {-a, 1};
    Pair above = first_above, below = first_below, weight = {1, 1}, sum = {0, 0};
    /* A wide law's masses are small, so its tails have to be too. */
    int steps = (int)((mean < 1e4 ? 4 : 5) * sqrt(mean / (1 - a))) + 2;
    for (int step = 0; step < steps; step++, above += above_step, below += below_step)
        sum += weight *= above / below;
    Pair beyond = weight * above / (below - above); /* a geometric series bounds each tail */
    double total = sum[0] + 1 + sum[1];
    double doubt = fabs(beyond[0]) + fabs(beyond[1]) + 100 * CLOSE * total;

    double past_middle = u * total - sum[0] - 0.5, rest = fabs(past_middle) - 0.5, mass = 1;
    int side = past_middle > 0, step = 0;
    double top = first_above[side], bottom = first_below[side];
    for (; rest > 0 && step < steps; step++, top += above_step[side], bottom += below_step[side])
        rest -= mass *= top / bottom;
    bool is_clear = rest < -doubt && rest + mass > doubt;
    return is_clear ? (int32_t)mode + (2 * side - 1) * step : NOT_FOUND;
}

int32_t central_poisson_search(double mean, double u) { return search_from_mode(0, mean, u); }

static int32_t rarer_from_zero(double trials, double p, double u) {
    if (!(trials * p < GREATEST_MEAN)) return NOT_FOUND;
    double odds = p / (1 - p);
    double none = trials < 1024 ? __builtin_powi(1 - p, (int)trials) : exp(trials * log1p(-p));
    return search_from_zero(-odds, (trials + 1) * odds, none, u);
}

static int32_t rarer_from_mode(double trials, double p, double u) {
    double odds = p / (1 - p);
    return search_from_mode(-odds, (trials + 1) * odds, u);
}

/* Odds above 1 would magnify the rounding error in the zero masses beyond the last trial. */
INLINE int32_t by_rarer_outcome(int32_t (*find)(double, double, double), double trials, double p,
                                double u) {
    if (p <= 0.5) return find(trials, p, u);
    int32_t failures = find(trials, 1 - p, 1 - u);
    return failures == NOT_FOUND ? NOT_FOUND : (int32_t)trials - failures;
}

int32_t short_binomial_search(double trials, double p, double u) {
    return by_rarer_outcome(rarer_from_zero, trials, p, u);
}

int32_t central_binomial_search(double trials, double p, double u) {
    return by_rarer_outcome(rarer_from_mode, trials, p, u);
}
