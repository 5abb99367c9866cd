#include "engines/risks/secret.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/guesses.h"
#include "engines/risks/widening.h"
#include "program/commands.h"
#include "proof/series.h"
#include "tactics/rules.h"

// A loop whose ledger is being sought, by induction on its rounds.
typedef struct {
    RiskSearch *search;
    Term loop, post;
    Term limit;           // the head of its preterm
    Site inside, outside; // where the guard holds, but for `unguessed`, and where it does not
    Term unguessed;       // the conjuncts of the guard that read the secret
    Terms threats;
} Induction;

// One more round after an approximant, of which the ledger is assumed.
typedef struct {
    Ledger ledger;
    Step step; // pt[body](approximant) = tree
    Total total;
    Threats threats;
} Round;

static LoopBound loop_by_ledger;

static Term at_index(const Secret *secret, Term term) {
    return substitute_one(term, secret->variable, secret->draw.index);
}

static Term threatened_by(Terms threats) {
    return term_make(OR, threats.count, threats.items);
}

// What the ledger would say of that function of the state.
static Term property_of(const Secret *secret, Ledger ledger, Term function) {
    Term alive = TERM(NOT, at_index(secret, ledger.threatened));
    return TERM(AT_MOST, secret_sum(secret->draw, alive, at_index(secret, function)),
                ledger.budget);
}

static Step holds_of_zero(RiskSearch *search, Ledger ledger) {
    return derived(search, term_truth(true), property_of(search->secret, ledger, term_long(0)),
                   NO_STEPS);
}

// What is left to do inside, where the guard may still stop some secrets.
static Term going_on(const Induction *induction, Step round) {
    return TERM(ITE, induction->unguessed, round->claim.bound, induction->post);
}

// With no budget, only threats and risks are sought.
static Round round_with(const Induction *induction, Term budget) {
    RiskSearch *search = induction->search;
    Term head = series_approximant(&search->context->source->scope, induction->limit);
    Round round = {{head, threatened_by(induction->threats), budget ? budget : term_long(0), NULL},
                   .step = NULL};
    Term property = property_of(search->secret, round.ledger, head);
    series_set_property(head, property);
    Step start = budget ? holds_of_zero(search, round.ledger) : NULL;
    if (start)
        round.ledger.proof =
            rule_approximant(claim_implication(term_truth(true), property), STEPS(start), head);
    PUSH(search->secret->ledgers, round.ledger);
    round.step = preterm_tree(search, (Point){.given = term_truth(true)}, induction->loop->args[1],
                              head, loop_by_ledger);
    if (round.step)
        round.total = total_over_secrets(&induction->inside, TERM(NOT, round.ledger.threatened),
                                         going_on(induction, round.step), &round.threats);
    return round;
}

static Total exit_total(const Induction *induction, Threats *threats) {
    return total_over_secrets(&induction->outside, TERM(NOT, threatened_by(induction->threats)),
                              induction->post, threats);
}

// How many secrets a round hits, once no more threats are found. NULL if they do not settle.
static Term settled_hits(Induction *induction) {
    Threats threats = {0};
    if (!exit_total(induction, &threats).bound ||
        !threats_widen(&induction->outside, induction->loop, threats, false, &induction->threats))
        return NULL;
    for (size_t i = 0; i < MAX_WIDENINGS; i++) {
        size_t before = induction->threats.count;
        Round round = round_with(induction, NULL);
        if (!round.total.bound || !threats_widen(&induction->inside, induction->loop, round.threats,
                                                 true, &induction->threats))
            return NULL;
        if (induction->threats.count == before)
            return round.total.bound;
    }
    return NULL;
}

// The ledger holds of `function` at the site, since that is at most the tree, which has the total.
static Step kept_at(const Site *site, Ledger ledger, Term function, Term tree, Step below,
                    Total total, Steps lemmas) {
    RiskSearch *search = site->search;
    const Secret *secret = search->secret;
    Term alive = TERM(NOT, at_index(secret, ledger.threatened)), zero = term_long(0);
    Term own = TERM(ITE, alive, at_index(secret, function), zero);
    Term other = TERM(ITE, alive, at_index(secret, tree), zero);
    if (!total.proof)
        return NULL;
    Step pointwise = derived(search, site->known, TERM(AT_MOST, own, other), STEPS(below));
    Step fits = derived(search, site->known, TERM(AT_MOST, total.bound, ledger.budget), lemmas);
    return derived(
        search, site->known, property_of(secret, ledger, function),
        PREMISES(total.proof, fits,
                 sums_compared(site->known, secret->draw, own, TERMS(other), zero, pointwise)));
}

// By `fixpoint`. `bounded` shows that the post lies between 0 and 1.
static Ledger proved_ledger(const Induction *induction, Term hits, Step bounded) {
    RiskSearch *search = induction->search;
    const Secret *secret = search->secret;
    Term truth = term_truth(true), guard = induction->loop->args[0];
    Total exit = exit_total(induction, &(Threats){0});
    Steps lemmas = {0};
    Term ahead = risks_ahead(&induction->inside, query_counter(induction->loop), hits, &lemmas);
    Ledger ledger = {induction->limit, threatened_by(induction->threats), NULL, NULL};
    if (!exit.bound)
        return ledger;
    ledger.budget = TERM(ADD, exit.bound, ahead);
    Round round = exit.proof ? round_with(induction, ledger.budget) : (Round){0};
    if (!round.total.proof)
        return ledger;
    Term head = round.ledger.head, tree = round.step->claim.bound;
    Term after = series_preterm(&search->context->source->scope, induction->loop->args[1], head);
    Term value = TERM(round.step->claim.relation, after, tree);
    Step named = rule_preterm_call(claim_implication(truth, value),
                                   STEPS(round.step, series_range(head)), after);
    named = rule_instance(claim_implication(truth, at_index(secret, value)), STEPS(named),
                          BINDINGS({secret->variable, secret->draw.index}));
    Term next = TERM(ITE, guard, after, induction->post);
    Step goes_on = kept_at(&induction->inside, ledger, next, going_on(induction, round.step), named,
                           round.total, lemmas);
    Step ends = kept_at(&induction->outside, ledger, next, induction->post, NULL, exit, NO_STEPS);
    if (goes_on && ends) {
        Step kept = rule_resolution(claim_implication(truth, property_of(secret, ledger, next)),
                                    STEPS(goes_on, ends));
        ledger.proof =
            rule_fixpoint(claim_implication(truth, property_of(secret, ledger, ledger.head)),
                          STEPS(bounded, holds_of_zero(search, ledger), kept), head, after);
    }
    return ledger;
}

