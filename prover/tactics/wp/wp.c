// The formulas of the paper's six equations, and the steps that state them.
#include "tactics/wp/wp.h"

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/simplify.h"
#include "solver/solver.h"
#include "tactics/rules.h"

Term wp_chain_next(Calculus *calculus, Term loop, Term post, Term last) {
    Term round = wp_formula(calculus, loop->args[1], last);
    return round ? simplify_branch(loop->args[0], round, post) : NULL;
}

Terms wp_stopped_chain(Calculus *calculus, Term loop, Term post) {
    Terms chain = TERMS(term_truth(true));
    while (chain.count <= calculus->rounds) {
        Term last = chain.items[chain.count - 1], next = wp_chain_next(calculus, loop, post, last);
        if (!next)
            break;
        if (surely(calculus->context, last, next))
            return chain;
        PUSH(chain, next);
    }
    return NO_TERMS;
}

static Term calculate(Calculus *calculus, Term command, Term post) {
    const Term *parts = command->args;
    switch (command->kind) {
    case SKIP: return post;
    case SEQUENCE: return wp_formula(calculus, parts[0], wp_formula(calculus, parts[1], post));
    case UNIFORM: return simplify_uniform(command, post, NULL);
    case IF: {
        Term merged = calculus->merges ? merged_precondition(command, post) : NULL;
        if (merged)
            return merged;
        Term yes = wp_formula(calculus, parts[1], post), no = wp_formula(calculus, parts[2], post);
        return yes && no ? simplify_branch(parts[0], yes, no) : NULL;
    }
    case WHILE: {
        Terms chain = wp_stopped_chain(calculus, command, post);
        if (chain.count)
            return chain.items[chain.count - 1];
        return calculus->closed_form ? calculus->closed_form(calculus->context, command, post)
                                     : NULL;
    }
    case ASSIGN:
    case SAMPLE:
    case ANY_EXPRESSION: break;
    }
    return simplify_formula(atomic_wp(command, post));
}

Term wp_formula(Calculus *calculus, Term command, Term post) {
    if (!post)
        return NULL;
    uint64_t key = (uint64_t)command->id << 32 | post->id;
    Term pre = map_get(&calculus->formulas, key);
    if (!pre) {
        pre = calculate(calculus, command, post);
        if (pre && pre->size > calculus->size_limit && shared_size(pre) > calculus->size_limit)
            pre = NULL;
        map_put(&calculus->formulas, key, pre ? pre : command);
    }
    return pre == command ? NULL : pre;
}

static bool equivalent(Context *context, Steps *uses, Term a, Term b, Steps lemmas) {
    return side_condition(context, uses, a, b, lemmas) &&
           side_condition(context, uses, b, a, lemmas);
}

static Steps uniform_instances(Term command, Term post) {
    Terms points = {0};
    simplify_uniform(command, post, &points);
    Term universal = atomic_wp(command, post);
    Steps instances = {0};
    for (size_t i = 0; universal->kind == FORALL && i < points.count; i++) {
        Term instance = term_open(universal->args[0], 1, &points.items[i]);
        PUSH(instances, rule_quantifier(claim_implication(universal, instance), NO_STEPS, universal,
                                        points.items[i]));
    }
    return instances;
}

Step wp_step(Calculus *calculus, Term command, Term post) {
    Term pre = wp_formula(calculus, command, post);
    if (!pre)
        return NULL;
    Steps uses = {0};
    bool justified = true;
    if (command->kind == SEQUENCE) {
        Step rest = wp_step(calculus, command->args[1], post);
        uses = STEPS(rest ? wp_step(calculus, command->args[0], rest->claim.pre) : NULL, rest);
        justified = uses.count == 2;
    } else if (command->kind == IF) {
        Step yes = wp_step(calculus, command->args[1], post);
        Step no = wp_step(calculus, command->args[2], post);
        uses = STEPS(yes, no);
        justified =
            yes && no &&
            equivalent(calculus->context, &uses,
                       TERM(ITE, command->args[0], yes->claim.pre, no->claim.pre), pre, NO_STEPS);
    } else {
        Steps lemmas = command->kind == UNIFORM ? uniform_instances(command, post) : NO_STEPS;
        justified = equivalent(calculus->context, &uses, atomic_wp(command, post), pre, lemmas);
    }
    return justified ? rule_wp_command(command, post, pre, uses) : NULL;
}

enum { MAX_LISTED_POINTS = 6 };

// Whether the formula holds between any two values of the variable at which it holds.
static bool is_convex(Term formula, Term variable) {
    Range range = range_of_literal(formula);
    if (!range.direction)
        return false;
    return !SOME(monomial, polynomial_of(range.direction),
                 monomial.product != variable && occurs(variable, monomial.product));
}

Term simplify_uniform(Term command, Term post, Terms *points) {
    Term variable = command->args[0], low = command->args[1], high = command->args[2];
    Terms plain = {0}, hard = {0};
    EACH_VALUE(conjunct, conjuncts_of(normalise(post))) {
        bool is_plain = !occurs(variable, conjunct) || is_convex(conjunct, variable);
        PUSH(*(is_plain ? &plain : &hard), conjunct);
    }
    Term convex = term_collect(AND, &plain), rest = term_collect(AND, &hard);
    Terms used = TERMS(low, high);
    Term span = normalise(term_minus(high, low));
    size_t length =
        span->kind == NUMBER ? range_length(term_long(0), span, MAX_LISTED_POINTS) : SIZE_MAX;
    bool listed = length != SIZE_MAX;
    for (size_t i = 1; listed && i + 1 < length; i++)
        PUSH(used, TERM(ADD, low, term_long((long)i)));
    for (size_t i = 0; i < used.count; i++)
        PUSH(plain, substitute_one(listed ? post : convex, variable, used.items[i]));
    if (points)
        *points = used;
    Term instances = TERM(IMPLIES, TERM(AT_MOST, low, high), term_collect(AND, &plain));
    if (listed || rest->kind == TRUTH)
        return simplify_formula(instances);
    return simplify_formula(TERM(AND, instances, atomic_wp(command, rest)));
}
