// Equates the side of a fact, or an atom, with its normal form as a word.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/lemmas/bits.h"

enum {
    MOST_TRIES = 6, // since each branch of the search may know other ranges
    FEW_FIELDS = 12,
    MOST_CASE_BITS = 7,
    ROUNDS_BEFORE_FIELDS = 2,
    ROUNDS_BEFORE_BITS = 12,
};

static Interval range_of(void *solver, Term unknown) {
    return solver_range(solver, unknown);
}

Words *solver_words(Solver *solver, Term term, Grain grain) {
    return words_for(solver_context(solver), term, grain, range_of, solver);
}

static Step as_lemma(const Words *words, WordEquation equation) {
    Claim claim = lemma_implication(words_given(words), TERM(EQUAL, equation.from, equation.to));
    return rule_resolution(claim, STEPS(equation.proof));
}

static bool offer_normal_form(Solver *solver, Term owner, Words *words, Term number) {
    WordEquation equation = words_normal(words, number);
    if (!equation.proof)
        return false;
    // A constant is worth having even while the model agrees with it.
    return (equation.to->kind == NUMBER ? lemma_define : offer_about)(solver, owner,
                                                                      as_lemma(words, equation));
}

bool lemma_word(Solver *solver, Term owner, Term number) {
    return offer_normal_form(solver, owner, solver_words(solver, number, GRAIN_FIELDS), number);
}

// The number and its unknowns, as sums of bits.
static void define_bits(Solver *solver, Term owner, Words *words, Term number) {
    lemma_define(solver, owner, as_lemma(words, words_normal(words, number)));
    EACH_VALUE(unknown, words_unknowns(words))
        lemma_define(solver, owner, as_lemma(words, words_normal(words, unknown)));
}

// The interval of the normal form needs no column for its fields.
static bool offer_interval(Solver *solver, Term owner, Words *words, WordEquation equation) {
    Step range = words_in_interval(words, equation.to);
    if (!range)
        return false;
    Term hole = lemma_hole(solver, 0, SORT_INTEGER);
    Interval ends = words_interval(words, equation.to);
    Term pattern = between(ends.low, hole, ends.high);
    Claim claim =
        lemma_implication(words_given(words), between(ends.low, equation.from, ends.high));
    return offer_about(solver, owner,
                       rule_congruence(claim, STEPS(range, equation.proof), pattern,
                                       CHANGES({hole, equation.to, equation.from})));
}

static bool has_few_fields(WordEquation equation) {
    return count_parts(equation.to, is_shift) <= FEW_FIELDS + count_parts(equation.from, is_shift);
}

static bool moves_bits(Term term) {
    return is_shift(term) || (is_and_or(term) && term->args[term->count - 1]->kind == NUMBER);
}

// Otherwise all bits are treated alike, and one tells no more than the whole.
static bool is_masked(Term number) {
    return count_parts(number, moves_bits);
}

// Bits that all cancel, or whose range says something, cost the search nothing.
static bool offer_bit_identity(Solver *solver, Term fact, Term side) {
    Words *words = solver_words(solver, side, GRAIN_BITS);
    WordEquation bits = words_normal(words, side);
    if (count_parts(bits.to, is_bitwise) || count_parts(bits.to, is_shift))
        return offer_interval(solver, fact, words, bits);
    return offer_normal_form(solver, fact, words, side);
}

// Operators on a few single bits, as in a test of signs, are decided by cases at once.
static bool define_bit_cases(Solver *solver, Term fact, Words *words, WordEquation fields) {
    if (!fields.proof || count_parts(fields.to, is_shift) > FEW_FIELDS ||
        count_parts(fields.to, is_bitwise) > FEW_FIELDS)
        return false;
    SCOPED Terms operators = subterms_where(fields.to, is_bitwise);
    Interval bit = {term_long(0), term_long(1)};
    EACH_VALUE(atom, operators)
        if (atom->count > MOST_CASE_BITS ||
            SOME(operand, term_arguments(atom),
                 !interval_within(words_interval(words, operand), bit)))
            return false;
    lemma_define(solver, fact, as_lemma(words, fields));
    EACH_VALUE(atom, operators) {
        EACH_VALUE(operand, term_arguments(atom))
            lemma_define(solver, fact, words_in_interval(words, operand));
        for (long values = 0; values < 1L << atom->count; values++) {
            Term *operands = arguments_of(atom);
            for (size_t i = 0; i < atom->count; i++)
                operands[i] =
                    operands[i]->kind == NUMBER ? operands[i] : term_long(values >> i & 1);
            lemma_define(solver, fact, lemma_replacing(solver, atom, operands));
        }
        EACH_VALUE(operand, term_arguments(atom))
            for (long value = 0; value <= 1; value++)
                lemma_define(solver, fact, lemma_trichotomy(operand, term_long(value)));
    }
    return true;
}

