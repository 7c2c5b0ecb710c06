/* Variates by the method of ten_regions.h. */
#pragma once

#include "array.h"
#include "engines/engine.h"
#include "samplers/gamma/ten_regions.h"

double gamma_by_ten_regions(Engine engine, double shape);

void fill_by_ten_regions(const TenRegions *regions, Engine engine, double scale, int64_t count,
                         Array x);
