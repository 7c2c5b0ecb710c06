/* IMSL's error state and its print and stop switches, all per thread. */
#pragma once

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>

#include "call.h"
#include "inline.h"

/* Until some call has failed, no call needs to clear its thread's state, which takes time. */
extern atomic_bool imsl_error_was_seen;

/* For a call that has a severity. */
void imsl_record(Call *call);
void imsl_record_success(void);

static inline void imsl_finish(Call *call) {
    if (UNLIKELY(call->severity))
        imsl_record(call);
    else if (UNLIKELY(atomic_load_explicit(&imsl_error_was_seen, memory_order_relaxed)))
        imsl_record_success();
}

/* For the routines that read or configure the error state, and so must not clear it. */
static inline void imsl_finish_service(Call *call) {
    if (call->severity) imsl_record(call);
}

int imsl_last_code(void);
int imsl_last_severity(void);

/* Level 0 is every level. An action is -1 to keep, 0 for off, 1 for on, 2 for the default. */
void imsl_set_actions(int64_t level, int64_t print, int64_t stop);

/* A switch's present value. */
int imsl_nag_compat_error_action(int level, bool stop);

/* The library's values of the keywords of its error_options function. */
typedef struct {
    int set_print, set_stop, get_print, get_stop, set_traceback, get_traceback, full_traceback;
    int set_error_file, get_error_file, set_signal_trapping, message_path, message_name;
} ErrorKeywords;

void imsl_apply_error_options(const char *routine, const ErrorKeywords *keywords, int keyword,
                              va_list rest);

/* The same for its output_file function. */
typedef struct {
    int set_output_file, get_output_file, set_error_file, get_error_file;
} FileKeywords;

void imsl_apply_file_options(const char *routine, const FileKeywords *keywords, int keyword,
                             va_list rest);

/* Where this thread's C functions print their results. */
FILE *imsl_output_stream(void);

/* Report an unknown keyword. Its values cannot be skipped, so the list ends there. */
void imsl_reject_keyword(Call *call, int keyword);
