#include "engines/risks/potential.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/plan.h"
#include "engines/risks/redraw.h"
#include "engines/risks/widening.h"
#include "program/commands.h"
#include "solver/solver.h"
#include "tactics/rules.h"

typedef struct {
    RiskSearch *search;
    Term loop, post;
    Invariant invariant;
    Counter counter;
    Usage usage;
    Site inside, outside; // where the guard holds, and where it does not
    Terms threats, censuses;
} Potential;

static Term threatened(const Potential *potential) {
    return term_make(OR, potential->threats.count, potential->threats.items);
}

static Term potential_with(const Potential *potential, Term budget) {
    return potential_tree(threatened(potential), potential->censuses, budget);
}

static Step round_tree(const Potential *potential, Term budget) {
    return preterm_tree(potential->search, (Point){potential->inside.known, potential->usage},
                        potential->loop->args[1], potential_with(potential, budget),
                        loop_by_potential);
}

// Plans the tree, and takes up the threats and censuses that this needs.
static const Plan *plan_and_widen(Potential *potential, const Site *site, Term tree) {
    const Plan *plan = plan_for(site, TERM(NOT, threatened(potential)), tree, &potential->censuses);
    return plan && threats_widen(site, potential->loop, plan->threats, site == &potential->inside,
                                 &potential->threats)
               ? plan
               : NULL;
}

// The plan for one round, once no more threats and censuses are found. NULL if they do not settle.
static const Plan *settled_round(Potential *potential) {
    if (!plan_and_widen(potential, &potential->outside, potential->post))
        return NULL;
    for (size_t i = 0; i < MAX_WIDENINGS; i++) {
        size_t before = potential->threats.count + potential->censuses.count;
        Step round = round_tree(potential, term_long(0));
        const Plan *plan =
            round ? plan_and_widen(potential, &potential->inside, round->claim.bound) : NULL;
        if (!plan || potential->threats.count + potential->censuses.count == before)
            return plan;
    }
    return NULL;
}

// `known |- tree <= potential`. The lemmas compare the plan's bound with the budget.
static Step below_potential(const Potential *potential, const Site *site, const Plan *plan,
                            Term budget, Steps lemmas) {
    RiskSearch *search = potential->search;
    Step fits = derived(search, site->known, TERM(AT_MOST, plan->bound, budget), lemmas);
    Step safe = fits ? plan_proof(site, TERM(NOT, threatened(potential)),
                                  conjunction(potential->censuses), plan)
                     : NULL;
    return safe ? derived(search, site->known,
                          TERM(AT_MOST, plan->tree, potential_with(potential, budget)),
                          PREMISES(fits, safe, tree_at_most_one(search, plan->tree)))
                : NULL;
}

static Step prove_potential(Potential *potential, Term risk) {
    RiskSearch *search = potential->search;
    Context *context = search->context;
    Counter counter = potential->counter;
    Term safe = TERM(NOT, threatened(potential));
    const Plan *exit = plan_for(&potential->outside, safe, potential->post, &potential->censuses);
    if (!exit)
        return NULL;
    Term after = counter.variable ? substitute_one(exit->bound, counter.variable,
                                                   plus(counter.last, counter.step))
                                  : exit->bound;
    Steps lemmas = {0};
    Term budget = TERM(ADD, after, risks_ahead(&potential->inside, counter, risk, &lemmas));
    Step ends = below_potential(potential, &potential->outside, exit, budget, NO_STEPS);
    Step round = ends ? round_tree(potential, budget) : NULL;
    const Plan *plan =
        round ? plan_for(&potential->inside, safe, round->claim.bound, &potential->censuses) : NULL;
    Step keeps = plan ? below_potential(potential, &potential->inside, plan, budget, lemmas) : NULL;
    if (!keeps)
        return NULL;
    return pt_upper(context, (LoopProof){.loop = potential->loop,
                                         .post = potential->post,
                                         .invariant = potential->invariant.formula,
                                         .keeps = potential->invariant.keeps,
                                         .bound = potential_with(potential, budget),
                                         .round = round,
                                         .lemmas = STEPS(ends, keeps)});
}

// Inference keeps nothing if it fails on any fact, and the range of the counter is always needed.
static Invariant invariant_with_counter(RiskSearch *search, Point entry, Term loop) {
    Context *context = search->context;
    Invariant inferred = context->subgoals->invariant(context, entry.given, loop);
    Counter counter = query_counter(loop);
    Term start = counter_start(entry.usage, counter);
    if (!start)
        return inferred;
    Term end = plus(counter.last, counter.step);
    Term range = counter.step > 0 ? between(start, counter.variable, end)
                                  : between(end, counter.variable, start);
    if (surely(context, inferred.formula, range) || !surely(context, entry.given, range))
        return inferred;
    Term both = conjoined(inferred.formula, range);
    Step keeps = context->subgoals->triple(
        context, (Triple){conjoined(both, loop->args[0]), loop->args[1], both},
        search->goal.effort);
    return keeps ? (Invariant){both, keeps} : inferred;
}

static Potential *potential_for(RiskSearch *search, Point entry, Term loop, Term post) {
    Potential *potential =
        ALLOCATED((Potential){search, loop, post, invariant_with_counter(search, entry, loop),
                              query_counter(loop), .usage = usage_within(entry.usage, loop)});
    Term invariant = potential->invariant.formula, guard = loop->args[0];
    potential->inside = (Site){search, conjoined(invariant, guard), assigned_variables(loop),
                               potential->counter.variable, &potential->usage};
    potential->outside = potential->inside;
    potential->outside.known = conjoined(invariant, TERM(NOT, guard));
    return potential;
}

Step loop_by_potential(RiskSearch *search, Point entry, Term loop, Term post) {
    if (is_redraw(loop))
        return redraw_potential(search, entry, loop, post);
    Potential *potential = potential_for(search, entry, loop, post);
    const Plan *round = settled_round(potential);
    return round ? prove_potential(potential, round->bound) : NULL;
}

LoopRisks loop_risks(RiskSearch *search, Point entry, Term loop, Term post) {
    Potential *potential = potential_for(search, entry, loop, post);
    const Plan *round = settled_round(potential);
    if (!round)
        return (LoopRisks){0};
    return (LoopRisks){potential->invariant.formula,
                       threatened(potential),
                       potential->censuses,
                       round->bound,
                       round->draw,
                       round->kind == PLAN_AVERAGE ? round->pieces : (Pieces){0}};
}
