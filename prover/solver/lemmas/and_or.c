// Laws of `&` and `bitor` that hold at any width. One with more than two operands is read as its
// last operand, and the rest.
#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/lemmas/bits.h"

enum { VISITS_BEFORE_SPLIT = 3 };

static bool add_sum(Solver *solver, Term atom, Term a, Term b) {
    Term both = TERM(BIT_AND, a, b);
    Term rest = atom->kind == XOR ? TERM(MULTIPLY, term_long(2), both) : both;
    Term law = TERM(EQUAL, TERM(ADD, a, b), TERM(ADD, atom, rest));
    return lemma_define(solver, atom,
                        rule_and_sum(lemma_clause(NO_TERMS, LISTED(law)), NO_STEPS, a, b));
}

static bool offer_interval(Solver *solver, Term atom) {
    Step lemma = words_in_interval(solver_words(solver, atom, GRAIN_FIELDS), atom);
    return lemma && offer_about(solver, atom, lemma);
}

static Term is_zero(Term number) {
    return TERM(EQUAL, number, term_long(0));
}

// By halves, so that one round takes a long bitor apart.
static bool add_or_zero(Solver *solver, Term owner, size_t count, const Term *operands) {
    size_t half = count / 2;
    if (!half)
        return false;
    Term a = term_make(BIT_OR, half, operands),
         b = term_make(BIT_OR, count - half, operands + half);
    Term law = TERM(IFF, is_zero(TERM(BIT_OR, a, b)), TERM(AND, is_zero(a), is_zero(b)));
    add_or_zero(solver, owner, half, operands);
    add_or_zero(solver, owner, count - half, operands + half);
    return lemma_define(solver, owner,
                        rule_or_zero(lemma_clause(NO_TERMS, LISTED(law)), NO_STEPS, a, b));
}

static bool offer_or_zero(Solver *solver, Term atom) {
    Term meaning = model_meaning(solver, atom);
    return meaning && term_is_long(meaning, 0) != model_holds(solver, is_zero(atom)) &&
           add_or_zero(solver, atom, atom->count, atom->args);
}

static bool offer_size(Solver *solver, Term atom, Term a, Term b) {
    Term zero = term_long(0), below = TERM(AT_MOST, atom, a);
    Claim natural = lemma_implication(not_negative(a), TERM(AND, not_negative(atom), below));
    Claim negative = lemma_implication(TERM(AND, TERM(LESS, a, zero), TERM(LESS, b, zero)), below);
    return offer_about(solver, atom, rule_and_size(natural, NO_STEPS, a, b)) ||
           offer_about(solver, atom, rule_and_size(negative, NO_STEPS, a, b));
}

// What `a` lacks of `b` is (-1 - a) & b, whose size bounds `a & b` from below if a sign is
// negative.
static bool add_lower_bound(Solver *solver, Term atom, Term a, Term b) {
    Term least = plus(TERM(ADD, a, b), 1), zero = term_long(0);
    Term holds = TERM(OR, TERM(AT_LEAST, atom, least), TERM(AND, not_negative(a), not_negative(b)),
                      TERM(AT_LEAST, atom, zero));
    Term lacking = normalise(TERM(BIT_AND, term_minus(term_long(-1), a), b));
    return !model_holds(solver, holds) && lemma_word(solver, atom, lacking);
}

static bool has_factor(Term number, Term atom) {
    return SOME(monomial, polynomial_of(number), product_divides(atom, monomial.product));
}

// With a mask 2^n - 1, or for a word that is put together at 2^n.
static bool add_laws_at(Solver *solver, Term atom, Term a, Term b, Term power) {
    Term n = power->args[1], unit = TERM(INTEGER_POWER, term_long(2), n);
    Term natural = not_negative(n);
    if (!has_factor(a, power) && !has_factor(b, power))
        return false;
    for (size_t i = 0; i < 2; i++) {
        Term word = i ? b : a, masked = TERM(BIT_AND, word, plus(unit, -1));
        if (model_agrees(solver, i ? a : b, plus(unit, -1)) &&
            offer_about(solver, atom,
                        rule_and_mask(
                            lemma_implication(natural, TERM(EQUAL, masked, TERM(MOD, word, unit))),
                            NO_STEPS, word, n)))
            return true;
    }
    if (!split_bitwise(solver, atom, a, b, n))
        return false;
    EACH_VALUE(word, LISTED(a, b, atom)) {
        Term small =
            TERM(AND, is_zero(TERM(DIV, word, unit)), TERM(EQUAL, TERM(MOD, word, unit), word));
        lemma_define(solver, atom,
                     rule_quotient(lemma_implication(is_below(word, unit), small), NO_STEPS, word,
                                   unit, term_long(0)));
    }
    return true;
}

static void refine_and(Solver *solver, Term atom, Term a, Term b) {
    bool offered = offer_size(solver, atom, a, b);
    offered |= offer_size(solver, atom, b, a);
    EACH(power, solver_scene(solver)->atoms)
        if ((*power)->kind == INTEGER_POWER && term_is_long((*power)->args[0], 2))
            offered |= add_laws_at(solver, atom, a, b, *power);
    if (offered || add_lower_bound(solver, atom, a, b))
        return;
    if (solver_visits(solver, atom, "laws") >= VISITS_BEFORE_SPLIT)
        split_bitwise(solver, atom, a, b, term_long(1));
}

// Operands that are known to be equal absorb each other, and one that is 0 or -1 decides or goes.
static bool absorb_operand(Solver *solver, Term atom) {
    for (size_t i = 0; i < atom->count; i++)
        for (size_t j = 0; j < i + 2; j++) {
            Term *operands = arguments_of(atom), own = operands[i];
            operands[i] = j < i ? operands[j] : term_long((long)i - (long)j);
            if (own->kind != NUMBER && solver_implies(solver, TERM(EQUAL, own, operands[i])) &&
                offer_about(solver, atom, lemma_replacing(solver, atom, operands)))
                return true;
        }
    return false;
}

static void refine(Solver *solver, Term atom) {
    Term b = atom->args[atom->count - 1], a = term_make(atom->kind, atom->count - 1, atom->args);
    if (atom->kind == XOR) {
        add_sum(solver, atom, a, b);
        return;
    }
    if (atom->kind == BIT_OR && atom->count == 2)
        add_sum(solver, atom, a, b);
    if ((atom->kind == BIT_OR && offer_or_zero(solver, atom)) ||
        list_operand_values(solver, atom) || absorb_operand(solver, atom))
        return;
    bool offered = offer_interval(solver, atom);
    if (atom->kind == BIT_OR) {
        if (!offered && !add_sum(solver, atom, a, b))
            lemma_word(solver, atom, atom);
        return;
    }
    if (atom->count > 2) // brings the rest into the scene
        lemma_define(solver, atom, lemma_trichotomy(a, b));
    if (!lemma_word(solver, atom, atom))
        refine_and(solver, atom, a, b);
}

void lemmas_on_and_or(Solver *solver) {
    bool is_present = SOME(atom, solver_scene(solver)->atoms, is_and_or(atom));
    EACH_VALUE(atom, solver_scene(solver)->atoms)
        if (is_present && is_bitwise(atom) &&
            model_meaning(solver, atom) != model_literal(solver, atom))
            refine(solver, atom);
}
