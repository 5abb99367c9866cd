#include "logic/probabilistic/conclusion.h"

#include "algebra/normal.h"
#include "base/each.h"
#include "logic/probabilistic/facts.h"
#include "logic/probabilistic/hops.h"
#include "logic/probabilistic/input_means.h"
#include "logic/probabilistic/means.h"
#include "logic/probabilistic/support.h"
#include "printer.h"
#include "tactics/questions.h"
#include "tactics/rules.h"

enum { MAX_SUM_LEMMAS = 4, MAX_TIGHTENINGS = 12 };

typedef struct {
    InputKnowledge knowledge;
    Estimates estimates;
} Setting;

static Step conclude_part(TripleProof *attempt, Term assumed, Term formula);

static Setting *setting_for(TripleProof *attempt, Term assumed) {
    Setting *setting = map_get(&attempt->settings, assumed->id);
    if (!setting) {
        setting = allocate(1, sizeof *setting);
        setting->knowledge =
            knowledge_new(attempt->context, assumed, attempt->context->theorem->pre);
        find_support(&setting->knowledge);
        PUSH_ALL(setting->knowledge.lemmas, attempt->facts);
        map_put(&attempt->settings, assumed->id, setting);
    }
    return setting;
}

static Claim claim_of(const TripleProof *attempt, Term assumed, Term before) {
    Term pre = attempt->context->theorem->pre;
    return claim_clause(assumed->kind == TRUTH ? TERMS(pre) : TERMS(assumed, pre), TERMS(before));
}

static void meet_demands(TripleProof *attempt, Setting *setting, Term goal) {
    Demands demands = demands_of(attempt->context, setting->knowledge.assumed, goal);
    EACH_VALUE(demand, demands)
        meet_demand(&setting->knowledge, &setting->estimates, demand, attempt->effort);
    EACH_VALUE(requirement, requirements_of(goal)) {
        demands = refined_demands(setting->estimates, requirement);
        EACH_VALUE(demand, demands)
            meet_demand(&setting->knowledge, &setting->estimates, demand, attempt->effort);
    }
}

// A loop is often easy from the states that the precondition names, and hard from the others.
static Step conclude_from_events(TripleProof *attempt, Setting *setting, Term goal) {
    Demands demands = demands_of(attempt->context, setting->knowledge.assumed, goal);
    InputKnowledge knowledge = knowledge_aside(&setting->knowledge);
    bool estimated = false;
    for (size_t i = 0; i < demands.count; i++)
        estimated |= meet_demand_on_events(&knowledge, demands.items[i], 0);
    return estimated ? entail(&knowledge, goal, term_truth(true), 0).proof : NULL;
}

// What holds of every sub-distribution holds of the output, whatever the command does.
static Step conclude_regardless(TripleProof *attempt, Term assumed, Term formula) {
    Term truth = term_truth(true), general = TERM(IMPLIES, assumed, formula);
    InputKnowledge nothing = knowledge_new(attempt->context, truth, truth);
    Step valid = attempt->command ? entail(&nothing, general, truth, 0).proof : NULL;
    if (!valid)
        return NULL;
    return rule_output(claim_of(attempt, assumed, before_command(attempt->command, formula)),
                       STEPS(valid), TERM(PRETERM, attempt->command, total_mass()), general);
}

// NULL unless the formula is a conjunct `number = ?` with its value put in.
static const Sighting *sighting_of(const TripleProof *attempt, Term formula) {
    EACH(sighting, attempt->sightings)
        if (formula->kind == EQUAL && formula->args[0] == sighting->number &&
            formula->args[1] == sighting->value)
            return sighting;
    return NULL;
}

static Suspicion suspicion_of(TripleProof *attempt, Setting *setting, Term formula) {
    return (Suspicion){&setting->knowledge, setting->estimates, attempt->command, formula,
                       attempt->effort,     &attempt->evidence};
}

// Cited lemmas may leave nothing to prove.
static Step conclude_by_hops(TripleProof *attempt, Setting *setting, Term goal) {
    InputKnowledge *knowledge = &setting->knowledge;
    Term truth = term_truth(true);
    Step proof = attempt->facts.count ? entail(knowledge, goal, truth, 0).proof : NULL;
    return proof || !learn_from_hops(knowledge, goal) ? proof
                                                      : entail(knowledge, goal, truth, 0).proof;
}

