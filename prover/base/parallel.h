// Spreads plain arithmetic over several cores.
#pragma once

#include <stddef.h>

// Does each of `count` pieces once, in any order, and waits for them. The pieces must not depend
// on each other. They must not allocate, make terms or `fail`, as none of that is thread-safe.
// `operations` is about their total, since a thread does not pay for a few.
void parallel_for(size_t count, double operations, void (*work)(void *context, size_t piece),
                  void *context);
