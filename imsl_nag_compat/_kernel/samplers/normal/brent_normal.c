#include "samplers/normal/brent_normal.h"

#include <math.h>
#include <pthread.h>
#include <stdatomic.h>

#include "array.h"
#include "engines/inlined.h"
#include "numerics/special/distributions.h"

/* Interval i of the half-normal holds probability 2^-(i + 1). No uniform reaches beyond these. */
enum { INTERVALS = 64 };

static double edges[INTERVALS + 1];
static atomic_bool has_edges;

static void find_edges(void) {
    for (int i = 1; i <= INTERVALS; i++) edges[i] = -normal_quantile(ldexp(1, -i - 1));
    has_edges = true;
}

/* True with probability exp(-exponent), by the parity of a falling run of uniforms. The uniform
 * that ends the run is rescaled into `spare`, which is then independent of the outcome. */
static inline bool run_accepts(Engine engine, double exponent, double *spare) {
    for (bool accepts = true;; accepts = !accepts) {
        double u = engine_next_inlined(engine);
        if (__builtin_expect(u >= exponent, true)) {
            *spare = (u - exponent) / (1 - exponent);
            return accepts;
        }
        exponent = u;
    }
}

double normal_by_brent(Engine engine, double *leftover) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (!atomic_load_explicit(&has_edges, memory_order_acquire)) pthread_once(&once, find_edges);
    uint64_t bits;
    memcpy(&bits, leftover, sizeof bits);
    int64_t i = larger(
        0, smaller(1022 - (int64_t)(bits << 1 >> 53), INTERVALS - 1)); /* its leading zeros */
    double start = edges[i], width = edges[i + 1] - start, u = engine_next_inlined(engine), offset;
    do offset = width * u;
    while (!run_accepts(engine, offset * (offset / 2 + start), &u));
    bool negative = u >= 0.5;
    *leftover = 2 * u - negative;
    return (1 - 2 * negative) * (start + offset);
}
