#include "logic/probabilistic/hops.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "engines/games/games.h"
#include "logic/probabilistic/estimate.h"
#include "program/commands.h"
#include "proof/rules.h"

enum { MOST_GAMES = 6 };

// lesser <= greater + bad + allowance * P(true), for measures. The last two are optional.
typedef struct {
    InputKnowledge *knowledge;
    Term lesser, greater, bad, allowance;
    bool explains, is_proved;
    Term coin; // as in a GameGoal
} Inequality;

// A formula, and whether anything has been learnt about it.
typedef struct {
    InputKnowledge *knowledge;
    Term formula;
    bool has_learnt;
} HopSearch;

static Terms games_in(Term term) {
    return FILTERED(measure, measures_of(normalise(term)), measure->kind == PRETERM);
}

static bool has_several_commands(Terms games) {
    return SOME(game, games, game->args[0] != games.items[0]->args[0]);
}

bool compares_loops(Term formula) {
    return formula->traits & HAS_LOOP && has_several_commands(games_in(formula));
}

static Game game_of(Term measure) {
    if (!measure)
        return (Game){term_make(SKIP, 0, NULL), term_long(0), NULL};
    return (Game){measure->args[0], integrand_of(measure->args[1]), NULL};
}

static void compare(void *argument) {
    Inequality *claim = argument;
    InputKnowledge *knowledge = claim->knowledge;
    GameGoal goal = {normalise(TERM(AND, knowledge->assumed, knowledge->support)),
                     {game_of(claim->lesser), game_of(claim->greater)},
                     claim->allowance,
                     claim->explains,
                     claim->coin};
    if (claim->bad) {
        Game bad = game_of(claim->bad), *host = &goal.games[bad.command == goal.games[1].command];
        if (host->command != bad.command)
            return;
        host->bad = bad.event;
    }
    Step proof = games_compare(knowledge->context, goal);
    Combination gap = {TERMS(term_long(-1), claim->allowance), TERMS(claim->lesser, total_mass())};
    EACH_VALUE(measure, TERMS(claim->greater, claim->bad))
        combination_add(&gap, term_long(1), measure);
    claim->is_proved = proof && knowledge_integrate(knowledge, gap, AT_LEAST, STEPS(proof));
}

static bool is_proved(HopSearch *search, Inequality claim) {
    claim.knowledge = search->knowledge;
    rationed_attempt(search->knowledge->context, compare, &claim);
    search->has_learnt |= claim.is_proved;
    return claim.is_proved;
}

// False unless the gap says that at most one game is at most a constant and up to two others.
static bool read_inequality(Term gap, Inequality *claim) {
    Combination combination;
    if (!combination_of(gap, &combination))
        return false;
    Term unit = NULL;
    for (size_t i = 0; i < combination.measures.count; i++) {
        Term coefficient = combination.coefficients.items[i];
        if (combination.measures.items[i]->kind == PRETERM && coefficient->kind == NUMBER)
            unit = TERM(ABS, coefficient);
    }
    *claim = (Inequality){.allowance = term_long(0)};
    for (size_t i = 0; unit && i < combination.measures.count; i++) {
        Term measure = combination.measures.items[i];
        Term coefficient = normalise(TERM(DIVIDE, combination.coefficients.items[i], unit));
        Term *place = term_is_long(coefficient, -1) ? &claim->lesser
                      : claim->greater              ? &claim->bad
                                                    : &claim->greater;
        if (measure == total_mass())
            claim->allowance = coefficient;
        else if (measure->kind != PRETERM || *place || !term_is_long(TERM(ABS, coefficient), 1))
            return false;
        else
            *place = measure;
    }
    return unit;
}

// The event that is compared is more likely the one that both games have.
static bool prove_gap(HopSearch *search, Term gap) {
    Inequality claim;
    if (!read_inequality(gap, &claim) || !claim.lesser)
        return false;
    unsigned traits = claim.lesser->traits;
    if (!claim.greater)
        return traits & HAS_LOOP && traits & HAS_FUNCTION && is_proved(search, claim);
    claim.explains = has_several_commands(games_in(gap));
    Inequality swapped = claim;
    swapped.greater = claim.bad;
    swapped.bad = claim.greater;
    if (claim.bad && claim.bad->args[1] == claim.lesser->args[1])
        return is_proved(search, swapped);
    return is_proved(search, claim) ||
           (claim.bad && claim.greater->args[1] != claim.lesser->args[1] &&
            is_proved(search, swapped));
}

