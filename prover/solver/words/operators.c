// A bit operator on normal words. They are cut until their fields line up; then `&` is multiplied
// out over `xor`, and the checker's normal form cancels and absorbs.
#include "solver/words/internal.h"

#include <stdlib.h>

enum { MOST_PRODUCTS = 48, MOST_RUNS_UNDER_XOR = 2 };

// A place where a field of an operand begins or ends.
typedef struct {
    long at;
    Term operand;
} Seam;

typedef LIST(Seam) Seams;

static Term last_of(Term bitwise) {
    return bitwise->args[bitwise->count - 1];
}

// Where the bits of the literal change; or, with `each_one`, also between two ones.
static void add_seams(Seams *seams, Term operand, Term literal, bool each_one) {
    Term doubled = TERM(MULTIPLY, term_long(2), literal);
    Term marks = TERM(each_one && mpq_sgn(literal->number) > 0 ? BIT_OR : XOR, literal, doubled);
    mpz_srcptr bits = mpq_numref(marks->number);
    for (mp_bitcnt_t at = mpz_scan1(bits, 1); at != ~(mp_bitcnt_t)0; at = mpz_scan1(bits, at + 1))
        APPEND(*seams, (Seam){(long)at, operand});
}

static void add_operand_seams(Words *words, Seams *seams, Term operand, Kind kind) {
    EACH_VALUE(monomial, polynomial_of(operand)) {
        Term c = monomial.coefficient;
        long shift = (long)mpz_scan1(mpq_numref(c->number), 0);
        bool spreads = kind == XOR || words->grain == GRAIN_BITS;
        if (monomial.product->kind == NUMBER)
            add_seams(seams, operand, c, false);
        else if (spreads && exponent_of_two(c) < 0 &&
                 has_two_values(words_interval(words, monomial.product)))
            add_seams(seams, operand, c, true);
        else if (shift)
            APPEND(*seams, (Seam){shift, operand});
    }
}

static int compare_seams(const void *a, const void *b) {
    const Seam *left = a, *right = b;
    if (left->at != right->at)
        return left->at < right->at ? -1 : 1;
    return (left->operand->id > right->operand->id) - (left->operand->id < right->operand->id);
}

// A mask alone says where to cut. A key under xor is cut only if the rest is, or if it is plain.
static Seams seams_of(Words *words, Term bitwise) {
    Seams seams = {0}, of_literal = {0};
    EACH_VALUE(part, term_arguments(bitwise))
        add_operand_seams(words, part->kind == NUMBER ? &of_literal : &seams, part, bitwise->kind);
    if (bitwise->kind == BIT_AND && of_literal.count)
        return of_literal;
    if (of_literal.count <= MOST_RUNS_UNDER_XOR || words->grain == GRAIN_BITS)
        EACH_VALUE(seam, of_literal)
            APPEND(seams, seam);
    if (seams.count)
        qsort(seams.items, seams.count, sizeof(Seam), compare_seams);
    return seams;
}

static bool all_fit(Words *words, Term bitwise, long width) {
    return EVERY(part, term_arguments(bitwise), word_fits(words, part, width));
}

// The seam nearest to the middle at which something is cut off, or 0.
static long best_seam(Words *words, Term bitwise) {
    Seams seams = seams_of(words, bitwise);
    spend(seams.count / 4);
    for (size_t i = 0; i < seams.count; i++) {
        Seam seam =
            seams
                .items[i % 2 ? (seams.count - 1) / 2 + (i + 1) / 2 : (seams.count - 1) / 2 - i / 2];
        if (!all_fit(words, bitwise, seam.at) && !word_cut(words, seam.operand, seam.at).carries)
            return seam.at;
    }
    return 0;
}

// Whether the mask is a literal with a one wherever the word may have one.
static bool covers(Words *words, Term mask, Term word) {
    long width = mask->kind == NUMBER ? exponent_of_two(plus(mask, 1)) : -1;
    return term_is_long(mask, -1) || (width > 0 && word_fits(words, word, width));
}

