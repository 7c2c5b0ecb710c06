#include "samplers/gamma/beta.h"

#include <math.h>

#include "engines/inlined.h"
#include "inline.h"
#include "interruption.h"
#include "samplers/gamma/gamma.h"
#include "samplers/gamma/ten_regions_draws.h"
#include "samplers/rough_log.h"
#include "tuned/tuned.h"

enum { BLOCK = 256 };

typedef struct Beta {
    double (*draw)(const struct Beta *, Engine); /* NULL for the ten regions */
    double p, q, least, most;
    union {
        double spread; /* Cheng */
        struct {
            double point, left_share;
        }; /* Atkinson */
        const TenRegions *regions;
    };
} Beta;

static double by_inversion(const Beta *beta, Engine engine) {
    double u = engine_next(engine);
    return beta->q == 1 ? pow(u, 1 / beta->p) : -expm1(log1p(-u) / beta->q);
}

/* Johnk (1964), in logarithms because both powers can underflow. */
static double by_johnk(const Beta *beta, Engine engine) {
    for (;;) {
        double log_x = log(engine_next(engine)) / beta->p;
        double log_y = log(engine_next(engine)) / beta->q;
        if (exp(log_x) + exp(log_y) <= 1) return 1 / (1 + exp(log_y - log_x));
    }
}

/* Atkinson (1979). The hat follows the pole up to `point`, and the other factor beyond. */
static double by_atkinson(const Beta *beta, Engine engine) {
    for (;;) {
        double u = engine_next(engine), log_v = log(engine_next(engine)), x, log_ratio;
        if (u <= beta->left_share) {
            x = beta->point * pow(u / beta->left_share, 1 / beta->least);
            log_ratio = (beta->most - 1) * log1p(-x);
        } else {
            x = -expm1(log1p(-beta->point) + log((1 - u) / (1 - beta->left_share)) / beta->most);
            log_ratio = (beta->least - 1) * log(x / beta->point);
        }
        if (log_v <= log_ratio) return beta->p < beta->q ? x : 1 - x;
    }
}

/* Cheng (1978). BB and BC differ only in the spread and direction of the log-logistic hat. The
 * test is written around the smaller shape, so that very unequal shapes lose no digits. */
static bool cheng_accepts_exactly(const Beta *beta, double z, double height) {
    double sum = beta->p + beta->q;
    return log(height) <= beta->least * z - sum * log1p(beta->least / sum * expm1(z));
}

/* What a quicker form of the test takes the logarithm of. `odds` is exp(-shift). */
static inline double cheng_ratio(const Beta *beta, double odds) {
    return (beta->least * (beta->p <= beta->q ? 1 / odds : odds) + beta->most) /
           (beta->p + beta->q);
}

/* That form settles all but close calls. */
static inline bool cheng_accepts(const Beta *beta, double shift, double height, double log_height,
                                 double log_ratio, double log_error) {
    double sum = beta->p + beta->q, z = beta->p <= beta->q ? shift : -shift;
    double margin = beta->least * z - sum * log_ratio - log_height;
    double doubt =
        1e-12 * (sum + 1) * (100 + fabs(z)) + log_error * (sum * fabs(log_ratio) - log_height);
    bool is_clear = fabs(shift) < 300 && fabs(margin) > doubt;
    return is_clear ? margin > 0 : cheng_accepts_exactly(beta, z, height);
}

static double by_cheng(const Beta *beta, Engine engine) {
    for (;;) {
        double u = engine_next_inlined(engine),
               height = 4 * u * (1 - u) * engine_next_inlined(engine);
        double shift = beta->spread * log(u / (1 - u)), odds = exp(-shift);
        Pair logs = rough_logs(height, cheng_ratio(beta, odds));
        if (cheng_accepts(beta, shift, height, logs[0], logs[1], ROUGH_LOG_ERROR))
            return beta->p / (beta->p + beta->q * odds);
    }
}

