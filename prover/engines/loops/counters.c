#include "engines/loops/counters.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/certify.h"
#include "engines/loops/pieces.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

static bool is_factor(Term variable, Term number) {
    return SOME(
        monomial, polynomial_of(number),
        SOME(atom, FACTORS(monomial.product),
             atom == variable || (atom->kind == ITE && (is_factor(variable, atom->args[1]) ||
                                                        is_factor(variable, atom->args[2])))));
}

Terms counters_of(const Loop *loop) {
    Terms tests = subterms_where(loop->command, term_is_comparison);
    terms_include_all(&tests, subterms_where(normalise(loop->post), term_is_comparison));
    return FILTERED(variable, loop->carried,
                    is_factor(variable, loop->post) && !SOME(test, tests, occurs(variable, test)));
}

static Loop *without_counters(Loop *loop, Terms counters) {
    Terms facts = FILTERED(fact, conjuncts_of(normalise(loop->invariant.formula)),
                           !reads_any(fact, counters));
    Loop *course = loop_with_invariant(loop, (Invariant){conjunction(facts), NULL});
    course->carried = FILTERED(variable, loop->carried, !terms_contain(counters, variable));
    course->post = term_long(0);
    return course;
}

static CountedLoop counted_anew(Loop *loop) {
    Terms counters = loop->carries_array ? NO_TERMS : counters_of(loop);
    Term later = counters.count ? loop_after_round(loop, loop->post) : NULL;
    if (!later)
        return (CountedLoop){0};
    Term gain = normalise(term_minus(later, loop_pinned(loop, loop->post)));
    if (gain->kind != NUMBER)
        gain = simplified_under(loop->context, loop->inside, gain);
    return (CountedLoop){reads_any(gain, counters) ? NULL : without_counters(loop, counters), gain};
}

CountedLoop counted_loop(Loop *loop) {
    Map *known = CONTEXT_LOCAL(loop->context, Map);
    CountedLoop *counted = map_get(known, (uintptr_t)loop);
    if (!counted) {
        CountedLoop fresh = counted_anew(loop);
        map_put(known, (uintptr_t)loop, counted = ALLOCATED(fresh));
    }
    if (counted->course)
        counted->course->goal = loop->goal;
    return *counted;
}

// The one variable stays, or comes a step nearer to the exit. So each distance k to the exit adds
// its gain over its chance to be left, as in a harmonic sum.
static Term sum_over_distances(CountedLoop counted) {
    Loop *loop = counted.course;
    Terms tests = comparisons_in(loop, loop->guard);
    Boundaries cuts = tests.count == 1 ? cuts_of(loop, tests.items[0]) : (Boundaries){0};
    if (loop->carried.count != 1 || cuts.count != 1)
        return NULL;
    Term variable = loop->carried.items[0], at = cuts.items[0].at, one = term_long(1);
    bool falls = surely(loop->context, loop->inside, cut_formula(cuts.items[0]));
    Term distance =
        normalise(falls ? TERM(ADD, term_minus(variable, at), one) : term_minus(at, variable));
    Term later = loop_after_round(loop, distance);
    Term square = loop_after_round(loop, TERM(MULTIPLY, distance, distance));
    if (!later || !square)
        return NULL;
    Term chance = simplified_under(loop->context, loop->inside, term_minus(distance, later));
    Term gain = counted.gain;
    Term spread = term_minus(TERM(MULTIPLY, chance, term_minus(TERM(ADD, distance, distance), one)),
                             term_minus(TERM(MULTIPLY, distance, distance), square));
    Survey *survey = loop_survey(loop);
    if (!survey->samples.count ||
        !EVERY(sample, survey->samples, sample_shadow(sample, spread) == term_long(0)))
        return NULL;
    Term index = loop_auxiliary(loop, "distance", SORT_INTEGER);
    Term there = falls ? TERM(ADD, index, term_minus(at, one)) : term_minus(at, index);
    Term share = normalise(substitute_one(TERM(DIVIDE, gain, chance), variable, there));
    Term reduced = fraction_term(sample_value(survey, survey->samples.items[0], share));
    return TERM(SUM, one, distance, term_abstract(reduced ? reduced : share, 1, &index));
}

static Term gains_to_come(CountedLoop counted) {
    Loop *loop = counted.course;
    if (!loop->carried.count) {
        Term again = loop_after_round(loop, term_indicator(loop->guard));
        return again ? TERM(DIVIDE, counted.gain,
                            simplified_under(loop->context, loop->inside,
                                             term_minus(term_long(1), again)))
                     : NULL;
    }
    Term form = closed_form_solve(loop, (LoopEquation){term_truth(true), counted.gain, NULL});
    return form ? form : sum_over_distances(counted);
}

Term counter_guess(Loop *loop) {
    LoopAttempt *guess = loop_attempt(loop, "counter guess", loop->post);
    if (!guess->made) {
        CountedLoop counted = counted_loop(loop);
        Term gains = counted.course ? gains_to_come(counted) : NULL;
        *guess =
            (LoopAttempt){true, .term = gains ? normalise(TERM(ADD, loop->post, gains)) : NULL};
        if (gains)
            EACH_VALUE(assumption, counted.course->assumptions)
                loop_assume(loop, assumption);
    }
    return guess->term;
}

Step by_counters(Loop *loop) {
    Term guess = counter_guess(loop);
    return guess ? certify_whole(loop, loop_completed(loop, guess, EQUAL), EQUAL) : NULL;
}
