// A moment of a loop is a polynomial that is not negative, but is too large for the solver to see
// why. It falls apart into a square, and multiples of the distance to the exit.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/counters.h"
#include "engines/loops/survey.h"
#include "solver/solver.h"
#include "tactics/rules.h"

// The summands that hold the variable, each with one such factor less.
static Term divided(Term number, Term variable) {
    Terms summands = {0};
    EACH_VALUE(monomial, polynomial_of(number)) {
        Terms factors = product_atoms(monomial.product);
        size_t position = 0;
        while (position < factors.count && factors.items[position] != variable)
            position++;
        if (position == factors.count)
            continue;
        factors.items[position] = monomial.coefficient;
        PUSH(summands, term_collect(MULTIPLY, &factors));
    }
    return normalise(term_collect(ADD, &summands));
}

static Step sign_by(Loop *loop, Term number, Steps lemmas) {
    Question question = {loop->inside, not_negative(number), lemmas, .effort = !lemmas.count};
    return solver_decide(loop->context, question).proof;
}

// By Horner's scheme in `room`, which is `gap` and not negative.
static Step sign_by_powers(Loop *loop, Term number, Term room, Term gap) {
    Term whole = substitute_one(number, room, gap), slope = divided(number, room);
    if (term_is_long(slope, 0))
        return sign_by(loop, whole, NO_STEPS);
    Step first = sign_by(loop, substitute_one(number, room, term_long(0)), NO_STEPS);
    Step rest = first ? sign_by_powers(loop, slope, room, gap) : NULL;
    if (!rest)
        return NULL;
    slope = substitute_one(slope, room, gap);
    Claim product = claim_clause(TERMS(not_negative(gap), not_negative(slope)),
                                 TERMS(not_negative(TERM(MULTIPLY, gap, slope))));
    return sign_by(loop, whole, STEPS(first, rest, rule_product(product, NO_STEPS, gap, slope)));
}

static Step sign_by_distance(Loop *loop, Term number) {
    Term room = loop_auxiliary(loop, "room", SORT_INTEGER);
    EACH_VALUE(test, comparisons_in(loop, loop->guard))
        EACH_VALUE(cut, cuts_of(loop, test)) {
            if (cut.form->kind != VARIABLE)
                continue;
            bool above = surely(loop->context, loop->inside, cut_formula(cut));
            Term last = plus(cut.at, above ? 0 : -1), side = term_long(above ? 1 : -1);
            Term there = TERM(ADD, last, TERM(MULTIPLY, side, room));
            Step sign = sign_by_powers(loop, normalise(substitute_one(number, cut.form, there)),
                                       room, TERM(MULTIPLY, side, term_minus(cut.form, last)));
            if (sign)
                return sign;
        }
    return NULL;
}

// Completes the square in each counter in which the number is a plain parabola.
static Step sign_by_squares(Loop *loop, Term number) {
    Steps lemmas = {0};
    Term rest = number;
    EACH_VALUE(counter, counters_of(loop)) {
        Term slope = divided(rest, counter), bend = divided(slope, counter);
        if (bend->kind != NUMBER || mpq_sgn(bend->number) <= 0)
            continue;
        Term offset =
            TERM(DIVIDE, substitute_one(slope, counter, term_long(0)), TERM(ADD, bend, bend));
        Term root = normalise(TERM(ADD, counter, offset)), square = TERM(MULTIPLY, root, root);
        PUSH(lemmas,
             rule_square(claim_clause(NO_TERMS, TERMS(not_negative(square))), NO_STEPS, root));
        rest = normalise(term_minus(rest, TERM(MULTIPLY, bend, square)));
    }
    Step sign = lemmas.count ? sign_by_distance(loop, rest) : NULL;
    PUSH(lemmas, sign);
    return sign ? sign_by(loop, number, lemmas) : NULL;
}

Step sign_of_moment(Loop *loop, Term bound) {
    bool extended = bound->kind == ITE && bound->args[0] == loop->guard;
    Term inside = normalise(extended ? bound->args[1] : bound);
    if (!counters_of(loop).count ||
        !SOME(monomial, polynomial_of(inside), product_degree(monomial.product) > 1))
        return NULL;
    LoopAttempt *sign = loop_attempt(loop, "sign", inside);
    if (!sign->made) {
        sign->made = true;
        sign->step = sign_by_squares(loop, inside);
        sign->step = sign->step ? sign->step : sign_by_distance(loop, inside);
    }
    return sign->step;
}
