#include "tactics/questions.h"

#include "algebra/literal.h"
#include "algebra/normal.h"

#include <stdlib.h>

// The numbers of six digits from 10^-DECADES to 10^DECADES are counted from 1, and their negatives
// from -1.
enum { FIRST_DIGITS = 100000, PER_DECADE = 9 * FIRST_DIGITS, DECADES = 1024 };
enum { SHORT_FRACTION = 7 }; // digits
#define PLACE_OF_ONE (1 + (long)DECADES * PER_DECADE)
#define LAST_PLACE (2 * PLACE_OF_ONE)

Term question_of(const Theorem *theorem, size_t hole) {
    Terms conjuncts = conjuncts_of(theorem->post);
    const Term *conjunct = conjuncts.items;
    while (!term_is_comparison(*conjunct) || (*conjunct)->args[1] != theorem->holes.items[hole])
        conjunct++;
    return *conjunct;
}

static Term number_at(long place) {
    if (place <= 0)
        return place ? TERM(NEGATE, number_at(-place)) : term_long(0);
    Term digits =
        TERM(DIVIDE, term_long(FIRST_DIGITS + (place - 1) % PER_DECADE), term_long(FIRST_DIGITS));
    return TERM(MULTIPLY, digits,
                TERM(POWER, term_long(10), term_long((place - 1) / PER_DECADE - DECADES)));
}

static Term simplest_between(Term a, Term b) {
    fmpq_t ends[2], simplest;
    fmpq_init(simplest);
    for (size_t i = 0; i < 2; i++) {
        fmpq_init(ends[i]);
        fmpq_set_mpq(ends[i], (i ? b : a)->number);
    }
    fmpq_simplest_between(simplest, ends[0], ends[1]);
    Term term = term_fmpq(simplest);
    fmpq_clear(ends[0]);
    fmpq_clear(ends[1]);
    fmpq_clear(simplest);
    return term;
}

Term tightest_bound(Kind relation, BoundTest *test, void *data) {
    long sign = relation == AT_MOST ? 1 : -1; // places are counted towards the weaker bounds
    long at = sign * PLACE_OF_ONE, next = at;
    bool passes = test(data, number_at(sign * at));
    for (long stride = passes ? -PER_DECADE : PER_DECADE;; stride *= 2) {
        at = next;
        next = at + stride;
        if (labs(next) > LAST_PLACE)
            next = next > 0 ? LAST_PLACE : -LAST_PLACE;
        if (next == at)
            return passes ? term_long(0) : NULL; // which passes too, if anything does
        if (test(data, number_at(sign * next)) != passes)
            break;
    }
    long good = passes ? at : next, bad = passes ? next : at;
    while (good - bad > 1) {
        long middle = bad < 0 && good > 0 ? 0 : bad + (good - bad) / 2;
        *(test(data, number_at(sign * middle)) ? &good : &bad) = middle;
    }
    Term bound = number_at(sign * good), simplest = simplest_between(number_at(sign * bad), bound);
    return literal_length(simplest, 10) <= SHORT_FRACTION && test(data, simplest) ? simplest
                                                                                  : bound;
}
