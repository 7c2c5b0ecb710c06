/* Keep the library's arithmetic from a caller's floating-point traps and flags. Vector code works
 * out values that it then discards, and formulas run into infinities on purpose.
 * Only the inexact flag, which nearly every operation sets, gets through. */
#pragma once

#include <stdint.h>

#include "inline.h"

#ifdef __x86_64__

/* <fenv.h> would cost several draws a call, and does not know the denormal flag. */
enum { SSE_INEXACT_FLAG = 0x20, SSE_TRAP_MASKS = 0x1f80, X87_TRAP_MASKS = 0x3f };

typedef struct {
    uint32_t sse;
    uint16_t x87_control; /* 0 unless some trap is on */
} FloatState;

static inline FloatState float_hold(void) {
    FloatState held = {0, 0};
    __asm__ volatile("stmxcsr %0" : "=m"(held.sse) : : "memory");
    if (UNLIKELY(~held.sse & SSE_TRAP_MASKS)) {
        __asm__ volatile("fnstcw %0" : "=m"(held.x87_control));
        uint32_t sse = held.sse | SSE_TRAP_MASKS;
        uint16_t x87 = held.x87_control | X87_TRAP_MASKS;
        __asm__ volatile("ldmxcsr %0; fldcw %1" : : "m"(sse), "m"(x87) : "memory");
    }
    return held;
}

/* Returns `result`, which is passed so that it is computed first. */
static inline double float_release(FloatState held, double result) {
    uint32_t now;
    __asm__ volatile("stmxcsr %0" : "=m"(now), "+x"(result) : : "memory");
    if (UNLIKELY((now ^ held.sse) & ~SSE_INEXACT_FLAG)) {
        uint32_t sse = held.sse | (now & SSE_INEXACT_FLAG);
        __asm__ volatile("ldmxcsr %0" : : "m"(sse) : "memory");
        if (held.x87_control) __asm__ volatile("fnclex; fldcw %0" : : "m"(held.x87_control));
    }
    return result;
}

#else

#include <fenv.h>

typedef fenv_t FloatState;

static inline FloatState float_hold(void) {
    FloatState held;
    feholdexcept(&held);
    return held;
}

static inline double float_release(FloatState held, double result) {
    volatile double finished = result;
    fesetenv(&held);
    return finished;
}

#endif
