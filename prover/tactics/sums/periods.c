// Summands that read (a * k + b) mod m or (a * k + b) div m.
#include "tactics/sums/strategies.h"

#include "algebra/formulas.h"

enum { MOST_PERIODS = 8 };

typedef struct {
    Term term, dividend, modulus;
    Linear line;
} Periodic;

typedef LIST(Periodic) Periodics;

static Periodics periodic_parts(const Sum *sum) {
    Periodics found = {0};
    EACH_VALUE(part, parts_reading(sum->summand, sum->index))
        if ((part->kind == MOD || part->kind == DIV) && !occurs(sum->index, part->args[1]) &&
            known_sign(sum->outer, part->args[1]) > 0)
            PUSH(found, (Periodic){part, part->args[0], part->args[1],
                                   linear_in(part->args[0], sum->index)});
    return found;
}

// (g * x + b) mod (g * m) = g * ((x + b div g) mod m) + b mod g, which leaves a unit as the slope.
Equation divide_by_common_factor(const Sum *sum) {
    EACH_VALUE(part, periodic_parts(sum)) {
        Term g = part.line.atom ? common_factor(part.line.slope, part.modulus) : term_long(1);
        if (term_is_long(g, 1))
            continue;
        Term m = TERM(DIV, part.modulus, g), b = part.line.rest;
        Term x = normalise(TERM(ADD, TERM(MULTIPLY, TERM(DIV, part.line.slope, g), part.line.atom),
                                TERM(DIV, b, g)));
        Term q = TERM(DIV, x, m);
        Term rest = TERM(ADD, TERM(MULTIPLY, g, TERM(MOD, x, m)), TERM(MOD, b, g));
        return sum_replace(sum, part.term, part.term->kind == DIV ? q : rest,
                           STEPS(division_fact(b, g), division_fact(x, m),
                                 quotient_fact(part.dividend, part.modulus, q)));
    }
    return NO_EQUATION;
}

// How often the dividend can pass a multiple of the modulus as it rises by `span`, or 0.
static long period_count(const Sum *sum, Term span, Term modulus) {
    for (long count = 1; count <= MOST_PERIODS; count++)
        if (holds(sum->outer, TERM(AT_MOST, span, TERM(MULTIPLY, term_long(count), modulus))))
            return count;
    return 0;
}

static Equation unroll(const Sum *sum, Periodic part) {
    int sign = part.line.atom == sum->index ? known_sign(sum->outer, part.line.slope) : 0;
    if (!sign)
        return NO_EQUATION;
    Term x = part.dividend, m = part.modulus;
    Term least = normalise(substitute_one(x, sum->index, sign > 0 ? sum->low : sum->high));
    Term most = substitute_one(x, sum->index, sign > 0 ? sum->high : sum->low);
    long count = period_count(sum, term_minus(most, least), m);
    if (!count)
        return NO_EQUATION;
    Term first = TERM(DIV, least, m), q = first;
    Term offset = TERM(ADD, term_minus(x, least), TERM(MOD, least, m)), rest = offset;
    Steps lemmas = STEPS(division_fact(least, m), quotient_fact(x, m, first));
    for (long i = 1; i <= count; i++) {
        Term passed = term_indicator(TERM(AT_LEAST, offset, TERM(MULTIPLY, term_long(i), m)));
        q = TERM(ADD, q, passed);
        rest = term_minus(rest, TERM(MULTIPLY, m, passed));
        PUSH(lemmas, quotient_fact(x, m, plus(first, i)));
    }
    return sum_replace(sum, part.term, part.term->kind == DIV ? q : rest, lemmas);
}

Equation unroll_periods(const Sum *sum) {
    EACH_VALUE(part, periodic_parts(sum)) {
        // Within one period, a remainder under a function is best left as it is.
        bool keeps = sum->summand->traits & HAS_FUNCTION && part.term->kind == MOD &&
                     !holds(sum->outer, TERM(UNEQUAL, sum_length(sum), part.modulus));
        Equation result = keeps ? NO_EQUATION : unroll(sum, part);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}
