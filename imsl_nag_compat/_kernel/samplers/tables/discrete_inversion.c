#include "samplers/tables/discrete_inversion.h"

#include <stdlib.h>

#include "interruption.h"
#include "numerics/special/incomplete.h"
#include "samplers/tables/cumulative_table.h"

#define NEGLIGIBLE_TAIL 1e-13
enum { WIDEST_SUM = 1 << 20, BLOCK = 512, CELLS = 512 };

/* The values that matter, with weights relative to the mode's: nothing can underflow. */
typedef struct {
    int64_t least, mode, greatest;
    double below_mode, total;
} Span;

static bool has_closed_form(DiscreteLaw law) { return law.family <= DISCRETE_GEOMETRIC; }

/* Only two families can span more than WIDEST_SUM values. */
static bool is_wider_than(DiscreteLaw law, int64_t width) {
    double a = law.parameters[0], b = law.parameters[1];
    if (law.family == DISCRETE_LOGARITHMIC) return 30 > (1 - a) * (double)width;
    return law.family == DISCRETE_NEGATIVE_BINOMIAL &&
           15 * sqrt(a * b) + 30 > (1 - b) * (double)width;
}

/* Sum the weights on one side of the mode, until a geometric series bounds the rest. */
static double sum_side(DiscreteLaw law, int64_t *k, int step, int64_t end) {
    double weight = 1, sum = 0;
    for (; *k != end; *k += step) {
        double ratio = step > 0 ? discrete_ratio(law, *k) : 1 / discrete_ratio(law, *k - 1);
        weight *= ratio;
        if (weight < NEGLIGIBLE_TAIL * (1 + sum) * (1 - ratio)) break;
        sum += weight;
    }
    return sum;
}

static Span span_of(DiscreteLaw law) {
    int64_t mode = discrete_mode(law);
    Span span = {mode, mode, mode, 0, 0};
    span.below_mode = sum_side(law, &span.least, -1, discrete_least(law));
    span.total = span.below_mode + 1 + sum_side(law, &span.greatest, 1, discrete_greatest(law));
    return span;
}

static int32_t walk_from_mode(DiscreteLaw law, const Span *span, double u) {
    double excess = u * span->total - span->below_mode, weight = 1;
    int64_t k = span->mode;
    while (excess <= 0 && k > span->least) {
        weight /= discrete_ratio(law, --k);
        excess += weight;
    }
    while (k >= span->mode && excess > weight && k < span->greatest) {
        excess -= weight;
        weight *= discrete_ratio(law, k++);
    }
    return (int32_t)k;
}

/* P(X > k). The logarithmic law is the limit of the negative binomial given X > 0, as r -> 0. */
static double wide_upper_tail(DiscreteLaw law, int64_t k) {
    double a = law.parameters[0], tiny_r = 1e-20;
    if (law.family == DISCRETE_LOGARITHMIC)
        return incomplete_beta((double)k + 1, tiny_r, a) / (-tiny_r * log1p(-a));
    return a > 0 ? incomplete_beta((double)k + 1, a, law.parameters[1]) : 0;
}

static int32_t bisect_upper_tail(DiscreteLaw law, double u) {
    int64_t low = discrete_least(law), high = INT32_MAX;
    while (low < high) {
        int64_t middle = (low + high) / 2;
        if (wide_upper_tail(law, middle) > 1 - u)
            low = middle + 1;
        else
            high = middle;
    }
    return (int32_t)low;
}

int32_t discrete_quantile_in_full(DiscreteFamily family, double a, double b, double c, double u) {
    DiscreteLaw law = {family, {a, b, c}};
    if (law.family == DISCRETE_GEOMETRIC) return saturated_count(log1p(-u) / log1p(-a));
    if (is_wider_than(law, WIDEST_SUM)) return bisect_upper_tail(law, u);
    static _Thread_local struct {
        DiscreteLaw law;
        Span span; /* its total is 0 until it is needed */
    } kept;
    const double *known = kept.law.parameters;
    if (family != kept.law.family || a != known[0] || b != known[1] || c != known[2]) {
        kept.law = law, kept.span.total = 0;
        int32_t k = family == DISCRETE_POISSON    ? central_poisson_search(a, u)
                    : family == DISCRETE_BINOMIAL ? central_binomial_search(a, b, u)
                                                  : NOT_FOUND;
        if (k != NOT_FOUND) return k;
    }
    if (!kept.span.total) kept.span = span_of(law);
    return walk_from_mode(law, &kept.span, u);
}

