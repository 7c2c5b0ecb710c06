/* One trial of the method of ten_regions.h. */
#pragma once

#include <math.h>

#include "inline.h"
#include "samplers/gamma/ten_regions.h"
#include "samplers/read_ahead.h"
#include "samplers/rough_log.h"

/* The papers cross each rectangle from left to right, on either flank. */
static inline double across(int side, double near, double far, double u) {
    const double ends[] = {far, near}; /* the side is too random for a branch */
    return ends[side] + u * (ends[!side] - ends[side]);
}

/* Plain logarithms are quicker than those of the density itself, and settle all but close calls. */
INLINE bool is_clear(const Flank *flanks, double toward, double away, double height, double gap) {
    double doubt = 1e-12 * (100 + (flanks[LEFT].power + flanks[RIGHT].power) * (1 + away));
    return toward > -0.999 && height > 1e-30 && gap > doubt;
}

static inline bool is_under_density(const Flank *flanks, int side, double distance, double height) {
    const Flank *near = &flanks[side], *far = &flanks[!side];
    double toward = -distance / near->room, away = distance / far->room, margin = 0, error = 0;
    if (toward > -1 && height > 0) {
        Pair logs = (Pair){near->power, far->power} * rough_logs(1 + toward, 1 + away);
        double log_height = rough_logs(height, height)[0];
        margin = (logs[0] - near->power * toward) + (logs[1] - far->power * away) - log_height;
        error = ROUGH_LOG_ERROR * (fabs(log_height) - logs[0] + logs[1]);
    }
    return is_clear(flanks, toward, away, height, fabs(margin) - error)
               ? margin > 0
               : height < density(flanks, side, distance);
}

INLINE double in_base(const Flank *flanks, int side, int kind, double u) {
    const double edges[] = {0, flanks[side].inner, flanks[side].outer};
    return across(side, edges[kind], edges[kind + 1], u);
}

/* A trial's point. `u` is what is left of the uniform that chose the region, and `w` and `other`
 * follow it. True if the point is below a chord or tangent that lies under the density. */
INLINE bool place(const Flank *flanks, int side, int kind, double u, double w, double other,
                  double *distance, double *height) {
    const Flank *flank = &flanks[side];
    double inner = flank->inner, outer = flank->outer;
    double high = flank->inner_density, low = flank->outer_density;
    if (kind == INNER_BASE || kind == OUTER_BASE) {
        *distance = in_base(flanks, side, kind, u);
        return true;
    }
    if (kind == INNER_CAP) {
        const double chords[] = {w, 1 - w};
        *distance = across(side, 0, inner, w);
        *height = high + u * (1 - high);
        return u <= chords[side];
    }
    if (kind == OUTER_TRIANGLE) {
        w = w > other ? w : other;
        *distance = outer - w * (outer - inner);
        *height = low + w * u * (high - low);
        return *height <= high * w;
    }
    *distance = outer - log1p(-u) / flank->tail_rate;
    *height = w * low * (1 - u);
    return false;
}

INLINE double variate_at(const TenRegions *regions, int side, double distance) {
    return regions->flanks[LEFT].room + (2 * side - 1) * distance;
}

/* What is left of `u`, which lies in region k. */
INLINE double within_region(const double *boundary, int k, double u) {
    return (u - boundary[k]) / (boundary[k + 1] - boundary[k]);
}

/* A trial in a region of this kind, which `u` has chosen. */
INLINE bool accepts(const TenRegions *regions, int kind, double u, double w, double other,
                    double *variate) {
    int side = u > regions->boundary[2 * kind + 1];
    double rest = within_region(regions->boundary, 2 * kind + side, u), distance, height;
    bool is_sure = place(regions->flanks, side, kind, rest, w, other, &distance, &height);
    *variate = variate_at(regions, side, distance);
    return is_sure || is_under_density(regions->flanks, side, distance, height);
}

/* The kind comes from branches that the processor settles early, and the side from arithmetic. */
INLINE double draw(const TenRegions *regions, ReadAhead *source, Engine engine) {
    const double *boundary = regions->boundary;
    for (;;) {
        double u = next_uniform(source, engine) * boundary[2 * KINDS];
        if (u <= boundary[2 * INNER_CAP]) {
            unsigned k = (u > boundary[1]) + (u > boundary[2]) + (u > boundary[3]);
            double distance = in_base(regions->flanks, k % 2, k / 2, within_region(boundary, k, u));
            return variate_at(regions, k % 2, distance);
        }
        double w = next_uniform(source, engine), variate;
        if (u <= boundary[2 * OUTER_TRIANGLE]) {
            if (accepts(regions, INNER_CAP, u, w, 0, &variate)) return variate;
        } else if (u <= boundary[2 * TAIL]) {
            double other = next_uniform(source, engine);
            if (accepts(regions, OUTER_TRIANGLE, u, w, other, &variate)) return variate;
        } else if (accepts(regions, TAIL, u, w, 0, &variate)) {
            return variate;
        }
    }
}
