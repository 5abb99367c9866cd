// A branch that only assigns is one substitution of ite values, so `post` is not copied.
#include "tactics/wp/wp.h"

#include "algebra/normal.h"
#include "program/commands.h"
#include "program/symbolic.h"
#include "solver/solver.h"

Term merged_precondition(Term branch, Term post) {
    Terms variables = assigned_variables(branch), values = values_after(branch, variables);
    if (!values.count)
        return NULL;
    return readable(normalise(substitute(post, variables.count, variables.items, values.items)));
}

Steps merged_lemmas(Context *context, Term branch, Term post) {
    Terms variables = assigned_variables(branch), merged = values_after(branch, variables);
    Steps lemmas = {0};
    for (size_t side = 0; merged.count && side < 2; side++) {
        Term guard = side ? TERM(NOT, branch->args[0]) : branch->args[0];
        Terms taken = values_after(branch->args[1 + side], variables);
        if (!taken.count) // a literal guard has kept the run from this side
            continue;
        Terms equations = {0};
        Changes changes = {0};
        for (size_t i = 0; i < variables.count; i++) {
            PUSH(changes, (Change){variables.items[i], merged.items[i], taken.items[i]});
            PUSH(equations, TERM(EQUAL, merged.items[i], taken.items[i]));
        }
        Step equal = solver_prove(context, guard, term_collect(AND, &equations));
        Claim claim = claim_clause(TERMS(guard, substitute_all(post, variables, merged)),
                                   TERMS(substitute_all(post, variables, taken)));
        if (equal)
            PUSH(lemmas, rule_congruence(claim, STEPS(equal), post, changes));
    }
    return lemmas;
}
