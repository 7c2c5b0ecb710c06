/* Hints for the code that runs for every value. */
#pragma once

/* For a function whose speed comes from what its caller knows. */
#define INLINE static inline __attribute__((always_inline))

/* For one that has all its callees compiled in, so that their structures stay in registers. */
#define FLATTENED __attribute__((flatten))

#define UNROLLED _Pragma("GCC unroll 32")

/* These keep the usual case in a straight line. A jump costs as much as several additions. */
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
