// A candidate is confirmed by running the program on it. Where the runs are too many, it is
// confirmed by derived values or bounds at that very input.
#include "logic/probabilistic/refute.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/numbers.h"
#include "base/wording.h"
#include "printer.h"
#include "semantics/run.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

enum {
    SMALLEST_BUDGET = 30000,
    CANDIDATES = 4,
    FIRST_SIZES = 4,
    FIRST_ATTACK_RUNS = 2000,
    STATELESS = READS_PARAMETER | READS_AUXILIARY
};

typedef struct {
    Suspicion suspicion;
    Context *context;
    Counterexample example;
    Terms events;     // P(…) and E(…) of the claim, as written
    Steps evidence;   // what the ranges, and what is concluded from them, rest on
    Interval *ranges; // for each; an end is NULL or a closed number
} CandidateTrial;

// The expected value of a step's bound over the input. NULL if the step does not cover the input.
static Term expected_bound(CandidateTrial *trial, Step step) {
    Terms summands = {0};
    EACH_VALUE(state, trial->example.input) {
        Bindings values = bindings_joined(trial->example.parameters, state.values);
        Term bound = step->claim.bound, value = value_of(trial->context, bound, values);
        if (!value)
            value = bound->traits & HAS_SUM
                        ? sums_value(trial->context, bound, values, &trial->evidence)
                        : with_values(bound, values);
        if (!value || value->traits ||
            value_of(trial->context, step->claim.pre, values) != term_truth(true))
            return NULL;
        PUSH(summands, TERM(MULTIPLY, state.weight, value));
    }
    return normalise(term_collect(ADD, &summands));
}

static Term tighter(Kind kind, Term old, Term new) {
    return old && old->kind == NUMBER && new->kind == NUMBER ? TERM(kind, old, new) : new;
}

static void narrow(CandidateTrial *trial, Term measure, Step step) {
    for (size_t i = 0; i < trial->events.count; i++) {
        Interval *range = &trial->ranges[i];
        if (normalise(before_command(trial->suspicion.command, trial->events.items[i])) != measure)
            continue;
        Term value = range->low && range->low == range->high ? NULL : expected_bound(trial, step);
        if (value)
            PUSH(trial->evidence, step);
        if (value && step->claim.relation != AT_MOST)
            range->low = tighter(MAX, range->low, value);
        if (value && step->claim.relation != AT_LEAST)
            range->high = tighter(MIN, range->high, value);
    }
}

static Term fixed_parameters(const CandidateTrial *trial) {
    const Theorem *theorem = trial->context->theorem;
    Term all =
        TERM(AND, trial->suspicion.claim, trial->suspicion.knowledge->assumed, theorem->where,
             TERM(EQUAL, TERM(PRETERM, theorem->command, term_long(1)), term_long(0)));
    return equations_for(all, STATELESS, trial->example.parameters);
}

// Whether the formula follows from the ranges.
static bool ranges_imply(CandidateTrial *trial, Term formula) {
    Terms facts = TERMS(fixed_parameters(trial), equations_of(trial->example.parameters));
    for (size_t i = 0; i < trial->events.count; i++) {
        Interval range = trial->ranges[i];
        Term event = trial->events.items[i];
        if (range.low && range.low == range.high) {
            formula = substitute_one(formula, event, range.low);
            continue;
        }
        if (range.low || !is_mean(event))
            PUSH(facts, TERM(AT_LEAST, event, range.low ? range.low : term_long(0)));
        if (range.high || !is_mean(event))
            PUSH(facts, TERM(AT_MOST, event, range.high ? range.high : term_long(1)));
    }
    Term value = formula->traits & READS_MEASURE
                     ? NULL
                     : value_of(trial->context, formula, trial->example.parameters);
    if (value)
        return value->kind == TRUTH;
    Question question = {term_collect(AND, &facts), formula, .effort = 1};
    Step proof = solver_decide(trial->context, question).proof;
    if (proof)
        PUSH(trial->evidence, proof);
    return proof;
}

