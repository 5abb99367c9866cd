#include "logic/probabilistic/estimate.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "logic/preterm/preterm.h"
#include "logic/probabilistic/decompose.h"
#include "logic/probabilistic/means.h"
#include "logic/probabilistic/signs.h"
#include "proof/rules.h"
#include "solver/solver.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

// Beyond this, cuts among the events take longer than cuts that name the preterm itself.
enum { MAX_PLAIN_EVENTS = 8 };

static bool is_settled(Estimates known, Demand demand) {
    EACH(estimate, known) {
        Kind relation = estimate->step->claim.relation;
        if (estimate->measure != demand.measure)
            continue;
        if (relation == EQUAL ||
            (relation == demand.relation && demand.wanted &&
             normalise(TERM(relation, estimate->simplified, demand.wanted))->kind == TRUTH))
            return true;
    }
    return false;
}

Steps find_preterms(Context *context, Term given, Demand demand, Estimates known, unsigned effort) {
    if (is_settled(known, demand))
        return NO_STEPS;
    Term command = demand.measure->args[0], post = integrand_of(demand.measure->args[1]);
    PretermGoal goal = {given, command, normalise(post), demand.relation, demand.wanted, effort};
    if (is_mean(demand.measure) && !sign_at_end(context, goal))
        return NO_STEPS;
    Step step = preterm_find(context, goal);
    if (step || demand.relation != EQUAL)
        return STEPS(step);
    goal.relation = AT_MOST;
    Step upper = preterm_find(context, goal);
    goal.relation = AT_LEAST;
    return upper && upper->claim.relation == EQUAL ? STEPS(upper)
                                                   : STEPS(upper, preterm_find(context, goal));
}

Term exact_integrand(Estimates estimates, Term measure) {
    EACH_VALUE(estimate, estimates)
        if (estimate.measure == measure && estimate.step->claim.relation == EQUAL)
            return estimate.simplified;
    return measure->kind == PROBABILITY ? integrand_of(measure) : NULL;
}

Term support_of(const InputKnowledge *knowledge) {
    return normalise(TERM(AND, knowledge->assumed, knowledge->support));
}

static bool has_parameters(Combination combination) {
    return SOME(coefficient, combination.coefficients, coefficient->kind != NUMBER);
}

// measure ⋈ combination
static bool integrate_bound(InputKnowledge *knowledge, Term measure, Kind relation,
                            Combination bound, Steps helps) {
    long sign = relation == AT_MOST ? -1 : 1;
    Combination gap = {TERMS(term_long(sign)), TERMS(measure)};
    for (size_t i = 0; i < bound.measures.count; i++)
        combination_add(&gap,
                        normalise(TERM(MULTIPLY, term_long(-sign), bound.coefficients.items[i])),
                        bound.measures.items[i]);
    return knowledge_integrate(knowledge, gap, relation == EQUAL ? EQUAL : AT_LEAST, helps);
}

static Step preterm_clause(Term measure, Step step) {
    const Claim *claim = &step->claim;
    Term preterm = integrand_of(measure);
    return rule_preterm(claim_implication(claim->pre, TERM(claim->relation, preterm, claim->bound)),
                        STEPS(step), preterm);
}

static Term mean_of(Decomposition parts) {
    Term total = dot_product(parts.combination.coefficients, parts.combination.measures);
    return parts.complete ? total : NULL;
}