static Step conclude_whole(TripleProof *attempt, Term assumed, Term formula) {
    Setting *setting = setting_for(attempt, assumed);
    Term goal = before_command(attempt->command, formula);
    bool has_loop = goal->traits & HAS_LOOP;
    Step cheap =
        attempt->effort == !has_loop ? conclude_regardless(attempt, assumed, formula) : NULL;
    if (!cheap && !attempt->effort && compares_loops(goal))
        cheap = conclude_by_hops(attempt, setting, goal);
    if (!cheap && has_loop && !attempt->effort)
        cheap = conclude_from_events(attempt, setting, goal);
    if (cheap)
        return cheap;
    meet_demands(attempt, setting, goal);
    learn_convergence(&setting->knowledge, &setting->estimates, goal, attempt->effort);
    instantiate_precondition(&setting->knowledge, goal);
    Requirements requirements = requirements_of(goal);
    EACH_VALUE(requirement, requirements) {
        try_pointwise(&setting->knowledge, setting->estimates, requirement, attempt->effort);
        try_against_means(&setting->knowledge, requirement);
        close_sums_beside_means(&setting->knowledge, requirement);
    }
    Entailment entailment = entail(&setting->knowledge, goal, term_truth(true), attempt->effort);
    for (size_t i = 0; i < MAX_SUM_LEMMAS && entailment.model &&
                       learn_about_sums(&setting->knowledge, setting->estimates, requirements,
                                        *entailment.model, attempt->effort);
         i++)
        entailment = entail(&setting->knowledge, goal, term_truth(true), attempt->effort);
    if (entailment.proof)
        return entailment.proof;
    if (attempt->guessing)
        return NULL;
    Suspicion suspicion = suspicion_of(attempt, setting, formula);
    const Counterexample *example = refute(suspicion, entailment);
    if (example) {
        attempt->counterexample = with_advice(suspicion, example, sighting_of(attempt, formula));
        return NULL;
    }
    Step last =
        attempt->effort || compares_loops(goal) ? NULL : conclude_by_hops(attempt, setting, goal);
    if (!last)
        note_undecided(suspicion, sighting_of(attempt, formula));
    return last;
}

// Every part is tried, because a later one may be refuted.
static Steps conclude_each(TripleProof *attempt, Term assumed, size_t count, const Term *parts) {
    Steps proofs = {0};
    for (size_t i = 0; i < count && !attempt->counterexample; i++) {
        Step proof = conclude_part(attempt, assumed, parts[i]);
        if (proof)
            PUSH(proofs, proof);
    }
    return proofs.count == count ? proofs : NO_STEPS;
}

static Step conclude_universal(TripleProof *attempt, Term assumed, Term formula) {
    Term variable = map_get(&attempt->variables, formula->id);
    if (!variable) {
        variable = fresh_variable(&attempt->context->source->scope, "any", SORT_INTEGER);
        map_put(&attempt->variables, formula->id, variable);
    }
    Step general = conclude_part(attempt, assumed, term_open(formula->args[0], 1, &variable));
    if (!general)
        return NULL;
    Term before = before_command(attempt->command, formula),
         witness = TERM(WITNESS, TERM(NOT, before->args[0]));
    Step instance =
        rule_instance(claim_of(attempt, assumed, term_open(before->args[0], 1, &witness)),
                      STEPS(general), BINDINGS({variable, witness}));
    return rule_quantifier(claim_of(attempt, assumed, before), STEPS(instance), before, NULL);
}

static Step conclude_existential(TripleProof *attempt, Term assumed, Term formula) {
    Terms candidates = witness_candidates(formula, attempt->context->theorem->command);
    Term before = before_command(attempt->command, formula);
    bool was_guessing = attempt->guessing;
    Step proof = NULL;
    attempt->guessing = true;
    for (size_t i = 0; i < candidates.count && !proof; i++) {
        Step instance =
            conclude_part(attempt, assumed, term_open(formula->args[0], 1, &candidates.items[i]));
        if (instance)
            proof = rule_quantifier(claim_of(attempt, assumed, before), STEPS(instance),
                                    TERM(FORALL, TERM(NOT, before->args[0])), candidates.items[i]);
    }
    attempt->guessing = was_guessing;
    return proof ? proof : conclude_whole(attempt, assumed, formula);
}

// abs(a) <= b, as a <= b and -a <= b, each of which bounds the preterms from one side.
static Terms two_sided(Term formula) {
    bool upwards = formula->kind == AT_MOST || formula->kind == LESS;
    if (!upwards && formula->kind != AT_LEAST && formula->kind != GREATER)
        return NO_TERMS;
    Term distance = formula->args[!upwards];
    if (distance->kind != ABS || !(distance->traits & READS_MEASURE))
        return NO_TERMS;
    return TERMS(substitute_one(formula, distance, distance->args[0]),
                 substitute_one(formula, distance, TERM(NEGATE, distance->args[0])));
}

static Step conclude_by_shape(TripleProof *attempt, Term assumed, Term formula) {
    Term before = before_command(attempt->command, formula);
    Terms sides = two_sided(formula);
    Steps proofs = {0};
    if (formula->kind == FORALL && formula->traits & READS_MEASURE)
        return conclude_universal(attempt, assumed, formula);
    if (formula->kind == EXISTS && formula->traits & READS_MEASURE)
        return conclude_existential(attempt, assumed, formula);
    if (formula->kind == AND) {
        proofs = conclude_each(attempt, assumed, formula->count, formula->args);
    } else if (formula->kind == IMPLIES && !(formula->args[0]->traits & READS_MEASURE)) {
        proofs = conclude_each(attempt, normalise(TERM(AND, assumed, formula->args[0])), 1,
                               &formula->args[1]);
    } else if (sides.count) {
        Steps halves = conclude_each(attempt, assumed, sides.count, sides.items);
        if (halves.count)
            side_condition(attempt->context, &proofs,
                           TERM(AND, assumed, attempt->context->theorem->pre), before, halves);
    } else {
        return conclude_whole(attempt, assumed, formula);
    }
    return proofs.count ? rule_resolution(claim_of(attempt, assumed, before), proofs) : NULL;
}

