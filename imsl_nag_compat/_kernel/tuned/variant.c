/* Compiled once per instruction set, with VARIANT and LANES defined. */
#include "tuned/engine_loops.h"
#include "tuned/gamma_loops.h"
#include "tuned/lehmer_loops.h"
#include "tuned/library_loops.h"
#include "tuned/normal_loops.h"
#include "tuned/product_loops.h"
#include "tuned/student_loops.h"
#include "tuned/tuned.h"

static void gaussian_copula_vector(const double *lower, int64_t order, double *vector) {
    if (!applied_to_few(central_quantile, tail_quantile, NULL, order, vector))
        normal_quantiles(order, vector);
    multiply_vector(lower, order, vector);
    if (!applied_to_few(central_normal_cdf, tail_normal_cdf, NULL, order, vector))
        copula_cdfs(NULL, &(Lines){1, order, vector, vector, 0});
}

#define DEFINE_TABLE(variant)                                                                      \
    const Tuned tuned_##variant = {                                                                \
        .name = #variant,                                                                          \
        .lehmer31 = lehmer31,                                                                      \
        .lehmer59 = lehmer59,                                                                      \
        .wichmann_hill = wichmann_hill,                                                            \
        .mrg32k3a = mrg32k3a,                                                                      \
        .twist = twist_narrow,                                                                     \
        .twister_uniforms = twister_uniforms,                                                      \
        .library_logs = library_logs,                                                              \
        .library_exps = library_exps,                                                              \
        .own_logs = own_logs,                                                                      \
        .normal_quantiles = normal_quantiles,                                                      \
        .box_muller = box_muller,                                                                  \
        .copula_cdfs = copula_cdfs,                                                                \
        .student_cdf = student_cdf_at,                                                             \
        .gaussian_copula_vector = gaussian_copula_vector,                                          \
        .gamma_quantiles = gamma_quantiles,                                                        \
        .normal_quantile = normal_quantile,                                                        \
        .normal_cdf = normal_cdf,                                                                  \
        .best_gamma_trials = best_gamma_trials,                                                    \
        .find_among_ten = find_among_ten,                                                          \
        .multiply_block = multiply_block,                                                          \
        .multiply_vector = multiply_vector,                                                        \
    }
#define EXPAND_AND_DEFINE_TABLE(variant) DEFINE_TABLE(variant)

EXPAND_AND_DEFINE_TABLE(VARIANT);
