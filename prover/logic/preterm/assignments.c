// The preterm of a long run of assignments, at a cost that follows its length.
//
// Substituting backwards rebuilds the whole term at each assignment. Here each intermediate result
// gets a name, and the names are then unfolded forwards, which only adds to the term.
#include "logic/preterm/calculate.h"

#include "algebra/normal.h"
#include "proof/equations.h"
#include "tactics/rules.h"

Step preterm_of_assignments(Context *context, size_t count, const Term *statements, Term post) {
    Term truth = term_truth(true);
    Step rest = NULL;
    SCOPED_MAP(names);
    for (size_t i = count; i-- > 0;) {
        Term after = rest ? rest->claim.bound : post, body = atomic_pt(statements[i], after);
        Term bound = body == after ? body : name_function(&context->source->scope, "value", body);
        if (bound != body)
            map_put(&names, (uintptr_t)bound->symbol, bound);
        Step step = pt_atomic(context, truth, statements[i], after, bound, NO_STEPS);
        rest = rest ? pt_sequence(context, step, rest, NULL) : step;
        if (!rest)
            break;
    }
    if (!rest)
        return NULL;
    Steps unfoldings = {0};
    Terms ones = {0};
    Term value = rest->claim.bound;
    while (value->kind == CALL && map_get(&names, (uintptr_t)value->symbol)) {
        Term next = normalise(term_open(value->symbol->body, value->count, value->args));
        PUSH(unfoldings,
             rule_definition(claim_implication(truth, TERM(EQUAL, value, next)), NO_STEPS, value));
        PUSH(ones, term_long(1));
        value = next;
    }
    if (!unfoldings.count)
        return rest;
    return pt_rewrite(context, rest, truth, EQUAL, value,
                      STEPS(equation_by_sum(rest->claim.bound, value, unfoldings, ones)));
}
