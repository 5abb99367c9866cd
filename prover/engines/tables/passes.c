// The pt steps of one pass, but for loops.
#include "algebra/normal.h"
#include "engines/tables/derivation.h"
#include "engines/tables/split.h"
#include "program/commands.h"
#include "proof/rules.h"
#include "tactics/rules.h"

Pass pass_new(const ChainProof *derivation, PassKind kind) {
    size_t count = derivation->chain->flow->statements.count;
    return (Pass){kind,
                  allocate(count, sizeof(Term)),
                  allocate(count, sizeof(Term)),
                  allocate(count, sizeof(Term)),
                  allocate(count, sizeof(Step)),
                  allocate(count, sizeof(Split))};
}

Kind pass_relation(const Pass *pass) {
    return pass->kind == PASS_EXACT ? EQUAL : pass->kind == PASS_LOWER ? AT_LEAST : AT_MOST;
}

Term pass_ceiling(const ChainProof *derivation, const Pass *pass) {
    Term limit = derivation->limit;
    if (pass->kind == PASS_SLACK)
        return TERM(MULTIPLY, limit, limit, derivation->scale);
    return pass->kind == PASS_UPPER && !derivation->closed ? limit : NULL;
}

static Term sample_bound(Term command, Term post) {
    Term mean = tidy(atomic_pt(command, post));
    return weights_condition(command)->kind == TRUTH ? gathered(mean) : mean;
}

static Term uniform_bound(ChainProof *derivation, Pass *pass, const Statement *uniform, Term post) {
    const Term *args = uniform->command->args;
    Term size = tidy(TERM(ADD, term_minus(args[2], args[1]), term_long(1)));
    Split *split = &pass->splits[uniform->number];
    if (should_split(derivation, uniform, post))
        *split = split_sum(derivation->context, args[0], args[1], args[2], post, size);
    if (split->term)
        return split->term = TERM(DIVIDE, split->term, size);
    derivation->failed |= must_split(derivation, uniform);
    return TERM(DIVIDE, TERM(SUM, args[1], args[2], term_abstract(post, 1, &args[0])), size);
}

static Term statement_bound(ChainProof *derivation, Pass *pass, const Statement *statement,
                            Term post) {
    Term command = statement->command;
    if (statement->kind == IF) {
        Term yes = pass_bounds(derivation, pass, statement->branches[0], post);
        Term no = pass_bounds(derivation, pass, statement->branches[1], post);
        return yes == no
                   ? yes
                   : name_long_choice(derivation, statement, TERM(ITE, command->args[0], yes, no));
    }
    if (statement->kind == WHILE) {
        Term bound = loop_bound(derivation, pass, statement);
        pass_bounds(derivation, pass, statement->branches[0], bound);
        return bound;
    }
    if (!statement->matters)
        return post;
    if (statement->kind == ASSIGN)
        return tidy(substitute_one(post, command->args[0], command->args[1]));
    return name_if_met(derivation, statement,
                       statement->kind == SAMPLE
                           ? sample_bound(command, post)
                           : uniform_bound(derivation, pass, statement, post));
}

// Off its table an inner loop takes the ceiling, so what follows it must stay below.
static bool needs_cap(const ChainProof *derivation, const Pass *pass, const Statement *first) {
    return first->command->traits & HAS_LOOP && pass_ceiling(derivation, pass);
}

static Term capped_at(Term number, Term ceiling) {
    return TERM(ITE, TERM(AT_MOST, number, ceiling), number, ceiling);
}

Term pass_bounds(ChainProof *derivation, Pass *pass, const Statement *block, Term post) {
    if (block->sibling) {
        Term rest = pass_bounds(derivation, pass, block->sibling, post);
        if (needs_cap(derivation, pass, block)) {
            if (rest->count && rest->kind != CALL)
                rest = fold_name(derivation->context, derivation->folds, "expected", rest);
            pass->uncapped[block->number] = rest;
            post = capped_at(rest, pass_ceiling(derivation, pass));
        } else if (rest != post) {
            post = name_if_long(derivation, block, rest);
        }
    }
    pass->posts[block->number] = post;
    return pass->bounds[block->number] = statement_bound(derivation, pass, block, post);
}

