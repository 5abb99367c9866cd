// Where each round has exactly the risk that it is charged, the chance that no threat ever becomes
// real is a product. Until then, each census is exact.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/potential.h"
#include "engines/risks/risks.h"
#include "program/commands.h"
#include "reader.h"
#include "semantics/value.h"
#include "tactics/rules.h"

typedef struct {
    RiskSearch *search;
    Term loop;
    Counter counter;
    Term start; // the counter's first value
    LoopRisks risks;
} Survival;

// Over the rounds to come, which are numbered from 0.
static Term chance_of_surviving(const Survival *survival) {
    Counter counter = survival->counter;
    Term step = term_long(counter.step), round = search_variable(survival->search, "round");
    Term then = TERM(ADD, survival->start, TERM(MULTIPLY, step, round));
    Term risk = substitute_one(survival->risks.risk, counter.variable, then);
    return normalise(TERM(PRODUCT,
                          TERM(MULTIPLY, step, term_minus(counter.variable, survival->start)),
                          TERM(MULTIPLY, step, term_minus(counter.last, survival->start)),
                          term_abstract(term_minus(term_long(1), risk), 1, &round)));
}

static Step product_of_signs(Term x, Term y) {
    return rule_product(claim_clause(TERMS(not_negative(x), not_negative(y)),
                                     TERMS(not_negative(TERM(MULTIPLY, x, y)))),
                        NO_STEPS, x, y);
}

// `given |- 0 <= product <= 1`, by induction on its upper end.
static Step product_is_chance(RiskSearch *search, Term given, Term product) {
    Term zero = term_long(0), one = term_long(1), truth = term_truth(true);
    if (product->kind != PRODUCT)
        return derived(search, given, between(zero, product, one), NO_STEPS);
    Term low = product->args[0], high = product->args[1], body = product->args[2];
    Term end = search_variable(search, "end"), next = plus(end, 1), first = plus(low, -1);
    Term part = TERM(PRODUCT, low, end, body), longer = TERM(PRODUCT, low, next, body);
    Term last = TERM(PRODUCT, next, next, body), factor = term_open(body, 1, &next);
    Term so_far = TERM(IMPLIES, TERM(AT_MOST, end, high), between(zero, part, one));
    Term begun = TERM(AT_LEAST, end, first), none = substitute_one(part, end, first);
    Step base = derived(
        search, given, substitute_one(so_far, end, first),
        STEPS(rule_range(claim_implication(truth, TERM(EQUAL, none, one)), NO_STEPS, none, first)));
    Step step = derived(
        search, TERM(AND, given, begun, so_far), substitute_one(so_far, end, next),
        PREMISES(
            derived(search, conjoined(given, between(low, next, high)), between(zero, factor, one),
                    NO_STEPS),
            rule_range(claim_implication(begun, TERM(EQUAL, longer, TERM(MULTIPLY, part, last))),
                       NO_STEPS, longer, end),
            rule_range(claim_implication(truth, TERM(EQUAL, last, factor)), NO_STEPS, last, end),
            product_of_signs(part, last), product_of_signs(part, term_minus(one, last))));
    if (!base || !step)
        return NULL;
    Term always = TERM(IMPLIES, begun, so_far);
    Step induction =
        rule_induction(claim_implication(given, always), STEPS(base, step), end, first, so_far);
    Step whole = rule_instance(claim_implication(given, substitute_one(always, end, high)),
                               STEPS(induction), BINDINGS({end, high}));
    return derived(search, given, between(zero, product, one), STEPS(whole));
}

static Term exact_censuses(LoopRisks risks) {
    Terms plain = FILTERED(census, risks.censuses, census->kind == AT_MOST);
    Term exact = JOINED(AND, census, plain, TERM(EQUAL, census->args[0], census->args[1]));
    return plain.count ? TERM(OR, risks.threatened, exact) : exact;
}

