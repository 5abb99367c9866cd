#include "base/budget.h"

size_t work_done[WORK_KINDS];

size_t work_total(void) {
    static const size_t weights[WORK_KINDS] = {
        [WORK_TABLES] = 10,  [WORK_CONVOLUTION] = 1, [WORK_SOLVER] = 30,  [WORK_RUNS] = 300,
        [WORK_RANGES] = 500, [WORK_FITTING] = 3000,  [WORK_SUMS] = 10000,
    };
    size_t total = 0;
    for (size_t kind = 0; kind < WORK_KINDS; kind++)
        total += weights[kind] * work_done[kind];
    return total;
}
