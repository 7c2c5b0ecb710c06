#include "samplers/gamma/gamma.h"

#include <math.h>

#include "interruption.h"
#include "samplers/gamma/kept_shapes.h"
#include "samplers/normal/inversion.h"
#include "samplers/normal/kinderman_ramage.h"

/* For shape < 1 the hat is a power up to `point`, and an exponential beyond. The point is 1 in
 * Ahrens and Dieter's GS (1974), and 1 - shape in Dagpunar's G6 (1988). */
typedef struct {
    double shape, point, log_point, power_share;
} Switching;

enum { MOST_FACTORS = 8 };

static bool is_schmeisers(GammaScheme scheme) {
    return scheme == GAMMA_SCHMEISER || scheme == GAMMA_SCHMEISER_OR_PRODUCT;
}

static bool is_product(GammaScheme scheme, double shape) {
    return shape == 1 ||
           (scheme == GAMMA_SCHMEISER_OR_PRODUCT && shape <= MOST_FACTORS && shape == (int)shape);
}

static double by_product(Engine engine, int factors) {
    double product = engine_next_inlined(engine);
    while (--factors) product *= engine_next_inlined(engine);
    return -log(product);
}

static bool switches(GammaScheme scheme, double shape) {
    return shape < 1 && !(is_schmeisers(scheme) && shape == 0.5);
}

static Switching switching_for(GammaScheme scheme, double shape) {
    shape = fmax(shape, LEAST_SHAPE);
    double point = is_schmeisers(scheme) ? 1 : 1 - shape;
    return (Switching){shape, point, log(point), point / (point + shape * exp(-point))};
}

static double by_switching(const Switching *hat, Engine engine, bool as_logarithm) {
    for (;;) {
        double u = engine_next_inlined(engine), v = engine_next_inlined(engine);
        if (u <= hat->power_share) {
            double log_x = hat->log_point + log(u / hat->power_share) / hat->shape, x = exp(log_x);
            if (v <= 1 - x || v <= exp(-x)) return as_logarithm ? log_x : x;
        } else {
            double x = hat->point - log((1 - u) / (1 - hat->power_share));
            if (v <= pow(x / hat->point, hat->shape - 1)) return as_logarithm ? log(x) : x;
        }
    }
}

double gamma_variate_in_full(Engine engine, GammaScheme scheme, double shape) {
    if (switches(scheme, shape)) {
        Switching hat = switching_for(scheme, shape);
        return by_switching(&hat, engine, false);
    }
    if (shape == 0.5) {
        double z = normal_by_kinderman_ramage(engine);
        return z * z / 2;
    }
    if (is_product(scheme, shape)) return by_product(engine, (int)shape);
    if (is_schmeisers(scheme)) return gamma_by_ten_regions(engine, shape);
    return best_gamma(engine, shape, scheme == GAMMA_BEST_SPARING);
}

void fill_gamma_at_once(Engine engine, GammaScheme scheme, double shape, double scale,
                        int64_t count, Array x) {
    bool rejects = shape > 1 && !is_product(scheme, shape);
    if (switches(scheme, shape)) {
        Switching hat = switching_for(scheme, shape);
        for (int64_t i = 0; goes_on(i, count); i++)
            array_set(x, i, scale * by_switching(&hat, engine, false));
    } else if (shape == 1) {
        fill_exponential(engine, scale, count, x);
    } else if (rejects && is_schmeisers(scheme)) {
        TenRegions spare;
        fill_by_ten_regions(regions_of_shape(shape, &spare), engine, scale, count, x);
    } else if (rejects && scheme == GAMMA_BEST) {
        fill_best_gamma(engine, shape, scale, count, x);
    } else {
        for (int64_t i = 0; goes_on(i, count); i++)
            array_set(x, i, scale * gamma_variate(engine, scheme, shape));
    }
}

void fill_log_of_gamma(Engine engine, GammaScheme scheme, double shape, int64_t count, Array x) {
    if (switches(scheme, shape)) {
        Switching hat = switching_for(scheme, shape);
        for (int64_t i = 0; goes_on(i, count); i++)
            array_set(x, i, by_switching(&hat, engine, true));
    } else {
        fill_gamma(engine, scheme, shape, 1, count, x);
        for (int64_t i = 0; goes_on(i, count); i++) array_set(x, i, log(array_get(x, i)));
    }
}
