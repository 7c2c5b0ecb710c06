#include "samplers/gamma/ten_regions_draws.h"

#include "interruption.h"
#include "samplers/gamma/kept_shapes.h"
#include "samplers/gamma/ten_regions_trial.h"
#include "tuned/tuned.h"

double gamma_by_ten_regions(Engine engine, double shape) {
    TenRegions spare;
    return draw(regions_of_shape(shape, &spare), NULL, engine);
}

/* A block's trials. The region alone settles how many uniforms a trial takes, so the trials can be
 * sorted by kind first, and then judged in loops that hold no branch for the processor to guess. */
typedef struct {
    int count, of_kind[KINDS], doubtful;
    int listed[KINDS][READ_AHEAD_BLOCK], unsettled[READ_AHEAD_BLOCK];
    int start[READ_AHEAD_BLOCK], region[READ_AHEAD_BLOCK];
    double rest[READ_AHEAD_BLOCK], distance[READ_AHEAD_BLOCK], height[READ_AHEAD_BLOCK];
    bool accepted[READ_AHEAD_BLOCK];
} Trials;

/* Returns how many uniforms the trials take. */
static int find_trials(const double *boundary, const double *uniforms, int count, Trials *trials) {
    static const uint8_t TAKEN[] = {1, 1, 1, 1, 2, 2, 3, 3, 2, 2};
    uint8_t regions[READ_AHEAD_BLOCK], steps[READ_AHEAD_BLOCK];
    double places[READ_AHEAD_BLOCK], total = boundary[2 * KINDS];
    for (int i = 0; i < count; i++) {
        double place = 0;
        _Pragma("GCC unroll 9") for (int k = 1; k < 2 * KINDS; k++) place +=
            uniforms[i] * total > boundary[k] ? 1 : 0;
        places[i] = place;
    }
    for (int i = 0; i < count; i++) regions[i] = (uint8_t)places[i], steps[i] = TAKEN[regions[i]];
    int i = 0, t = 0;
    memset(trials->of_kind, 0, sizeof trials->of_kind);
    for (; i + 3 <= count; i += steps[i], t++) {
        int k = regions[i];
        trials->start[t] = i, trials->region[t] = k;
        trials->rest[t] = within_region(boundary, k, uniforms[i] * total);
        trials->listed[k / 2][trials->of_kind[k / 2]++] = t;
    }
    trials->count = t, trials->doubtful = 0;
    return i;
}

INLINE void place_trials(const Flank *flanks, int kind, const double *uniforms, Trials *trials) {
    int doubtful = trials->doubtful;
    for (int n = 0; n < trials->of_kind[kind]; n++) {
        int t = trials->listed[kind][n];
        const double *more = uniforms + trials->start[t] + 1;
        trials->accepted[t] = place(flanks, trials->region[t] % 2, kind, trials->rest[t], more[0],
                                    more[1], &trials->distance[t], &trials->height[t]);
        trials->unsettled[doubtful] = t;
        doubtful += !trials->accepted[t];
    }
    trials->doubtful = doubtful;
}

static void settle_trials(const Flank *flanks, Trials *trials) {
    double logs[3 * READ_AHEAD_BLOCK + TUNED_STRIDE], toward[READ_AHEAD_BLOCK],
        away[READ_AHEAD_BLOCK];
    const double per_room[] = {1 / flanks[LEFT].room, 1 / flanks[RIGHT].room};
    int count = trials->doubtful;
    for (int n = 0; n < count; n++) {
        int t = trials->unsettled[n], side = trials->region[t] % 2;
        toward[n] = -trials->distance[t] * per_room[side],
        away[n] = trials->distance[t] * per_room[!side];
        logs[3 * n] = trials->height[t], logs[3 * n + 1] = 1 + toward[n],
                 logs[3 * n + 2] = 1 + away[n];
    }
    tuned->own_logs(3 * count, logs);
    for (int n = 0; n < count; n++) {
        int t = trials->unsettled[n], side = trials->region[t] % 2;
        double margin = flanks[side].power * (logs[3 * n + 1] - toward[n]) +
                        flanks[!side].power * (logs[3 * n + 2] - away[n]) - logs[3 * n];
        trials->accepted[t] = margin > 0;
        if (!is_clear(flanks, toward[n], away[n], trials->height[t], fabs(margin)))
            trials->accepted[t] = trials->height[t] < density(flanks, side, trials->distance[t]);
    }
}

/* Use nearly all that is read ahead. Returns how many variates that gave. */
static int64_t draw_block(const TenRegions *regions, ReadAhead *source, double *variates) {
    Trials trials;
    const double *uniforms = source->next;
    source->next +=
        find_trials(regions->boundary, uniforms, (int)(source->end - uniforms), &trials);
    _Pragma("GCC unroll 5") for (int kind = 0; kind < KINDS; kind++)
        place_trials(regions->flanks, kind, uniforms, &trials);
    settle_trials(regions->flanks, &trials);
    int64_t found = 0;
    for (int t = 0; t < trials.count; t++) {
        variates[found] = variate_at(regions, trials.region[t] % 2, trials.distance[t]);
        found += trials.accepted[t];
    }
    return found;
}

void fill_by_ten_regions(const TenRegions *regions, Engine engine, double scale, int64_t count,
                         Array x) {
    ReadAhead source;
    double variates[READ_AHEAD_BLOCK + 1];
    read_ahead_open(&source);
    for (int64_t done = 0, found; goes_on(done, count); done += found) {
        source.surely_needed = count - done;
        variates[0] = draw(regions, &source, engine);
        found =
            1 + (source.end - source.next > 16 ? draw_block(regions, &source, variates + 1) : 0);
        for (int64_t i = 0; i < found; i++) array_set(x, done + i, scale * variates[i]);
    }
}
