/* Two doubles at once, which every 64-bit processor has. The wider vectors are in tuned/. */
#pragma once

#include <stdint.h>

typedef double Pair __attribute__((vector_size(16)));
typedef uint64_t PairBits __attribute__((vector_size(16)));