// word & mask = word, if the mask covers it.
static WordEquation unmasked(Words *words, Term word, Term mask) {
    Term masked = TERM(BIT_AND, word, mask), unit = plus(mask, 1);
    if (term_is_long(mask, -1))
        return word_unchanged(masked);
    long width = exponent_of_two(unit);
    Term remainder = TERM(MOD, word, unit);
    Step law = rule_and_mask(word_claim(words, TERM(EQUAL, masked, remainder)), NO_STEPS, word,
                             term_long(width));
    return word_chain(words, word_equation(masked, remainder, law),
                      cut_low(word_cut(words, word, width)));
}

// From `a bitor b` to a sum, by what `a & b` is.
static WordEquation as_sum(Words *words, Term a, Term b, WordEquation common) {
    Term whole = TERM(BIT_OR, a, b), hole = word_hole(words, 0);
    Term pattern = term_minus(TERM(ADD, a, b), hole);
    Term sum = substitute_one(pattern, hole, common.from);
    Step law = rule_and_sum(word_claim(words, TERM(EQUAL, whole, sum)), NO_STEPS, a, b);
    return word_rewrite(words, word_equation(whole, sum, law), pattern, EQUATIONS(common));
}

// word xor mask = mask - word, if the mask covers it: those are the low bits of -1 - word. No law
// of `&` is used, so that a theorem with only xor keeps the first format.
static WordEquation complemented(Words *words, Term word, Term mask) {
    Term all = term_long(-1), flipped = TERM(XOR, word, all), negated = term_minus(all, word);
    Step law = rule_xor_complement(word_claim(words, TERM(EQUAL, flipped, negated)), NO_STEPS,
                                   term_long(0), word);
    WordEquation whole = word_equation(flipped, negated, law);
    if (mask == all)
        return whole;
    Term unit = plus(mask, 1), x = word_hole(words, 0), y = word_hole(words, 1);
    long width = exponent_of_two(unit);
    Term low = TERM(MOD, negated, unit), result = term_minus(mask, word);
    Term lows = TERM(EQUAL, TERM(MOD, flipped, unit), TERM(XOR, TERM(MOD, word, unit), mask));
    Step split = rule_xor_split(word_claim(words, lows), NO_STEPS, word, all, term_long(width));
    Step same =
        word_transfer(words, TERM(EQUAL, TERM(MOD, x, unit), TERM(XOR, y, mask)),
                      EQUATIONS(whole, cut_low(word_cut(words, word, width))), STEPS(split));
    Steps uses = {0};
    word_bound(words, word, term_long(0), mask, &uses);
    Step value =
        rule_quotient(word_claim(words, TERM(EQUAL, low, result)), uses, negated, unit, all);
    return word_chain(words, word_equation(TERM(XOR, word, mask), low, same),
                      word_equation(low, result, value));
}

// The mask m for which the operand is best read as `(m - operand) xor m`, or NULL.
static Term complement_mask(Words *words, Term operand) {
    Polynomial polynomial = polynomial_of(operand);
    if (operand->kind == NUMBER ||
        mpq_sgn(polynomial.items[polynomial.count - 1].coefficient->number) > 0)
        return NULL;
    Interval range = words_interval(words, operand);
    if (!range.low || mpq_sgn(range.low->number) < 0)
        return term_long(-1);
    Term constant = polynomial_coefficient(polynomial, term_long(1));
    return covers(words, constant, operand) ? constant : NULL;
}

static WordEquation with_complements(Words *words, Term bitwise) {
    Terms holes = {0};
    WordEquations parts = {0};
    for (size_t i = 0; i < bitwise->count; i++) {
        Term operand = bitwise->args[i], mask = complement_mask(words, operand);
        APPEND(holes, word_hole(words, i));
        APPEND(parts,
               mask ? word_reversed(complemented(words, normalise(term_minus(mask, operand)), mask))
                    : word_unchanged(operand));
    }
    return word_rewrite(words, word_unchanged(bitwise), term_rebuild(bitwise, holes.items), parts);
}

static WordEquation combined_further(Words *words, WordEquation equation) {
    return word_chain(words, equation, word_combine(words, equation.to));
}