// Only a loop needs to know in which states it starts.
static Term given_of(const ChainProof *derivation, const Statement *statement, Term command) {
    return derivation->closed && command->traits & HAS_LOOP
               ? derivation->triples[statement->number]->claim.pre
               : term_truth(true);
}

static Step statement_step(ChainProof *derivation, Pass *pass, const Statement *statement,
                           Step capped) {
    if (statement->kind == WHILE)
        return loop_step(derivation, pass, statement, capped);
    Term command = statement->command;
    Kind relation = command->traits & HAS_LOOP ? pass_relation(pass) : EQUAL;
    Claim claim =
        claim_pt(given_of(derivation, statement, command), command, pass->posts[statement->number],
                 relation, pass->bounds[statement->number]);
    Split split = pass->splits[statement->number];
    if (split.term) {
        Claim unnamed = claim;
        unnamed.bound = split.term;
        Step step = rule_pt_command(unnamed, STEPS(split.proof));
        return claim.bound == split.term ? step : rule_pt_rewrite(claim, STEPS(step));
    }
    if (statement->kind != IF)
        return rule_pt_command(claim, NO_STEPS);
    Step yes = pass_steps(derivation, pass, statement->branches[0], capped);
    Step no = pass_steps(derivation, pass, statement->branches[1], capped);
    return yes && no ? rule_pt_command(claim, STEPS(yes, no)) : NULL;
}

Step step_at_most(Step step, Term condition, Term ceiling, Step capped) {
    Claim claim =
        claim_pt(term_truth(true), step->claim.command, step->claim.post, AT_MOST, ceiling);
    Step anywhere = rule_pt_bound(claim, STEPS(capped));
    claim.bound = TERM(ITE, condition, step->claim.bound, ceiling);
    return rule_pt_cases(claim, STEPS(step, anywhere), condition);
}

// Bounds the rest of a block by the ceiling, and replaces `capped` by the same fact of that bound.
static Step cap_rest(const ChainProof *derivation, const Pass *pass, Step rest, Term bound,
                     Step *capped) {
    Term ceiling = pass_ceiling(derivation, pass);
    Claim named = rest->claim;
    named.bound = bound;
    if (bound != rest->claim.bound)
        rest = rule_pt_rewrite(named, STEPS(rest));
    rest = step_at_most(rest, TERM(AT_MOST, bound, ceiling), ceiling, *capped);
    Instance instance = {0};
    Term hidden = capped_at(instance_hide(&instance, derivation, "rest", bound), ceiling);
    *capped = instance_prove(&instance, derivation, term_truth(true), term_truth(true),
                             TERM(AT_MOST, hidden, ceiling), NO_STEPS);
    return *capped ? rest : NULL;
}

Step pass_steps(ChainProof *derivation, Pass *pass, const Statement *block, Step capped) {
    if (!block->sibling)
        return statement_step(derivation, pass, block, capped);
    Step rest = pass_steps(derivation, pass, block->sibling, capped);
    if (rest && pass->uncapped[block->number])
        rest = cap_rest(derivation, pass, rest, pass->uncapped[block->number], &capped);
    Step first = rest ? statement_step(derivation, pass, block, capped) : NULL;
    if (!first)
        return NULL;
    Kind relation = block->rest->traits & HAS_LOOP ? pass_relation(pass) : EQUAL;
    Step reach = rest->claim.pre->kind == TRUTH ? NULL : derivation->triples[block->number];
    return rule_pt_command(claim_pt(given_of(derivation, block, block->rest), block->rest,
                                    rest->claim.post, relation, first->claim.bound),
                           STEPS(first, rest, reach));
}
