#include "logic/probabilistic/means.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "logic/probabilistic/decompose.h"
#include "logic/probabilistic/facts.h"
#include "logic/probabilistic/input_means.h"
#include "logic/probabilistic/signs.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

// The search for one mean of the output.
typedef struct {
    InputKnowledge *knowledge;
    Estimates *estimates;
    PretermGoal goal;
} MeanSearch;

// The same step from the whole support, with the values that this gives to variables put in.
static Step on_support(const InputKnowledge *knowledge, Step step) {
    Term states = support_of(knowledge);
    Decomposition plain = simplified_on(knowledge->context, states, step->claim.bound);
    Step simpler = pt_rewrite(knowledge->context, step, states, step->claim.relation,
                              plain.simplified, plain.lemmas);
    return simpler ? simpler
                   : pt_rewrite(knowledge->context, step, states, step->claim.relation,
                                normalise(step->claim.bound), NO_STEPS);
}

static void apply_mean(MeanSearch *search, Term measure, Step found) {
    InputKnowledge *knowledge = search->knowledge;
    Step step = on_support(knowledge, found);
    if (!step)
        return;
    const Claim *claim = &step->claim;
    PretermGoal goal = search->goal;
    goal.post = measure->args[1]->args[0];
    Step sign = sign_at_end(knowledge->context, goal);
    if (sign && sign->claim.kind != CLAIM_VALID)
        sign = triple_consequence(knowledge->context, sign, claim->pre, not_negative(goal.post),
                                  NO_STEPS);
    if (!sign)
        return;
    PUSH(*search->estimates, (Estimate){measure, step, claim->bound, NULL});
    Term outside = normalise(TERM(PROBABILITY, TERM(NOT, claim->pre)));
    if (outside->kind == PROBABILITY && knowledge->assumed->kind != TRUTH)
        knowledge_integrate(knowledge, (Combination){TERMS(term_long(1)), TERMS(outside)}, EQUAL,
                            NO_STEPS);
    Term converges = convergence_of(measure);
    Term related = TERM(claim->relation, measure, TERM(MEAN, claim->bound));
    Terms needs = TERMS(TERM(EQUAL, outside, term_long(0)), TERM(CONVERGES, claim->bound));
    Term gives = TERM(claim->relation == AT_LEAST ? IMPLIES : AND, converges, related);
    PUSH(knowledge->lemmas, rule_mean(claim_clause(needs, TERMS(gives)), STEPS(step, sign)));
    if (learn_input_mean(knowledge, claim->bound) && claim->relation != AT_LEAST)
        terms_include(&knowledge->convergent, measure);
}

static void apply_all(MeanSearch *search, Demand demand) {
    EACH_VALUE(step, find_preterms(search->knowledge->context, search->goal.given, demand,
                                   *search->estimates, search->goal.effort))
        apply_mean(search, demand.measure, step);
}

// A lower bound holds only of a mean that converges, which an upper bound shows.
static bool estimate_part(MeanSearch *search, Demand demand) {
    InputKnowledge *knowledge = search->knowledge;
    if (!is_mean(demand.measure)) {
        meet_demand(knowledge, search->estimates, demand, search->goal.effort);
        return true;
    }
    apply_all(search, demand);
    if (demand.relation == AT_LEAST && !terms_contain(knowledge->convergent, demand.measure))
        apply_all(search, (Demand){demand.measure, AT_MOST, NULL});
    return terms_contain(knowledge->convergent, demand.measure);
}

// What is needed of a part. For what is wanted of it, all runs are taken to end.
static Demand demand_on_part(const MeanSearch *search, Combination parts, size_t index) {
    PretermGoal goal = search->goal;
    Term coefficient = parts.coefficients.items[index], part = parts.measures.items[index];
    Demand demand = {TERM(PRETERM, goal.command, part), EQUAL, NULL};
    if (coefficient->kind == NUMBER && goal.relation != EQUAL)
        demand.relation =
            (mpq_sgn(coefficient->number) > 0) == (goal.relation == AT_MOST) ? AT_MOST : AT_LEAST;
    Term rest = normalise(term_minus(goal.post, TERM(MULTIPLY, coefficient, integrand_of(part))));
    if (goal.wanted && part->kind == MEAN && !(rest->traits & READS_STATE))
        demand.wanted = normalise(TERM(DIVIDE, term_minus(goal.wanted, rest), coefficient));
    return demand;
}

// The sum of the parts is the mean in any distribution where they have their signs, and so in the
// output.
static bool join_parts(MeanSearch *search, SignedParts split) {
    InputKnowledge *knowledge = search->knowledge;
    Context *context = knowledge->context;
    Term command = search->goal.command, truth = term_truth(true), zero = term_long(0);
    InputKnowledge output = knowledge_new(context, knowledge->assumed, truth);
    output.lemmas = NO_STEPS;
    if (split.reach) {
        output.support = normalise(split.reach->claim.post);
        Term stray = normalise(TERM(NOT, output.support));
        Step never = pt_replace_post(context, pt_bound(context, truth, command, zero, EQUAL, zero),
                                     term_indicator(stray), EQUAL, split.reach, NO_STEPS);
        if (!never)
            return false;
        add_estimate(knowledge, search->estimates, TERM(PRETERM, command, TERM(PROBABILITY, stray)),
                     never);
    }
    if (!express_mean(&output, search->goal.post, split.parts, NO_STEPS))
        return false;
    EACH_VALUE(lemma, output.lemmas)
        PUSH(knowledge->lemmas, after_running(command, lemma));
    return true;
}

static bool try_split(MeanSearch *search, SignedParts split) {
    for (size_t i = 0; i < split.parts.measures.count; i++)
        if (!estimate_part(search, demand_on_part(search, split.parts, i)))
            return false;
    bool whole = split.parts.measures.items[0] == TERM(MEAN, search->goal.post);
    return whole || join_parts(search, split);
}

void meet_mean_demand(InputKnowledge *knowledge, Estimates *estimates, Demand demand,
                      unsigned effort) {
    Term command = demand.measure->args[0], number = demand.measure->args[1]->args[0];
    MeanSearch search = {
        knowledge,
        estimates,
        {start_states(knowledge), command, number, demand.relation, demand.wanted, effort}};
    EACH_VALUE(split, splits_by_sign(knowledge->context, search.goal))
        if (try_split(&search, split)) {
            terms_include(&knowledge->convergent, demand.measure);
            if (!effort || SOME(part, split.parts.measures,
                                exact_integrand(*estimates, TERM(PRETERM, command, part))))
                return;
        }
}

void close_sums_beside_means(InputKnowledge *knowledge, Requirement requirement) {
    if (!means_of(requirement.gap).count)
        return;
    EACH_VALUE(sum, subterms_of_kind(requirement.gap, SUM)) {
        Step closed = sum->traits & (READS_STATE | READS_MEASURE)
                          ? NULL
                          : sums_simplify(knowledge->context, knowledge->assumed, sum).proof;
        if (closed)
            PUSH(knowledge->lemmas, closed);
    }
}

void learn_convergence(InputKnowledge *knowledge, Estimates *estimates, Term goal,
                       unsigned effort) {
    goal = normalise(goal);
    Terms means = FILTERED(mean, means_of(goal), mean->kind == MEAN);
    terms_include_all(&means, means_said_to_converge(goal));
    EACH_VALUE(mean, means) {
        if (terms_contain(knowledge->convergent, mean))
            continue;
        if (mean->kind == MEAN)
            learn_input_mean(knowledge, mean->args[0]);
        else
            meet_demand(knowledge, estimates, (Demand){mean, AT_MOST, NULL}, effort);
    }
}
