/* Match a caller's array to the shape that a routine needs. Python and Fortran 90 give their
 * arrays' true extents; C and Fortran 77 give a bare pointer, which fits any shape. */
#pragma once

#include <stdlib.h>

#include "call.h"

/* Ranks of views that hold no data. */
enum { RANK_ABSENT = 0, RANK_TO_ALLOCATE = -1, RANK_ALLOCATED = -2 };

static inline Array bare_array(const void *data, ElementType type) {
    return array_of(data, type, data ? INT64_MAX : 0);
}

static inline Array empty_view(ElementType type, int rank) {
    return (Array){.type = type, .rank = rank};
}

static inline bool holds_elements(const Array *view) { return view->rank == 1 && view->rows > 0; }

bool fit_slowly(Call *call, const char *name, Array *view, int64_t length, Array *fitted);

static inline bool fit_vector(Call *call, const char *name, Array *view, int64_t length,
                              Array *fitted) {
    *fitted = *view;
    if (view->rank == 1 && view->rows >= length) return true;
    Array given = *view, shaped = *view; /* so that the caller's two stay in registers */
    bool fits = fit_slowly(call, name, &given, length, &shaped);
    *view = given, *fitted = shaped;
    return fits;
}

/* A two-dimensional view is indexed as it is. A one-dimensional one is raw storage, with
 * `leading` elements from one row (or column) to the next. */
bool fit_any_matrix(Call *call, const char *name, Array *view, int64_t rows, int64_t columns,
                    int64_t leading, bool row_major, Array *fitted);

static inline Array shape_storage(Array storage, int64_t rows, int64_t columns, int64_t leading,
                                  bool row_major) {
    int64_t near = storage.row_step, far = leading * near;
    return (Array){storage.data,           rows,         columns, row_major ? far : near,
                   row_major ? near : far, storage.type, 2};
}

static inline bool fit_matrix(Call *call, const char *name, Array *view, int64_t rows,
                              int64_t columns, int64_t leading, bool row_major, Array *fitted) {
    if (view->rank == 1 && view->rows == INT64_MAX &&
        (uint64_t)(rows | columns | leading) < 1 << 24) {
        *fitted = shape_storage(*view, rows, columns, leading, row_major);
        return true;
    }
    Array shaped; /* so that the address of `fitted` stays private, and it stays in registers */
    bool fits = fit_any_matrix(call, name, view, rows, columns, leading, row_major, &shaped);
    *fitted = shaped;
    return fits;
}

/* Point `input` at a copy of itself, and return that for the caller to free. NULL if no memory. */
void *copy_input(Array *input, int64_t rows, int64_t columns);

/* The array to give a C caller. If the call was rejected: NULL, and what it allocated is freed. */
static inline void *hand_over(const Call *call, const Array *view) {
    if (!call->rejected) return view->data;
    if (view->rank == RANK_ALLOCATED) free(view->data);
    return NULL;
}
