#include "samplers/gamma/kept_shapes.h"

#include <pthread.h>
#include <stdlib.h>

KeptShapes only_threads_shapes;

static pthread_key_t key;
static bool has_key;

__attribute__((constructor)) static void make_key(void) {
    has_key = pthread_key_create(&key, free) == 0;
}

KeptShapes *this_threads_shapes(void) {
    if (!has_key) return NULL;
    KeptShapes *kept = pthread_getspecific(key);
    if (kept) return kept;
    kept = calloc(1, sizeof *kept);
    if (pthread_setspecific(key, kept) == 0) return kept;
    free(kept);
    return NULL;
}
