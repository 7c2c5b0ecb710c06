/* The density is a triangle, three wedges above it on each side, and the tails. */
#include "samplers/normal/kinderman_ramage.h"

#include <math.h>

#include "inline.h"
#include "interruption.h"
#include "samplers/read_ahead.h"

static const double HALF_BASE = 2.216035867166471;

/* A wedge lies under a triangular hat whose tall side stands at `start`. */
typedef struct {
    double start, width, squeeze, height;
} Wedge;

static const Wedge INNER = {0.479727404222441, -0.595507138015940, 0.805577924423817,
                            0.053377549506886};
static const Wedge MIDDLE = {0.479727404222441, 1.105473661022070, 0.872834976671790,
                             0.049264496373128};
static const Wedge OUTER = {2.216035867166471, -0.630834801921960, 0.755591531667601,
                            0.034240503750111};

static double density_above_triangle(double t) {
    return 0.398942280401433 * exp(-t * t / 2) - 0.180025191068563 * (HALF_BASE - fabs(t));
}

bool kinderman_ramage_is_uncorrected;

/* The inner hat reaches past zero. The paper accepts points there, which Tirler and others (2004)
 * showed to be an error. */
static double from_wedge(ReadAhead *source, Engine engine, const Wedge *wedge) {
    for (;;) {
        double v = next_uniform(source, engine), w = next_uniform(source, engine);
        double least = v < w ? v : w, most = v < w ? w : v;
        double t = wedge->start + wedge->width * least;
        if (t < 0 && !kinderman_ramage_is_uncorrected) continue;
        if (most <= wedge->squeeze || wedge->height * (most - least) <= density_above_triangle(t))
            return v < w ? t : -t;
    }
}

static double from_tail(ReadAhead *source, Engine engine) {
    for (;;) {
        double v = next_uniform(source, engine);
        double square = HALF_BASE * HALF_BASE - 2 * log(next_uniform(source, engine));
        if (v * v * square <= HALF_BASE * HALF_BASE) return sqrt(square);
    }
}

INLINE double draw(ReadAhead *source, Engine engine) {
    double u = next_uniform(source, engine);
    if (u < 0.884070402298758)
        return HALF_BASE * (1.131131635444180 * u + next_uniform(source, engine) - 1);
    if (u < 0.911312780288703) return from_wedge(source, engine, &INNER);
    if (u < 0.958720824790463) return from_wedge(source, engine, &MIDDLE);
    if (u < 0.973310954173898) return from_wedge(source, engine, &OUTER);
    return u < 0.986655477086949 ? from_tail(source, engine) : -from_tail(source, engine);
}

double normal_by_kinderman_ramage(Engine engine) { return draw(NULL, engine); }

void fill_many_by_kinderman_ramage(Engine engine, double mean, double deviation, int64_t count,
                                   Array x) {
    ReadAhead source;
    read_ahead_open(&source);
    for (int64_t i = 0; goes_on(i, count); i++) {
        source.surely_needed = 2 * (count - i) - 1;
        array_set(x, i, mean + deviation * draw(&source, engine));
    }
}
