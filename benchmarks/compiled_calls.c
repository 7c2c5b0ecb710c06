/* One value or vector a call, from C, against GSL with its Mersenne Twister and ziggurat.
 * Prints a section, a name and two times in ns a line. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <nagmk26.h>
#include <pthread.h>
#include <stdbool.h>
#include <time.h>

double drnunf_(void), drnnof_(void);
void drnun_(), drnnor_(), drnnoa_(), drnexp_(), drngam_(), drnchi_(), drnbet_(), drnstt_();
void drnlnl_(), rnbin_(), rnpoi_(), rnund_(), rnset_(), rnget_();
float ggubfs_(double *), ggnqf_(double *);

enum { M = 3, DF = 5, ROUNDS = 3, CALLS = 20000, THREAD_CALLS = 2000000 };

static const double CHOL[M * M] = {1, 0.6, 0.3, 0, 0.8, 0.4, 0, 0, 0.866};
static const double ZERO = 0, UNIT = 1, TWO = 2, THREE = 3, FIVE = 5, CHANCE = 0.3;
static const float SINGLE_FIVE = 5, SINGLE_CHANCE = 0.3f;
static const int ONE = 1, DIRECTLY = 3, DEGREES = DF, TRIALS = 20, FACES = 100;
static float single_chol[M * M], single_vector[M];
static double vector[M], x, unused[1];
static int k, seed = 123457, state[1260], ifail;
static gsl_rng *g;
static volatile double sink;

static double seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

#define KEEP_BEST(best, statement)                                                                 \
    do {                                                                                           \
        double start = seconds(CLOCK_THREAD_CPUTIME_ID);                                           \
        for (int i = 0; i < CALLS; i++) statement;                                                 \
        best = fmin(best, 1e9 * (seconds(CLOCK_THREAD_CPUTIME_ID) - start) / CALLS);               \
    } while (0)

#define RACE(name, ours, theirs)                                                                   \
    do {                                                                                           \
        double our_best = INFINITY, their_best = INFINITY;                                         \
        for (int round = 0; round < ROUNDS; round++) {                                             \
            KEEP_BEST(our_best, ours);                                                             \
            KEEP_BEST(their_best, sink = theirs);                                                  \
        }                                                                                          \
        printf("%s;%s;%g;%g\n", __func__, name, our_best, their_best);                             \
    } while (0)

/* Parameters that change with each call: among 64 values, and never to the same value. */
#define RECURRING (1.5 + i % 64 * 0.25)
#define EVER_NEW (RECURRING + i * 1e-7)
#define AT(type, value) (&(type){value})

