#include "engines/lehmer59.h"

#include "engines/modular.h"
#include "tuned/tuned.h"

#define PERIOD (UINT64_C(1) << 57)

void lehmer59_seed(uint32_t *words, uint64_t seed) {
    lehmer59_start(words, (2 * seed + 1) * THIRTEEN_TO_THE_13);
}

static void fill(uint32_t *words, int64_t count, double *uniforms) {
    int64_t done = count - count % TUNED_STRIDE;
    if (done) {
        uint64_t state = load_pair(words + LEHMER59_STATE);
        tuned->lehmer59(&state, load_pair(words + LEHMER59_MULTIPLIER), done, uniforms);
        store_pair(words + LEHMER59_STATE, state);
    }
    for (; done < count; done++) uniforms[done] = lehmer59_next(words);
}

static uint64_t multiplier_to_the(uint64_t count, const uint32_t *words) {
    uint64_t power = 1;
    for (uint64_t base = load_pair(words + LEHMER59_MULTIPLIER); count; count >>= 1, base *= base)
        power *= count & 1 ? base : 1;
    return power & LEHMER59_MASK;
}

static void skip(uint32_t *words, Distance distance) {
    lehmer59_advance(words, multiplier_to_the((uint64_t)steps_within(distance, PERIOD), words));
}

static bool thin(uint32_t *words, uint32_t stride) {
    uint64_t multiplier = multiplier_to_the(stride, words);
    store_pair(words + LEHMER59_MULTIPLIER, multiplier);
    return multiplier % (UINT64_C(1) << 34) != 1; /* else the period is 2^25 at most */
}

const EngineType LEHMER59 = {.word_count = LEHMER59_WORDS,
                             .next = lehmer59_next,
                             .fill = fill,
                             .skip = skip,
                             .thin = thin,
                             .is_valid = lehmer59_is_valid,
                             .splits = true};
