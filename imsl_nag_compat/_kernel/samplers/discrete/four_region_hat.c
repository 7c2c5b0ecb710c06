#include "samplers/discrete/four_region_hat.h"

#include "engines/inlined.h"
#include "numerics/special/incomplete.h"

/* Beyond this distance from the mode, factorials are cheaper than the recurrence. */
enum { LONGEST_RECURRENCE = 50 };

static double tail_rate(double slope) { return slope * (1 + slope / 2); }

FourRegionHat poisson_hat(double mean) {
    double mode = floor(mean), half_width = floor(2.195 * sqrt(mode) - 2.2) + 0.5;
    double left = mode + 0.5 - half_width, right = mode + 0.5 + half_width;
    return (FourRegionHat){
        .law = {DISCRETE_POISSON, {mean}},
        .mode = (int64_t)mode,
        .half_width = half_width,
        .band_height = 0.133 + 8.56 / (6.83 + mean),
        .left_height = 0.109 + 8.25 / (10.86 + mean),
        .left_rate = tail_rate((mean - left) / mean),
        .right_rate = tail_rate((right - mean) / right),
    };
}

FourRegionHat binomial_hat(int64_t trials, double p) {
    double n = (double)trials, q = 1 - p, peak = n * p + p, mode = floor(peak);
    double half_width = floor(2.195 * sqrt(n * p * q) - 4.6 * q) + 0.5;
    double left = mode + 0.5 - half_width, right = mode + 0.5 + half_width;
    double height = 0.134 + 20.5 / (15.3 + mode);
    return (FourRegionHat){
        .law = {DISCRETE_BINOMIAL, {n, p}},
        .mode = (int64_t)mode,
        .half_width = half_width,
        .band_height = height,
        .left_height = height,
        .left_rate = tail_rate((peak - left) / (peak - left * p)),
        .right_rate = tail_rate((right - peak) / (right * q)),
    };
}

/* log P(k), up to a constant. */
static double log_weight(DiscreteLaw law, double k) {
    double a = law.parameters[0], p = law.parameters[1];
    if (law.family == DISCRETE_POISSON) return k * log(a) - log_gamma(k + 1);
    return k * log(p / (1 - p)) - log_gamma(k + 1) - log_gamma(a - k + 1);
}

bool mass_reaches(DiscreteLaw law, int64_t mode, int64_t k, double height) {
    if (k < mode - LONGEST_RECURRENCE || k > mode + LONGEST_RECURRENCE)
        return log(height) <= log_weight(law, (double)k) - log_weight(law, (double)mode);
    double ratio = 1;
    for (int64_t j = smaller(k, mode); j < larger(k, mode); j++) ratio *= discrete_ratio(law, j);
    return k < mode ? height * ratio <= 1 : height <= ratio;
}

int32_t draw_under_hat(Engine engine, const FourRegionHat *hat) {
    double width = hat->half_width, centre = (double)hat->mode + 0.5;
    double to_band = width * (1 + 2 * hat->band_height);
    double to_left = to_band + hat->left_height / hat->left_rate;
    double area = to_left + hat->band_height / hat->right_rate;
    double end = (double)discrete_greatest(hat->law) + 1;
    for (;;) {
        double u = area * engine_next_inlined(engine), v = engine_next_inlined(engine), x, height;
        if (u <= width) return saturated_count(centre - width * v + u);
        if (u <= to_band) {
            x = centre - width + (u - width) / hat->band_height;
            height = v * hat->band_height + 1 - fabs(centre - x) / width;
        } else if (u <= to_left) {
            x = centre - width + log(v) / hat->left_rate;
            height = v * (u - to_band) * hat->left_rate;
        } else {
            x = centre + width - log(v) / hat->right_rate;
            height = v * (u - to_left) * hat->right_rate;
        }
        if (height <= 1 && 0 <= x && x < end &&
            mass_reaches(hat->law, hat->mode, (int64_t)x, height))
            return (int32_t)x;
    }
}