static void samplers(void) {
    RACE("DRNUNF", sink = drnunf_(), gsl_rng_uniform(g));
    RACE("DRNUN(1)", drnun_(&ONE, &x), gsl_rng_uniform(g));
    RACE("DRNNOF", sink = drnnof_(), gsl_ran_gaussian_ziggurat(g, 1));
    RACE("DRNNOR(1)", drnnor_(&ONE, &x), gsl_ran_gaussian_ziggurat(g, 1));
    RACE("DRNNOA(1)", drnnoa_(&ONE, &x), gsl_ran_gaussian_ziggurat(g, 1));
    RACE("DRNEXP(1)", drnexp_(&ONE, &x), gsl_ran_exponential(g, 1));
    RACE("DRNGAM(1), 64 shapes in turn", drngam_(&ONE, AT(double, RECURRING), &x),
         gsl_ran_gamma(g, RECURRING, 1));
    RACE("DRNGAM(1), new shapes", drngam_(&ONE, AT(double, EVER_NEW), &x),
         gsl_ran_gamma(g, EVER_NEW, 1));
    RACE("DRNCHI(1), df 5", drnchi_(&ONE, &FIVE, &x), gsl_ran_chisq(g, 5));
    RACE("DRNBET(1)", drnbet_(&ONE, &TWO, &THREE, &x), gsl_ran_beta(g, 2, 3));
    RACE("DRNSTT(1), df 5", drnstt_(&ONE, &FIVE, &x), gsl_ran_tdist(g, 5));
    RACE("DRNLNL(1)", drnlnl_(&ONE, &ZERO, &UNIT, &x), gsl_ran_lognormal(g, 0, 1));
    RACE("RNBIN(1)", rnbin_(&ONE, &TRIALS, &SINGLE_CHANCE, &k), gsl_ran_binomial(g, 0.3, 20));
    RACE("RNBIN(1), new chances", rnbin_(&ONE, &TRIALS, AT(float, EVER_NEW / 40), &k),
         gsl_ran_binomial(g, EVER_NEW / 40, 20));
    RACE("RNPOI(1)", rnpoi_(&ONE, &SINGLE_FIVE, &k), gsl_ran_poisson(g, 5));
    RACE("RNPOI(1), new means", rnpoi_(&ONE, AT(float, EVER_NEW / 2), &k),
         gsl_ran_poisson(g, EVER_NEW / 2));
    RACE("RNUND(1)", rnund_(&ONE, &FACES, &k), gsl_rng_uniform_int(g, 100));
    RACE("G05CAF", sink = g05caf_(&x), gsl_rng_uniform(g));
    RACE("G05DDF", sink = g05ddf_(&ZERO, &UNIT), gsl_ran_gaussian_ziggurat(g, 1));
    RACE("g05saf(1)", g05saf_(&ONE, state, &x, &ifail), gsl_rng_uniform(g));
    RACE("g05skf(1)", g05skf_(&ONE, &ZERO, &UNIT, state, &x, &ifail),
         gsl_ran_gaussian_ziggurat(g, 1));
    RACE("g05sff(1)", g05sff_(&ONE, &UNIT, state, &x, &ifail), gsl_ran_exponential(g, 1));
    RACE("g05sjf(1), new shapes", g05sjf_(&ONE, AT(double, EVER_NEW), &UNIT, state, &x, &ifail),
         gsl_ran_gamma(g, EVER_NEW, 1));
    RACE("g05sdf(1), df 5", g05sdf_(&ONE, &DEGREES, state, &x, &ifail), gsl_ran_chisq(g, 5));
    RACE("g05sbf(1)", g05sbf_(&ONE, &TWO, &THREE, state, &x, &ifail), gsl_ran_beta(g, 2, 3));
    RACE("g05taf(1), mode 3",
         g05taf_(&DIRECTLY, &ONE, &TRIALS, &CHANCE, unused, &ONE, state, &k, &ifail),
         gsl_ran_binomial(g, 0.3, 20));
    RACE("g05taf(1), new chances",
         g05taf_(&DIRECTLY, &ONE, &TRIALS, AT(double, EVER_NEW / 40), unused, &ONE, state, &k,
                 &ifail),
         gsl_ran_binomial(g, EVER_NEW / 40, 20));
    RACE("g05tjf(1), mode 3", g05tjf_(&DIRECTLY, &ONE, &FIVE, unused, &ONE, state, &k, &ifail),
         gsl_ran_poisson(g, 5));
    RACE("g05tjf(1), new means",
         g05tjf_(&DIRECTLY, &ONE, AT(double, EVER_NEW / 2), unused, &ONE, state, &k, &ifail),
         gsl_ran_poisson(g, EVER_NEW / 2));
    RACE("g05tlf(1)", g05tlf_(&ONE, &ONE, &FACES, state, &k, &ifail), gsl_rng_uniform_int(g, 100));
}

static void other_interfaces(void) {
    int igen = 0, iseed[4] = {1}, mrg[61], room = 200;
    double r[200], dseed = 123457;
    g05kbf_(&igen, iseed);
    g05kff_(AT(int, 6), &ONE, &seed, &ONE, mrg, AT(int, 61), &ifail);
    g05tjf_(AT(int, 0), &ONE, &FIVE, r, &room, state, &k, &ifail);
    RACE("imsls_d_random_uniform", imsls_d_random_uniform(1, IMSLS_RETURN_USER, &x, 0),
         gsl_rng_uniform(g));
    RACE("imsls_d_random_normal", imsls_d_random_normal(1, IMSLS_RETURN_USER, &x, 0),
         gsl_ran_gaussian_ziggurat(g, 1));
    RACE("GGUBFS", sink = ggubfs_(&dseed), gsl_rng_uniform(g));
    RACE("GGNQF", sink = ggnqf_(&dseed), gsl_ran_gaussian_ziggurat(g, 1));
    RACE("G05DBF", sink = g05dbf_(&UNIT), gsl_ran_exponential(g, 1));
    RACE("G05DYF", k = g05dyf_(&ONE, &FACES), gsl_rng_uniform_int(g, 100));
    RACE("G05FFF(1), new shapes", g05fff_(AT(double, EVER_NEW), &UNIT, &ONE, &x, &ifail),
         gsl_ran_gamma(g, EVER_NEW, 1));
    RACE("g05kaf", sink = g05kaf_(&igen, iseed), gsl_rng_uniform(g));
    RACE("g05laf(1)", g05laf_(&ZERO, &UNIT, &ONE, &x, &igen, iseed, &ifail),
         gsl_ran_gaussian_ziggurat(g, 1));
    RACE("g05lff(1), new shapes",
         g05lff_(AT(double, EVER_NEW), &UNIT, &ONE, &x, &igen, iseed, &ifail),
         gsl_ran_gamma(g, EVER_NEW, 1));
    RACE("g05saf(1), MRG32k3a", g05saf_(&ONE, mrg, &x, &ifail), gsl_rng_uniform(g));
    RACE("g05smf(1)", g05smf_(&ONE, &ZERO, &UNIT, state, &x, &ifail), gsl_ran_lognormal(g, 0, 1));
    RACE("g05snf(1), df 5", g05snf_(&ONE, &DEGREES, state, &x, &ifail), gsl_ran_tdist(g, 5));
    RACE("g05tjf(1), mode 1", g05tjf_(&ONE, &ONE, &FIVE, r, &room, state, &k, &ifail),
         gsl_ran_poisson(g, 5));
    RACE("g05taf(1), 1000 trials, new chances",
         g05taf_(&DIRECTLY, &ONE, AT(int, 1000), AT(double, EVER_NEW / 40), unused, &ONE, state, &k,
                 &ifail),
         gsl_ran_binomial(g, EVER_NEW / 40, 1000));
}

