#include "engines/loops/formulas.h"

#include "algebra/normal.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { MAX_CONDITIONS = 48 };

bool reads_any(Term term, Terms variables) {
    for (size_t i = 0; i < variables.count; i++)
        if (occurs(variables.items[i], term))
            return true;
    return false;
}

bool is_conditional(Term term) {
    return term->kind == ITE;
}

static bool is_power(Term term) {
    return term->kind == POWER;
}

bool is_symbolic_power(Term term) {
    return term->kind == POWER && term->args[0]->kind != NUMBER;
}

bool has_power(Term term) {
    return subterms_where(normalise(term), is_power).count;
}

bool surely(Context *context, Term hypothesis, Term goal) {
    return solver_decide(context, (Question){.hypothesis = hypothesis, .goal = goal}).proof;
}

bool possible(Context *context, Term formula) {
    return !surely(context, formula, term_truth(false));
}

const Bindings *model_of(Context *context, Term formula) {
    return solver_decide(context, (Question){.hypothesis = formula, .goal = term_truth(false)})
        .model;
}

Term with_values(Term term, Bindings values) {
    Terms variables = variables_of(term, READS_STATE | READS_PARAMETER | READS_AUXILIARY);
    Terms literals = {0};
    for (size_t i = 0; i < variables.count; i++)
        PUSH(literals, bindings_get(values, variables.items[i]));
    term = normalise(substitute(term, variables.count, variables.items, literals.items));
    release((void *)variables.items);
    release((void *)literals.items);
    return term;
}

Term simplified_under(Context *context, Term hypothesis, Term term) {
    term = normalise(term);
    Terms conditions = subterms_where(term, term_is_comparison), decided = {0}, truths = {0};
    for (size_t i = 0; i < conditions.count && i < MAX_CONDITIONS; i++) {
        Term condition = conditions.items[i];
        bool holds = surely(context, hypothesis, condition);
        if (holds || surely(context, hypothesis, TERM(NOT, condition))) {
            PUSH(decided, condition);
            PUSH(truths, term_truth(holds));
        }
    }
    return decided.count ? normalise(substitute(term, decided.count, decided.items, truths.items))
                         : term;
}

Term with_known_values(Term hypothesis, Term term) {
    Terms facts = conjuncts_of(normalise(hypothesis));
    for (size_t i = 0; i < facts.count; i++)
        if (facts.items[i]->kind == EQUAL && facts.items[i]->args[0]->kind == VARIABLE)
            term = substitute_one(term, facts.items[i]->args[0], facts.items[i]->args[1]);
    release((void *)facts.items);
    return term;
}