void add_estimate(InputKnowledge *knowledge, Estimates *estimates, Term measure, Step step) {
    const Claim *claim = &step->claim;
    for (size_t i = 0; i < estimates->count; i++) {
        const Claim *old = &estimates->items[i].step->claim;
        if (estimates->items[i].measure == measure && old->relation == claim->relation &&
            old->bound == claim->bound)
            return;
    }
    Term preterm = integrand_of(measure);
    Decomposition parts = decompose(knowledge->context, support_of(knowledge), claim->bound);
    Steps helps = parts.lemmas;
    PUSH(helps, preterm_clause(measure, step));
    PUSH(*estimates, (Estimate){measure, step, parts.simplified, mean_of(parts)});
    Steps direct = {0};
    if (side_condition(knowledge->context, &direct, support_of(knowledge),
                       TERM(claim->relation, preterm, parts.simplified), helps) &&
        direct.count)
        PUSH(knowledge->pointwise, direct.items[0]);
    bool plain = parts.complete && (parts.combination.measures.count <= MAX_PLAIN_EVENTS ||
                                    has_parameters(parts.combination));
    if (!plain || !integrate_bound(knowledge, measure, claim->relation, parts.combination, helps))
        PUSH(knowledge->features, measure);
}

Term start_states(const InputKnowledge *knowledge) {
    return normalise(TERM(AND, knowledge->context->theorem->where, support_of(knowledge)));
}

bool meet_demand_on_events(InputKnowledge *knowledge, Demand demand, unsigned effort) {
    if (is_mean(demand.measure))
        return false;
    Term given = start_states(knowledge);
    size_t known = knowledge->pointwise.count;
    Terms measures = measures_of(normalise(knowledge->pre));
    demand.wanted = NULL;
    for (size_t i = 0; i < measures.count && i < MAX_PLAIN_EVENTS; i++) {
        Term event = measures.items[i]->args[0];
        Term within = normalise(TERM(AND, given, event));
        if (within == given || within->kind == FALSITY)
            continue;
        Steps steps = find_preterms(knowledge->context, within, demand, (Estimates){0}, effort);
        for (size_t j = 0; j < steps.count; j++) {
            PUSH(knowledge->pointwise, preterm_clause(demand.measure, steps.items[j]));
            PUSH(knowledge->features, demand.measure);
        }
    }
    return knowledge->pointwise.count > known;
}

// Adds the lemma `combination ⋈ 0` about the command's output, if it holds in every state.
static bool relate_outputs(InputKnowledge *knowledge, Term command, Combination combination,
                           Kind relation) {
    Term truth = term_truth(true), zero = term_long(0);
    Step pointwise = solver_prove(knowledge->context, truth,
                                  TERM(relation, combination_pointwise(combination), zero));
    if (!pointwise)
        return false;
    Term fact = TERM(relation, dot_product(combination.coefficients, combination.measures), zero);
    Step always = expectation_step(truth, truth, combination, relation, STEPS(pointwise));
    PUSH(knowledge->lemmas, rule_output(claim_implication(truth, before_command(command, fact)),
                                        STEPS(always), TERM(PRETERM, command, total_mass()), fact));
    return true;
}

// Demands that would bound an event of a game, where only rare events can be bounded directly. A
// good one is bounded by the chances that the game ends, and that it ends badly. A bad one may be
// bounded by those of its cases.
static Demands simpler_demands(InputKnowledge *knowledge, Demand demand) {
    Term command = demand.measure->args[0], whole = demand.measure->args[1];
    Term one = term_long(1), minus_one = term_long(-1), all = total_mass();
    Demands demands = {0};
    if (whole->kind != PROBABILITY || whole == all || !(command->traits & HAS_LOOP) ||
        !(command->traits & (HAS_ARRAY | HAS_FUNCTION)))
        return demands;
    Term denial = normalise(TERM(NOT, whole->args[0]));
    if (demand.relation == AT_LEAST) {
        Term bad = TERM(PROBABILITY, denial);
        Term allowed = demand.wanted ? normalise(term_minus(one, demand.wanted)) : NULL;
        PUSH(demands, (Demand){TERM(PRETERM, command, bad), AT_MOST, allowed});
        PUSH(demands, (Demand){TERM(PRETERM, command, all), AT_LEAST, one});
        Combination parts = {TERMS(one, one, minus_one), TERMS(whole, bad, all)};
        return relate_outputs(knowledge, command, parts, EQUAL) ? demands : (Demands){0};
    }
    if (demand.relation != AT_MOST || denial->kind != AND || denial->count > MAX_PLAIN_EVENTS)
        return demands;
    Combination cases = {TERMS(minus_one), TERMS(whole)};
    EACH_VALUE(conjunct, term_arguments(denial)) {
        Term part = normalise(TERM(PROBABILITY, TERM(NOT, conjunct)));
        combination_add(&cases, one, part);
        PUSH(demands, (Demand){TERM(PRETERM, command, part), AT_MOST, NULL});
    }
    return relate_outputs(knowledge, command, cases, AT_LEAST) ? demands : (Demands){0};
}

