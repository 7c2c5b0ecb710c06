#include "numerics/sorting/sort.h"

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <cmath>
#include <cstring>

#include "numerics/owned.h"
#include "pair.h"

namespace {

constexpr int64_t FEW = 24;

/* Stable. Counting what goes before each item leaves the processor no branch to guess. */
template <class T, class Key> void sort_few(T *x, int64_t n, Key key) {
    Pair keys[FEW / 2];
    T unsorted[FEW];
    uint8_t ties[FEW] = {};
    for (int64_t i = 0; i < n; i += 2)
        keys[i / 2] = Pair{(double)key(x[i]), i + 1 < n ? (double)key(x[i + 1]) : INFINITY};
    std::copy_n(x, n, unsorted);
    for (int64_t i = 0; i < n; i++) {
        double own = key(unsorted[i]);
        auto below = keys[0] < own; /* -1 for true */
        for (int64_t j = 1; 2 * j < n; j++) below += keys[j] < own;
        int64_t place = -below[0] - below[1];
        x[place + ties[place]++] = unsorted[i];
    }
}

template <class T> int64_t sort_in_place(T *x, int64_t n, bool descending) {
    T *end = std::partition(x, x + n, [](T value) { return value == value; });
    if (end - x <= FEW)
        sort_few(x, end - x, [](T value) { return value; });
    else
        boost::sort::pdqsort(x, end);
    if (descending) std::reverse(x, end);
    return end - x;
}

template <class T> bool sort_view(Array x, int64_t n, bool descending, Array sorted) {
    if (x.row_step == sizeof(T) && sorted.row_step == sizeof(T)) {
        if (sorted.data != x.data) std::memmove(sorted.data, x.data, n * sizeof(T));
        sort_in_place((T *)sorted.data, n, descending);
        return true;
    }
    OWNED T *copy = (T *)calloc(n, sizeof(T));
    if (!copy) return false;
    for (int64_t i = 0; i < n; i++) copy[i] = *(T *)element_at(x, i, 0);
    sort_in_place(copy, n, descending);
    for (int64_t i = 0; i < n; i++) *(T *)element_at(sorted, i, 0) = copy[i];
    return true;
}

struct Keyed {
    double key;
    int32_t index, label;
};

/* Stable, with NaN last. */
void sort_keyed(Array x, int64_t n, int flags, Keyed *items) {
    int64_t present = 0, last = n;
    for (int32_t i = 0; i < n; i++) {
        double key = real_or_integer_at(x, i, 0);
        if (flags & SORT_BY_MAGNITUDE) key = std::fabs(key);
        if (flags & SORT_DESCENDING) key = -key;
        items[std::isnan(key) ? --last : present++] = {key, i, 0};
    }
    std::reverse(items + present, items + n);
    if (present <= FEW) return sort_few(items, present, [](const Keyed &item) { return item.key; });
    boost::sort::pdqsort_branchless(items, items + present, [](const Keyed &a, const Keyed &b) {
        return bool((a.key < b.key) | ((a.key == b.key) & (a.index < b.index)));
    });
}

} // namespace

int64_t sort_doubles(double *x, int64_t n) { return sort_in_place(x, n, false); }

double *sorted_sample(Array x, int64_t n, int64_t *present) {
    double *sorted = new_doubles(n);
    if (!sorted) return nullptr;
    for (int64_t i = 0; i < n; i++) sorted[i] = array_get(x, i);
    *present = sort_doubles(sorted, n);
    return sorted;
}

bool sort_by_value(Array x, int64_t n, bool descending, Array sorted) {
    if (n == 0) return true;
    if (x.type == ARRAY_INT32) return sort_view<int32_t>(x, n, descending, sorted);
    if (x.type == ARRAY_FLOAT) return sort_view<float>(x, n, descending, sorted);
    return sort_view<double>(x, n, descending, sorted);
}

int32_t *sorting_order(Array x, int64_t n, int flags) {
    OWNED Keyed *items = (Keyed *)malloc((n + 1) * sizeof(Keyed));
    int32_t *order = items ? new_indices(n) : nullptr;
    if (!order) return nullptr;
    sort_keyed(x, n, flags, items);
    for (int64_t i = 0; i < n; i++) order[i] = items[i].index;
    return order;
}

bool sort_with_labels(Array x, int64_t n, int flags, Array sorted, Array labels) {
    OWNED Keyed *many = n > FEW ? (Keyed *)malloc(n * sizeof(Keyed)) : nullptr;
    Keyed few[FEW], *items = n > FEW ? many : few;
    if (!items) return false;
    sort_keyed(x, n, flags, items);
    for (int64_t i = 0; i < n; i++) {
        if (flags) items[i].key = real_or_integer_at(x, items[i].index, 0);
        if (labels.data) items[i].label = *integer_at(labels, items[i].index);
    }
    for (int64_t i = 0; i < n; i++) {
        if (sorted.type == ARRAY_INT32)
            *integer_at(sorted, i) = (int32_t)items[i].key;
        else
            array_set(sorted, i, items[i].key);
        if (labels.data) *integer_at(labels, i) = items[i].label;
    }
    return true;
}
