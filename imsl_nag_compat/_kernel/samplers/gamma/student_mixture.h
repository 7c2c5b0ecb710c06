/* Student's t by Kinderman, Monahan and Ramage's TMX (1977). That method needs df >= 1; below, each
 * value is a normal over the root of a mean square. */
#pragma once

#include "array.h"
#include "engines/engine.h"

double student_by_mixture(Engine engine, double df);
void fill_many_students_by_mixture(Engine engine, double df, double location, double scale,
                                   int64_t count, Array x);

/* location + scale t */
static inline void fill_student_by_mixture(Engine engine, double df, double location, double scale,
                                           int64_t count, Array x) {
    if (count == 1)
        array_set(x, 0, location + scale * student_by_mixture(engine, df));
    else
        fill_many_students_by_mixture(engine, df, location, scale, count, x);
}