/* Returns how many of the trials gave a variate. */
static int64_t block_by_cheng(const Beta *beta, Engine engine, int64_t trials, double *variates) {
    double pairs[2 * BLOCK + TUNED_STRIDE], heights[BLOCK], shifts[BLOCK], odds[BLOCK];
    engine_fill(engine, 2 * trials, pairs);
    for (int64_t i = 0; i < trials; i++) {
        double u = pairs[2 * i];
        heights[i] = 4 * u * (1 - u) * pairs[2 * i + 1], shifts[i] = u / (1 - u);
    }
    tuned->library_logs(trials, shifts);
    for (int64_t i = 0; i < trials; i++) odds[i] = -(shifts[i] *= beta->spread);
    tuned->library_exps(trials, odds);
    for (int64_t i = 0; i < trials; i++)
        pairs[i] = heights[i], pairs[trials + i] = cheng_ratio(beta, odds[i]);
    tuned->own_logs(2 * trials, pairs);
    int64_t found = 0;
    for (int64_t i = 0; i < trials; i++) {
        variates[found] = beta->p / (beta->p + beta->q * odds[i]);
        found += cheng_accepts(beta, shifts[i], heights[i], pairs[i], pairs[trials + i], 0);
    }
    return found;
}

/* Up to `wanted` variates, and perhaps none. */
static int64_t next_variates(const Beta *beta, Engine engine, int64_t wanted, double *variates) {
    if (!beta->draw)
        fill_by_ten_regions(beta->regions, engine, 1, wanted, array_of_doubles(variates, wanted));
    else if (beta->draw == by_cheng && wanted >= TUNED_STRIDE)
        return block_by_cheng(beta, engine, smaller(wanted, BLOCK), variates);
    else
        for (int64_t i = 0; i < wanted; i++) variates[i] = beta->draw(beta, engine);
    return wanted;
}

static Beta choose_method(BetaScheme scheme, double p, double q, int64_t count,
                          TenRegions *regions) {
    p = p > LEAST_SHAPE ? p : LEAST_SHAPE, q = q > LEAST_SHAPE ? q : LEAST_SHAPE;
    double least = p < q ? p : q, most = p < q ? q : p;
    Beta beta = {.draw = by_cheng, .p = p, .q = q, .least = least, .most = most};
    if (scheme == BETA_SCHMEISER && (p == 1 || q == 1)) {
        beta.draw = by_inversion;
    } else if (most < (scheme == BETA_SCHMEISER ? 1 : 0.5)) {
        beta.draw = by_johnk;
    } else if (least < 1 && most > 1) {
        double point = (1 - least) / (most + 1 - least);
        beta.draw = by_atkinson;
        beta.point = point;
        beta.left_share = most * point / (most * point + least * exp(most * log1p(-point)));
    } else if (least <= 1) {
        beta.spread = (p >= q ? 1 : -1) / least;
    } else if (scheme == BETA_CHENG || count < 4) {
        beta.spread = (p <= q ? 1 : -1) * sqrt(((p - 1) + (q - 1)) / (p * (q - 1) + q * (p - 1)));
    } else {
        ten_regions_for_beta(p, q, regions);
        beta.draw = NULL;
        beta.regions = regions;
    }
    return beta;
}

static inline double within_margins(double value, double margin) {
    double lowest = margin * (1 + 2 * margin), highest = 1 - margin;
    return value < lowest ? lowest : value > highest ? highest : value;
}

FLATTENED double beta_variate(Engine engine, BetaScheme scheme, double p, double q, double margin) {
    Beta beta = choose_method(scheme, p, q, 1, NULL);
    return within_margins(
        beta.draw == by_cheng ? by_cheng(&beta, engine) : beta.draw(&beta, engine), margin);
}

void fill_beta_at_once(Engine engine, BetaScheme scheme, double p, double q, double margin,
                       int64_t count, Array x) {
    TenRegions regions;
    Beta beta = choose_method(scheme, p, q, count, &regions);
    double variates[8 * BLOCK];
    for (int64_t done = 0, found; goes_on(done, count); done += found) {
        found = next_variates(&beta, engine, smaller(count - done, LENGTH(variates)), variates);
        for (int64_t i = 0; i < found; i++)
            array_set(x, done + i, within_margins(variates[i], margin));
    }
}
