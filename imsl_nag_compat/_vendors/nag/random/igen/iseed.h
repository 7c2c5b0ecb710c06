/* The `igen` and `iseed[4]` of NAG's Marks 7, 8 and 20 to 23. For Wichmann-Hill, iseed holds the
 * four states. For the basic generator it holds the low 30 and the high 29 bits of the state, a
 * version word, and the exclusive or of those three. */
#pragma once

#include "engines/lehmer59.h"
#include "engines/wichmann_hill.h"
#include "inline.h"
#include "stream.h"

/* The basic generator's words as four integers. Damaged ones give false, and change nothing. */
static inline void nag_pack_basic(const uint32_t *words, uint32_t packed[4]) {
    uint64_t state = load_pair(words + LEHMER59_STATE);
    packed[0] = state % (1 << 30);
    packed[1] = (uint32_t)(state >> 30);
    packed[2] = LAYOUT_VERSION;
    packed[3] = packed[0] ^ packed[1] ^ packed[2];
}

static inline bool nag_unpack_basic(const uint32_t packed[4], uint32_t *words) {
    if (packed[2] != LAYOUT_VERSION || packed[3] != (packed[0] ^ packed[1] ^ packed[2]) ||
        packed[0] % 2 == 0)
        return false;
    lehmer59_start(words, packed[0] | (uint64_t)packed[1] << 30);
    return true;
}

/* For all but a sound basic generator. Its type is NULL if the call is rejected. */
Engine nag_iseed_check(Call *call, int64_t igen, const uint32_t *iseed, uint32_t *words, int code);

/* `code` is the routine's error number for a damaged iseed. igen is in range. */
static inline bool nag_iseed_open(Call *call, Stream *stream, int64_t igen, Array stored,
                                  int code) {
    const uint32_t *iseed = (const uint32_t *)stored.data;
    stream->stored = stored.data;
    if (LIKELY(!igen && nag_unpack_basic(iseed, stream->words)))
        stream->engine = (Engine){&LEHMER59, stream->words};
    else
        stream->engine = nag_iseed_check(call, igen, iseed, stream->words, code);
    return stream->engine.type;
}

static inline void nag_iseed_close(Stream *stream) {
    uint32_t *iseed = stream->stored;
    if (stream->engine.type == &WICHMANN_HILL)
        memcpy(iseed, stream->words + WICHMANN_HILL_STATES, 4 * sizeof *iseed);
    else
        nag_pack_basic(stream->words, iseed);
}

/* Turn the seeds in iseed into a state. */
void nag_iseed_seed(int64_t igen, Array iseed);

void nag_iseed_seed_from_clock(int64_t igen, Array iseed);

/* Whether iseed holds the seeds that this generator needs. */
bool nag_iseed_takes_seeds(Call *call, int code, int64_t igen, Array iseed);