static double gsl_copula(bool is_student) {
    double z[M], scale = is_student ? sqrt(DF / gsl_ran_chisq(g, DF)) : 1;
    for (int j = 0; j < M; j++) {
        double sum = 0;
        z[j] = gsl_ran_gaussian_ziggurat(g, 1);
        for (int i = 0; i <= j; i++) sum += z[i] * CHOL[i * M + j];
        vector[j] = is_student ? gsl_cdf_tdist_P(scale * sum, DF) : gsl_cdf_ugaussian_P(sum);
    }
    return vector[0] + vector[1] + vector[2];
}

/* The C forms have the bodies of RNMVGC and RNMVTC, which have no Fortran 77 symbols. */
static void copulas(void) {
    RACE("Gaussian copula, m=3",
         imsls_f_random_mvar_gaussian_copula(M, single_chol, IMSLS_RETURN_USER, single_vector, 0),
         gsl_copula(false));
    RACE("t copula, df=5, m=3",
         imsls_f_random_mvar_t_copula(DF, M, single_chol, IMSLS_RETURN_USER, single_vector, 0),
         gsl_copula(true));
}

static void wrapped(void) {
    RACE("DRNUN(1)", (rnset_(&seed), drnun_(&ONE, &x), rnget_(&seed)), (drnun_(&ONE, &x), x));
    RACE("DRNNOR(1)", (rnset_(&seed), drnnor_(&ONE, &x), rnget_(&seed)), (drnnor_(&ONE, &x), x));
    RACE("DRNGAM(1)", (rnset_(&seed), drngam_(&ONE, &THREE, &x), rnget_(&seed)),
         (drngam_(&ONE, &THREE, &x), x));
}

static void *wrapped_in_a_thread(void *nothing) {
    rnset_(&seed);
    RACE("DRNUN(1)", (rnset_(&seed), drnun_(&ONE, &x), rnget_(&seed)), (drnun_(&ONE, &x), x));
    RACE("DRNNOR(1)", (rnset_(&seed), drnnor_(&ONE, &x), rnget_(&seed)), (drnnor_(&ONE, &x), x));
    return nothing;
}

static void *draw_with_own_generator(void *nothing) {
    double value;
    rnset_(&seed);
    for (int i = 0; i < THREAD_CALLS; i++) drnnor_(&ONE, &value);
    return nothing;
}

static double nanoseconds_with(int count) {
    pthread_t started[2];
    double start = seconds(CLOCK_MONOTONIC);
    for (int i = 0; i < count; i++)
        pthread_create(&started[i], NULL, draw_with_own_generator, NULL);
    for (int i = 0; i < count; i++) pthread_join(started[i], NULL);
    return 1e9 * (seconds(CLOCK_MONOTONIC) - start) / THREAD_CALLS;
}

int main(void) {
    int twister = 3, length = sizeof state / sizeof *state;
    g = gsl_rng_alloc(gsl_rng_mt19937);
    rnset_(&seed);
    g05kff_(&twister, &ONE, &seed, &ONE, state, &length, &ifail);
    for (int i = 0; i < M * M; i++) single_chol[i] = (float)CHOL[i];
    samplers();
    other_interfaces();
    copulas();
    wrapped();
    pthread_t thread;
    pthread_create(&thread, NULL, wrapped_in_a_thread, NULL);
    pthread_join(thread, NULL);
    printf("threads;DRNNOR(1);%g;%g\n", nanoseconds_with(2), nanoseconds_with(1));
    gsl_rng_free(g);
}
