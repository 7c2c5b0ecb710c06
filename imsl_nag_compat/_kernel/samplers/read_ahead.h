/* Uniforms drawn in blocks for a rejection method, which cannot know how many it will need. It does
 * know a least number, and no block is longer, so the engine ends where single draws would leave
 * it. */
#pragma once

#include "array.h"
#include "engines/inlined.h"
#include "inline.h"

enum { READ_AHEAD_BLOCK = 512 };

typedef struct {
    int64_t surely_needed; /* from now on; the sampler keeps this up to date */
    double *next, *end, block[READ_AHEAD_BLOCK];
} ReadAhead;

static inline void read_ahead_open(ReadAhead *source) {
    source->next = source->end = source->block;
}

/* With no `source`, one draw from the engine. */
INLINE double next_uniform(ReadAhead *source, Engine engine) {
    if (!source) return engine_next_inlined(engine);
    if (UNLIKELY(source->next == source->end)) {
        int64_t size = smaller(READ_AHEAD_BLOCK, source->surely_needed);
        engine_fill(engine, size, source->block);
        source->next = source->block, source->end = source->block + size;
    }
    return *source->next++;
}
