// Rewritings of formulas about xor.
#include "tactics/sums/simplify.h"

#include "algebra/formulas.h"
#include "proof/rules.h"

static Equation as_zero_xor(Facts *facts, Term a, Term b) {
    Term equal = TERM(EQUAL, a, b), zero = TERM(EQUAL, TERM(XOR, a, b), term_long(0));
    Claim claim = claim_clause(NO_TERMS, TERMS(TERM(IFF, equal, zero)));
    return equivalence_from(facts, equal, zero, rule_xor_zero(claim, NO_STEPS, a, b));
}

static size_t operand_count(Term normal) {
    return normal->kind == XOR ? normal->count : 1;
}

// Whether the operand is a remainder of what the equation makes it equal to.
static bool is_own_remainder(Term operand, Term all) {
    return operand->kind == MOD &&
           normalise(TERM(MOD, TERM(XOR, all, operand), operand->args[1])) == operand;
}

Equation equal_xors(Facts *facts, Term equation, Term atom, Term other) {
    Term all = normalise(TERM(XOR, atom, other));
    Term alone = NULL;
    for (size_t i = 0; all->kind == XOR && i < all->count; i++)
        alone = is_own_remainder(all->args[i], all) ? all->args[i] : alone;
    if (!alone && operand_count(all) >= atom->count + operand_count(other))
        return NO_EQUATION;
    Equation result = as_zero_xor(facts, atom, other);
    if (all->kind == XOR) {
        alone = alone ? alone : all->args[all->count - 1];
        Term rest = normalise(TERM(XOR, all, alone));
        result = chain(facts, result, reversed(as_zero_xor(facts, rest, alone)));
    }
    result.from = equation;
    return result;
}

// The n of a limit 2^n, or NULL.
static Term width_of(Term limit) {
    if (limit->kind == NUMBER) {
        mpz_srcptr value = mpq_numref(limit->number);
        bool is_power = mpz_sgn(value) > 0 && mpz_popcount(value) == 1;
        return is_power ? term_long((long)mpz_scan1(value, 0)) : NULL;
    }
    bool is_power = limit->kind == POWER || limit->kind == INTEGER_POWER;
    return is_power && term_is_long(limit->args[0], 2) ? limit->args[1] : NULL;
}

static Step range_fact(Term a, Term b, Term width) {
    Term limit = TERM(POWER, term_long(2), width);
    Terms hypotheses = TERMS(not_negative(width), is_below(a, limit), is_below(b, limit));
    return rule_xor_range(claim_clause(hypotheses, TERMS(is_below(TERM(XOR, a, b), limit))),
                          NO_STEPS, a, b, width);
}

static Equation drop_operand(Facts *facts, Term conjunction, Term word, Term limit) {
    for (size_t i = 0; i < word->count; i++) {
        Term operand = word->args[i], rest = normalise(TERM(XOR, word, operand));
        Step in_range = holds(facts, is_below(operand, limit));
        if (!in_range)
            continue;
        Terms olds = conjuncts_of(normalise(is_below(word, limit)));
        Terms parts = FILTERED(other, term_arguments(conjunction),
                               other != olds.items[0] && other != olds.items[1]);
        PUSH(parts, is_below(rest, limit));
        Term width = width_of(limit);
        return equation_proved(
            facts, conjunction, term_collect(AND, &parts),
            STEPS(in_range, range_fact(operand, rest, width), range_fact(operand, word, width)));
    }
    return NO_EQUATION;
}

Equation shorten_xor_range(Facts *facts, Term conjunction) {
    EACH_VALUE(lower, term_arguments(conjunction)) {
        if (lower->kind != AT_LEAST || lower->args[0]->kind != XOR ||
            !term_is_long(lower->args[1], 0))
            continue;
        Term word = lower->args[0];
        EACH_VALUE(upper, term_arguments(conjunction)) {
            Term atom = without_negation(upper);
            if (atom->kind != AT_LEAST)
                continue;
            Term gap = difference_of(atom);
            Term limit = normalise(upper == atom ? TERM(ADD, gap, word, term_long(1))
                                                 : term_minus(word, gap));
            if (width_of(limit) && normalise(TERM(LESS, word, limit)) == upper)
                return drop_operand(facts, conjunction, word, limit);
        }
    }
    return NO_EQUATION;
}
