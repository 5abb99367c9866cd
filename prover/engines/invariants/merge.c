// A branch that only assigns is one substitution of ite values, so `post` is not copied.
#include "engines/invariants/wp.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "proof/rules.h"
#include "solver/solver.h"

// Turns the values of the variables into those after the command. False if it does more than
// assign.
static bool advance(Term command, Terms variables, Terms values) {
    if (command->kind == SEQUENCE)
        return advance(command->args[0], variables, values) &&
               advance(command->args[1], variables, values);
    if (command->kind != ASSIGN && command->kind != IF)
        return command->kind == SKIP;
    Term read = substitute(command->args[command->kind == ASSIGN], variables.count, variables.items,
                           values.items);
    Terms otherwise = terms_copy(values);
    bool assigns = command->kind == ASSIGN || (advance(command->args[1], variables, values) &&
                                               advance(command->args[2], variables, otherwise));
    for (size_t i = 0; assigns && i < variables.count; i++)
        if (command->kind == ASSIGN && variables.items[i] == command->args[0])
            values.items[i] = read;
        else if (values.items[i] != otherwise.items[i])
            values.items[i] = TERM(ITE, read, values.items[i], otherwise.items[i]);
    release((void *)otherwise.items);
    return assigns;
}

Terms values_after(Term command, Terms variables) {
    Terms values = terms_copy(variables);
    return advance(command, variables, values) ? values : NO_TERMS;
}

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
        Terms equations = {0};
        Changes changes = {0};
        for (size_t i = 0; i < variables.count; i++) {
            PUSH(changes, (Change){variables.items[i], merged.items[i], taken.items[i]});
            PUSH(equations, TERM(EQUAL, merged.items[i], taken.items[i]));
        }
        Step equal = solver_prove(context, guard, term_collect(AND, &equations));
        Claim claim = claim_clause(
            TERMS(guard, substitute(post, variables.count, variables.items, merged.items)),
            TERMS(substitute(post, variables.count, variables.items, taken.items)));
        if (equal)
            PUSH(lemmas, rule_congruence(claim, STEPS(equal), post, changes));
    }
    return lemmas;
}
