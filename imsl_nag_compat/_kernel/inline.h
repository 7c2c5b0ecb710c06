#pragma once

/* For code whose speed comes from what its caller knows. */
#define INLINE static inline __attribute__((always_inline))
