#include "fit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool fit_slowly(Call *call, const char *name, Array *view, int64_t length, Array *fitted) {
    if (view->rank == RANK_TO_ALLOCATE) {
        void *data = calloc((size_t)larger(length, 1), (size_t)element_size(view->type));
        if (!data) return call_no_memory(call);
        *fitted = *view = array_of(data, view->type, length);
        view->rank = RANK_ALLOCATED;
    } else if (view->rank != RANK_ABSENT) {
        return call_reject(call, CODE_BAD_ARRAY, "%s has %" PRId64 " elements, but needs %" PRId64,
                           name, view->rows, length);
    }
    return true;
}

bool fit_any_matrix(Call *call, const char *name, Array *view, int64_t rows, int64_t columns,
                    int64_t leading, bool row_major, Array *fitted) {
    *fitted = *view;
    if (view->rank == RANK_ABSENT) return true;
    bool empty = rows <= 0 || columns <= 0;
    if (view->rank == 2)
        return empty || (view->rows >= rows && view->columns >= columns) ||
               call_reject(call, CODE_BAD_ARRAY,
                           "%s is %" PRId64 " by %" PRId64 ", but needs %" PRId64 " by %" PRId64,
                           name, view->rows, view->columns, rows, columns);
    int64_t lines = row_major ? rows : columns, line = row_major ? columns : rows, length = 0;
    if (!empty && (leading < 0 || __builtin_mul_overflow(lines - 1, leading, &length) ||
                   __builtin_add_overflow(length, line, &length) || length > INT64_MAX / 8))
        return call_reject(call, CODE_BAD_ARRAY,
                           "%s cannot be %" PRId64 " by %" PRId64
                           " with a leading dimension of %" PRId64,
                           name, rows, columns, leading);
    if (!fit_vector(call, name, view, length, fitted)) return false;
    *fitted = shape_storage(*fitted, rows, columns, leading, row_major);
    return true;
}

void *copy_input(Array *input, int64_t rows, int64_t columns) {
    int64_t size = element_size(input->type);
    char *data = calloc((size_t)larger(rows, 1), (size_t)(larger(columns, 1) * size));
    if (!data) return NULL;
    Array copy = {data, rows, columns, size, rows * size, input->type, input->rank};
    for (int64_t j = 0; j < columns; j++)
        for (int64_t i = 0; i < rows; i++)
            if (size == 8) /* a constant size makes it one move */
                memcpy(element_at(copy, i, j), element_at(*input, i, j), 8);
            else
                memcpy(element_at(copy, i, j), element_at(*input, i, j), (size_t)size);
    *input = copy;
    return data;
}
