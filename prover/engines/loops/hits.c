// The union bound over sets of rounds. For a count to rise by k, some k of the r rounds to come
// must each raise it, which has a chance of at most C(r, k) * p^k.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "engines/loops/survey.h"
#include "program/counter.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

enum { MAX_HITS = 6 };

// The chance that a round raises the count, or NULL if that changes from round to round.
static Term chance_of_a_hit(Loop *loop, Term count) {
    Term before = loop_auxiliary(loop, "count", SORT_INTEGER);
    Term chance = loop_after_round(loop, term_indicator(TERM(GREATER, count, before)));
    if (chance)
        chance =
            simplified_under(loop->context, loop->inside, substitute_one(chance, before, count));
    return chance && loop_is_unchanging(loop, chance) ? chance : NULL;
}

static Term binomial(Term rounds, long hits) {
    Term ways = term_long(1);
    for (long i = 0; i < hits; i++)
        ways = TERM(DIVIDE, TERM(MULTIPLY, ways, plus(rounds, -i)), term_long(i + 1));
    return ways;
}

// `a >= 0, b >= 0 |- a * b >= 0`
static Step sign_of_product(Term a, Term b) {
    Claim claim = claim_clause(TERMS(not_negative(a), not_negative(b)),
                               TERMS(not_negative(TERM(MULTIPLY, a, b))));
    return rule_product(claim, NO_STEPS, a, b);
}

// `rounds >= 0 |- C(rounds, hits) >= 0`: either no factor is negative, or one is 0.
static Step sign_of_binomial(Loop *loop, Term rounds, long hits) {
    Term unknown = loop_auxiliary(loop, "rounds", SORT_INTEGER);
    Steps factors = {0};
    for (long i = 1; i < hits; i++) {
        Term ways = binomial(unknown, i), factor = plus(unknown, -i);
        PUSH(factors, sign_of_product(ways, factor));
        PUSH_ALL(factors, STEPS(solver_prove(loop->context, TERM(EQUAL, factor, term_long(-1)),
                                             not_negative(binomial(unknown, hits)))));
    }
    Question question = {not_negative(unknown), not_negative(binomial(unknown, hits)), factors, 1};
    Step general = solver_decide(loop->context, question).proof;
    Claim claim = claim_implication(not_negative(rounds), not_negative(binomial(rounds, hits)));
    return general ? rule_instance(claim, STEPS(general), BINDINGS({unknown, rounds})) : NULL;
}

// Adds the lemmas that C(rounds, hits) times a power of the chance is not negative.
static void offer_sign(Loop *loop, Term rounds, long hits, Term power) {
    PUSH_ALL(loop->lemmas, STEPS(sign_of_binomial(loop, rounds, hits),
                                 solver_prove(loop->context, loop->inside, not_negative(power)),
                                 sign_of_product(binomial(rounds, hits), power)));
}

Step by_sets_of_hits(Loop *loop) {
    Term post = normalise(loop->post);
    Counter counter = counter_of(loop->command);
    if (loop->goal.relation != AT_MOST || !counter.variable || !term_is_indicator(post))
        return NULL;
    Boundaries cuts = cuts_of(loop, post->args[0]);
    if (cuts.count != 1 || cut_formula(cuts.items[0]) != post->args[0])
        return NULL;
    Term count = cuts.items[0].form, goal = cuts.items[0].at;
    long missing = 0;
    while (missing <= MAX_HITS &&
           surely(loop->context, loop->goal.given, TERM(LESS, count, plus(goal, -missing))))
        missing++;
    Term chance = missing > 1 && missing <= MAX_HITS ? chance_of_a_hit(loop, count) : NULL;
    if (!chance)
        return NULL;
    Term rounds = plus(term_minus(counter_high(counter), counter_low(counter)), 1), bound = NULL;
    for (long hits = missing; hits >= 0; hits--) {
        Term own = TERM(MULTIPLY, binomial(rounds, hits), TERM(POWER, chance, term_long(hits)));
        bound = bound ? TERM(ITE, TERM(AT_LEAST, count, plus(goal, -hits)), own, bound) : own;
        // What a round takes off the bound.
        offer_sign(loop, plus(rounds, -1), hits, TERM(POWER, chance, term_long(hits + 1)));
        offer_sign(loop, rounds, hits, TERM(POWER, chance, term_long(hits)));
    }
    Step step = certify_bound(loop, bound);
    loop->lemmas = NO_STEPS;
    return step;
}