static void derive_at_input(CandidateTrial *trial) {
    Suspicion suspicion = trial->suspicion;
    Term denial = TERM(NOT, before_command(suspicion.command, suspicion.claim));
    EACH_VALUE(demand, demands_of(trial->context, fixed_parameters(trial), denial)) {
        Terms states = {0}, weights = {0};
        EACH_VALUE(state, trial->example.input) {
            PUSH(states,
                 is_mean(demand.measure)
                     ? equations_of(bindings_for(state_variables(demand.measure), state.values))
                     : equations_for(integrand_of(demand.measure), READS_STATE, state.values));
            PUSH(weights, state.weight);
        }
        if (demand.wanted)
            demand.wanted =
                normalise(TERM(DIVIDE, with_values(demand.wanted, trial->example.parameters),
                               term_collect(ADD, &weights)));
        Term given = normalise(TERM(AND, fixed_parameters(trial), term_collect(OR, &states)));
        Steps steps =
            find_preterms(trial->context, given, demand, (Estimates){0}, suspicion.effort);
        EACH_VALUE(step, steps)
            narrow(trial, demand.measure, step);
    }
}

static Term visit_sides(Term term, void *context) {
    CandidateTrial *trial = context;
    for (size_t i = 0; term_is_comparison(term) && !term->loose && i < 2; i++) {
        Term side = term->args[i], known = side;
        for (size_t j = 0; j < trial->events.count; j++)
            if (trial->ranges[j].low && trial->ranges[j].low == trial->ranges[j].high)
                known = substitute_one(known, trial->events.items[j], trial->ranges[j].low);
        Term value = known->traits & READS_MEASURE
                         ? NULL
                         : value_of(trial->context, known, trial->example.parameters);
        if (value && side->kind != NUMBER)
            bindings_set(&trial->example.sides, side, value);
    }
    return term_is_comparison(term) ? term : NULL;
}

// An equation fails to one side, and a bound from that side is easier to derive than a value.
static Term sharp_denial(CandidateTrial trial) {
    Term claim = trial.suspicion.claim;
    trial.evidence = NO_STEPS;
    const Kind sides[] = {LESS, GREATER};
    for (size_t i = 0; claim->kind == EQUAL && i < LENGTH(sides); i++)
        if (ranges_imply(&trial, term_make(sides[i], 2, claim->args)))
            return term_make(sides[i], 2, claim->args);
    return TERM(NOT, claim);
}

static const Counterexample *describe(CandidateTrial *trial, bool by_running) {
    Text reason = {0};
    text_format(
        &reason, "%s fails, %s", term_brief(wording_games(trial->context, trial->suspicion.claim)),
        by_running ? "as running the program shows" : "as a derivation for this input shows");
    for (size_t i = 0; i < trial->events.count; i++) {
        Interval range = trial->ranges[i];
        const char *event = term_brief(wording_games(trial->context, trial->events.items[i]));
        if (range.low && range.low == range.high && range.low->kind != NUMBER)
            text_format(&reason, "; %s = %s", event, term_brief(readable(range.low)));
        if (range.low && range.low != range.high && !term_is_long(range.low, 0))
            text_format(&reason, "; %s >= %s", event, value_for_people(range.low, true));
        if (range.high && range.low != range.high && !term_is_long(range.high, 1))
            text_format(&reason, "; %s <= %s", event, value_for_people(range.high, true));
    }
    term_walk(trial->suspicion.claim, visit_sides, trial);
    Counterexample *example = ALLOCATED(trial->example);
    example->reason = reason.bytes;
    example->broken = TERM(AND, trial->suspicion.knowledge->assumed, sharp_denial(*trial));
    *trial->suspicion.evidence = trial->evidence;
    return example;
}

static const Counterexample *confirm(Suspicion suspicion, Entailment candidate, bool may_derive) {
    Context *context = suspicion.knowledge->context;
    CandidateTrial trial = {suspicion,
                            context,
                            {.parameters = candidate.parameters, .input = candidate.input},
                            .events = measures_of(suspicion.claim)};
    // A lower bound on a mean fails only if it diverges, and then the postcondition does too.
    PUSH_ALL(trial.events, means_of(suspicion.claim));
    trial.ranges = allocate(trial.events.count, sizeof *trial.ranges);
    Term assumptions = TERM(AND, context->theorem->where, suspicion.knowledge->assumed,
                            context->theorem->pre, TERM(AT_MOST, total_mass(), term_long(1)));
    if (value_over(context, assumptions, candidate.parameters, candidate.input) != term_truth(true))
        return NULL;
    RunOutcome outcome = run_command(
        (Experiment){context->theorem->command, candidate.parameters, candidate.input,
                     suspicion.claim, .budget = (size_t)SMALLEST_BUDGET << (3 * suspicion.effort)});
    for (size_t i = 0; i < trial.events.count; i++)
        trial.ranges[i] =
            outcome_interval(context, trial.events.items[i], candidate.parameters, outcome);
    Term truth = outcome_truth(context, suspicion.claim, candidate.parameters, outcome);
    if (truth)
        return truth->kind == FALSITY ? describe(&trial, true) : NULL;
    for (size_t i = 0; i < suspicion.estimates.count; i++)
        narrow(&trial, suspicion.estimates.items[i].measure, suspicion.estimates.items[i].step);
    Term denial = TERM(NOT, suspicion.claim);
    if (ranges_imply(&trial, denial))
        return describe(&trial, false);
    if (!may_derive || ranges_imply(&trial, suspicion.claim))
        return NULL;
    derive_at_input(&trial);
    return ranges_imply(&trial, denial) ? describe(&trial, false) : NULL;
}

