#include "logic/strategies.h"

#include "engines/invariants/forward.h"
#include "engines/loops/loops.h"
#include "logic/deterministic/hoare.h"
#include "logic/preterm/calculate.h"
#include "logic/probabilistic/hops.h"
#include "logic/probabilistic/refute.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

#include <string.h>

const StrategyTable *const strategy_tables[] = {
    &triple_strategies,     &preterm_strategies,
    &tabulation_strategies, &loop_strategies,
    &loop_bound_strategies, &hop_strategies,
    &refutation_strategies, &sum_strategies,
    &lemma_strategies,      NULL,
};

bool strategy_exists(const char *name) {
    for (const StrategyTable *const *table = strategy_tables; *table; table++)
        for (size_t row = 0; row < (*table)->count; row++)
            if (strcmp(strategy_at(*table, row)->name, name) == 0)
                return true;
    return false;
}

const Subgoals all_subgoals = {
    .preterm = preterm_find,
    .calculation = preterm_calculate,
    .chernoff = preterm_by_chernoff,
    .triple = hoare_prove,
    .forward = hoare_forward,
    .invariant = hoare_invariant,
};