// a & (b xor c) = (a & b) xor (a & c), for one operand that is an xor.
static WordEquation multiplied_out(Words *words, Term product) {
    size_t products = 1;
    Term sum = NULL;
    Terms others = {0};
    for (size_t i = 0; i < product->count && products <= MOST_PRODUCTS; i++) {
        Term operand = product->args[i];
        products *= operand->kind == XOR ? operand->count : 1;
        if (operand->kind == XOR && !sum)
            sum = operand;
        else
            APPEND(others, operand);
    }
    if (!sum || products > MOST_PRODUCTS)
        return word_unchanged(product);
    Term a = term_make(BIT_AND, others.count, others.items), b = all_but_last(sum),
         c = last_of(sum);
    Term left = TERM(BIT_AND, a, b), right = TERM(BIT_AND, a, c), spread = TERM(XOR, left, right);
    Step law = rule_and_xor(word_claim(words, TERM(EQUAL, product, spread)), NO_STEPS, a, b, c);
    return combined_further(
        words, word_rewrite(words, word_equation(product, spread, law),
                            TERM(XOR, word_hole(words, 0), word_hole(words, 1)),
                            EQUATIONS(word_combine(words, left), word_combine(words, right))));
}

// Disjoint words add up. Others give a xor b xor (a & b), unless that is long.
static WordEquation combine_or(Words *words, Term either) {
    Term b = last_of(either), x = word_hole(words, 0);
    WordEquation rest = word_combine(words, all_but_last(either));
    WordEquation start =
        word_rewrite(words, word_unchanged(either), TERM(BIT_OR, x, b), EQUATIONS(rest));
    Term a = rest.to, spread = TERM(XOR, a, b, TERM(BIT_AND, a, b));
    if (a->kind == BIT_OR || (a->kind == XOR && a->count > MOST_PRODUCTS))
        return word_unchanged(either);
    WordEquation common = word_combine(words, TERM(BIT_AND, a, b));
    if (term_is_long(common.to, 0))
        return word_chain(words, start, as_sum(words, a, b, common));
    Step law = rule_or_xor(word_claim(words, TERM(EQUAL, start.to, spread)), NO_STEPS, a, b);
    start = word_chain(words, start, word_equation(start.to, spread, law));
    return combined_further(words,
                            word_rewrite(words, start, TERM(XOR, a, b, x), EQUATIONS(common)));
}

// Takes off a literal that covers the other operands.
static WordEquation without_mask(Words *words, Term bitwise) {
    Term mask = last_of(bitwise), word = normalise(all_but_last(bitwise));
    if (!covers(words, mask, word))
        return word_unchanged(bitwise);
    WordEquation rest = word_combine(words, word);
    if (bitwise->kind == BIT_AND)
        return word_chain(words, unmasked(words, word, mask), rest);
    return word_rewrite(words, complemented(words, word, mask),
                        term_minus(mask, word_hole(words, 0)), EQUATIONS(rest));
}

static WordEquation combine(Words *words, Term bitwise) {
    if (bitwise->kind == BIT_OR)
        return combine_or(words, bitwise);
    WordEquation result = without_mask(words, bitwise);
    if (result.proof)
        return result;
    long at = best_seam(words, bitwise);
    if (at)
        return cut_joined(words, word_cut_operands(words, bitwise, at));
    result = with_complements(words, bitwise);
    if (result.proof)
        return combined_further(words, result);
    return bitwise->kind == BIT_AND ? multiplied_out(words, bitwise) : result;
}

WordEquation word_combine(Words *words, Term bitwise) {
    Term normal = normalise(bitwise);
    if (!is_bitwise(normal))
        return word_unchanged(bitwise);
    const WordEquation *known = map_get(&words->combined, normal->id);
    if (!known) {
        WordEquation result = word_unchanged(normal);
        word_keep(&words->combined, normal->id, &result,
                  sizeof result); // in case it comes up again
        result = combine(words, normal);
        known = word_keep(&words->combined, normal->id, &result, sizeof result);
    }
    return (WordEquation){bitwise, known->to, known->proof};
}
