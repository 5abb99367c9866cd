#include "tactics/sums/sums.h"

#include "algebra/lists.h"
#include "semantics/value.h"
#include "tactics/sums/simplify.h"

enum { ATTEMPTS = 4000 };

Rewritten sums_simplify(Context *context, Term given, Term number) {
    Facts *facts = facts_of(context, given);
    work_allow(context, ATTEMPTS);
    Equation equation = simplify_under(facts, number);
    if (!changes(equation))
        return (Rewritten){number, NULL};
    return (Rewritten){equation.to, rule_resolution(under(facts, TERM(EQUAL, number, equation.to)),
                                                    STEPS(equation.proof))};
}

static Term visit_calls(Term term, void *context) {
    const Bindings *tables = context;
    if (!(term->traits & (HAS_FUNCTION | HAS_DEFINITION)))
        return term;
    if (term->kind != CALL || term->symbol->role != ROLE_FUNCTION)
        return NULL;
    SCOPED Terms args =
        TERMS_FOR(part, term_arguments(term), term_walk(part, visit_calls, context));
    Term value = term_long(0);
    EACH_VALUE(row, *tables) {
        if (row.name->kind != CALL || row.name->symbol != term->symbol)
            continue;
        Terms matches = {0};
        for (size_t j = 0; j < args.count; j++)
            PUSH(matches, TERM(EQUAL, args.items[j], row.name->args[j]));
        value = TERM(ITE, term_collect(AND, &matches), row.value, value);
    }
    return value;
}

Term with_function_tables(Term term, Bindings tables) {
    return term_walk(term, visit_calls, &tables);
}

Term sums_value(Context *context, Term number, Bindings values, Steps *evidence) {
    Terms variables = free_variables(number);
    Terms literals = TERMS_FOR(variable, variables, bindings_get(values, variable));
    Term closed = substitute_all(number, variables, literals);
    Rewritten result =
        sums_simplify(context, term_truth(true), with_function_tables(closed, values));
    Term value = value_of(context, normalise(result.term), values);
    if (value && result.proof && evidence)
        PUSH(*evidence, result.proof);
    return value;
}
