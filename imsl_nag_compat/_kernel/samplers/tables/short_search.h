/* Quantiles of a Poisson or binomial law that is used only once. They agree with any accurate
 * search, because they leave close calls to it. */
#pragma once

#include <stdint.h>

/* The answer to a close call, and for a mean outside the function's range. */
enum { NOT_FOUND = -1 };

/* For a small mean: up from 0, with no set-up and no branch for the processor to guess. */
int32_t short_poisson_search(double mean, double u);
int32_t short_binomial_search(double trials, double p, double u);

/* For the other means: out from the mode, with only the masses that nearly always suffice. */
int32_t central_poisson_search(double mean, double u);
int32_t central_binomial_search(double trials, double p, double u);
