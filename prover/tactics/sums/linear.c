// Undoes a map on words that is affine over the field of two elements, and one to one.
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/literal.h"
#include "numeric/binary.h"
#include "solver/words/words.h"
#include "tactics/sums/strategies.h"

enum { WIDEST_WORD = 512 };

// Of a field of the index, which then has only ones.
static Term largest(const Sum *sum, Term field) {
    Term ones = plus(power_of_two(width_of_interval((Interval){sum->low, sum->high})), -1);
    return substitute_one(field, sum->index, ones);
}

// The part of `zero` that reads the index, moved so that complemented fields are not negative.
static Term word_in(const Sum *sum, Term zero) {
    Terms varying = {0};
    EACH_VALUE(share, shares_of(zero, sum->index))
        if (share.varying->kind != NUMBER)
            PUSH(varying, TERM(MULTIPLY, share.fixed, share.varying));
    Term word = normalise(term_collect(ADD, &varying));
    Polynomial polynomial = polynomial_of(word);
    if (polynomial.count && mpq_sgn(polynomial.items[0].coefficient->number) < 0)
        word = normalise(TERM(NEGATE, word));
    Term least = term_long(0);
    EACH_VALUE(monomial, polynomial_of(word))
        if (mpq_sgn(monomial.coefficient->number) < 0)
            least = TERM(ADD, least,
                         TERM(MULTIPLY, monomial.coefficient, largest(sum, monomial.product)));
    return normalise(term_minus(word, least));
}

static Term value_at(const Sum *sum, Term word, Term index) {
    return facts_sample(sum->outer, substitute_one(word, sum->index, index));
}

static Term offset_of(const Sum *sum, Term word) {
    return normalise(substitute_one(word, sum->index, term_long(0)));
}

// Of each bit of the index, under the linear part of the map. None if it is seen not to be affine.
static Terms images_of_bits(const Sum *sum, Term word) {
    if (!count_parts(word, is_bitwise) && count_parts(word, is_shift) < 2)
        return NO_TERMS;
    // A sample takes an unknown function for a constant, which would pass for affine.
    if (SOME(part, parts_reading(word, sum->index), is_lookup(part)))
        return NO_TERMS;
    Term linear = TERM(XOR, word, offset_of(sum, word));
    long width = width_of_interval((Interval){sum->low, sum->high});
    Terms images = {0};
    Term bits = term_long(0), image_of_bits = bits;
    for (long i = 0; i < width && width <= WIDEST_WORD; i++) {
        Term image = value_at(sum, linear, power_of_two(i));
        if (!image || mpq_sgn(image->number) < 0)
            return NO_TERMS;
        PUSH(images, image);
        bits = TERM(XOR, bits, power_of_two(i));
        image_of_bits = TERM(XOR, image_of_bits, image);
    }
    return value_at(sum, linear, bits) == image_of_bits ? images : NO_TERMS;
}

// The word whose bit i is the parity of `masks[i] & z`.
static Term parities(Term z, size_t count, const Term *masks) {
    Terms summands = {0};
    for (size_t i = 0; i < count; i++) {
        mpz_srcptr mask = mpq_numref(masks[i]->number);
        Terms bits = {0};
        for (size_t j = 0; j < mpz_sizeinbase(mask, 2); j++)
            if (mpz_tstbit(mask, j))
                PUSH(bits, TERM(MOD, j ? TERM(DIV, z, power_of_two((long)j)) : z, term_long(2)));
        PUSH(summands, TERM(MULTIPLY, power_of_two((long)i), term_collect(XOR, &bits)));
    }
    return term_collect(ADD, &summands);
}

// As a named function, the inverse is written once, and the simplifier leaves its bits alone.
static Term named(Context *context, Term body) {
    Map *names = CONTEXT_LOCAL(context, Map);
    if (!map_get(names, body->id))
        map_put(names, body->id, name_function(&context->source->scope, "inverse", body));
    return map_get(names, body->id);
}

static SolvedIndex undo(const Sum *sum, Facts *facts, Equation known) {
    Term word = word_in(sum, known.from), z = placeholder(facts, 0, SORT_INTEGER);
    SCOPED Terms images = images_of_bits(sum, word);
    SCOPED Term *masks = allocate(images.count, sizeof(Term));
    if (!images.count || !binary_left_inverse(images, masks))
        return (SolvedIndex){0};
    Term inverse = named(facts->context, parities(z, images.count, masks));
    Term pattern = substitute_one(inverse, z, TERM(XOR, z, offset_of(sum, word)));
    Equation back =
        equation_proved(sum->inner, sum->index, substitute_one(pattern, z, word), NO_STEPS);
    Term value = normalise(term_minus(word, known.from));
    value = occurs(sum->index, value) ? normalise(TERM(ADD, word, known.from)) : value;
    Equation solved =
        chain(facts, back, within(facts, pattern, z, (Equation){word, value, known.proof}));
    return (SolvedIndex){solved.to, NULL, solved.proof};
}

SolvedIndex undo_linear_map(const Sum *sum, Facts *facts, Equation known) {
    if (sum->low->kind != NUMBER || sum->high->kind != NUMBER || mpq_sgn(sum->low->number) < 0)
        return (SolvedIndex){0};
    SolvedIndex solution = undo(sum, facts, known);
    Term left = positive_part(known.from), right = normalise(term_minus(left, known.from));
    if (solution.value || !occurs(sum->index, left) || !occurs(sum->index, right) ||
        !count_parts(known.from, is_bitwise))
        return solution;
    // With the index on both sides, it is their xor that is linear.
    Term gap = normalise(TERM(XOR, left, right)), zero = term_long(0);
    Step same = rule_xor_zero(equating(facts, gap, zero), STEPS(known.proof), left, right);
    return undo(sum, facts, (Equation){gap, zero, same});
}

long bits_undone(const Sum *sum) {
    size_t most = 0;
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        if (part->kind != EQUAL || part->args[0]->sort != SORT_INTEGER)
            continue;
        SCOPED Terms images = images_of_bits(sum, word_in(sum, difference_of(part)));
        size_t count = images.count ? binary_independent(images) : 0;
        most = count > most && count < images.count ? count : most;
    }
    return (long)most;
}
