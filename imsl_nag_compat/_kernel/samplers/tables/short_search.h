/* Quantiles of a Poisson or binomial law with a small mean, with no set-up and no branch for the
 * processor to guess. They agree with any accurate search, as they leave close calls to it. */
#pragma once

#include <stdint.h>

/* The answer to a close call, and for a mean that is too large. */
enum { NOT_FOUND = -1 };

int32_t short_poisson_search(double mean, double u);
int32_t short_binomial_search(double trials, double p, double u);