static const Counterexample *confirm_adversary(Suspicion suspicion, Entailment earlier) {
    for (size_t rows = suspicion.effort ? suspicion.effort + 1 : 0; rows <= suspicion.effort + 1;
         rows++) {
        Entailment candidate = find_adversary(suspicion, rows, NULL);
        if (!candidate.model && earlier.input.count > 1)
            candidate = find_adversary(suspicion, rows, &earlier);
        const Counterexample *example =
            candidate.model ? confirm(suspicion, candidate, true) : NULL;
        if (example)
            return example;
    }
    return NULL;
}

static const Counterexample *try_small_values(Suspicion suspicion, Entailment candidate) {
    InputKnowledge *knowledge = suspicion.knowledge;
    Term goal = before_command(suspicion.command, suspicion.claim), allowed = term_truth(true);
    Term program = TERM(PRETERM, knowledge->context->theorem->command, term_long(1));
    Term mentioned = TERM(AND, goal, knowledge->pre, TERM(EQUAL, program, term_long(0)));
    for (size_t tried = 0; candidate.model; tried++) {
        const Counterexample *example = confirm(suspicion, candidate, tried <= suspicion.effort);
        if (example || tried + 1 >= (size_t)CANDIDATES << suspicion.effort)
            return example;
        // Other parameters and other states in turn, as far as there are any.
        Term same_parameters = equations_for(mentioned, STATELESS, candidate.parameters);
        Terms states = TERMS_FOR(state, candidate.input,
                                 equations_for(knowledge->support, READS_STATE, state.values));
        Term others = normalise(TERM(AND, allowed, TERM(NOT, term_collect(OR, &states))));
        Entailment next = {0};
        for (size_t way = tried; !next.model && way < tried + 2; way++) {
            Term wider = way % 2 ? goal : TERM(OR, goal, same_parameters);
            next = entail(knowledge, wider, way % 2 ? others : allowed, 0);
            goal = next.model ? wider : goal;
            allowed = next.model && way % 2 ? others : allowed;
        }
        candidate = next;
    }
    return NULL;
}

// The solver likes small values, but a bound may fail only after many rounds.
static const Counterexample *try_large_values(Suspicion suspicion, Entailment earlier) {
    bool has_loop = suspicion.knowledge->context->theorem->command->traits & HAS_LOOP;
    if (suspicion.effort > 1 || (!has_loop && earlier.model))
        return NULL;
    suspicion.effort = 0;
    static const long exponents[] = {1, 2, 3, 6, 9, 12, 20, 40, 80};
    Term goal = before_command(suspicion.command, suspicion.claim);
    Terms variables = variables_of(TERM(AND, goal, suspicion.knowledge->support), STATELESS);
    for (size_t i = 0; i < LENGTH(exponents); i++) {
        for (size_t j = 0; j < variables.count && j < CANDIDATES; j++) {
            if (variables.items[j]->sort != SORT_INTEGER)
                continue;
            Term small =
                TERM(LESS, variables.items[j], TERM(POWER, term_long(10), term_long(exponents[i])));
            InputKnowledge plain =
                knowledge_new(suspicion.knowledge->context, suspicion.knowledge->assumed,
                              suspicion.knowledge->pre);
            Entailment candidate =
                entail(&plain, TERM(OR, small, TERM(LESS, total_mass(), term_long(1))),
                       term_truth(true), 0);
            const Counterexample *example =
                candidate.model ? confirm(suspicion, candidate, false) : NULL;
            if (example)
                return example;
        }
    }
    return NULL;
}

