#include "imsl/services/errors.h"

#include <stdlib.h>

#include "fortran_units.h"

enum { LEVELS = 7, KEEP = -1, DEFAULT = 2, UNKNOWN_KEYWORD = 100, BAD_OPTION = 101 };

/* Bit n is for level n. Levels 6 and 7 are the C library's immediate warning and fatal error. */
#define DEFAULT_PRINTS 0xf8
#define DEFAULT_STOPS 0xb0

atomic_bool imsl_error_was_seen;

static _Thread_local struct {
    int code, severity;
    unsigned prints, stops;
    FILE *file, *output;
} errors = {.prints = DEFAULT_PRINTS, .stops = DEFAULT_STOPS};

static FILE *error_file(void) { return errors.file ? errors.file : stderr; }

FILE *imsl_output_stream(void) { return errors.output ? errors.output : stdout; }

static void print_error(const Call *call) {
    static const char *const LABELS[] = {"", "NOTE", "ALERT", "WARNING", "FATAL", "TERMINAL"};
    char line[sizeof call->message + 100];
    snprintf(line, sizeof line, " *** %s ERROR %d from %s: %s", LABELS[call->severity], call->code,
             call->routine, call->message);
    if (errors.file)
        fprintf(errors.file, "%s\n", line);
    else
        unit_report(unit_for(IMSL_ERROR_UNIT), "%s", line);
}

void imsl_record(Call *call) {
    errors.code = call->code;
    errors.severity = call->severity;
    atomic_store_explicit(&imsl_error_was_seen, true, memory_order_relaxed);
    call->prints = errors.prints >> call->severity & 1;
    call->stops = errors.stops >> call->severity & 1;
    if (call->capture) return;
    if (call->prints) print_error(call);
    if (call->stops) exit(EXIT_FAILURE);
}

void imsl_record_success(void) { errors.code = errors.severity = 0; }

int imsl_last_code(void) { return errors.code; }

int imsl_last_severity(void) { return errors.severity; }

static unsigned switched(unsigned switches, int64_t level, int64_t action, unsigned defaults) {
    unsigned chosen = level ? 1u << level : ~0u;
    unsigned wanted = action == KEEP ? switches : action == DEFAULT ? defaults : action ? ~0u : 0;
    return (switches & ~chosen) | (wanted & chosen);
}

void imsl_set_actions(int64_t level, int64_t print, int64_t stop) {
    errors.prints = switched(errors.prints, level, print, DEFAULT_PRINTS);
    errors.stops = switched(errors.stops, level, stop, DEFAULT_STOPS);
}

int imsl_nag_compat_error_action(int level, bool stop) {
    return (stop ? errors.stops : errors.prints) >> (level & LEVELS) & 1;
}

void imsl_reject_keyword(Call *call, int keyword) {
    call_reject(call, UNKNOWN_KEYWORD,
                "%d is not one of its keywords; does the list of arguments end with 0?", keyword);
}

static void apply_level_option(Call *call, const ErrorKeywords *known, int keyword, va_list *rest) {
    int level = va_arg(*rest, int);
    if (level < 1 || level > LEVELS)
        call_reject(call, BAD_OPTION, "type = %d, but 1 <= type <= 7 is required", level);
    else if (keyword == known->set_print)
        imsl_set_actions(level, va_arg(*rest, int) != 0, KEEP);
    else if (keyword == known->set_stop)
        imsl_set_actions(level, KEEP, va_arg(*rest, int) != 0);
    else if (keyword == known->set_traceback) /* no routine calls another: nothing to trace */
        (void)va_arg(*rest, int);
    else
        *va_arg(*rest, int *) = keyword != known->get_traceback &&
                                imsl_nag_compat_error_action(level, keyword == known->get_stop);
}

void imsl_apply_error_options(const char *routine, const ErrorKeywords *known, int keyword,
                              va_list given) {
    Call call;
    call_begin(&call, routine, 0);
    va_list rest;
    va_copy(rest, given);
    for (; keyword; keyword = call.rejected ? 0 : va_arg(rest, int)) {
        if (keyword == known->set_error_file)
            errors.file = va_arg(rest, FILE *);
        else if (keyword == known->get_error_file)
            *va_arg(rest, FILE **) = error_file();
        else if (keyword == known->message_path || keyword == known->message_name)
            (void)va_arg(rest, char *); /* our messages are in no file */
        else if (keyword == known->full_traceback || keyword == known->set_signal_trapping)
            (void)va_arg(rest, int);
        else if (keyword == known->set_print || keyword == known->get_print ||
                 keyword == known->set_stop || keyword == known->get_stop ||
                 keyword == known->set_traceback || keyword == known->get_traceback)
            apply_level_option(&call, known, keyword, &rest);
        else
            imsl_reject_keyword(&call, keyword);
    }
    va_end(rest);
    imsl_finish_service(&call);
}

void imsl_apply_file_options(const char *routine, const FileKeywords *known, int keyword,
                             va_list rest) {
    Call call;
    call_begin(&call, routine, 0);
    for (; keyword; keyword = call.rejected ? 0 : va_arg(rest, int)) {
        if (keyword == known->set_output_file)
            errors.output = va_arg(rest, FILE *);
        else if (keyword == known->get_output_file)
            *va_arg(rest, FILE **) = imsl_output_stream();
        else if (keyword == known->set_error_file)
            errors.file = va_arg(rest, FILE *);
        else if (keyword == known->get_error_file)
            *va_arg(rest, FILE **) = error_file();
        else
            imsl_reject_keyword(&call, keyword);
    }
    imsl_finish_service(&call);
}
