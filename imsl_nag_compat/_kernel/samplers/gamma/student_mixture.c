/* The density is a triangle on (-2, 2) that touches it at 0, and a remainder. */
#include "samplers/gamma/student_mixture.h"

#include <math.h>

#include "inline.h"
#include "interruption.h"
#include "numerics/special/incomplete.h"
#include "samplers/gamma/gamma.h"
#include "samplers/normal/kinderman_ramage.h"
#include "samplers/read_ahead.h"
#include "samplers/rough_log.h"

/* For every df >= 1 the remainder, relative to the density at 0, is below BODY_HEIGHT out to
 * BODY_END, below RIM_HEIGHT from there to 2, and below 1 / x^2 in the tails, whose area is 1. */
#define BODY_END 1.7922
#define BODY_HEIGHT 0.13528
#define BODY_AREA (2 * BODY_END * BODY_HEIGHT)
#define RIM_HEIGHT 0.2
#define RIM_AREA (2 * (2 - BODY_END) * RIM_HEIGHT)

static double density_at_zero(double df) {
    /* The difference of the logarithms loses digits as df grows. */
    if (df > 1e4) return 0.3989422804014327 * exp(-0.25 / df);
    return exp(log_gamma((df + 1) / 2) - log_gamma(df / 2)) / sqrt(3.141592653589793 * df);
}

/* Rough logarithms settle all but close calls. */
INLINE bool is_in_remainder(double df, double x, double height) {
    double power = (df + 1) / 2, t = x * x / df, slope = 1 - fabs(x) / 2;
    double triangle = (slope + fabs(slope)) / 2; /* max(slope, 0), with no branch */
    Pair logs = rough_logs(1 + t, height + triangle);
    double log_density = -power * logs[0], log_level = logs[1];
    double doubt = 1e-12 * (1000 + power) + ROUGH_LOG_ERROR * (fabs(log_level) - log_density);
    if (log_density > log_level + doubt) return true;
    return log_density > log_level - doubt && height < exp(-power * log1p(t)) - triangle;
}

INLINE double from_remainder(ReadAhead *source, Engine engine, double df) {
    for (;;) {
        double u = next_uniform(source, engine) * (RIM_AREA + BODY_AREA + 1), x, hat;
        if (u <= RIM_AREA) {
            x = (u - RIM_AREA / 2) / RIM_HEIGHT;
            x += copysign(BODY_END, x);
            hat = RIM_HEIGHT;
        } else if (u <= RIM_AREA + BODY_AREA) {
            x = (u - RIM_AREA) / BODY_HEIGHT - BODY_END;
            hat = BODY_HEIGHT;
        } else {
            x = 1 / (RIM_AREA + BODY_AREA + 0.5 - u);
            hat = 1 / (x * x);
        }
        if (is_in_remainder(df, x, next_uniform(source, engine) * hat)) return x;
    }
}

INLINE double by_mixture(ReadAhead *source, Engine engine, double df, double triangle_share) {
    double u = next_uniform(source, engine);
    if (u > triangle_share) return from_remainder(source, engine, df);
    return 2 * (u / triangle_share + next_uniform(source, engine) - 1);
}

static double by_quotient(Engine engine, double df) {
    double z = normal_by_kinderman_ramage(engine), log_of_gamma = 0;
    fill_log_of_gamma(engine, GAMMA_SCHMEISER, df / 2, 1, array_of_doubles(&log_of_gamma, 1));
    return copysign(exp(log(fabs(z)) + (log(df) - log(2) - log_of_gamma) / 2), z);
}

static double triangle_share_for(double df) {
    static _Thread_local struct {
        double df, triangle_share;
    } kept;
    if (df != kept.df) kept.triangle_share = 2 * density_at_zero(kept.df = df);
    return kept.triangle_share;
}

double student_by_mixture(Engine engine, double df) {
    return df < 1 ? by_quotient(engine, df) : by_mixture(NULL, engine, df, triangle_share_for(df));
}

void fill_many_students_by_mixture(Engine engine, double df, double location, double scale,
                                   int64_t count, Array x) {
    double triangle_share = df < 1 ? 0 : triangle_share_for(df);
    ReadAhead source;
    read_ahead_open(&source);
    for (int64_t i = 0; goes_on(i, count); i++) {
        source.surely_needed = 2 * (count - i) - 1;
        double t =
            df < 1 ? by_quotient(engine, df) : by_mixture(&source, engine, df, triangle_share);
        array_set(x, i, location + scale * t);
    }
}
