#include "samplers/gamma/ten_regions.h"

#include "inline.h"

#define EACH_SIDE UNROLLED for (int side = LEFT; side <= RIGHT; side++)

/* How fast the density's logarithm falls. */
INLINE double decay(const Flank *flanks, int side, double distance) {
    const Flank *near = &flanks[side], *far = &flanks[!side];
    double weight = flanks[LEFT].power / flanks[LEFT].room;
    return weight * ((near->power ? distance / (near->room - distance) : -0.0) +
                     (far->power ? distance / (far->room + distance) : -0.0));
}

INLINE void place_points(Flank *flanks, int side, double inflection) {
    Flank *flank = &flanks[side];
    flank->inner = flank->outer = flank->room;
    if (!(inflection < flank->room)) return;
    double foot = inflection + 1 / decay(flanks, side, inflection);
    flank->inner = inflection;
    flank->outer = foot < flank->room ? foot : flank->room;
}

INLINE double area(const Flank *flank, int kind) {
    double outer_width = flank->outer - flank->inner;
    switch (kind) {
    case INNER_BASE:
        return flank->inner_density * flank->inner;
    case OUTER_BASE:
        return flank->outer_density * outer_width;
    case INNER_CAP:
        return (1 - flank->inner_density) * flank->inner;
    case OUTER_TRIANGLE:
        return (flank->inner_density - flank->outer_density) * outer_width / 2;
    default:
        return flank->outer_density / flank->tail_rate;
    }
}

/* Each stage is done for all four points before the next, so that the processor overlaps them. */
INLINE void set_up(Flank left, Flank right, double inflection, TenRegions *regions) {
    Flank flanks[] = {left, right};
    double inner_logs[2], outer_logs[2];
    EACH_SIDE place_points(flanks, side, inflection);
    EACH_SIDE inner_logs[side] = log_density(flanks, side, flanks[side].inner);
    EACH_SIDE outer_logs[side] = log_density(flanks, side, flanks[side].outer);
    EACH_SIDE flanks[side].inner_density = density_from(inner_logs[side]);
    EACH_SIDE flanks[side].outer_density = density_from(outer_logs[side]);
    EACH_SIDE {
        Flank *flank = &flanks[side];
        flank->tail_rate = flank->outer_density > 0 ? decay(flanks, side, flank->outer) : 1;
        regions->flanks[side] = *flank;
    }
    double total = regions->boundary[0] = 0;
    UNROLLED for (int k = 0; k < 2 * KINDS; k++) {
        total += area(&flanks[k % 2], k / 2);
        regions->boundary[k + 1] = total;
    }
}

void ten_regions_for_gamma(double shape, TenRegions *regions) {
    double mode = shape - 1;
    set_up((Flank){.power = mode, .room = mode}, (Flank){.room = INFINITY}, sqrt(mode), regions);
}

void ten_regions_for_beta(double p, double q, TenRegions *regions) {
    double sum = (p - 1) + (q - 1);
    Flank left = {.power = p - 1, .room = (p - 1) / sum};
    Flank right = {.power = q - 1, .room = (q - 1) / sum};
    set_up(left, right, sum > 1 ? sqrt(left.room * right.room / (sum - 1)) : INFINITY, regions);
}
