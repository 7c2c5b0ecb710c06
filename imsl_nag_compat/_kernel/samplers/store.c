#include "samplers/store.h"

#include "inline.h"

/* The contiguous cases have their own loops so that the compiler turns them into vector code. */
INLINE void store(const double *restrict values, int64_t count, Array target, bool inside) {
    bool single = target.type == ARRAY_FLOAT;
    if (target.row_step != element_size(target.type)) {
        for (int64_t i = 0; i < count; i++)
            array_set(target, i, inside ? inside_unit_interval(values[i], single) : values[i]);
    } else if (single) {
        float *restrict out = (float *)target.data;
        for (int64_t i = 0; i < count; i++)
            out[i] = (float)(inside ? inside_unit_interval(values[i], true) : values[i]);
    } else {
        double *restrict out = (double *)target.data;
        for (int64_t i = 0; i < count; i++)
            out[i] = inside ? inside_unit_interval(values[i], false) : values[i];
    }
}

void store_values(const double *values, int64_t count, Array target) {
    store(values, count, target, false);
}

void store_probabilities(const double *values, int64_t count, Array target) {
    store(values, count, target, true);
}
