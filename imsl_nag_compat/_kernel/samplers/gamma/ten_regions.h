/* The rejection method that Schmeiser and Lal (1980, G4PE) gave for gamma variates, and Schmeiser
 * and Babu (1980, B4PE) for beta variates. Every shape exceeds 1. */
#pragma once

#include <math.h>

#include "inline.h"

/* Positions are distances from the mode, where the density is 1, so that a huge shape does not
 * round them together. */
typedef struct {
    double power, room; /* the density vanishes with this power, at this distance */
    double inner;       /* the point of inflection, or else the end of the support */
    double outer;       /* where the tangent at `inner` meets the axis */
    double inner_density, outer_density, tail_rate;
} Flank;

typedef struct {
    Flank flanks[2];     /* left, right */
    double boundary[11]; /* the regions' cumulative areas, from 0 */
} TenRegions;

void ten_regions_for_gamma(double shape, TenRegions *regions);
void ten_regions_for_beta(double p, double q, TenRegions *regions);

enum { LEFT, RIGHT };

/* Each kind of region comes twice, left and then right. The first two lie under the density. */
enum { INNER_BASE, OUTER_BASE, INNER_CAP, OUTER_TRIANGLE, TAIL, KINDS };

static inline double log_one_plus_minus_linear(double t) {
    if (fabs(t) > 1e-4) return log1p(t) - t;
    return t * t * (-1 / 2.0 + t * (1 / 3.0 + t * (-1 / 4.0 + t / 5)));
}

/* A gamma's right flank has no power. */
INLINE double log_density(const Flank *flanks, int side, double distance) {
    const Flank *near = &flanks[side], *far = &flanks[!side];
    if (distance >= near->room) return -INFINITY;
    return (near->power ? near->power * log_one_plus_minus_linear(-distance / near->room) : -0.0) +
           (far->power ? far->power * log_one_plus_minus_linear(distance / far->room) : -0.0);
}

/* The C library is slow to say 0. */
INLINE double density_from(double logarithm) { return logarithm > -INFINITY ? exp(logarithm) : 0; }

static inline double density(const Flank *flanks, int side, double distance) {
    return density_from(log_density(flanks, side, distance));
}
