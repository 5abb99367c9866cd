// Facts about xor. One with more than two operands is read as its last operand, and the rest.
#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/lemmas/bits.h"

enum { MOST_RUNS = 12, VISITS_BEFORE_SPLIT = 2 };

// Of a positive whole number, rounded down.
static long logarithm(Rational number) {
    return (long)rational_bits(number) - 2;
}

static Step range_lemma(Term a, Term b, Term width) {
    Term limit = TERM(POWER, term_long(2), width);
    Term condition = TERM(AND, not_negative(width), is_below(a, limit), is_below(b, limit));
    return rule_xor_range(lemma_implication(condition, is_below(TERM(XOR, a, b), limit)), NO_STEPS,
                          a, b, width);
}

static bool offer_range(Solver *solver, Term owner, Term a, Term b, Term width) {
    return offer_about(solver, owner, range_lemma(a, b, width));
}

// The widths that the question speaks of come first, then the largest that the model violates.
static bool offer_ranges(Solver *solver, Term owner, Term a, Term b) {
    bool offered = false;
    EACH_VALUE(power, solver_scene(solver)->atoms)
        if ((power->kind == POWER || power->kind == INTEGER_POWER) &&
            term_is_long(power->args[0], 2))
            for (long more = 0; more <= 1; more++)
                offered |= offer_range(solver, owner, a, b, plus(power->args[1], more));
    Rational value = model_value(solver, TERM(XOR, a, b));
    return offered || (rational_sign(value) > 0 &&
                       offer_range(solver, owner, a, b, term_long(logarithm(value))));
}

static Term complement(Term number) {
    return term_minus(term_long(-1), number);
}

static bool add_complement(Solver *solver, Term atom, Term a, Term b) {
    Term result = TERM(EQUAL, TERM(XOR, complement(a), b), complement(atom));
    return lemma_define(
        solver, atom, rule_xor_complement(lemma_clause(NO_TERMS, LISTED(result)), NO_STEPS, a, b));
}

static bool offer_complement(Solver *solver, Term atom, Term a, Term b) {
    return a->kind != NUMBER && rational_sign(model_value(solver, a)) < 0 &&
           add_complement(solver, atom, a, b);
}

static bool offer_zero(Solver *solver, Term owner, Term a, Term b) {
    Term is_zero = TERM(EQUAL, TERM(XOR, a, b), term_long(0)), same = TERM(EQUAL, a, b);
    return offer_about(solver, owner,
                       rule_xor_zero(lemma_implication(is_zero, same), NO_STEPS, a, b)) ||
           offer_about(solver, owner,
                       rule_xor_zero(lemma_implication(same, is_zero), NO_STEPS, a, b));
}

static Step size_lemma(Term a, Term b) {
    Term zero = term_long(0), atom = TERM(XOR, a, b);
    Term result = TERM(AND, TERM(AT_MOST, term_minus(a, b), atom),
                       TERM(AT_MOST, atom, TERM(ADD, a, b)), TERM(AT_MOST, term_minus(b, a), atom));
    return rule_xor_size(
        lemma_implication(TERM(AND, TERM(AT_LEAST, a, zero), TERM(AT_LEAST, b, zero)), result),
        NO_STEPS, a, b);
}

static bool offer_parity(Solver *solver, Term atom, Term a, Term b) {
    Term two = term_long(2);
    Term same = TERM(EQUAL, TERM(MOD, atom, two), TERM(MOD, TERM(ADD, a, b), two));
    return offer_about(solver, atom,
                       rule_xor_parity(lemma_clause(NO_TERMS, LISTED(same)), NO_STEPS, a, b));
}

static bool add_split_at(Solver *solver, Term atom, Term a, Term b, Term unit) {
    long width = exponent_of_two(unit);
    return width > 0 && split_bitwise(solver, atom, a, b, term_long(width));
}

// At each power of two that the atom is divided by, or that an operand is put together with.
static bool add_splits(Solver *solver, Term atom, Term a, Term b) {
    bool added = false;
    EACH_VALUE(user, solver_scene(solver)->atoms)
        if ((user->kind == DIV || user->kind == MOD) && user->args[0] == atom)
            added |= add_split_at(solver, atom, a, b, user->args[1]);
    for (size_t i = 0; !added && i < atom->count; i++)
        EACH_VALUE(monomial, polynomial_of(atom->args[i]))
            if (monomial.product->kind != NUMBER)
                added |= add_split_at(solver, atom, a, b, monomial.coefficient);
    return added;
}

