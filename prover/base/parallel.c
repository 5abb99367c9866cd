#include "base/parallel.h"

#include "base/process.h"

#include <pthread.h>
#include <stdatomic.h>

enum { OPERATIONS_PER_THREAD = 1000000, SHARES_PER_THREAD = 16 };

typedef struct {
    size_t count, share;
    atomic_size_t next;
    void (*work)(void *context, size_t piece);
    void *context;
} SharedWork;

static void *take_pieces(void *argument) {
    SharedWork *pieces = argument;
    for (size_t first; (first = atomic_fetch_add(&pieces->next, pieces->share)) < pieces->count;)
        for (size_t piece = first; piece < first + pieces->share && piece < pieces->count; piece++)
            pieces->work(pieces->context, piece);
    return NULL;
}

// A thread that cannot start leaves its pieces to the others.
void parallel_for(size_t count, double operations, void (*work)(void *context, size_t piece),
                  void *context) {
    size_t allowed = this_process.threads;
    SharedWork pieces = {count, 1 + count / allowed / SHARES_PER_THREAD, 0, work, context};
    pthread_t threads[allowed];
    size_t started = 0;
    while (started + 1 < allowed && started + 1 < count &&
           operations >= (double)(started + 2) * OPERATIONS_PER_THREAD &&
           !pthread_create(&threads[started], NULL, take_pieces, &pieces))
        started++;
    take_pieces(&pieces);
    while (started)
        pthread_join(threads[--started], NULL);
}
