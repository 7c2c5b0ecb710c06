/* Setting up a gamma's ten regions costs several draws, and a Gibbs sampler comes back to the same
 * shapes in every sweep. So each thread keeps the regions of its latest shapes. */
#pragma once

#include <stdint.h>
#include <string.h>

#include "only_thread.h"
#include "samplers/gamma/ten_regions.h"

enum { SHAPE_HASH_BITS = 12 };

typedef struct {
    TenRegions regions[UINT8_MAX + 1];
    uint8_t last_with_hash[1 << SHAPE_HASH_BITS], newest;
} KeptShapes;

extern KeptShapes only_threads_shapes;

/* They are on the heap, since thread-local variables would come out of every thread's stack. NULL
 * if there is no memory. */
KeptShapes *this_threads_shapes(void);

/* They last until the thread asks again. They are in `spare` if there is no room to keep them. */
static inline const TenRegions *regions_of_shape(double shape, TenRegions *spare) {
    KeptShapes *kept = ONLY_THREAD ? &only_threads_shapes : this_threads_shapes();
    TenRegions *regions = spare;
    if (kept) {
        uint64_t bits;
        memcpy(&bits, &shape, sizeof bits);
        uint8_t *place = &kept->last_with_hash[(bits ^ bits >> 32) * 0x9e3779b97f4a7c15 >>
                                               (64 - SHAPE_HASH_BITS)];
        if (kept->regions[*place].flanks[LEFT].power == shape - 1) return &kept->regions[*place];
        *place = ++kept->newest;
        regions = &kept->regions[*place];
    }
    ten_regions_for_gamma(shape, regions);
    return regions;
}
