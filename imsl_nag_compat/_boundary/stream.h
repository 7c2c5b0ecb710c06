/* A routine's hold on a generator, from <kind>_open to <kind>_close. The kinds are
 * imsl_stream, nag_global, nag_state and nag_iseed. */
#pragma once

#include <pthread.h>

#include "engines/engine.h"
#include "inline.h"
#include "only_thread.h"
#include "settings.h"

/* Marks the layout of each state that callers store: "INC" and the number 1. */
#define LAYOUT_VERSION 0x494e4301u

typedef struct {
    Engine engine;
    bool locked;
    void *stored;                /* the caller's array, if the state lives there */
    uint64_t first_items;        /* of a Mersenne Twister there, when it was opened */
    uint32_t position;           /* likewise */
    uint32_t words[SPLIT_WORDS]; /* the state, if that array has another layout */
} Stream;

static inline void stream_begin(Stream *stream) {
    stream->engine = (Engine){NULL, NULL};
    stream->locked = false;
    stream->stored = NULL;
    stream->first_items = 0, stream->position = UINT32_MAX;
}

/* One lock for both global streams. A lone thread skips it. */
extern pthread_mutex_t global_streams_lock;

static inline void stream_lock(Stream *stream) {
    stream->locked = UNLIKELY(!ONLY_THREAD);
    if (stream->locked) pthread_mutex_lock(&global_streams_lock);
}

static inline void stream_unlock(const Stream *stream) {
    if (stream->locked) pthread_mutex_unlock(&global_streams_lock);
}
