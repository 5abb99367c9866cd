#include "tactics/sums/laws.h"

#include "base/each.h"

enum { MOST_VARIABLES = 8 };

// Bound variables take values only where they are whole arguments of calls.
static bool matches(Term pattern, Term term, Term *values) {
    if (pattern->kind == BOUND) {
        Term *value = &values[pattern->loose - 1];
        *value = *value ? *value : term;
        return *value == term;
    }
    if (!pattern->loose || pattern->kind != CALL || term->kind != CALL)
        return pattern == term;
    bool all = pattern->symbol == term->symbol;
    for (size_t i = 0; all && i < term->count; i++)
        all = matches(pattern->args[i], term->args[i], values);
    return all;
}

static size_t calls_in(Term term) {
    return (term->kind == CALL) + TOTAL(argument, term_arguments(term), calls_in(argument));
}

static size_t uses_of(Term variable, Term term) {
    return (term == variable) + TOTAL(argument, term_arguments(term), uses_of(variable, argument));
}

// So that rewriting ends.
static bool shrinks(Term from, Term to, uint32_t variables) {
    for (uint32_t i = 0; i < variables; i++)
        if (uses_of(term_bound(i), to) > uses_of(term_bound(i), from) ||
            !occurs(term_bound(i), from))
            return false;
    return calls_in(to) < calls_in(from);
}

// The values are those of the bound variables, from the innermost.
static Equation instance_of(Facts *facts, Term law, Term call, Term to, const Term *values) {
    Steps uses = STEPS(holds(facts, law));
    Terms outermost_first = {0};
    size_t depth = 0;
    for (Term body = law; body->kind == FORALL; body = body->args[0])
        depth++;
    while (depth--) {
        Term instance = term_open(law->args[0], 1, &values[depth]);
        PUSH(uses, rule_quantifier(claim_implication(law, instance), NO_STEPS, law, values[depth]));
        PUSH(outermost_first, values[depth]);
        law = instance;
    }
    to = term_open(to, outermost_first.count, outermost_first.items);
    return equation_by(call, to, rule_resolution(equating(facts, call, to), uses));
}

static Equation rewrite_by(Facts *facts, Term law, Term call) {
    uint32_t variables = 0;
    Term body = law;
    for (; body->kind == FORALL; body = body->args[0])
        variables++;
    if (!variables || variables > MOST_VARIABLES || body->kind != EQUAL ||
        body->traits & (HAS_QUANTIFIER | HAS_SUM))
        return NO_EQUATION;
    Term gap = term_minus(body->args[0], body->args[1]);
    EACH_VALUE(side, polynomial_of(gap)) {
        Term values[MOST_VARIABLES] = {0};
        if (side.product->kind != CALL || !matches(side.product, call, values))
            continue;
        Term to = normalise(term_minus(side.product, TERM(DIVIDE, gap, side.coefficient)));
        if (to->sort == SORT_INTEGER && shrinks(side.product, to, variables))
            return instance_of(facts, law, call, to, values);
    }
    return NO_EQUATION;
}

Equation rewrite_by_law(Facts *facts, Term call) {
    EACH_VALUE(law, facts_listed(facts)) {
        Equation equation = rewrite_by(facts, law, call);
        if (equation.to)
            return equation;
    }
    return NO_EQUATION;
}
