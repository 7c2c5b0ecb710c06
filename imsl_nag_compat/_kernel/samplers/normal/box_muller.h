/* Normals by Box and Muller (1958). A pair of uniforms gives the radius and then the angle, and the
 * cosine comes before the sine. */
#pragma once

#include "array.h"
#include "engines/engine.h"

double normal_by_box_muller(Engine engine);
void fill_many_by_box_muller(Engine engine, double mean, double deviation, int64_t count, Array x);

/* An odd count drops the last sine. */
static inline void fill_normal_by_box_muller(Engine engine, double mean, double deviation,
                                             int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, mean + deviation * normal_by_box_muller(engine));
    else
        fill_many_by_box_muller(engine, mean, deviation, count, x);
}

/* For an odd count the first pair is the one without a sine, and it gives the last value. */
static inline void fill_box_muller_odd_first(Engine engine, double mean, double deviation,
                                             int64_t count, Array x) {
    if (count % 2) array_set(x, count - 1, mean + deviation * normal_by_box_muller(engine));
    if (count > 1) fill_many_by_box_muller(engine, mean, deviation, count - count % 2, x);
}

/* The standard normals of that second order, read in pieces. They come from the tuned loops, so
 * they have the same bits on every machine, and may differ from the C library's in the last one. */
typedef struct {
    Engine engine;
    int64_t left; /* of the values that come in pairs; if odd, the next is `sine` */
    double sine, last;
} BoxMullerRun;

/* Draws the pair of an odd run's last value. */
BoxMullerRun box_muller_open(Engine engine, int64_t length);

/* A copy of a run that was just opened, `count` values further on. Its engine is in `words`. */
BoxMullerRun box_muller_ahead(const BoxMullerRun *run, int64_t count, uint32_t *words);

void box_muller_read(BoxMullerRun *run, int64_t count, double *normals);
