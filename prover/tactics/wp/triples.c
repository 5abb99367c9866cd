// The paper's rules of PHL_d, and triples whose preconditions are calculated.
#include "tactics/wp/wp.h"

#include "algebra/normal.h"
#include "tactics/rules.h"

Step triple_adapted(Context *context, Step premise, Term pre, Term post) {
    return premise ? triple_consequence(context, premise, pre, post, NO_STEPS) : NULL;
}

Step triple_branch(Context *context, Term pre, Term command, Step yes, Step no, Steps lemmas) {
    if (!yes || !no)
        return NULL;
    Term guard = command->args[0], post = yes->claim.post;
    yes = triple_consequence(context, yes, TERM(AND, pre, guard), post, lemmas);
    no = yes ? triple_consequence(context, no, TERM(AND, pre, TERM(NOT, guard)), post, lemmas)
             : NULL;
    return rule_if(pre, command, yes, no);
}

static Step atomic_triple(Context *context, Term pre, Term command, Term post) {
    Term weakest = atomic_wp(command, post);
    if (normalise(weakest) == normalise(pre))
        return rule_axiom(CLAIM_PHL_D, pre, command, post);
    return triple_adapted(context, rule_axiom(CLAIM_PHL_D, weakest, command, post), pre, post);
}

static Step justify(Calculus *calculus, Term pre, Term command, Term post) {
    const Term *parts = command->args;
    if (command->kind == SEQUENCE) {
        Step rest = wp_triple(calculus, parts[1], post);
        return rest ? rule_seq(wp_triple(calculus, parts[0], rest->claim.pre), rest) : NULL;
    }
    if (command->kind == SKIP || KIND_IS(command->kind, ANY_WRITE))
        return atomic_triple(calculus->context, pre, command, post);
    Step equation = calculus->prefers_wp ? wp_step(calculus, command, post) : NULL;
    if (equation)
        return rule_wp(pre, equation);
    return triple_branch(calculus->context, pre, command, wp_triple(calculus, parts[1], post),
                         wp_triple(calculus, parts[2], post),
                         calculus->merges ? merged_lemmas(calculus->context, command, post)
                                          : NO_STEPS);
}

Step wp_triple(Calculus *calculus, Term command, Term post) {
    Term pre = wp_formula(calculus, command, post);
    if (!pre)
        return NULL;
    uint64_t key = (uint64_t)command->id << 32 | post->id;
    return REMEMBERED(&calculus->triples, key, justify(calculus, pre, command, post));
}