// `given |- pt[body](post) relation bound`
static Step round_step(const Survival *survival, Term given, Term post, Kind relation, Term bound) {
    RiskSearch *search = survival->search;
    Context *context = search->context;
    Step round =
        context->subgoals->calculation(context, (PretermGoal){given, survival->loop->args[1], post,
                                                              relation, NULL, search->goal.effort});
    Steps cases = {0};
    for (int lost = 0; round && lost <= 1; lost++) {
        Term threatened = survival->risks.threatened;
        PUSH(cases, derived(search, conjoined(given, lost ? threatened : TERM(NOT, threatened)),
                            TERM(relation, round->claim.bound, bound), NO_STEPS));
        round = cases.items[lost] ? round : NULL;
    }
    return pt_rewrite(context, round, given, relation, bound, cases);
}

// The post is `lost`, 0 or 1, where a threat is real at the end, and the other value elsewhere.
static Step exact_loop(const Survival *survival, Term post, long lost) {
    Context *context = survival->search->context;
    Counter counter = survival->counter;
    Term loop = survival->loop, guard = loop->args[0], chance = chance_of_surviving(survival);
    Term invariant = conjoined(survival->risks.invariant, exact_censuses(survival->risks));
    Term inside = conjoined(invariant, guard);
    Term bound = TERM(ITE, survival->risks.threatened, term_long(lost),
                      lost ? term_minus(term_long(1), chance) : chance);
    LoopProof proof = {loop, post, invariant, bound,
                       .round = round_step(survival, inside, bound, EQUAL, bound)};
    if (!proof.round)
        return NULL;
    proof.keeps = context->subgoals->triple(context, (Triple){inside, loop->args[1], invariant},
                                            survival->search->goal.effort);
    proof.lemmas = STEPS(product_is_chance(survival->search, survival->risks.invariant, chance));
    if (!proof.keeps || !proof.lemmas.count)
        return NULL;
    Term rank = plus(term_minus(counter_high(counter), counter_low(counter)), 1);
    Step falls = round_step(survival, inside, rank, AT_MOST, plus(rank, -1));
    return pt_both(context, pt_upper(context, proof), pt_lower(context, proof, guard, falls));
}

// With a product of literals replaced by its value, if it is short enough.
static Step worked_out(Context *context, Step step) {
    Term bound = step ? step->claim.bound : NULL;
    Term value = bound && bound->traits == HAS_SUM ? value_of(NULL, bound, (Bindings){0}) : NULL;
    if (!value)
        return step;
    Step evaluation =
        rule_evaluation(claim_implication(term_truth(true), TERM(EQUAL, bound, value)));
    return pt_rewrite(context, step, step->claim.pre, EQUAL, value, STEPS(evaluation));
}

static Step exact_command(RiskSearch *search, Term prefix, Term loop, long lost) {
    Context *context = search->context;
    PretermGoal goal = search->goal;
    Point entry = {context->subgoals->forward(context, goal.given, prefix)->claim.post,
                   usage_after((Usage){.writes = {0}}, prefix)};
    Term failure = normalise(TERM(lost ? GREATER : AT_MOST, goal.post, term_long(0)));
    Counter counter = counter_of(loop);
    Survival survival = {search, loop, counter, counter_start(entry.usage, counter),
                         loop_risks(search, entry, loop, term_indicator(failure))};
    if (!survival.start || !survival.risks.risk || term_is_long(survival.risks.risk, 0))
        return NULL;
    Step rest = exact_loop(&survival, goal.post, lost);
    if (!rest)
        return NULL;
    Step reach = context->subgoals->triple(context, (Triple){goal.given, prefix, rest->claim.pre},
                                           goal.effort);
    Step first = context->subgoals->calculation(
        context, (PretermGoal){goal.given, prefix, rest->claim.bound, EQUAL, NULL, goal.effort});
    return reach ? worked_out(context, pt_sequence(context, first, rest, reach)) : NULL;
}

Step preterm_by_survival(Context *context, PretermGoal goal) {
    Terms statements = statements_of(goal.command);
    Term loop = statements.items[--statements.count];
    if (loop->kind != WHILE || !statements.count || !indicator_of(goal.post))
        return NULL;
    Term prefix = sequence_of(&statements);
    Step step = NULL;
    for (long lost = 1; !step && lost >= 0; lost--) {
        RiskSearch search = search_for(context, goal);
        step = exact_command(&search, prefix, loop, lost);
    }
    return step;
}
