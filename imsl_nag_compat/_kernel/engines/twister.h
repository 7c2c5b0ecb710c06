/* The Mersenne Twisters of period 2^19937 - 1 on 32-bit items (Matsumoto and Nishimura 1998) and
 * on 64-bit items (Nishimura 2000), with their authors' later seeding. */
#pragma once

#include "array.h"
#include "engines/shift_register.h"
#include "tuned/twister_arithmetic.h"

enum { TWISTER_BLOCK_WORDS = 624, TWISTER_WORDS = REGISTER_BLOCK + TWISTER_BLOCK_WORDS };

extern const EngineType TWISTER32, TWISTER64;

/* TWISTER32 with each item read as a signed w, which gives 1/2 + (w + 1/2) / (2^32 - 1). It can
 * be thinned: its words are the stride, then those of TWISTER32. */
extern const EngineType TWISTER32_SIGNED;

/* For TWISTER32 and TWISTER64. The key's elements are as wide as the items. */
void twister_seed(Engine engine, uint32_t seed);
void twister_seed_by_key(Engine engine, Array key, int64_t length);

/* Start TWISTER32_SIGNED with the items that follow this block. */
void twister_start_signed(uint32_t *words, const uint32_t block[TWISTER_BLOCK_WORDS]);

enum { TWISTER_STRIDE, TWISTER_UNTHINNED };

/* True for nearly every valid state of TWISTER32_SIGNED, and for no other. */
static inline bool signed_twister_is_plainly_valid(const uint32_t *words) {
    const uint32_t *own = words + TWISTER_UNTHINNED;
    return LIKELY(words[TWISTER_STRIDE]) &&
           LIKELY(own[REGISTER_POSITION] - 1 < TWISTER_BLOCK_WORDS) &&
           LIKELY(own[REGISTER_BLOCK + 1]);
}

/* Whether the next output of TWISTER32_SIGNED is just the block's next item. */
static inline bool signed_twister_is_ready(const uint32_t *words) {
    return LIKELY(words[TWISTER_STRIDE] == 1) &&
           LIKELY(words[TWISTER_UNTHINNED + REGISTER_POSITION] < TWISTER_BLOCK_WORDS);
}

static inline double signed_twister_take(uint32_t *words) {
    uint32_t *own = words + TWISTER_UNTHINNED;
    return signed_uniform(
        (uint32_t)tempered(&NARROW, own + REGISTER_BLOCK + own[REGISTER_POSITION]++));
}
