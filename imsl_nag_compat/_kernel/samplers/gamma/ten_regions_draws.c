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
    uint16_t listed[KINDS][READ_AHEAD_BLOCK], unsettled[READ_AHEAD_BLOCK];
    uint16_t start[READ_AHEAD_BLOCK], side[READ_AHEAD_BLOCK];
    double distance[READ_AHEAD_BLOCK], height[READ_AHEAD_BLOCK];
    bool accepted[READ_AHEAD_BLOCK];
} Trials;

/* Returns how many uniforms the trials take. */
static int find_trials(const double *boundary, const double *uniforms, int count, Trials *trials) {
    uint64_t regions[READ_AHEAD_BLOCK];
    tuned->find_among_ten(boundary, count, uniforms, regions);
    uint8_t taken[READ_AHEAD_BLOCK];
    for (int i = 0; i < count; i++) {
        uint8_t kind = (uint8_t)regions[i] / 2;
        taken[i] = 1 + (kind >= INNER_CAP) + (kind == OUTER_TRIANGLE);
    }
    /* The lists' lengths share one register, since counters in memory would hold the loop up. */
    enum { BITS = 12, MASK = (1 << BITS) - 1 };
    uint64_t lengths = 0;
    int64_t i = 0;
    int t = 0;
    for (; i + 3 <= count; t++) {
        uint64_t k = regions[i], kind = k / 2;
        trials->start[t] = (uint16_t)i, trials->side[t] = k % 2;
        trials->listed[kind][lengths >> BITS * kind & MASK] = (uint16_t)t;
        lengths += UINT64_C(1) << BITS * kind;
        i += taken[i];
    }
    for (int kind = 0; kind < KINDS; kind++) trials->of_kind[kind] = lengths >> BITS * kind & MASK;
    trials->count = t, trials->doubtful = 0;
    return (int)i;
}

INLINE void place_trials(const TenRegions *regions, int kind, const double *uniforms,
                         Trials *trials) {
    int doubtful = trials->doubtful;
    double total = regions->boundary[2 * KINDS];
    for (int n = 0, count = trials->of_kind[kind]; n < count; n++) {
        int t = trials->listed[kind][n], side = trials->side[t];
        const double *u = uniforms + trials->start[t];
        double rest = within_region(regions->boundary, 2 * kind + side, u[0] * total);
        bool is_sure = place(regions->flanks, side, kind, rest, u[1], u[2], &trials->distance[t],
                             &trials->height[t]);
        trials->accepted[t] = is_sure;
        if (kind >= INNER_CAP) trials->unsettled[doubtful] = (uint16_t)t;
        doubtful += !is_sure;
    }
    trials->doubtful = doubtful;
}

static void settle_trials(const Flank *flanks, Trials *trials) {
    double logs[3 * READ_AHEAD_BLOCK + TUNED_STRIDE], toward[READ_AHEAD_BLOCK],
        away[READ_AHEAD_BLOCK];
    const double per_room[] = {1 / flanks[LEFT].room, 1 / flanks[RIGHT].room};
    int count = trials->doubtful;
    for (int n = 0; n < count; n++) {
        int t = trials->unsettled[n], side = trials->side[t];
        toward[n] = -trials->distance[t] * per_room[side],
        away[n] = trials->distance[t] * per_room[!side];
        logs[3 * n] = trials->height[t], logs[3 * n + 1] = 1 + toward[n],
                 logs[3 * n + 2] = 1 + away[n];
    }
    tuned->own_logs(3 * count, logs);
    for (int n = 0; n < count; n++) {
        int t = trials->unsettled[n], side = trials->side[t];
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
    UNROLLED for (int kind = 0; kind < KINDS; kind++)
        place_trials(regions, kind, uniforms, &trials);
    settle_trials(regions->flanks, &trials);
    int64_t found = 0;
    for (int t = 0; t < trials.count; t++) {
        variates[found] = variate_at(regions, trials.side[t], trials.distance[t]);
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