static void tabulate_span(DiscreteLaw law, const Span *span, double *cumulative) {
    int64_t centre = span->mode - span->least, last = span->greatest - span->least;
    cumulative[centre] = 1 / span->total;
    for (int64_t i = centre; i > 0; i--)
        cumulative[i - 1] = cumulative[i] / discrete_ratio(law, span->least + i - 1);
    for (int64_t i = centre; i < last; i++)
        cumulative[i + 1] = cumulative[i] * discrete_ratio(law, span->least + i);
    for (int64_t i = 1; i < last; i++) cumulative[i] += cumulative[i - 1];
    cumulative[last] = 1;
}

int64_t discrete_tabulate(DiscreteLaw law, int64_t room, double *cumulative, int64_t *least) {
    if (has_closed_form(law) || is_wider_than(law, larger(WIDEST_SUM, 2 * room))) return 0;
    Span span = span_of(law);
    int64_t length = span.greatest - span.least + 1;
    if (length > room) return 0;
    tabulate_span(law, &span, cumulative);
    *least = span.least;
    return length;
}

static bool fill_from_new_table(Engine engine, DiscreteLaw law, int64_t count, Array x) {
    if (has_closed_form(law) || is_wider_than(law, WIDEST_SUM)) return false;
    Span span = span_of(law);
    int64_t length = span.greatest - span.least + 1;
    double *cumulative = malloc((size_t)length * sizeof *cumulative);
    if (!cumulative) return false;
    tabulate_span(law, &span, cumulative);
    fill_from_cumulative(engine, span.least, length, array_of_doubles(cumulative, length), count,
                         x);
    free(cumulative);
    return true;
}

void fill_discrete_at_once(Engine engine, DiscreteLaw law, int64_t count, Array x) {
    if (count > 2 && fill_from_new_table(engine, law, count, x)) return;
    int64_t least = (int64_t)law.parameters[0], greatest = (int64_t)law.parameters[1];
    double u[BLOCK];
    for (int64_t done = 0; goes_on(done, count); done += BLOCK) {
        int64_t size = smaller(BLOCK, count - done);
        engine_fill(engine, size, u);
        for (int64_t i = 0; i < size; i++)
            *integer_at(x, done + i) = law.family == DISCRETE_UNIFORM
                                           ? uniform_integer_quantile(least, greatest, u[i])
                                           : discrete_quantile(law, u[i]);
    }
}

/* A search is monotonic in u, so a cell of the unit interval whose ends agree needs none. */
void fill_by_search_upward(Engine engine, DiscreteLaw law, double mass, int64_t count, Array x) {
    if (count < CELLS) {
        for (int64_t i = 0; i < count; i++)
            *integer_at(x, i) = discrete_search_upward(law, mass, engine_next(engine));
        return;
    }
    int32_t at_edge[CELLS + 1];
    for (int k = 0; k <= CELLS; k++)
        at_edge[k] = discrete_search_upward(law, mass, (double)k / CELLS);
    double u[BLOCK];
    for (int64_t done = 0; goes_on(done, count); done += BLOCK) {
        int64_t size = smaller(BLOCK, count - done);
        engine_fill(engine, size, u);
        for (int64_t i = 0; i < size; i++) {
            const int32_t *ends = at_edge + (int)(u[i] * CELLS);
            *integer_at(x, done + i) =
                ends[0] == ends[1] ? ends[0] : discrete_search_upward(law, mass, u[i]);
        }
    }
}

void fill_geometric_by_logarithm(Engine engine, double p, int offset, int64_t count, Array x) {
    double log_failure = log1p(-p);
    for (int64_t i = 0; goes_on(i, count); i++)
        *integer_at(x, i) = saturated_count(offset + log(engine_next(engine)) / log_failure);
}