static Step conclude_part(TripleProof *attempt, Term assumed, Term formula) {
    uint64_t key = (uint64_t)assumed->id << 32 | formula->id;
    Step proof = map_get(&attempt->proofs, key);
    if (!proof && attempt->facts.count && formula->kind != AND)
        proof = facts_entail(&setting_for(attempt, assumed)->knowledge, attempt->facts,
                             before_command(attempt->command, formula), attempt->effort);
    proof = proof ? proof : conclude_by_shape(attempt, assumed, formula);
    map_put(&attempt->proofs, key, proof);
    return proof;
}

Step conclude(TripleProof *attempt, Term formula) {
    return conclude_part(attempt, term_truth(true), formula);
}

static bool is_exact(const Setting *setting, Term measure) {
    EACH_VALUE(estimate, setting->estimates)
        if (estimate.measure == measure && estimate.step->claim.relation == EQUAL)
            return true;
    return measure->kind == PROBABILITY;
}

Term some_value(TripleProof *attempt, Term number) {
    Context *context = attempt->context;
    Setting *setting = setting_for(attempt, term_truth(true));
    Term before = normalise(before_command(attempt->command, number));
    Terms measures = measures_of(before);
    PUSH_ALL(measures, means_of(before));
    learn_convergence(&setting->knowledge, &setting->estimates, before, attempt->effort);
    bool exact = true;
    for (size_t i = 0; i < measures.count; i++) {
        if (measures.items[i]->kind == PRETERM)
            meet_demand(&setting->knowledge, &setting->estimates,
                        (Demand){measures.items[i], EQUAL, NULL}, attempt->effort);
        exact &= is_exact(setting, measures.items[i]);
    }
    Term value = fresh_variable(&context->source->scope, "value", SORT_REAL);
    Entailment entailment = entail(&setting->knowledge, TERM(UNEQUAL, before, value),
                                   term_truth(true), attempt->effort);
    if (entailment.proof)
        return term_long(0);
    // Bounds may still meet in one value, which the proof will then show.
    Term found = entailment.model ? bindings_get(*entailment.model, value) : NULL;
    if (found && (exact || entail(&setting->knowledge, TERM(EQUAL, before, found), term_truth(true),
                                  attempt->effort)
                               .proof)) {
        PUSH(attempt->sightings, (Sighting){number, found, entailment});
        return found;
    }
    note_undecided(suspicion_of(attempt, setting, number), &(Sighting){.number = number});
    return NULL;
}

typedef struct {
    Setting *setting;
    Term number; // of the input
    Kind relation;
} Bounding;

static bool is_known_bound(void *data, Term literal) {
    const Bounding *bounding = data;
    InputKnowledge *knowledge = &bounding->setting->knowledge;
    return entail(knowledge, TERM(bounding->relation, bounding->number, literal), term_truth(true),
                  0)
        .proof;
}

// An engine works only as precisely as it is asked to. So it is asked for more until that fails.
static Term tightened(TripleProof *attempt, Bounding *bounding, Term bound) {
    for (size_t i = 0; bound && i < MAX_TIGHTENINGS; i++) {
        bool towards_zero = (bounding->relation == AT_MOST) == (mpq_sgn(bound->number) > 0);
        Term factor = TERM(DIVIDE, term_long(towards_zero ? 63 : 65), term_long(64));
        Term wanted = TERM(MULTIPLY, factor, bound);
        meet_demands(attempt, bounding->setting,
                     TERM(bounding->relation, bounding->number, wanted));
        if (wanted == bound || !is_known_bound(bounding, wanted))
            break;
        bound = tightest_bound(bounding->relation, is_known_bound, bounding);
    }
    return bound;
}

Term best_bound(TripleProof *attempt, Term number, Kind relation) {
    Bounding bounding = {setting_for(attempt, term_truth(true)),
                         before_command(attempt->command, number), relation};
    Demands demands = demands_of(attempt->context, term_truth(true),
                                 TERM(relation, bounding.number, term_long(0)));
    bool exact = true;
    for (size_t i = 0; i < demands.count; i++) {
        demands.items[i].wanted = NULL;
        meet_demand(&bounding.setting->knowledge, &bounding.setting->estimates, demands.items[i],
                    attempt->effort);
        exact &= is_exact(bounding.setting, demands.items[i].measure);
    }
    if (!exact && !attempt->effort) // the next effort will give a better one
        return NULL;
    Term bound = tightest_bound(relation, is_known_bound, &bounding);
    if (!bound)
        context_remark(attempt->context, REMARK_NOTE, attempt->context->theorem->start,
                       "no number is shown to bound %s", term_brief(number));
    return exact ? bound : tightened(attempt, &bounding, bound);
}
