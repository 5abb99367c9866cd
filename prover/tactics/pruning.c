#include "tactics/pruning.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/simplify.h"
#include "solver/solver.h"

enum { MAX_CONDITIONS = 48, MAX_PRUNED_SIZE = 400 };

// `true`, `false`, or NULL.
static Term decided(Context *context, Term hypothesis, Term formula) {
    bool holds = surely(context, hypothesis, formula);
    return holds || surely(context, hypothesis, TERM(NOT, formula)) ? term_truth(holds) : NULL;
}

static bool is_condition(Term term) {
    return term_is_comparison(term) || (term->kind == FORALL && term->traits & HAS_ARRAY);
}

Term simplified_under(Context *context, Term hypothesis, Term term) {
    term = normalise(term);
    Terms conditions = subterms_where(term, is_condition), known = {0}, truths = {0};
    for (size_t i = 0; i < conditions.count && i < MAX_CONDITIONS; i++) {
        Term truth = decided(context, hypothesis, conditions.items[i]);
        if (truth) {
            PUSH(known, conditions.items[i]);
            PUSH(truths, truth);
        }
    }
    return known.count ? normalise(substitute(term, known.count, known.items, truths.items)) : term;
}

// The formula is in normal form, and the result means the same where `around` holds.
static Term pruned_within(Context *context, Term around, Term formula) {
    Term truth = decided(context, around, formula);
    if (truth)
        return truth;
    if (formula->kind == NOT && formula->args[0]->kind == AND)
        return TERM(NOT, pruned_within(context, around, formula->args[0]));
    if (formula->kind != AND)
        return formula;
    Terms parts = conjuncts_of(formula);
    for (size_t i = parts.count; i-- > 0;) {
        Term part = parts.items[i];
        parts.items[i] = around;
        parts.items[i] = pruned_within(context, conjunction(parts), part);
    }
    return term_collect(AND, &parts);
}

Term pruned_formula(Context *context, Term formula) {
    formula = simplify_formula(formula);
    if (formula->size > MAX_PRUNED_SIZE)
        return formula;
    Term tidied = simplify_formula(pruned_within(context, term_truth(true), normalise(formula)));
    return tidied->size < formula->size || term_is_literal(tidied) ? tidied : formula;
}
