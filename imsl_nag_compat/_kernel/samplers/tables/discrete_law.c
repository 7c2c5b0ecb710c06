#include "samplers/tables/discrete_law.h"

int64_t discrete_mode(DiscreteLaw law) {
    double a = law.parameters[0], b = law.parameters[1], mode = 0;
    if (law.family == DISCRETE_POISSON) mode = a;
    if (law.family == DISCRETE_BINOMIAL) mode = (a + 1) * b;
    if (law.family == DISCRETE_NEGATIVE_BINOMIAL) mode = (a - 1) * b / (1 - b);
    if (law.family == DISCRETE_HYPERGEOMETRIC) mode = (a + 1) * (b + 1) / (law.parameters[2] + 2);
    return smaller(larger((int64_t)mode, discrete_least(law)), discrete_greatest(law));
}