static Step loop_by_ledger(RiskSearch *search, Point entry, Term loop, Term post) {
    (void)entry;
    if (is_redraw(loop))
        return NULL;
    Terms tests = conjuncts_of(loop->args[0]);
    Terms hidden = FILTERED(test, tests, occurs(search->secret->variable, test));
    Term guard = conjunction(FILTERED(test, tests, !terms_contain(hidden, test)));
    Term truth = term_truth(true);
    Site inside = {search, guard, assigned_variables(loop), query_counter(loop).variable, NULL};
    Induction induction = {search,
                           loop,
                           post,
                           series_preterm(&search->context->source->scope, loop, post),
                           inside,
                           inside,
                           .unguessed = conjunction(hidden)};
    induction.outside.known = TERM(NOT, guard);
    Term hits = settled_hits(&induction);
    Step bounded =
        hits ? derived(search, truth, between(term_long(0), post, term_long(1)),
                       PREMISES(tree_not_negative(search, post), tree_at_most_one(search, post)))
             : NULL;
    Ledger ledger = bounded ? proved_ledger(&induction, hits, bounded) : (Ledger){0};
    if (!ledger.budget)
        return NULL;
    PUSH(search->secret->ledgers, ledger);
    return rule_pt_call(claim_pt(truth, loop, post, EQUAL, ledger.head), STEPS(bounded),
                        ledger.head);
}

// `given |- average <= potential`, where the potential is 1 if some secret meets a threat.
static Step average_below_potential(const Site *start, Term tree, Term average) {
    RiskSearch *search = start->search;
    const Secret *secret = search->secret;
    Draw draw = secret->draw;
    Threats threats = {0};
    Terms each = {0}, some = {0};
    total_over_secrets(start, term_truth(true), tree, &threats);
    EACH_VALUE(threat, threats) {
        PUSH(each, threat_closed(threat));
        Term real = at_index(secret, threat_closed(threat));
        PUSH(some, threat_closed((Threat){TERMS(draw.index), real}));
    }
    Term alive = TERM(NOT, threatened_by(each)), zero = term_long(0);
    Site counted = *start;
    counted.known = conjoined(start->known, conjunction(secret->censuses));
    Total total = total_over_secrets(&counted, alive, tree, &(Threats){0});
    if (!total.proof)
        return NULL;
    Term safe = conjoined(counted.known, TERM(NOT, threatened_by(some)));
    Term own = at_index(secret, tree), part = TERM(ITE, at_index(secret, alive), own, zero);
    Step lives = derived(search, safe, at_index(secret, alive), NO_STEPS);
    Step all = sums_compared(safe, draw, own, TERMS(part), zero,
                             derived(search, safe, TERM(AT_MOST, own, part), PREMISES(lives)));
    Step sum = derived(search, safe, TERM(AT_MOST, average->args[0], total.bound),
                       PREMISES(all, total.proof));
    Term budget = normalise(TERM(DIVIDE, total.bound, average->args[1]));
    Term potential = potential_tree(threatened_by(some), secret->censuses, budget);
    return derived(search, start->known, TERM(AT_MOST, average, potential),
                   PREMISES(average_bounded(search, safe, average, zero, total.bound, sum),
                            tree_at_most_one(search, average)));
}

// The variable that the first sample ends up in, as when a procedure returns it.
static Term holder_of(Term command) {
    Term holder = command->args[0]->args[0];
    for (Term rest = command->args[1]; rest->kind == SEQUENCE; rest = rest->args[1]) {
        Term copy = rest->args[0];
        if (copy->kind != ASSIGN || copy->args[1] != holder || occurs(holder, rest->args[1]))
            break;
        holder = copy->args[0];
    }
    return holder;
}

Step secret_potential(RiskSearch *search, Point start, Term command, Term post) {
    Context *context = search->context;
    Term sampling = command->args[0], truth = term_truth(true);
    Secret secret = {holder_of(command), .draw = {search_variable(search, "secret"),
                                                  sampling->args[1], sampling->args[2]}};
    search->secret = &secret;
    Step rest =
        preterm_tree(search, (Point){.given = truth}, command->args[1], post, loop_by_ledger);
    Term tree = rest ? rest->claim.bound : NULL, average = rest ? atomic_pt(sampling, tree) : NULL;
    Step below = rest ? average_below_potential(
                            &(Site){search, start.given, .usage = &start.usage},
                            substitute_one(tree, sampling->args[0], secret.variable), average)
                      : NULL;
    search->secret = NULL;
    if (!below)
        return NULL;
    Step whole = pt_sequence(context, pt_atomic(context, truth, sampling, tree, average, NO_STEPS),
                             rest, NULL);
    return pt_rewrite(context, whole, start.given, AT_MOST,
                      below->claim.alternatives.items[0]->args[1], STEPS(below));
}
