#include "samplers/gamma/best_gamma.h"

#include <math.h>

#include "engines/inlined.h"
#include "interruption.h"
#include "samplers/rough_log.h"
#include "samplers/store.h"
#include "tuned/tuned.h"

enum { BATCH = 256 };

void fill_best_gamma(Engine engine, double shape, double scale, int64_t count, Array x) {
    double pairs[2 * BATCH], accepted[BATCH + TUNED_STRIDE];
    for (int64_t done = 0; goes_on(done, count);) {
        /* No more trials than missing variates, so the stream ends where a plain loop leaves it. */
        int64_t trials = smaller(BATCH, count - done);
        engine_fill(engine, 2 * trials, pairs);
        int64_t found = tuned->best_gamma_trials(shape, trials, pairs, accepted);
        for (int64_t i = 0; i < found; i++) accepted[i] *= scale;
        store_values(accepted, found, array_from(x, done));
        done += found;
    }
}

static __attribute__((noinline, cold)) bool accepts_exactly(double shape, double u, double v) {
    double pair[2 * TUNED_STRIDE] = {u, v}, accepted[TUNED_STRIDE];
    return tuned->best_gamma_trials(shape, 1, pair, accepted);
}

/* The tuned loop's candidate, with a rougher test. That loop still judges a close call. */
double best_gamma(Engine engine, double shape, bool spares) {
    double mode = shape - 1, spread = sqrt(3) * sqrt(shape - 0.25);
    for (;;) {
        double u = engine_next_inlined(engine), w = u * (1 - u);
        if (spares && 0.5 - u >= mode / spread * sqrt(w)) continue;
        double v = engine_next_inlined(engine);
        /* Many candidates are negative, which shows long before the root is ready. */
        if (3 * (shape - 0.25) * ((0.5 - u) * fabs(0.5 - u)) > mode * mode * (1 + 1e-9) * w)
            continue;
        double root = sqrt(w), y = spread * (u - 0.5) / root, x = mode + y;
        if (!(x > 0)) continue;
        Pair logs = rough_logs_of_quotients(
            (Pair){(64 * w) * (w * w) * (v * v), mode * root + spread * (u - 0.5)},
            (Pair){1, mode * root});
        double level = 2 * y + logs[0], reach = mode * (2 * logs[1]);
        double doubt = 4 * ROUGH_LOG_ERROR * (fabs(level) + 2 * fabs(y)) + 1e-12 * (100 + mode);
        if (reach > level + doubt) return x;
        if (!(reach < level - doubt) && accepts_exactly(shape, u, v)) return x;
    }
}
