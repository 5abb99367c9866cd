#include "proof/rules/private.h"

static Step triple(const char *rule, ClaimKind logic, Term pre, Term command, Term post,
                   Steps uses) {
    Claim claim = {.kind = logic, .pre = pre, .command = command, .post = post};
    return step_new(rule, claim, uses, NO_TERMS);
}

Step rule_axiom(ClaimKind logic, Term pre, Term command, Term post) {
    switch (command->kind) {
    case SKIP: return triple("SKIP", logic, pre, command, post, NO_STEPS);
    case ASSIGN: return triple("AS", logic, pre, command, post, NO_STEPS);
    case SAMPLE:
    case UNIFORM: return triple("PAS", logic, pre, command, post, NO_STEPS);
    case IF: return triple("IF", logic, pre, command, post, NO_STEPS);
    case WHILE: return triple("WHILE", logic, pre, command, post, NO_STEPS);
    case SEQUENCE:
    case ANY_EXPRESSION: break;
    }
    return NULL;
}

Step rule_seq(Step first, Step rest) {
    if (!first || !rest)
        return NULL;
    Term command = TERM(SEQUENCE, first->claim.command, rest->claim.command);
    return triple("SEQ", first->claim.kind, first->claim.pre, command, rest->claim.post,
                  STEPS(first, rest));
}

Step rule_if(Term pre, Term command, Step yes, Step no) {
    return yes && no ? triple("IF", CLAIM_PHL_D, pre, command, yes->claim.post, STEPS(yes, no))
                     : NULL;
}

Step rule_cons(Term pre, Term post, Steps uses) {
    const Claim *premise = &uses.items[0]->claim;
    return triple("CONS", premise->kind, pre, premise->command, post, uses);
}

static Step connected(const char *rule, Kind connective, Step a, Step b) {
    if (!a || !b)
        return NULL;
    Term pre = TERM(connective, a->claim.pre, b->claim.pre);
    Term post = TERM(connective, a->claim.post, b->claim.post);
    return triple(rule, CLAIM_PHL_D, pre, a->claim.command, post, STEPS(a, b));
}

Step rule_and(Step a, Step b) {
    return connected("AND", AND, a, b);
}

Step rule_or(Step a, Step b) {
    return connected("OR", OR, a, b);
}

Step rule_while(Term invariant, Term loop, Step keeps) {
    Term post = TERM(AND, invariant, TERM(NOT, loop->args[0]));
    return keeps ? triple("WHILE", CLAIM_PHL_D, invariant, loop, post, STEPS(keeps)) : NULL;
}

Step rule_wp(Term pre, Step equation) {
    if (!equation)
        return NULL;
    return triple("WP", CLAIM_PHL_D, pre, equation->claim.command, equation->claim.post,
                  STEPS(equation));
}

Step rule_lemma(Claim claim, const char *theorem, Bindings values) {
    Terms with = {0};
    for (size_t i = 0; i < values.count; i++) {
        PUSH(with, values.items[i].name);
        PUSH(with, values.items[i].value);
    }
    struct StepNode *step = (struct StepNode *)step_new("lemma", claim, NO_STEPS, with);
    step->cites = theorem;
    return step;
}
