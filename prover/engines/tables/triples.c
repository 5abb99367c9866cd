// Triples of PHL_d that take the rows of each loop's tables for its invariant.
#include "algebra/normal.h"
#include "engines/tables/derivation.h"
#include "engines/tables/split.h"
#include "proof/rules.h"
#include "tactics/rules.h"

// The implications must follow by propagation, from `lemma` if there is one.
static Step consequence(Step premise, Term pre, Term post, Step lemma) {
    if (pre == premise->claim.pre && post == premise->claim.post)
        return premise;
    return rule_cons(pre, post, STEPS(premise, lemma));
}

static Step derive_uniform(ChainProof *derivation, const Statement *statement, Term post) {
    Term command = statement->command;
    const Term *args = command->args;
    if (post->kind == TRUTH)
        return rule_axiom(CLAIM_PHL_D, post, command, post);
    Term all = forall_in_range(args[0], args[1], args[2], post);
    Split split = {0};
    if (!statement->matters) // the range may be too large to list
        split = (Split){post, rule_quantifier(claim_implication(post, all), NO_STEPS, all, NULL)};
    else if (should_split(derivation, statement, post))
        split = split_forall(derivation->context, args[0], args[1], args[2], post);
    derivation->failed |= !split.term && must_split(derivation, statement);
    if (!split.term)
        return rule_axiom(CLAIM_PHL_D, name_if_met(derivation, statement, all), command, post);
    Step step =
        consequence(rule_axiom(CLAIM_PHL_D, all, command, post), split.term, post, split.proof);
    return consequence(step, name_if_met(derivation, statement, split.term), post, NULL);
}

static Step derive_sample(const ChainProof *derivation, const Statement *statement, Term post) {
    Term command = statement->command;
    Term pre = statement->matters && post->kind != TRUTH ? tidy(atomic_wp(command, post)) : post;
    if (pre != post)
        pre = name_if_met(derivation, statement, pre);
    return rule_axiom(CLAIM_PHL_D, pre, command, post);
}

static Step derive_if(ChainProof *derivation, const Statement *statement, Term post) {
    Term guard = statement->command->args[0];
    Step yes = derive_triples(derivation, statement->branches[0], post);
    Step no = derive_triples(derivation, statement->branches[1], post);
    Term pre = yes->claim.pre == no->claim.pre ? yes->claim.pre
                                               : TERM(ITE, guard, yes->claim.pre, no->claim.pre);
    Term where_yes = TERM(AND, pre, guard);
    Step step = rule_if(pre, statement->command, consequence(yes, where_yes, post, NULL),
                        consequence(no, TERM(AND, pre, TERM(NOT, guard)), post, NULL));
    return pre == yes->claim.pre
               ? step
               : consequence(step, name_long_choice(derivation, statement, pre), post, NULL);
}

static Step derive_loop(ChainProof *derivation, const Statement *loop, Term post) {
    Term guard = loop->command->args[0];
    Term invariant = loop_invariant(derivation, loop);
    Step body = derive_triples(derivation, loop->branches[0], invariant);
    Steps uses = STEPS(body);
    derivation->failed |=
        !tabulation_evaluate(&derivation->tables[loop->number], body->claim.pre, &uses);
    Step keeps = rule_cons(TERM(AND, invariant, guard), invariant, uses);
    derivation->keeps[loop->number] = keeps;
    return consequence(rule_while(invariant, loop->command, keeps), invariant, post, NULL);
}

static Step derive_statement(ChainProof *derivation, const Statement *statement, Term post) {
    Term command = statement->command;
    switch (statement->kind) {
    case SKIP: return rule_axiom(CLAIM_PHL_D, post, command, post);
    case ASSIGN: {
        Term pre = substitute_one(post, command->args[0], command->args[1]);
        return rule_axiom(CLAIM_PHL_D, pre == post ? pre : tidy(pre), command, post);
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

Step derive_triples(ChainProof *derivation, const Statement *block, Term post) {
    Step rest = block->sibling ? derive_triples(derivation, block->sibling, post) : NULL;
    Term middle = post;
    if (rest)
        middle = rest->claim.pre == post ? post : name_if_long(derivation, block, rest->claim.pre);
    derivation->after[block->number] = middle;
    Step first = derivation->triples[block->number] = derive_statement(derivation, block, middle);
    return rest ? rule_seq(first, rest) : first;
}
