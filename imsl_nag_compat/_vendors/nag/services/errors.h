/* NAG's two error conventions. */
#pragma once

#include "call.h"
#include "inline.h"
#include "nag.h"

void nag_report_to_fortran(const Call *call, Integer *ifail);
void nag_report_to_c(Call *call, NagError *fail);

/* Give a C routine's errors their NE_ codes. */
void nag_name_code(Call *call);

/* `ifail` is NULL for a routine that has none; its errors stop the program. */
static inline void nag_finish_fortran(const Call *call, Integer *ifail) {
    if (UNLIKELY(call->severity))
        nag_report_to_fortran(call, ifail);
    else if (LIKELY(ifail) && UNLIKELY(*ifail)) /* a constant 0 may be in read-only memory */
        *ifail = 0;
}

static inline void nag_finish_wide_fortran(const Call *call, int64_t *ifail) {
    Integer narrow = (Integer)*ifail;
    nag_finish_fortran(call, &narrow);
    if (narrow != (Integer)*ifail) *ifail = narrow;
}

static inline void nag_finish_c(Call *call, NagError *fail) {
    if (call->severity)
        nag_report_to_c(call, fail);
    else if (fail)
        fail->code = NE_NOERROR;
}
