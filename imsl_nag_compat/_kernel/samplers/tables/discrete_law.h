/* The parametric distributions on the integers, described by the ratio of neighbouring masses. */
#pragma once

#include <math.h>

#include "array.h"

/* Stored in callers' reference vectors, so the values must not change. */
typedef enum {
    DISCRETE_UNIFORM = 1,       /* least, greatest */
    DISCRETE_GEOMETRIC,         /* p: the failures before a success of probability p */
    DISCRETE_POISSON,           /* mean */
    DISCRETE_LOGARITHMIC,       /* a: the mass of k >= 1 is in proportion to a^k / k */
    DISCRETE_BINOMIAL,          /* trials, p */
    DISCRETE_NEGATIVE_BINOMIAL, /* r, p: the successes before failure number r */
    DISCRETE_HYPERGEOMETRIC,    /* sample, marked items, population */
} DiscreteFamily;

typedef struct {
    DiscreteFamily family;
    double parameters[3];
} DiscreteLaw;

static inline bool is_whole_between(double value, double least, double greatest) {
    return least <= value && value <= greatest && value == (double)(int64_t)value;
}

/* Whether the parameters are in range, and a value past 32 bits has a chance below 1e-9. */
static inline bool discrete_law_is_valid(DiscreteLaw law) {
    double a = law.parameters[0], b = law.parameters[1], c = law.parameters[2];
    switch (law.family) {
    case DISCRETE_UNIFORM:
        return is_whole_between(a, INT32_MIN, INT32_MAX) && is_whole_between(b, a, INT32_MAX);
    case DISCRETE_GEOMETRIC:
        return 1e-8 <= a && a <= 1;
    case DISCRETE_POISSON:
        return 0 <= a && a <= 0x1p30;
    case DISCRETE_LOGARITHMIC:
        return 0 < a && a <= 1 - 1e-8;
    case DISCRETE_BINOMIAL:
        return is_whole_between(a, 0, INT32_MAX) && 0 <= b && b <= 1;
    case DISCRETE_NEGATIVE_BINOMIAL:
        return a >= 0 && 0 <= b && b < 1 && a * b + 7 * sqrt(a * b) + 21 <= INT32_MAX * (1 - b);
    case DISCRETE_HYPERGEOMETRIC:
        return is_whole_between(c, 0, INT32_MAX) && is_whole_between(a, 0, c) &&
               is_whole_between(b, 0, c);
    }
    return false;
}

/* The next four are not for the uniform and geometric laws, whose quantiles have closed forms. */

int64_t discrete_mode(DiscreteLaw law);

static inline int64_t discrete_least(DiscreteLaw law) {
    const double *p = law.parameters;
    if (law.family == DISCRETE_HYPERGEOMETRIC) return larger(0, (int64_t)(p[0] + p[1] - p[2]));
    return law.family == DISCRETE_LOGARITHMIC;
}

static inline int64_t discrete_greatest(DiscreteLaw law) {
    const double *p = law.parameters;
    if (law.family == DISCRETE_HYPERGEOMETRIC) return smaller((int64_t)p[0], (int64_t)p[1]);
    return law.family == DISCRETE_BINOMIAL ? (int64_t)p[0] : INT32_MAX;
}

/* P(k + 1) / P(k) */
static inline double discrete_ratio(DiscreteLaw law, int64_t value) {
    double k = (double)value, a = law.parameters[0], b = law.parameters[1];
    switch (law.family) {
    case DISCRETE_POISSON:
        return a / (k + 1);
    case DISCRETE_LOGARITHMIC:
        return a * k / (k + 1);
    case DISCRETE_BINOMIAL:
        return (a - k) * b / ((k + 1) * (1 - b));
    case DISCRETE_NEGATIVE_BINOMIAL:
        return (a + k) * b / (k + 1);
    default:
        return (a - k) * (b - k) / ((k + 1) * (law.parameters[2] - a - b + k + 1));
    }
}

/* The quantile at u, by a search up from the least value, whose probability is `mass`. */
static inline int32_t discrete_search_upward(DiscreteLaw law, double mass, double u) {
    int64_t k = discrete_least(law), greatest = discrete_greatest(law);
    for (; u > mass && mass > 0 && k < greatest; k++) {
        u -= mass;
        mass *= discrete_ratio(law, k);
    }
    return (int32_t)k;
}

/* The integer part of a value that is not negative, or the largest 32-bit integer. */
static inline int32_t saturated_count(double value) {
    return value < INT32_MAX ? (int32_t)value : INT32_MAX;
}
