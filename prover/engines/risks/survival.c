// Where each round has exactly the risk that it is charged, the chance that no threat ever becomes
// real is a product. Until then, each census is exact.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/distinct.h"
#include "engines/risks/risks.h"
#include "program/commands.h"
#include "reader.h"
#include "semantics/value.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

typedef struct {
    RiskSearch *search;
    Term loop, post;
    long lost; // the value of the post once a threat is real
    Counter counter;
    Term start; // the counter's first value
    LoopRisks risks;
} Survival;

// Over the rounds to come. They are numbered as in the product that is wanted, or else from 0.
static Term chance_of_surviving(const Survival *survival) {
    Counter counter = survival->counter;
    Term wanted = survival->search->goal.wanted, step = term_long(counter.step);
    Terms products = wanted ? subterms_of_kind(wanted, PRODUCT) : NO_TERMS;
    Term first = products.count ? products.items[0]->args[0] : term_long(0);
    Term origin = term_minus(survival->start, TERM(MULTIPLY, step, first));
    Term round = search_variable(survival->search, "round");
    Term risk = substitute_one(survival->risks.risk, counter.variable,
                               TERM(ADD, origin, TERM(MULTIPLY, step, round)));
    return normalise(TERM(PRODUCT, TERM(MULTIPLY, step, term_minus(counter.variable, origin)),
                          TERM(MULTIPLY, step, term_minus(counter.last, origin)),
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
    if (fills_list(&risks))
        return TERM(OR, risks.threatened, list_is_exact(&risks));
    Terms plain = FILTERED(census, risks.censuses, census->kind == AT_MOST);
    Term exact = JOINED(AND, census, plain, TERM(EQUAL, census->args[0], census->args[1]));
    return plain.count ? TERM(OR, risks.threatened, exact) : exact;
}

// `given |- pt[body](post) relation bound`
static Step round_step(const Survival *survival, Term given, Term post, Kind relation, Term bound,
                       Steps lemmas) {
    RiskSearch *search = survival->search;
    Context *context = search->context;
    Term body = survival->loop->args[1], counter = survival->counter.variable;
    Step round = survival->risks.pieces.count == 1 && post->kind == ITE
                     ? round_by_count(search, &survival->risks, given, body, post,
                                      substitute_one(post->args[2], counter,
                                                     plus(counter, survival->counter.step)))
                     : NULL;
    if (!round)
        round = context->subgoals->calculation(
            context, (PretermGoal){given, body, post, relation, NULL, search->goal.effort});
    Steps cases = {0};
    for (int lost = 0; round && lost <= 1; lost++) {
        Term threatened = survival->risks.threatened;
        PUSH(cases, derived(search, conjoined(given, lost ? threatened : TERM(NOT, threatened)),
                            TERM(relation, round->claim.bound, bound), lemmas));
        round = cases.items[lost] ? round : NULL;
    }
    return pt_rewrite(context, round, given, relation, bound, cases);
}

static Step round_keeps(const Survival *survival, Term inside, Term invariant) {
    RiskSearch *search = survival->search;
    Term body = survival->loop->args[1];
    Step grows =
        fills_list(&survival->risks) ? list_grows(search, &survival->risks, inside, body) : NULL;
    Term known = grows ? conjoined(inside, grows->claim.alternatives.items[0]) : inside;
    Step keeps = search->context->subgoals->triple(
        search->context, (Triple){known, body, invariant}, search->goal.effort);
    return triple_consequence(search->context, keeps, inside, invariant, STEPS(grows));
}

// The post is `lost`, 0 or 1, where a threat is real at the end, and the other value elsewhere.
// `unthreatened` is in that relation to its preterm where none is real yet, and the lemmas help to
// show that a round keeps it so, and that it lies between 0 and 1.
static Step loop_step(const Survival *survival, Kind relation, Term unthreatened, Steps lemmas) {
    Context *context = survival->search->context;
    Counter counter = survival->counter;
    Term loop = survival->loop, guard = loop->args[0];
    Term invariant = conjoined(survival->risks.invariant, exact_censuses(survival->risks));
    Term inside = conjoined(invariant, guard);
    Term bound = TERM(ITE, survival->risks.threatened, term_long(survival->lost), unthreatened);
    LoopProof proof = {loop,
                       survival->post,
                       invariant,
                       bound,
                       .lemmas = lemmas,
                       .round = round_step(survival, inside, bound, relation, bound, lemmas)};
    if (!proof.round)
        return NULL;
    proof.keeps = round_keeps(survival, inside, invariant);
    if (!proof.keeps)
        return NULL;
    Term rank = plus(term_minus(counter_high(counter), counter_low(counter)), 1);
    Step falls = round_step(survival, inside, rank, AT_MOST, plus(rank, -1), NO_STEPS);
    Step lower = pt_lower(context, proof, guard, falls);
    return relation == EQUAL ? pt_both(context, pt_upper(context, proof), lower) : lower;
}

static Step exact_loop(const Survival *survival) {
    Term chance = chance_of_surviving(survival);
    Step range = product_is_chance(survival->search, survival->risks.invariant, chance);
    return range
               ? loop_step(survival, EQUAL,
                           survival->lost ? term_minus(term_long(1), chance) : chance, STEPS(range))
               : NULL;
}

// While the risks add up to at most 1, the chance of a failure is at least half their sum.
static Step half_the_risks(const Survival *survival) {
    RiskSearch *search = survival->search;
    Counter counter = survival->counter;
    Term invariant = survival->risks.invariant, risk = survival->risks.risk, one = term_long(1);
    Draw rounds = {counter.variable, counter_low(counter), counter_high(counter)};
    Term total = sums_simplify(search->context, invariant, draw_sum(rounds, risk)).term;
    Term later = substitute_one(total, counter.variable, plus(counter.variable, counter.step));
    Term inside = conjoined(invariant, survival->loop->args[0]);
    Steps lemmas = PREMISES(derived(search, invariant, TERM(AT_MOST, total, one), NO_STEPS),
                            derived(search, inside, TERM(AT_MOST, later, one), NO_STEPS),
                            derived(search, inside, not_negative(risk), NO_STEPS),
                            product_of_signs(risk, term_minus(one, later)));
    return EVERY(lemma, lemmas, lemma)
               ? loop_step(survival, AT_LEAST, TERM(DIVIDE, total, term_long(2)), lemmas)
               : NULL;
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

static Step after_prefix(Context *context, PretermGoal goal, Term prefix, Step rest) {
    if (!rest)
        return NULL;
    Step reach = context->subgoals->triple(context, (Triple){goal.given, prefix, rest->claim.pre},
                                           goal.effort);
    Step first = context->subgoals->calculation(
        context, (PretermGoal){goal.given, prefix, rest->claim.bound, EQUAL, NULL, goal.effort});
    return reach ? pt_sequence(context, first, rest, reach) : NULL;
}

// For the command `prefix; loop`.
static Step survival_step(RiskSearch *search, Term prefix, Term loop, Term post, long lost) {
    Context *context = search->context;
    PretermGoal goal = search->goal;
    Point entry = {context->subgoals->forward(context, goal.given, prefix)->claim.post,
                   usage_after((Usage){.writes = {0}}, prefix)};
    Term failure = normalise(TERM(lost ? GREATER : AT_MOST, post, term_long(0)));
    Counter counter = query_counter(loop);
    Survival survival = {search,
                         loop,
                         post,
                         lost,
                         counter,
                         counter_start(entry.usage, counter),
                         loop_risks(search, entry, loop, term_indicator(failure))};
    if (!survival.start || !survival.risks.risk || term_is_long(survival.risks.risk, 0))
        return NULL;
    Step best = NULL;
    if (lost && goal.relation == AT_LEAST && goal.wanted && goal.wanted->traits &&
        preterm_offer(context, goal, &best,
                      after_prefix(context, goal, prefix, half_the_risks(&survival))))
        return best;
    return worked_out(context, after_prefix(context, goal, prefix, exact_loop(&survival)));
}

Step preterm_by_survival(Context *context, PretermGoal goal) {
    Terms before = statements_of(goal.command);
    Step suffix = NULL;
    Term post = goal.post, truth = term_truth(true);
    for (; before.count && before.items[before.count - 1]->kind == ASSIGN; before.count--) {
        Step last = pt_atomic(context, truth, before.items[before.count - 1], post, NULL, NO_STEPS);
        suffix = suffix ? pt_sequence(context, last, suffix, NULL) : last;
        post = last->claim.bound;
    }
    if (before.count < 2 || before.items[before.count - 1]->kind != WHILE || !indicator_of(post))
        return NULL;
    Term loop = before.items[--before.count], prefix = sequence_of(&before);
    Step step = NULL;
    for (long lost = 1; !step && lost >= 0; lost--) {
        RiskSearch search = search_for(context, goal);
        step = survival_step(&search, prefix, loop, post, lost);
    }
    return suffix ? pt_sequence(context, step, suffix, NULL) : step;
}
