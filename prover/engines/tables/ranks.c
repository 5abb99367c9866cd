// A rank that is a formula spares the checker a pass over the rows. The candidates are the
// distances from the limits in the guard, alone and together.
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "engines/tables/derivation.h"
#include "solver/solver.h"

enum {
    FEWEST_ROWS = 2000, // fewer are cheaper to list than to reason about
    LARGEST_ROUND = 2000,
    SLOPE_BITS = 32,     // a distance may fall by as little as 2^-32 a round, on average
    OVERSHOOT_BITS = 20, // and the last round may go this far past the limit
};

static Terms distances_in(Term guard) {
    Terms distances = {0};
    EACH_VALUE(conjunct, conjuncts_of(normalise(guard))) {
        bool denied = conjunct->kind == NOT;
        Term comparison = denied ? conjunct->args[0] : conjunct;
        if (comparison->kind == AT_LEAST)
            PUSH(distances, term_minus(comparison->args[denied], comparison->args[!denied]));
    }
    if (distances.count > 1)
        PUSH(distances, term_make(ADD, distances.count, distances.items));
    return distances;
}

void bound_rank(ChainProof *derivation, const Statement *loop) {
    Pass *pass = &derivation->rank;
    pass->posts[loop->number] = term_long(0);
    pass->bounds[loop->number] = loop_bound(derivation, pass, loop);
    pass_bounds(derivation, pass, loop->branches[0], pass->bounds[loop->number]);
}

void seek_rank_formula(ChainProof *derivation) {
    const Flow *flow = derivation->chain->flow;
    const Statement *loop = FIRST(statement, flow->statements, statement->kind == WHILE);
    if (!loop || flow->loops > 1 || derivation->folds.variables.count || derivation->has_traps ||
        derivation->chain->places[loop->number].rows.count < FEWEST_ROWS)
        return;
    Terms distances = distances_in(loop->command->args[0]);
    Tabulation *tables = &derivation->tables[loop->number];
    for (size_t i = 0; i < distances.count && !derivation->rank_falls; i++) {
        Term rank = normalise(TERM(MULTIPLY, derivation->limit, power_of_two(SLOPE_BITS),
                                   TERM(ADD, distances.items[i], power_of_two(OVERSHOOT_BITS))));
        *tables = (Tabulation){.listed = term_truth(true), .cells = {term_long(0), rank}};
        derivation->rank_formula = rank;
        derivation->rank = pass_new(derivation, PASS_RANK);
        bound_rank(derivation, loop);
        Question falls = {term_truth(true), loop_rank_falls(derivation, loop), .effort = 0};
        if (!derivation->failed && falls.goal->size <= LARGEST_ROUND)
            derivation->rank_falls = solver_decide(derivation->context, falls).proof;
        derivation->rank_formula = derivation->rank_falls ? rank : NULL;
        derivation->failed = false;
    }
}