static void refine_by_fields(Solver *solver, Term fact, Term side) {
    if (side->traits & HAS_DEFINITION && is_masked(side) && offer_bit_identity(solver, fact, side))
        return;
    Words *words = solver_words(solver, side, GRAIN_FIELDS);
    WordEquation fields = words_normal(words, side);
    size_t left = count_parts(fields.to, is_bitwise);
    if (left && count_parts(side, is_and_or) && define_bit_cases(solver, fact, words, fields))
        return;
    bool is_simpler =
        !left || (left < count_parts(side, is_bitwise) && count_parts(side, is_and_or));
    if (is_simpler && has_few_fields(fields))
        offer_normal_form(solver, fact, words, side);
    else if (is_masked(side) || count_parts(side, is_and_or))
        offer_interval(solver, fact, words, fields);
}

static void refine_by_any_fields(Solver *solver, Term fact, Term side) {
    lemma_word(solver, fact, side);
}

static void refine_by_bits(Solver *solver, Term fact, Term side) {
    define_bits(solver, fact, solver_words(solver, side, GRAIN_BITS), side);
}

// Equal words have an xor of 0. Each of its bits is then an equation for Gaussian elimination.
static void refine_equation(Solver *solver, Term fact, Term side) {
    if (!is_masked(side))
        return;
    Term zero = term_long(0), equation = fact->kind == EQUAL ? fact : TERM(EQUAL, side, zero);
    if (!solver_implies(solver, equation))
        return;
    Term a = positive_part(side), b = term_minus(a, difference_of(equation));
    Term gap = normalise(TERM(XOR, a, b));
    Words *words = solver_words(solver, gap, GRAIN_BITS);
    Term bits = words_normal(words, gap).to;
    if (!words_unknowns(words).count || count_parts(bits, is_and_or) ||
        !count_parts(bits, is_bitwise))
        return;
    lemma_define(
        solver, fact,
        rule_xor_zero(lemma_implication(equation, TERM(EQUAL, gap, zero)), NO_STEPS, a, b));
    define_bits(solver, fact, words, gap);
    EACH_VALUE(monomial, polynomial_of(bits)) {
        Step range =
            monomial.product->kind == NUMBER ? NULL : words_in_interval(words, monomial.product);
        if (range) {
            lemma_define(solver, fact, range);
            lemma_define(solver, fact, lemma_trichotomy(monomial.product, zero));
        }
    }
}

// A word that falls into many fields is cut into bits before the search splits integers. It may be
// a plain sum of them, as a count of ones is.
static void refine_by_bit_identity(Solver *solver, Term fact, Term side) {
    if (!is_masked(side) || offer_bit_identity(solver, fact, side) ||
        has_few_fields(words_normal(solver_words(solver, side, GRAIN_FIELDS), side)))
        return;
    Words *words = solver_words(solver, side, GRAIN_BITS);
    if (count_parts(words_normal(words, side).to, is_bitwise))
        refine_equation(solver, fact, side);
    else
        define_bits(solver, fact, words, side);
}

// The side of a comparison that is about words, or NULL.
static Term side_with_words(Solver *solver, Term fact) {
    enum { UNSEEN, PLAIN, WORDS };
    Term comparison = without_negation(fact);
    if (!term_is_comparison(comparison) || comparison->args[0]->sort != SORT_INTEGER)
        return NULL;
    Term side = comparison->args[0];
    unsigned *known = solver_counter(solver, side, "has words");
    if (*known == UNSEEN) {
        bool is_hidden = side->traits & HAS_DEFINITION && count_parts(side, is_shift);
        *known = is_hidden || count_parts(side, is_bitwise) ? WORDS : PLAIN;
    }
    return *known == WORDS ? side : NULL;
}

// After `wait` rounds with the fact in the scene.
static void refine_facts(Solver *solver, const char *topic, unsigned wait,
                         void (*refine)(Solver *solver, Term fact, Term side)) {
    EACH_VALUE(fact, solver_scene(solver)->facts) {
        Term side = side_with_words(solver, fact);
        unsigned visits = side ? solver_visits(solver, fact, topic) : 0;
        if (side && visits >= wait && visits < wait + MOST_TRIES)
            refine(solver, fact, side);
    }
}

void lemmas_on_fields(Solver *solver) {
    refine_facts(solver, "fields", 0, refine_by_fields);
}

void lemmas_on_bit_identities(Solver *solver) {
    refine_facts(solver, "bit identities", 0, refine_by_bit_identity);
}

void lemmas_on_equal_words(Solver *solver) {
    refine_facts(solver, "equal words", ROUNDS_BEFORE_FIELDS, refine_equation);
}

void lemmas_on_words(Solver *solver) {
    refine_facts(solver, "any fields", ROUNDS_BEFORE_FIELDS, refine_by_any_fields);
    refine_facts(solver, "bits", ROUNDS_BEFORE_BITS, refine_by_bits);
}
