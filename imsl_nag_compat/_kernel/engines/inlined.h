/* A call through an engine's table costs about as much as a uniform. The samplers that programs
 * ask for one value at a time have the usual generators compiled in instead. */
#pragma once

#include "engines/lehmer31.h"
#include "engines/lehmer59.h"
#include "engines/twister.h"
#include "inline.h"

/* The same as engine_next. */
INLINE double engine_next_inlined(Engine engine) {
    if (engine.type == &LEHMER31) return lehmer31_next(engine.words);
    if (engine.type == &LEHMER59) return lehmer59_next(engine.words);
    if (LIKELY(engine.type == &TWISTER32_SIGNED) && signed_twister_is_ready(engine.words))
        return signed_twister_take(engine.words);
    return engine_next(engine);
}
