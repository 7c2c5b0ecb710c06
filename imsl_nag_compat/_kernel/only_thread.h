/* Whether the process has never started a thread. It can then skip locks and thread-local look-ups,
 * each of which costs as much as a draw. */
#pragma once

#include <stdbool.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#define ONLY_THREAD __libc_single_threaded
#else
#define ONLY_THREAD false
#endif
