/* Checks the kernel's shortcuts at the rare arguments that no sample of a feasible size reaches.
 * Prints the name of each, and how many arguments it got wrong. */
#include <stdio.h>
#include <stdlib.h>

#include "engines/inlined.h"
#include "samplers/rough_log.h"
#include "samplers/tables/short_search.c"

/* Only a small numerator can make a quotient a tie, so those are all tried. */
static int64_t next_numerator(int64_t k) {
    return k + (k < 1 << 24 || k > INT32_MAX - 999 ? 1 : 251);
}

static int wrong_quotients(void) {
    int wrong = 0;
    for (int64_t k = 1; k < INT32_MAX; k = next_numerator(k)) {
        wrong += lehmer31_next((uint32_t[]){(uint32_t)k, 1}) != (double)k / INT32_MAX;
        wrong += signed_uniform((uint32_t)(k - 1)) != 0.5 + (k - 0.5) / UINT32_MAX;
        wrong += signed_uniform((uint32_t)-k) != 0.5 + (0.5 - k) / UINT32_MAX;
    }
    wrong += signed_uniform(INT32_MAX) != 0.5 + (0x1p31 - 0.75) / UINT32_MAX;
    wrong += signed_uniform((uint32_t)INT32_MIN) != 0.5 - (0x1p31 - 0.75) / UINT32_MAX;
    for (uint64_t state = LEHMER59_MASK; state > LEHMER59_MASK - 999; state -= 2) {
        uint32_t words[LEHMER59_WORDS] = {[LEHMER59_MULTIPLIER] = 1};
        store_pair(words + LEHMER59_STATE, state);
        wrong += lehmer59_next(words) != fmin(state * 0x1p-59, LEHMER59_LARGEST_OUTPUT);
    }
    return wrong;
}

static int wrong_logs(void) {
    int wrong = 0;
    for (int i = 0; i < 1000000; i++) {
        double below = exp(600 * (drand48() - 0.5)), reach = i % 2 ? 3 : i % 4 ? 1e-6 : 600;
        double ratio = exp(reach * (drand48() - 0.5)), exact = log(ratio);
        Pair logs = rough_logs_of_quotients((Pair){ratio, ratio * below}, (Pair){1, below});
        wrong += !(fabs(logs[0] - exact) <= ROUGH_LOG_ERROR * fabs(exact));
        wrong += !(fabs(logs[1] - exact) <= ROUGH_LOG_ERROR * fabs(exact) + 1e-15);
    }
    return wrong;
}

/* No trials means a Poisson law, whose mean is p. */
static int32_t search(double trials, double p, double u) {
    int32_t k = trials ? short_binomial_search(trials, p, u) : short_poisson_search(p, u);
    if (k != NOT_FOUND) return k;
    return trials ? central_binomial_search(trials, p, u) : central_poisson_search(p, u);
}

static long double log_ratio(long double trials, long double p, int k) {
    return logl(trials ? (trials - k) * p / ((k + 1) * (1 - p)) : p / (k + 1));
}

/* Near each step of the CDF a search may decline. On a step it must, and far from one it must not.
 */
static int wrong_quantiles(double trials, double p) {
    long double log_mass = trials ? trials * log1pl(-p) : -p, cdf = 0;
    int wrong = 0;
    for (int k = 0; cdf < 1 - 1e-11; log_mass += log_ratio(trials, p, k++)) {
        long double mass = expl(log_mass);
        cdf += mass;
        if (mass > 1e-3) wrong += search(trials, p, (double)(cdf - mass / 2)) != k;
        if (cdf < 1e-15 || cdf > 1 - 1e-15) continue;
        wrong += search(trials, p, (double)cdf) != NOT_FOUND;
        for (double gap = 1e-11; gap < mass; gap *= 10) {
            int32_t found = search(trials, p, (double)(cdf - gap));
            wrong += found != k && found != NOT_FOUND;
        }
    }
    return wrong;
}

int main(void) {
    static const double LAWS[][2] = {
        {0, 1e-9},    {0, 5},        {0, 19.99},  {0, 20},     {0, 333.3}, {0, 4e4},
        {1, 0.5},     {3, 0.999},    {20, 0.3},   {39, 0.5},   {40, 0.5},  {1023, 0.019},
        {1000, 0.97}, {5000, 0.002}, {2e9, 1e-9}, {2e9, 1e-7}, {1e5, 0.4}};
    int quantiles = 0;
    for (size_t i = 0; i < sizeof LAWS / sizeof *LAWS; i++)
        quantiles += wrong_quantiles(LAWS[i][0], LAWS[i][1]);
    printf("quotients %d\nlogs %d\nquantiles %d\n", wrong_quotients(), wrong_logs(), quantiles);
}
