#include "samplers/normal/brent_normal.h"

#include <math.h>
#include <pthread.h>
#include <stdatomic.h>

#include "array.h"
#include "engines/inlined.h"
#include "inline.h"
#include "numerics/special/distributions.h"
#include "pair.h"

/* Interval i of the half-normal holds probability 2^-i. No uniform reaches beyond these. A uniform
 * in [2^-i, 2^(1 - i)) chooses it, and the uniform 1 chooses interval 0, a copy of the next. */
enum { LAST_INTERVAL = 64 };

static double starts[LAST_INTERVAL + 1], widths[LAST_INTERVAL + 1], half_widths[LAST_INTERVAL + 1];
static atomic_bool has_intervals;

static double edge(int i) { return i ? -normal_quantile(ldexp(1, -i - 1)) : 0; }

static void find_intervals(void) {
    for (int i = 0; i <= LAST_INTERVAL; i++) {
        starts[i] = edge(i ? i - 1 : 0);
        widths[i] = edge(i ? i : 1) - starts[i];
        half_widths[i] = widths[i] / 2;
    }
    has_intervals = true;
}

/* True with probability exp(-exponent), by the parity of a falling run of uniforms. The uniform
 * that ends the run is rescaled into `spare`, which is then independent of the outcome. */
INLINE bool run_accepts(Engine engine, double exponent, double *spare) {
    for (bool accepts = true;; accepts = !accepts) {
        double u = engine_next_inlined(engine);
        if (LIKELY(u >= exponent)) {
            *spare = (u - exponent) / (1 - exponent);
            return accepts;
        }
        exponent = u;
    }
}

/* Compilers would make the scalar form a branch, which the processor cannot guess. */
static inline double one_if_at_least(double x, double level) {
    return ((Pair)((PairBits)((Pair){x, x} >= level) & (PairBits)(Pair){1, 1}))[0];
}

/* Each value waits for the last one's leftover, so the steps between them are kept few. */
INLINE double draw(Engine engine, double *leftover) {
    uint64_t bits;
    memcpy(&bits, leftover, sizeof bits);
    uint64_t i = 1023 - (bits >> 52);
    if (__builtin_expect_with_probability(i > LAST_INTERVAL, true, 0)) i = LAST_INTERVAL;
    double start = starts[i], u = engine_next_inlined(engine), offset;
    do offset = widths[i] * u;
    while (!run_accepts(engine, offset * (half_widths[i] * u + start), &u));
    double negative = one_if_at_least(u, 0.5);
    *leftover = 2 * u - negative;
    return (1 - 2 * negative) * (start + offset);
}

double normal_by_brent(Engine engine, double *leftover) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (!atomic_load_explicit(&has_intervals, memory_order_acquire))
        pthread_once(&once, find_intervals);
    return engine.type == &LEHMER59 ? draw((Engine){&LEHMER59, engine.words}, leftover)
                                    : draw(engine, leftover);
}