// A literal is taken off one run of equal bits at a time: ones become zeros, and those are split
// off.
static bool peel_literal(Solver *solver, Term atom, Term a, Term literal) {
    if (literal->kind != NUMBER)
        return false;
    Term changes = TERM(XOR, literal, TERM(DIV, literal, term_long(2)));
    mpz_srcptr bits = mpq_numref(literal->number);
    if (mpz_popcount(mpq_numref(changes->number)) > MOST_RUNS)
        return false;
    return mpz_odd_p(bits)
               ? add_complement(solver, atom, literal, a)
               : split_bitwise(solver, atom, a, literal, term_long((long)mpz_scan1(bits, 0)));
}

static bool replace_operand(Solver *solver, Term atom, size_t position, Term other) {
    if (other == atom || other == atom->args[position] ||
        !model_agrees(solver, other, atom->args[position]) ||
        (other->kind == XOR && occurs(atom->args[position], other)))
        return false;
    Term *operands = arguments_of(atom);
    operands[position] = other;
    Term result = normalise(term_rebuild(atom, operands));
    return (result->kind != XOR || result->count <= atom->count) &&
           !model_agrees(solver, atom, result) &&
           solver_implies(solver, TERM(EQUAL, other, atom->args[position])) &&
           lemma_define(solver, atom, lemma_replacing(solver, atom, operands));
}

// For equations that are only implied. An operand that equals 0, another operand, or another xor,
// lets operands cancel.
static bool offer_cancellation(Solver *solver, Term atom) {
    bool offered = false;
    for (size_t i = 0; i < atom->count; i++) {
        offered |= replace_operand(solver, atom, i, term_long(0));
        EACH_VALUE(other, solver_scene(solver)->atoms) {
            if (other->kind != XOR)
                continue;
            offered |= replace_operand(solver, atom, i, other);
            EACH_VALUE(part, term_arguments(other))
                if (part->id < atom->args[i]->id)
                    offered |= replace_operand(solver, atom, i, part);
        }
    }
    EACH_VALUE(other, solver_scene(solver)->atoms) {
        if (other->kind != XOR || other == atom ||
            !solver_implies(solver, TERM(EQUAL, atom, other)))
            continue;
        Term joined = normalise(TERM(XOR, atom, other));
        if (joined->kind != XOR || joined->count < atom->count + other->count)
            offered |= offer_zero(solver, atom, atom, other);
    }
    return offered;
}

// The range of many operands follows in one round, not in one round for each.
static bool add_range_chain(Solver *solver, Term atom) {
    Rational value = model_value(solver, atom), largest = rational(1);
    for (size_t i = 0; i < atom->count; i++) {
        Rational operand = model_value(solver, atom->args[i]);
        if (rational_sign(operand) < 0)
            return false;
        largest = rational_compare(operand, largest) > 0 ? operand : largest;
    }
    if (rational_sign(value) >= 0 &&
        (!rational_sign(value) || logarithm(value) <= logarithm(largest)))
        return false;
    bool added = false;
    for (size_t count = 2; count <= atom->count; count++) {
        Term a = term_make(XOR, count - 1, atom->args), b = atom->args[count - 1];
        added |= lemma_add(solver, rational_sign(value) < 0
                                       ? size_lemma(a, b)
                                       : range_lemma(a, b, term_long(logarithm(value))));
    }
    return added;
}

static void refine(Solver *solver, Term atom) {
    if (list_operand_values(solver, atom) || (atom->count > 2 && add_range_chain(solver, atom)))
        return;
    Term b = atom->args[atom->count - 1], a = term_make(XOR, atom->count - 1, atom->args);
    if (atom->count > 2) // brings the rest into the scene
        lemma_define(solver, atom, lemma_trichotomy(a, b));
    bool offered = offer_cancellation(solver, atom);
    offered |= offer_zero(solver, atom, a, b);
    // Each of a, b and their xor is the xor of the other two.
    offered |= offer_ranges(solver, atom, a, b) || offer_ranges(solver, atom, atom, a) ||
               offer_ranges(solver, atom, atom, b);
    offered |= offer_about(solver, atom, size_lemma(a, b));
    if (offered && solver_visits(solver, atom, "bounds") < VISITS_BEFORE_SPLIT)
        return;
    if (!peel_literal(solver, atom, a, b) && !add_splits(solver, atom, a, b) && !offered &&
        !offer_complement(solver, atom, a, b) && !offer_complement(solver, atom, b, a))
        offer_parity(solver, atom, a, b);
}

void lemmas_on_xor(Solver *solver) {
    EACH(atom, solver_scene(solver)->atoms)
        if ((*atom)->kind == XOR && model_meaning(solver, *atom) != model_literal(solver, *atom))
            refine(solver, *atom);
}
