// Triples of PHL_d that take the rows of each loop's tables for its invariant.
#include "algebra/normal.h"
#include "engines/tables/derivation.h"
#include "engines/tables/split.h"

static Step triple(const char *rule, Term pre, Term command, Term post, Steps uses) {
    return step_new(rule, claim_triple(CLAIM_PHL_D, pre, command, post), uses, NO_TERMS);
}

// The implications must follow by propagation, from `lemma` if there is one.
static Step consequence(Step premise, Term pre, Term post, Step lemma) {
    if (pre == premise->claim.pre && post == premise->claim.post)
        return premise;
    return triple("CONS", pre, premise->claim.command, post, STEPS(premise, lemma));
}

static Step derive_uniform(Derivation *derivation, const Statement *statement, Term post) {
    Term command = statement->command;
    const Term *args = command->args;
    if (post->kind == TRUTH)
        return triple("PAS", post, command, post, NO_STEPS);
    Term all = forall_in_range(args[0], args[1], args[2], post);
    Split split = {0};
    if (!statement->matters) // the range may be too large to list
        split = (Split){post,
                        step_new("quantifier", claim_implication(post, all), NO_STEPS, TERMS(all))};
    else if (should_split(derivation, statement, post))
        split = split_forall(derivation->context, args[0], args[1], args[2], post);
    derivation->failed |= !split.term && must_split(derivation, statement);
    if (!split.term)
        return triple("PAS", name_if_met(derivation, statement, all), command, post, NO_STEPS);
    Step step =
        consequence(triple("PAS", all, command, post, NO_STEPS), split.term, post, split.proof);
    return consequence(step, name_if_met(derivation, statement, split.term), post, NULL);
}

static Step derive_sample(const Derivation *derivation, const Statement *statement, Term post) {
    Term command = statement->command;
    Terms cases = {0};
    for (size_t i = 1; i < command->count; i += 2) {
        Term possible = TERM(GREATER, command->args[i], term_long(0));
        Term then = substitute_one(post, command->args[0], command->args[i + 1]);
        if (possible->kind != FALSITY)
            PUSH(cases, possible->kind == TRUTH ? then : TERM(IMPLIES, possible, then));
    }
    Term pre = statement->matters && post->kind != TRUTH ? tidy(term_collect(AND, &cases)) : post;
    if (pre != post)
        pre = name_if_met(derivation, statement, pre);
    return triple("PAS", pre, command, post, NO_STEPS);
}

static Step derive_if(Derivation *derivation, const Statement *statement, Term post) {
    Term guard = statement->command->args[0];
    Step yes = derive_triples(derivation, statement->branches[0], post);
    Step no = derive_triples(derivation, statement->branches[1], post);
    Term pre = yes->claim.pre == no->claim.pre ? yes->claim.pre
                                               : TERM(ITE, guard, yes->claim.pre, no->claim.pre);
    Step step = triple("IF", pre, statement->command, post,
                       STEPS(consequence(yes, TERM(AND, pre, guard), post, NULL),
                             consequence(no, TERM(AND, pre, TERM(NOT, guard)), post, NULL)));
    return pre == yes->claim.pre
               ? step
               : consequence(step, name_long_choice(derivation, statement, pre), post, NULL);
}

static Step derive_loop(Derivation *derivation, const Statement *loop, Term post) {
    Term guard = loop->command->args[0];
    Term invariant = loop_invariant(derivation, loop);
    Step body = derive_triples(derivation, loop->branches[0], invariant);
    Steps uses = STEPS(body);
    derivation->failed |=
        !tabulation_evaluate(&derivation->tables[loop->number], body->claim.pre, &uses);
    Step keeps =
        triple("CONS", TERM(AND, invariant, guard), loop->command->args[1], invariant, uses);
    derivation->keeps[loop->number] = keeps;
    Step whole = triple("WHILE", invariant, loop->command, TERM(AND, invariant, TERM(NOT, guard)),
                        STEPS(keeps));
    return consequence(whole, invariant, post, NULL);
}

static Step derive_statement(Derivation *derivation, const Statement *statement, Term post) {
    Term command = statement->command;
    switch (statement->kind) {
    case SKIP: return triple("SKIP", post, command, post, NO_STEPS);
    case ASSIGN: {
        Term pre = substitute_one(post, command->args[0], command->args[1]);
        return triple("AS", pre == post ? pre : tidy(pre), command, post, NO_STEPS);
    }
    case SAMPLE: return derive_sample(derivation, statement, post);
    case UNIFORM: return derive_uniform(derivation, statement, post);
    case IF: return derive_if(derivation, statement, post);
    case WHILE: return derive_loop(derivation, statement, post);
    case SEQUENCE:
    case ANY_EXPRESSION: break;
    }
    return NULL;
}

Step derive_triples(Derivation *derivation, const Statement *block, Term post) {
    Step rest = block->sibling ? derive_triples(derivation, block->sibling, post) : NULL;
    Term middle = post;
    if (rest)
        middle = rest->claim.pre == post ? post : name_if_long(derivation, block, rest->claim.pre);
    derivation->after[block->number] = middle;
    Step first = derivation->triples[block->number] = derive_statement(derivation, block, middle);
    return rest ? triple("SEQ", first->claim.pre, block->rest, post, STEPS(first, rest)) : first;
}
