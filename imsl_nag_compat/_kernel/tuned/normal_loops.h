/* The normal CDF and quantile, and Box and Muller's normals. The quantile has the form of Wichura
 * (1988), AS 241, with a wider centre so that fewer values need a logarithm. */
#pragma once

#include "tuned/elementary.h"
#include "tuned/two_pass.h"

INLINE Lanes central_quantile(const void *unused, Lanes p, Bits *in_tail) {
    (void)unused;
    Lanes q = p - 0.5;
    Lanes w = fused(-q, q, all(CENTRAL_HALF_WIDTH * CENTRAL_HALF_WIDTH));
    *in_tail = WHERE(w < 0);
    return q * RATIONAL(CENTRAL_QUANTILE, w);
}

INLINE Lanes tail_quantile(const void *unused, Lanes p) {
    (void)unused;
    Lanes w = square_root(-logarithm(choose(WHERE(p < 0.5), p, 1 - p))) - 1.75;
    return with_sign_of(RATIONAL(TAIL_QUANTILE, w), p - 0.5);
}

INLINE Lanes normal_quantile_of(Lanes p) {
    return apply_at_once(central_quantile, tail_quantile, NULL, p);
}

/* The CDF of a symmetric distribution at x, from its tail area beyond |x|. */
INLINE Lanes cdf_from_tail(Lanes x, Lanes tail) { return choose(WHERE(x > 0), 1 - tail, tail); }

INLINE Lanes normal_cdf_of(Lanes x) {
    Lanes z = at_most(magnitude(x), 40);
    return cdf_from_tail(x, exp_of_product(z, -0.5 * z) * RATIONAL(MILLS, z));
}

/* It adds to 1/2, so it is accurate only while the result is above 0.01. */
INLINE Lanes central_normal_cdf(const void *unused, Lanes z, Bits *in_tail) {
    (void)unused;
    Lanes w = z * z;
    *in_tail = WHERE(w > CENTRAL_LARGEST_Z * CENTRAL_LARGEST_Z);
    return fused(z, RATIONAL(CENTRAL_CDF, w), all(0.5));
}

INLINE Lanes strictly_inside(Lanes p) { return at_most(-at_most(-p, -0x1p-1022), 1 - 0x1p-53); }

INLINE Lanes tail_normal_cdf(const void *unused, Lanes z) {
    (void)unused;
    return strictly_inside(normal_cdf_of(z));
}

/* The same bits as central_quantile, with the numerator and the denominator in one vector. */
INLINE double one_central_quantile(double q) {
    _Static_assert(sizeof CENTRAL_QUANTILE_NUMERATOR == sizeof CENTRAL_QUANTILE_DENOMINATOR, "");
    Lanes w = fused(-all(q), all(q), all(CENTRAL_HALF_WIDTH * CENTRAL_HALF_WIDTH));
    Lanes parts = two_polynomials(CENTRAL_QUANTILE_NUMERATOR, CENTRAL_QUANTILE_DENOMINATOR,
                                  LENGTH(CENTRAL_QUANTILE_NUMERATOR), w);
    return q * (parts[0] / parts[1]);
}

/* The branch comes first, where a wrong guess costs least. */
static double normal_quantile(double p) {
    if (__builtin_fabs(p - 0.5) < CENTRAL_HALF_WIDTH - 1e-9) return one_central_quantile(p - 0.5);
    if (__builtin_fabs(p - 0.5) > CENTRAL_HALF_WIDTH + 1e-9) return tail_quantile(NULL, all(p))[0];
    return normal_quantile_of(all(p))[0];
}

static double normal_cdf(double z) { return normal_cdf_of(all(z))[0]; }

static void normal_quantiles(int64_t count, double *values) {
    if (!applied_to_few(central_quantile, tail_quantile, NULL, count, values))
        apply_in_two_passes(central_quantile, tail_quantile, NULL, in_place(count, values));
}

INLINE void box_muller_vectors(double *pairs) {
    Lanes u = load(pairs), v = load(pairs + LANES), cosine, sine;
    transpose_pairs(&u, &v);
    cosine_and_sine(v, &cosine, &sine);
    Lanes radius = square_root(-2 * logarithm(u)), first = radius * cosine, second = radius * sine;
    transpose_pairs(&first, &second);
    store(pairs, first);
    store(pairs + LANES, second);
}

static void box_muller(int64_t count, double *pairs) {
    for (; count >= 2 * LANES; count -= 2 * LANES, pairs += 2 * LANES) box_muller_vectors(pairs);
    if (!count) return;
    double padded[2 * LANES];
    for (int k = 0; k < 2 * LANES; k++) padded[k] = k < count ? pairs[k] : 0.5;
    box_muller_vectors(padded);
    memcpy(pairs, padded, (size_t)count * sizeof *pairs);
}
