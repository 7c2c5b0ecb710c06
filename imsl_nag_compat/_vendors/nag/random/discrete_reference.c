#include "nag/random/discrete_reference.h"

#include <inttypes.h>

#include "inline.h"
#include "samplers/tables/cumulative_table.h"

/* The tag is FIRST_TAG plus the family, or plus LIST. Version 2 would start at 8200000. */
enum { FIRST_TAG = 8100000, LIST = 0, LAST_FAMILY = DISCRETE_HYPERGEOMETRIC };
enum { TABLE_LEAST, TABLE_LENGTH, TABLE_CUMULATIVE };

static const int PARAMETER_COUNTS[LAST_FAMILY + 1] = {
    [DISCRETE_UNIFORM] = 2,        [DISCRETE_GEOMETRIC] = 1, [DISCRETE_POISSON] = 1,
    [DISCRETE_LOGARITHMIC] = 1,    [DISCRETE_BINOMIAL] = 2,  [DISCRETE_NEGATIVE_BINOMIAL] = 2,
    [DISCRETE_HYPERGEOMETRIC] = 3,
};

static double *words_of(Array r) { return (double *)r.data; }

static int family_of(Array r) { return (int)array_get(r, 0) - FIRST_TAG; }

static Array table_of(Array r) { return array_from(r, 1 + PARAMETER_COUNTS[family_of(r)]); }

static int64_t header_length(int family) { return 1 + PARAMETER_COUNTS[family] + TABLE_CUMULATIVE; }

static DiscreteLaw law_of(Array r) {
    int count = PARAMETER_COUNTS[family_of(r)];
    return (DiscreteLaw){
        (DiscreteFamily)family_of(r),
        {array_get(r, 1), count > 1 ? array_get(r, 2) : 0, count > 2 ? array_get(r, 3) : 0}};
}

static bool has_room(Call *call, int code, int64_t lr, int64_t needed) {
    return lr >= needed ||
           call_reject(call, code, "r has length %" PRId64 ", but needs at least %" PRId64, lr,
                       needed);
}

bool discrete_reference_of_law(Call *call, int code, DiscreteLaw law, Array r, int64_t lr) {
    int64_t header = header_length(law.family), least = 0;
    if (!has_room(call, code, lr, header)) return false;
    words_of(r)[0] = FIRST_TAG + law.family;
    for (int i = 0; i < PARAMETER_COUNTS[law.family]; i++) words_of(r)[1 + i] = law.parameters[i];
    double *table = words_of(table_of(r));
    int64_t length = discrete_tabulate(law, lr - header, table + TABLE_CUMULATIVE, &least);
    table[TABLE_LEAST] = (double)least;
    table[TABLE_LENGTH] = (double)length;
    return true;
}

bool discrete_reference_of_list(Call *call, int code, int64_t least, int64_t length, Array p,
                                bool is_cumulative, Array r, int64_t lr) {
    if (!has_room(call, code, lr, header_length(LIST) + length)) return false;
    words_of(r)[0] = FIRST_TAG + LIST;
    double *table = words_of(table_of(r));
    table[TABLE_LEAST] = (double)least;
    table[TABLE_LENGTH] = (double)length;
    accumulate_probabilities(p, length, is_cumulative, table + TABLE_CUMULATIVE);
    return true;
}

FLATTENED bool discrete_reference_is_sound(const Array *r, int64_t lr) {
    if (lr < 1 || !is_whole_between(array_get(*r, 0), FIRST_TAG, FIRST_TAG + LAST_FAMILY))
        return false;
    int family = family_of(*r);
    int64_t room = lr - header_length(family);
    if (room < 0 || (family != LIST && !discrete_law_is_valid(law_of(*r)))) return false;
    double least = array_get(table_of(*r), TABLE_LEAST),
           length = array_get(table_of(*r), TABLE_LENGTH);
    return is_whole_between(length, family == LIST, (double)room) &&
           is_whole_between(least, INT32_MIN, INT32_MAX - length + 1);
}

FLATTENED bool discrete_reference_has_parts(const Array *r, DiscreteFamily family, double a,
                                            double b, double c) {
    if (family_of(*r) != (int)family) return false;
    DiscreteLaw own = law_of(*r);
    return own.parameters[0] == a && own.parameters[1] == b && own.parameters[2] == c;
}

bool discrete_reference_has_list(const Array *r, int64_t least, int64_t length) {
    return family_of(*r) == LIST && array_get(table_of(*r), TABLE_LEAST) == (double)least &&
           array_get(table_of(*r), TABLE_LENGTH) == (double)length;
}

void discrete_reference_fill(Engine engine, const Array *r, int64_t count, Array x) {
    Array table = table_of(*r);
    int64_t length = (int64_t)array_get(table, TABLE_LENGTH);
    if (length == 0)
        fill_discrete_by_inversion(engine, law_of(*r), count, x);
    else
        fill_from_cumulative(engine, (int64_t)array_get(table, TABLE_LEAST), length,
                             array_from(table, TABLE_CUMULATIVE), count, x);
}

FLATTENED int32_t discrete_reference_draw(Engine engine, const Array *r) {
    Array table = table_of(*r);
    int64_t length = (int64_t)array_get(table, TABLE_LENGTH);
    double u = engine_next_inlined(engine);
    if (length == 0) return discrete_quantile(law_of(*r), u);
    int64_t place = cumulative_place(array_from(table, TABLE_CUMULATIVE), length, u);
    return (int32_t)((int64_t)array_get(table, TABLE_LEAST) + place);
}
