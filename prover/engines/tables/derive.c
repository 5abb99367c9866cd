#include "engines/tables/derive.h"

#include "engines/tables/cells.h"
#include "engines/tables/derivation.h"
#include "proof/rules.h"
#include "solver/solver.h"
#include "tactics/rules.h"

static ChainProof derivation_new(Context *context, const Chain *chain) {
    size_t count = chain->flow->statements.count;
    ChainProof derivation = {.context = context, .scope = &context->source->scope, .chain = chain};
    derivation.folds = chain_folds(chain);
    derivation.tables = allocate(count, sizeof(Tabulation));
    derivation.after = allocate(count, sizeof(Term));
    derivation.triples = allocate(3 * count, sizeof(Step));
    derivation.keeps = derivation.triples + count;
    derivation.facts = derivation.keeps + count;
    return derivation;
}

static void write_tables(ChainProof *derivation, const Groups *layout, Contents contents) {
    const Chain *chain = derivation->chain;
    for (size_t i = chain->flow->statements.count; i-- > 0;) {
        const Statement *statement = chain->flow->statements.items[i];
        if (statement->kind != WHILE)
            continue;
        derivation->tables[i] =
            tabulate(derivation->context, chain, statement, layout[i], contents);
        if (derivation->rank_formula)
            derivation->tables[i].cells[RANK_COLUMN] = derivation->rank_formula;
    }
}

// Adds clauses from which `given |- fact` follows by propagation.
static bool evaluate_at_start(Context *context, const Chain *chain, Term fact, Steps *uses) {
    Terms boxes = TERMS_FOR(box, chain->start.boxes, with_cells(&chain->flow->machine, box));
    Folds folds = chain->start_folds;
    Term listed = fold(folds, term_make(OR, boxes.count, boxes.items));
    if (listed->kind != TRUTH) {
        Step covers = solver_prove(context, chain->given, listed);
        if (!covers)
            return false;
        PUSH(*uses, covers);
    }
    for (size_t i = 0; i < boxes.count; i++) {
        Step points = rule_evaluation(stand_in_claim(folds, boxes.items[i], fact));
        Step step = fold_clause(context, folds, points, fact, NULL);
        if (!step)
            return false;
        PUSH(*uses, step);
    }
    return true;
}

Step derive_triple(Context *context, const Chain *chain, const Groups *layout, Term shown,
                   Term post) {
    ChainProof derivation = derivation_new(context, chain);
    write_tables(&derivation, layout, (Contents){0});
    derivation.closed = true;
    Step whole = derive_triples(&derivation, chain->flow->entry, shown);
    Steps uses = STEPS(whole);
    if (derivation.failed || !evaluate_at_start(context, chain, whole->claim.pre, &uses) ||
        !side_condition(context, &uses, shown, post, NO_STEPS))
        return NULL;
    return rule_cons(chain->given, post, uses);
}

// The loops that are inside no other.
static void find_outer_loops(const Statement *block, Numbers *loops) {
    for (; block; block = block->sibling) {
        if (block->kind == WHILE)
            PUSH(*loops, block->number);
        for (size_t i = 0; block->kind == IF && i < 2; i++)
            find_outer_loops(block->branches[i], loops);
    }
}

static bool any_listed(const Values *values) {
    for (size_t i = 0; values && i < values->count; i++)
        if (values->listed[i])
            return true;
    return false;
}

static Step derive_passes(ChainProof *derivation, Kind relation) {
    const Flow *flow = derivation->chain->flow;
    Term post = flow->end->command;
    derivation->value = pass_new(derivation, relation == EQUAL     ? PASS_EXACT
                                             : relation == AT_MOST ? PASS_UPPER
                                                                   : PASS_LOWER);
    pass_bounds(derivation, &derivation->value, flow->entry, post);
    Numbers outer = {0};
    if (relation != AT_MOST)
        find_outer_loops(flow->entry, &outer);
    if (relation != AT_MOST && !derivation->rank_formula) {
        derivation->rank = pass_new(derivation, relation == EQUAL ? PASS_RANK : PASS_SLACK);
        for (size_t i = 0; i < outer.count; i++)
            bound_rank(derivation, flow->statements.items[outer.items[i]]);
    }
    if (derivation->closed && flow->loops)
        derive_triples(derivation, flow->entry, term_truth(true));
    for (size_t i = 0; i < flow->statements.count; i++)
        if (flow->statements.items[i]->kind == WHILE)
            loop_derive_columns(derivation, flow->statements.items[i]);
    for (size_t i = 0; i < outer.count; i++)
        loop_step(derivation, &derivation->rank, flow->statements.items[outer.items[i]], NULL);
    Term ceiling = pass_ceiling(derivation, &derivation->value);
    Step capped =
        ceiling ? solver_prove(derivation->context, term_truth(true), TERM(AT_MOST, post, ceiling))
                : NULL;
    return ceiling && !capped ? NULL
                              : pass_steps(derivation, &derivation->value, flow->entry, capped);
}

Step derive_preterm(Context *context, SolvedChain solution, Claim claim) {
    const Chain *chain = solution.chain;
    ChainProof derivation = derivation_new(context, chain);
    derivation.closed = solution.closed && solution.precision.relation != AT_LEAST;
    derivation.scale = solution.precision.scale;
    derivation.limit = solution.precision.limit;
    derivation.values_listed = any_listed(solution.values);
    derivation.has_traps = solution.ranks && solution.ranks->has_traps;
    if (solution.ranks || solution.precision.relation == AT_LEAST)
        seek_rank_formula(&derivation);
    const Values *ranks = derivation.rank_formula ? NULL : solution.ranks;
    write_tables(&derivation, solution.layout,
                 (Contents){ranks ? 2 : 1, {solution.values, ranks}, solution.order});
    Step whole = derive_passes(&derivation, solution.precision.relation);
    if (!whole || derivation.failed)
        return NULL;
    Steps uses = STEPS(whole);
    Term fact =
        tidy(TERM(AND, whole->claim.pre, TERM(claim.relation, whole->claim.bound, claim.bound)));
    if (!evaluate_at_start(context, chain, fact, &uses))
        return NULL;
    return rule_pt_rewrite(claim, uses);
}