void meet_demand(InputKnowledge *knowledge, Estimates *estimates, Demand demand, unsigned effort) {
    if (support_of(knowledge)->kind == FALSITY)
        return;
    if (is_mean(demand.measure)) {
        meet_mean_demand(knowledge, estimates, demand, effort);
        return;
    }
    Steps steps =
        find_preterms(knowledge->context, start_states(knowledge), demand, *estimates, effort);
    for (size_t i = 0; i < steps.count; i++)
        add_estimate(knowledge, estimates, demand.measure, steps.items[i]);
    if (is_settled(*estimates, demand))
        return;
    EACH_VALUE(simpler, effort || !steps.count ? simpler_demands(knowledge, demand) : (Demands){0})
        meet_demand(knowledge, estimates, simpler, effort);
    if (effort)
        meet_demand_on_events(knowledge, demand, effort);
}

// The latest bound that serves for a coefficient of that sign, or NULL.
static Term bound_for(Estimates estimates, Term measure, Term coefficient) {
    int sign = coefficient && coefficient->kind == NUMBER ? mpq_sgn(coefficient->number) : 0;
    for (size_t i = estimates.count; i-- > 0;) {
        Kind relation = estimates.items[i].step->claim.relation;
        if (estimates.items[i].measure == measure &&
            (relation == EQUAL || (sign && (sign > 0) == (relation == AT_LEAST))))
            return estimates.items[i].simplified;
    }
    return NULL;
}

// A product or quotient of preterms becomes linear once those with a plain value are put in.
static Term with_plain_values(Estimates estimates, Term gap) {
    EACH_VALUE(measure, measures_of(gap)) {
        Term value = bound_for(estimates, measure, NULL);
        if (value && !(value->traits & (READS_STATE | HAS_SUM)))
            gap = substitute_one(gap, measure, value);
    }
    return gap;
}

void try_pointwise(InputKnowledge *knowledge, Estimates estimates, Requirement requirement,
                   unsigned effort) {
    Combination combination;
    if (means_of(requirement.gap).count)
        return;
    if (!combination_of(requirement.gap, &combination) &&
        !combination_of(with_plain_values(estimates, requirement.gap), &combination))
        return;
    Kind relation = requirement.relation == EQUAL ? EQUAL : AT_LEAST;
    Terms summands = {0};
    for (size_t i = 0; i < combination.measures.count; i++) {
        Term measure = combination.measures.items[i],
             coefficient = combination.coefficients.items[i];
        Term value = measure->kind == PROBABILITY
                         ? integrand_of(measure)
                         : bound_for(estimates, measure, relation == EQUAL ? NULL : coefficient);
        if (!value)
            return;
        PUSH(summands, TERM(MULTIPLY, coefficient, value));
    }
    Term total = normalise(term_collect(ADD, &summands));
    Steps helps = steps_of(knowledge->pointwise.count, knowledge->pointwise.items);
    if (total->traits & HAS_SUM) {
        Step proof = sums_prove(knowledge->context, support_of(knowledge),
                                TERM(relation, total, term_long(0)), effort);
        if (!proof)
            return;
        PUSH(helps, proof);
    } else if (!knowledge->features.count) {
        return;
    }
    knowledge_integrate(knowledge, combination, relation, helps);
}
