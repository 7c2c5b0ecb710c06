/* Long loops end early once their caller has given up on the results, which are then left
 * incomplete. Compiled callers never ask for that. */
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#include "inline.h"

/* A signal handler may set it. It concerns only the threads that are interruptible. */
extern atomic_bool interruption_is_pending;
extern _Thread_local bool thread_is_interruptible;

static inline bool interrupted(void) {
    return UNLIKELY(atomic_load_explicit(&interruption_is_pending, memory_order_relaxed)) &&
           thread_is_interruptible;
}

/* A loop's condition. The first turn always runs, so whatever asks for one value gets it. */
static inline bool goes_on(int64_t done, int64_t count) {
    return done < count && !(interrupted() && done);
}
