// Equates the side of a fact, or an atom, with its normal form as a word.
#include "solver/words/words.h"
#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "solver/core/lemmas.h"

// Each branch of the search may know other ranges.
enum { MOST_TRIES = 6, ROUNDS_BEFORE_FIELDS = 2, ROUNDS_BEFORE_BITS = 12 };

static Interval range_of(void *solver, Term unknown) {
    return solver_range(solver, unknown);
}

Words *solver_words(Solver *solver, Term term, Grain grain) {
    return words_for(solver_context(solver), term, grain, range_of, solver);
}

static bool is_shift(Term term) {
    return (term->kind == DIV || term->kind == MOD) && exponent_of_two(term->args[1]) > 0;
}

// What a normal form must achieve to be worth its columns.
typedef bool Gain(Term from, Term to);

static bool loses_operators(Term from, Term to) {
    size_t before = count_parts(from, is_bitwise), after = count_parts(to, is_bitwise);
    return !after || (after < before && count_parts(from, is_and_or));
}

static bool loses_bits(Term from, Term to) {
    (void)from;
    return !count_parts(to, is_bitwise) && !count_parts(to, is_shift);
}

static bool always(Term from, Term to) {
    return from != to;
}

static bool equate(Solver *solver, Term owner, Term number, Grain grain, Gain *gains) {
    WordEquation equation = words_normal(solver_words(solver, number, grain), number);
    if (!equation.proof || !gains(number, equation.to))
        return false;
    Claim claim = lemma_implication(words_given(solver_words(solver, number, grain)),
                                    TERM(EQUAL, number, equation.to));
    Step lemma = rule_resolution(claim, STEPS(equation.proof));
    return model_violates(solver, lemma) && lemma_define(solver, owner, lemma);
}

// The side of a comparison that is about words, or NULL.
static Term side_with_words(Solver *solver, Term fact) {
    Term comparison = without_negation(fact);
    if (!term_is_comparison(comparison))
        return NULL;
    unsigned *known = solver_counter(solver, comparison, "has words");
    if (!*known) {
        Term side = comparison->args[0];
        bool is_hidden = side->traits & HAS_DEFINITION && count_parts(side, is_shift);
        *known = is_hidden || count_parts(side, is_bitwise) ? 2 : 1;
    }
    return *known > 1 ? comparison->args[0] : NULL;
}

static void equate_sides(Solver *solver, const char *topic, unsigned wait, Grain grain,
                         Gain *gains) {
    EACH(fact, solver_scene(solver)->facts) {
        Term side = side_with_words(solver, *fact);
        unsigned visits = side ? solver_visits(solver, side, topic) : 0;
        if (side && visits >= wait && visits < wait + MOST_TRIES)
            equate(solver, *fact, side, grain, gains);
    }
}

void lemmas_on_fields(Solver *solver) {
    equate_sides(solver, "fields", 0, GRAIN_FIELDS, loses_operators);
}

void lemmas_on_bit_identities(Solver *solver) {
    equate_sides(solver, "bit identities", 0, GRAIN_BITS, loses_bits);
}

void lemmas_on_words(Solver *solver) {
    equate_sides(solver, "all fields", ROUNDS_BEFORE_FIELDS, GRAIN_FIELDS, always);
    equate_sides(solver, "all bits", ROUNDS_BEFORE_BITS, GRAIN_BITS, always);
}

bool lemma_word(Solver *solver, Term owner, Term number) {
    return equate(solver, owner, number, GRAIN_FIELDS, always);
}
