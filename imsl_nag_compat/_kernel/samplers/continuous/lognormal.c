#include "samplers/continuous/lognormal.h"

#include <math.h>

#include "interruption.h"
#include "samplers/store.h"

enum { BLOCK = 2048 };

void fill_many_lognormals_by_inversion(Engine engine, double mean, double deviation, int64_t count,
                                       Array x) {
    if (x.type == ARRAY_DOUBLE && count >= TUNED_STRIDE) {
        fill_by_inversion(engine, INVERT_LOGNORMAL, mean, deviation, count, x);
        return;
    }
    fill_normal_by_inversion(engine, mean, deviation, count, x);
    for (int64_t i = 0; goes_on(i, count); i++) array_set(x, i, exp(array_get(x, i)));
}

void fill_many_lognormals_by_kinderman_ramage(Engine engine, double mean, double deviation,
                                              int64_t count, Array x) {
    double block[BLOCK];
    for (int64_t done = 0; goes_on(done, count); done += BLOCK) {
        int64_t size = smaller(BLOCK, count - done);
        fill_many_by_kinderman_ramage(engine, mean, deviation, size, array_of_doubles(block, size));
        tuned->library_exps(size, block);
        store_values(block, size, array_from(x, done));
    }
}
