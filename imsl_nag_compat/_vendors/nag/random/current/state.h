/* The `state` array of NAG's current routines: a header, then an engine's words. In each function,
 * `code` is the routine's error number for what it rejects. */
#pragma once

#include "engines/lehmer59.h"
#include "engines/twister.h"
#include "stream.h"

enum { STATE_VERSION, STATE_GENID, STATE_CHECKSUM, STATE_HEADER_WORDS };
enum {
    GENID_BASIC = 1,
    GENID_WICHMANN_HILL_I,
    GENID_TWISTER,
    GENID_WICHMANN_HILL_II,
    GENID_ACORN,
    GENID_MRG32K3A,
    LAST_GENID = GENID_MRG32K3A
};

/* Summing all of a large table would make a call for one value slow. */
enum { MOST_SUMMED_WORDS = 16 };

enum {
    TWISTER_POSITION = TWISTER_UNTHINNED + REGISTER_POSITION,
    TWISTER_ITEMS = TWISTER_UNTHINNED + REGISTER_BLOCK
};

/* Word k has the weight 2k + FIRST_WEIGHT, which is odd, so that a change to any one word shows. */
#define FIRST_WEIGHT 0x9e3779b1u

static inline uint32_t state_sum(const uint32_t *state, int count) {
    uint32_t sum = 0, moment = 0;
    _Pragma("GCC unroll 16") for (int k = count - 1; k >= 0; k--) {
        moment += sum;
        sum += state[STATE_HEADER_WORDS + k];
    }
    return state[STATE_GENID] + 2 * moment + FIRST_WEIGHT * sum;
}

uint32_t nag_state_checksum(uint32_t *state);

/* Its type is NULL if the call is rejected. */
Engine nag_state_check(Call *call, uint32_t *state, int64_t length, int code);

static inline bool is_sound_twister(const uint32_t *state, int64_t length) {
    return LIKELY(state[STATE_GENID] == GENID_TWISTER) &&
           LIKELY(length > STATE_HEADER_WORDS + TWISTER_WORDS) &&
           signed_twister_is_plainly_valid(state + STATE_HEADER_WORDS) &&
           LIKELY(state[STATE_CHECKSUM] == state_sum(state, MOST_SUMMED_WORDS));
}

static inline bool is_sound_basic(const uint32_t *state) {
    return state[STATE_GENID] == GENID_BASIC && lehmer59_is_valid(state + STATE_HEADER_WORDS) &&
           state[STATE_CHECKSUM] == state_sum(state, LEHMER59_WORDS);
}

/* The two generators that most programs choose are checked without a call. */
static inline bool nag_state_open(Call *call, Stream *stream, Array stored, int code) {
    uint32_t *state = (uint32_t *)stored.data, *words = state + STATE_HEADER_WORDS;
    bool is_ours = stored.rows >= MOST_SUMMED_WORDS && state[STATE_VERSION] == LAYOUT_VERSION;
    stream->stored = state;
    if (LIKELY(is_ours) && is_sound_twister(state, stored.rows)) {
        stream->engine = (Engine){&TWISTER32_SIGNED, words};
        stream->position = words[TWISTER_POSITION];
        stream->first_items = load_pair(words + TWISTER_ITEMS);
    } else if (LIKELY(is_ours && is_sound_basic(state))) {
        stream->engine = (Engine){&LEHMER59, words};
    } else {
        stream->engine = nag_state_check(call, state, stored.rows, code);
    }
    return stream->engine.type;
}

/* Whether a Mersenne Twister has drawn from the block that it had, and no other. Another block
 * starts with the same two items once in 2^64. */
static inline bool only_position_moved(const Stream *stream, const uint32_t *words) {
    return LIKELY(words[TWISTER_POSITION] > stream->position) &&
           LIKELY(words[TWISTER_STRIDE] == 1) &&
           LIKELY(load_pair(words + TWISTER_ITEMS) == stream->first_items);
}

static inline void nag_state_close(Stream *stream) {
    uint32_t *state = stream->stored;
    const uint32_t *words = state + STATE_HEADER_WORDS;
    if (stream->engine.type == &LEHMER59)
        state[STATE_CHECKSUM] = state_sum(state, LEHMER59_WORDS);
    else if (only_position_moved(stream, words))
        state[STATE_CHECKSUM] +=
            (2 * TWISTER_POSITION + FIRST_WEIGHT) * (words[TWISTER_POSITION] - stream->position);
    else
        state[STATE_CHECKSUM] = nag_state_checksum(state);
}

/* Whether this generator, with genid in 1..6, has a member numbered subid. */
bool nag_state_takes_subid(Call *call, int code, int64_t genid, int64_t subid);

/* The answer to a length query, and the least length that will do. */
int64_t nag_state_length(int64_t genid, int64_t subid);
int64_t nag_state_least_length(int64_t genid, int64_t subid);

bool nag_state_seed(Call *call, int code, int64_t genid, int64_t subid, Array seeds,
                    int64_t seed_count, Array state, int64_t length);

bool nag_state_seed_from_clock(Call *call, int code, int64_t genid, int64_t subid, Array state,
                               int64_t length);

/* Become stream `k` of `n`. The engine can be thinned. */
bool nag_state_leapfrog(Call *call, int code, Engine engine, int64_t n, int64_t k);