static bool prove_gaps(HopSearch *search, bool (*prove)(HopSearch *, Term gap)) {
    Requirements requirements = requirements_of(search->formula);
    bool all = requirements.count;
    EACH_VALUE(requirement, requirements)
        all &= prove(search, requirement.gap) &&
               (requirement.relation != EQUAL ||
                prove(search, normalise(TERM(NEGATE, requirement.gap))));
    return all;
}

static bool prove_as_stated(HopSearch *search) {
    return prove_gaps(search, prove_gap);
}

static bool is_fair_coin(Term statement) {
    const Term *args = statement->args;
    if (statement->kind == UNIFORM)
        return term_is_long(normalise(term_minus(args[2], args[1])), 1);
    return statement->kind == SAMPLE && statement->count == 5 && args[1] == args[3];
}

// Adds that the chances of an event and of its complement make up that of ending.
static void add_partition(InputKnowledge *knowledge, Term game, Term complement, Term ending) {
    Term truth = term_truth(true), one = term_long(1);
    Combination gap = {TERMS(one, one, term_long(-1)),
                       TERMS(game->args[1], complement->args[1], total_mass())};
    Step always = expectation_step(truth, truth, gap, EQUAL, NO_STEPS);
    Term formula = always->claim.alternatives.items[0];
    PUSH(knowledge->lemmas,
         rule_output(claim_implication(truth, before_command(game->args[0], formula)),
                     STEPS(always), ending, formula));
}

// The chance to guess a coin is near 1/2 if it is near that of failing, with the coin turned over.
static bool prove_advantage(HopSearch *search, Term gap) {
    Inequality claim;
    if (!read_inequality(gap, &claim) || claim.bad || !claim.lesser == !claim.greater)
        return false;
    Term game = claim.lesser ? claim.lesser : claim.greater, command = game->args[0];
    Term event = game->args[1]->args[0];
    EACH_VALUE(statement, statements_of(command))
        if (is_fair_coin(statement) && occurs(statement->args[0], event))
            claim.coin = statement->args[0];
    if (!claim.coin || !(command->traits & HAS_LOOP && command->traits & HAS_FUNCTION))
        return false;
    bool is_from_below = claim.greater;
    Term complement = normalise(before_command(command, TERM(PROBABILITY, TERM(NOT, event))));
    *(is_from_below ? &claim.lesser : &claim.greater) = complement;
    claim.allowance = plus(TERM(MULTIPLY, term_long(2), claim.allowance), is_from_below ? 1 : -1);
    claim.explains = true;
    if (!is_proved(search, claim))
        return false;
    Term ending = before_command(command, total_mass());
    add_partition(search->knowledge, game, complement, ending);
    if (is_from_below)
        meet_demand(search->knowledge, &(Estimates){0}, (Demand){ending, AT_LEAST, term_long(1)},
                    0);
    return true;
}

static bool prove_advantages(HopSearch *search) {
    return prove_gaps(search, prove_advantage);
}

// A reduction rests on games that are the same.
static bool prove_equal_games(HopSearch *search) {
    Terms games = games_in(search->formula);
    if (games.count < 3 || games.count > MOST_GAMES || !has_several_commands(games))
        return false;
    for (size_t i = 0; i < games.count; i++)
        for (size_t j = 0; j < i; j++) {
            Inequality claim = {
                .lesser = games.items[i], .greater = games.items[j], .allowance = term_long(0)};
            Inequality converse = claim;
            converse.lesser = claim.greater;
            converse.greater = claim.lesser;
            if (is_proved(search, claim) && is_proved(search, converse))
                break;
        }
    return false;
}

typedef struct {
    Strategy strategy;
    bool (*settles)(HopSearch *search);
} HopRow;

static const HopRow rows[] = {
    {{"hop", "relates two games as the claim does"}, prove_as_stated},
    {{"turned-coin", "relates a guessing game to itself with the other coin"}, prove_advantages},
    {{"equal-games", "looks for equal games among several"}, prove_equal_games},
};

static StrategyOutcome call(const void *row, void *data) {
    HopSearch *search = data;
    if (((const HopRow *)row)->settles(search))
        return OUTCOME_SOLVED;
    return search->has_learnt ? OUTCOME_PROGRESS : OUTCOME_NOTHING;
}

const StrategyTable hop_strategies = {"games", STRATEGY_ROWS(rows), call, false};

bool learn_from_hops(InputKnowledge *knowledge, Term formula) {
    HopSearch search = {knowledge, formula, false};
    strategies_solve(knowledge->context,
                     &(StrategyGoal){&hop_strategies, &search, knowledge->pre, NULL, formula});
    return search.has_learnt;
}