// That no variable is further from 0.
static Term within_size(Terms variables, long size) {
    return JOINED(AND, variable, variables, between(term_long(-size), variable, term_long(size)));
}

// Without a preterm, the solver's model says nothing of the claim. But a claim about arrays of any
// length often fails for some short one, where the runs can be listed.
static const Counterexample *try_small_sizes(Suspicion suspicion, Entailment earlier) {
    (void)earlier;
    Context *context = suspicion.knowledge->context;
    Term goal = before_command(suspicion.command, suspicion.claim);
    if (!(goal->traits & HAS_ARRAY))
        return NULL;
    long largest = FIRST_SIZES + (long)suspicion.effort;
    Terms sizes = FILTERED(
        variable, variables_of(TERM(AND, goal, suspicion.knowledge->pre), STATELESS),
        variable->sort == SORT_INTEGER && possible(context, within_size(TERMS(variable), largest)));
    InputKnowledge plain =
        knowledge_new(context, suspicion.knowledge->assumed, suspicion.knowledge->pre);
    for (long size = 1; size <= largest && sizes.count; size++) {
        Term unwanted = TERM(OR, TERM(LESS, total_mass(), term_long(1)),
                             TERM(NOT, within_size(sizes, size)), within_size(sizes, size - 1));
        for (size_t tried = 0; tried < (size_t)2 * CANDIDATES << suspicion.effort; tried++) {
            Entailment candidate = entail(&plain, unwanted, term_truth(true), 0);
            if (!candidate.model)
                break;
            const Counterexample *example = confirm(suspicion, candidate, false);
            if (example)
                return example;
            unwanted = TERM(OR, unwanted, equations_of(bindings_for(sizes, candidate.parameters)));
        }
    }
    return NULL;
}

static const Counterexample *try_attacks(Suspicion suspicion, Entailment earlier) {
    unsigned traits = before_command(suspicion.command, suspicion.claim)->traits;
    if (!earlier.model || !(traits & HAS_LOOP) || !(traits & (HAS_ARRAY | HAS_FUNCTION)))
        return NULL;
    AttackSearch search = {{(size_t)FIRST_ATTACK_RUNS << (2 * suspicion.effort), WORK_RUNS}, 0};
    for (size_t i = 0; i <= suspicion.effort; i++) {
        Entailment attack = find_attack(suspicion, earlier, &search);
        const Counterexample *example = attack.model ? confirm(suspicion, attack, true) : NULL;
        if (example)
            return example;
    }
    return NULL;
}

static const Counterexample *try_corners(Suspicion suspicion, Entailment earlier) {
    (void)earlier;
    Entailment corner = find_at_corners(suspicion);
    return corner.model ? confirm(suspicion, corner, true) : NULL;
}

typedef struct {
    Strategy strategy;
    const Counterexample *(*run)(Suspicion suspicion, Entailment candidate);
} RefutationRow;

static const RefutationRow rows[] = {
    {{"adversary", "looks for a short table for each function parameter"}, confirm_adversary},
    {{"small-sizes", "runs a program with arrays at small parameters"}, try_small_sizes},
    {{"attacks", "plays a short game against small random tables"}, try_attacks},
    {{"small-values", "tries the solver's model, and others like it"}, try_small_values},
    {{"corners", "tries the ends of the ranges"}, try_corners},
    {{"large-values", "tries large values of the parameters"}, try_large_values},
};

// The arguments of `refute`, and its result.
typedef struct {
    Suspicion suspicion;
    Entailment candidate;
    const Counterexample *example;
} Refutation;

static StrategyOutcome call(const void *row, void *data) {
    Refutation *refutation = data;
    refutation->example =
        ((const RefutationRow *)row)->run(refutation->suspicion, refutation->candidate);
    return refutation->example ? OUTCOME_SOLVED : OUTCOME_NOTHING;
}

const StrategyTable refutation_strategies = {"refutation", STRATEGY_ROWS(rows), call, false};

const Counterexample *refute(Suspicion suspicion, Entailment candidate) {
    Refutation refutation = {suspicion, candidate, NULL};
    strategies_solve(suspicion.knowledge->context,
                     &(StrategyGoal){&refutation_strategies, &refutation, suspicion.knowledge->pre,
                                     suspicion.command, suspicion.claim});
    return refutation.example;
}
