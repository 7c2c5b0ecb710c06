#include "samplers/normal/box_muller.h"

#include <math.h>

#include "engines/inlined.h"
#include "interruption.h"
#include "tuned/tuned.h"

enum { PAIRS = 256 };

void fill_many_by_box_muller(Engine engine, double mean, double deviation, int64_t count, Array x) {
    double uniforms[2 * PAIRS], logs[PAIRS];
    for (int64_t done = 0; goes_on(done, count); done += 2 * PAIRS) {
        int64_t pairs = smaller(PAIRS, (count - done + 1) / 2);
        engine_fill(engine, 2 * pairs, uniforms);
        for (int64_t k = 0; k < pairs; k++) logs[k] = uniforms[2 * k];
        tuned->library_logs(pairs, logs);
        for (int64_t k = 0, i = done; k < pairs; k++, i += 2) {
            double radius = sqrt(-2 * logs[k]), angle = 2 * M_PI * uniforms[2 * k + 1];
            double cosine = cos(angle), sine = sin(angle);
            array_set(x, i, mean + deviation * (radius * cosine));
            if (i + 1 < count) array_set(x, i + 1, mean + deviation * (radius * sine));
        }
    }
}

double normal_by_box_muller(Engine engine) {
    double u = engine_next_inlined(engine), angle = 2 * M_PI * engine_next_inlined(engine);
    return sqrt(-2 * log(u)) * cos(angle);
}

/* Returns the cosine's normal. */
static double draw_pair(Engine engine, double *sine) {
    double pair[2];
    engine_fill(engine, 2, pair);
    tuned->box_muller(2, pair);
    *sine = pair[1];
    return pair[0];
}

BoxMullerRun box_muller_open(Engine engine, int64_t length) {
    BoxMullerRun run = {.engine = engine, .left = length - length % 2};
    if (length % 2) run.last = draw_pair(engine, &run.sine);
    return run;
}

BoxMullerRun box_muller_ahead(const BoxMullerRun *run, int64_t count, uint32_t *words) {
    BoxMullerRun copy = *run;
    copy.engine = engine_ahead(run->engine, (uint64_t)(count - count % 2), words);
    copy.left -= count;
    if (count % 2) draw_pair(copy.engine, &copy.sine);
    return copy;
}

void box_muller_read(BoxMullerRun *run, int64_t count, double *normals) {
    int64_t paired = smaller(count, run->left), held = paired ? run->left % 2 : 0;
    int64_t whole = (paired - held) / 2 * 2;
    if (held) normals[0] = run->sine;
    engine_fill(run->engine, whole, normals + held);
    tuned->box_muller(whole, normals + held);
    if (held + whole < paired) normals[paired - 1] = draw_pair(run->engine, &run->sine);
    if (paired < count) normals[paired] = run->last;
    run->left -= paired;
}
