// Summands that read the index through masks and shifts.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "solver/words/words.h"
#include "tactics/sums/strategies.h"

enum {
    MANY_FIELDS = 3,
    LEAST_BLOCK = 2,   // bits
    LISTED_BLOCK = 16, // indices
    COMPUTED_BLOCK = 256
};

static Interval range_of(void *facts, Term unknown) {
    if (unknown->kind != VARIABLE)
        return (Interval){0};
    SCOPED Interval *range = intervals_where(conjunction(facts_listed(facts)), TERMS(unknown));
    return *range;
}

static WordEquation normal_word(Facts *facts, Term number, Grain grain) {
    Words *words = words_for(facts->context, number, grain, range_of, facts);
    WordEquation normal = words_normal(words, number);
    Step ranges = normal.proof ? holds(facts, words_given(words)) : NULL;
    if (!ranges)
        return (WordEquation){number, normalise(number), NULL};
    Steps uses = STEPS(ranges, normal.proof);
    return (WordEquation){number, normal.to,
                          rule_resolution(equating(facts, number, normal.to), uses)};
}

static bool has_carries(Term term) {
    return is_shift(term) && term->args[0]->kind == ADD;
}

// Fields that overlap may still add up without a carry, which shows in their bits.
static Equation in_fields(Facts *facts, Term number) {
    WordEquation normal = normal_word(facts, number, GRAIN_FIELDS);
    if (count_parts(normal.to, has_carries) > 1 && !count_parts(normal.to, is_bitwise)) {
        WordEquation bits = normal_word(facts, number, GRAIN_BITS);
        normal = count_parts(bits.to, has_carries) ? normal : bits;
    }
    return equation_by(number, normal.to, normal.proof);
}

// x & (2^n - 1) is x mod 2^n, where n is no literal.
static Equation remove_mask_of_any_width(const Sum *sum) {
    SCOPED Terms products = subterms_of_kind(sum->summand, BIT_AND);
    EACH_VALUE(part, products)
        for (size_t i = 0; part->count == 2 && i < 2; i++) {
            Term word = part->args[1 - i], unit = plus(part->args[i], 1);
            Step natural = unit->kind == INTEGER_POWER && term_is_long(unit->args[0], 2)
                               ? holds(sum->outer, not_negative(unit->args[1]))
                               : NULL;
            if (!natural)
                continue;
            Term rest = TERM(MOD, word, unit);
            Step law = rule_and_mask(equating(sum->inner, part, rest), STEPS(natural), word,
                                     unit->args[1]);
            return sum_rewrite(sum,
                               rewrite_one(sum->inner, sum->summand, equation_by(part, rest, law)));
        }
    return NO_EQUATION;
}

static Equation as_arithmetic(const Sum *sum, Term number) {
    if (!count_parts(number, is_and_or))
        return NO_EQUATION;
    Equation normal = in_fields(sum->inner, number);
    return count_parts(normal.to, is_bitwise) ? NO_EQUATION : normal;
}

Equation remove_masks(const Sum *sum) {
    Equation result = remove_mask_of_any_width(sum);
    result = result.to ? result : sum_rewrite(sum, as_arithmetic(sum, sum->summand));
    if (result.to || !(sum->summand->traits & (HAS_FUNCTION | HAS_ARRAY)))
        return result;
    // The normal form of words does not look into calls and cells.
    EACH_VALUE(part, parts_reading(sum->summand, sum->index))
        for (size_t i = 0; (part->kind == CALL || part->kind == CELL) && i < part->count; i++) {
            Equation argument = as_arithmetic(sum, part->args[i]);
            if (argument.to)
                return sum_rewrite(sum, rewrite_one(sum->inner, sum->summand, argument));
        }
    return NO_EQUATION;
}

// What the normal form of words takes apart.
static bool is_masked_word(Term term) {
    return term->kind == BIT_OR ||
           (term->kind == BIT_AND && term->args[term->count - 1]->kind == NUMBER) ||
           (is_shift(term) && count_parts(term->args[0], is_bitwise));
}

Equation move_masks_inside(const Sum *sum) {
    size_t masks = count_parts(sum->summand, is_masked_word);
    if (!masks)
        return NO_EQUATION;
    Equation normal = in_fields(sum->inner, sum->summand);
    return count_parts(normal.to, is_masked_word) < masks ? sum_rewrite(sum, normal) : NO_EQUATION;
}

// The bits of the index that a summand reads, as the places where runs of them begin and end.
typedef struct {
    Term index;
    long width; // of the index
    size_t fields;
    long first_seam, top;
} Reading;

static void add_seam(Reading *reading, long at) {
    if (at >= LEAST_BLOCK && at < reading->first_seam)
        reading->first_seam = at;
}

static Term visit_fields(Term term, void *context) {
    Reading *reading = context;
    Term source = term;
    long from = 0, length = reading->width;
    if (source->kind == MOD && is_shift(source)) {
        length = exponent_of_two(source->args[1]);
        source = source->args[0];
    }
    if (source->kind == DIV && is_shift(source)) {
        from = exponent_of_two(source->args[1]);
        source = source->args[0];
    }
    if (source != reading->index)
        return NULL;
    long to = from + length < reading->width ? from + length : reading->width;
    reading->fields += (size_t)(term != source) + (size_t)(from && term->kind == MOD);
    reading->top = to > reading->top ? to : reading->top;
    add_seam(reading, from);
    add_seam(reading, to);
    return term;
}

// low + 2^j * high = t is two equations, if `low`, which reads the index, stays below 2^j.
static Equation part_digits(const Sum *block, Term equation, Term upper) {
    Terms parts[2] = {0};
    EACH_VALUE(monomial, polynomial_of(equation->args[0])) {
        bool is_low = occurs(block->index, monomial.product);
        if (is_low != occurs(upper, monomial.product))
            PUSH(parts[is_low], monomial_term(monomial));
    }
    if (!parts[0].count || !parts[1].count || equation->args[0]->sort != SORT_INTEGER)
        return NO_EQUATION;
    Term high = term_collect(ADD, &parts[0]), low = term_collect(ADD, &parts[1]);
    Term sign = term_long(mpq_sgn(polynomial_of(low).items[0].coefficient->number));
    Term target =
        normalise(TERM(MULTIPLY, sign, term_minus(TERM(ADD, high, low), difference_of(equation))));
    Term unit = polynomial_content(polynomial_of(high));
    low = TERM(MULTIPLY, sign, low);
    Step fits = holds(block->inner, is_below(low, unit));
    if (!fits || occurs(block->index, target))
        return NO_EQUATION;
    high = normalise(TERM(DIVIDE, TERM(MULTIPLY, sign, high), unit));
    Term digits = TERM(AND, TERM(EQUAL, low, TERM(MOD, target, unit)),
                       TERM(EQUAL, high, TERM(DIV, target, unit)));
    return equation_proved(
        block->inner, equation, digits,
        STEPS(fits, division_fact(target, unit), quotient_fact(target, unit, high)));
}

// The summand of a block, in fields of its index and of `upper`, which counts the blocks.
static Equation in_own_fields(const Sum *block, Term upper) {
    Equation result = in_fields(block->inner, block->summand);
    EACH_VALUE(part, parts_reading(result.to, block->index)) {
        Equation digits = part->kind == EQUAL ? part_digits(block, part, upper) : NO_EQUATION;
        if (digits.to)
            result = chain(block->inner, result, rewrite_one(block->inner, result.to, digits));
    }
    return result;
}

// From the sum of f(k) over block h, which has 2^at indices, to one that starts at 0.
static Equation block_from_zero(const Sum *sum, Facts *facts, Term h, long at) {
    Term first = TERM(MULTIPLY, power_of_two(at), h);
    Term k = unused_index(facts, sum->term), last = plus(power_of_two(at), -1);
    Term there = TERM(ADD, first, k), summand = substitute_one(sum->summand, sum->index, there);
    Term from = sum_term(sum->index, first, TERM(ADD, first, last), sum->summand);
    Term to = sum_term(k, term_long(0), last, summand);
    Step proof =
        rule_reindex(equating(facts, from, to), NO_STEPS, k, from, to, term_minus(k, first), there);
    if (normalise(to)->kind != SUM)
        return equation_by(from, to, proof);
    Sum block = sum_open(facts, normalise(to));
    Equation plain = at <= LEAST_BLOCK ? list_up_to(&block, LISTED_BLOCK)
                                       : sum_rewrite(&block, in_own_fields(&block, h));
    if (plain.to && at <= LEAST_BLOCK)
        plain = chain(facts, plain, in_fields(facts, plain.to));
    return chain(facts, equation_by(from, to, proof), plain);
}

// Σ_k f(k) = Σ_h Σ_l f(2^at * h + l). The sums up to 2^at * h are a primitive of the blocks.
static Equation in_blocks(const Sum *sum, long at) {
    Term unit = power_of_two(at), h = unused_index(sum->inner, sum->term);
    Term low = TERM(DIV, sum->low, unit), high = TERM(DIV, sum->high, unit);
    Term first = TERM(MULTIPLY, unit, h);
    if (!term_is_long(TERM(MOD, sum->low, unit), 0) ||
        !term_is_long(TERM(MOD, plus(sum->high, 1), unit), 0) || low == high)
        return NO_EQUATION;
    Facts *facts = facts_in_range(sum->outer, h, low, high);
    Term before = sum_term(sum->index, sum->low, plus(first, -1), sum->summand);
    Sum through = sum_open(facts, normalise(substitute_one(before, h, plus(h, 1))));
    Equation block = block_from_zero(sum, facts, h, at);
    Term x = placeholder(facts, 0, SORT_REAL);
    Equation rise = chain(facts, sum_cut(&through, normalise(first)),
                          within(facts, TERM(ADD, before, x), x, block));
    if (!rise.to)
        return rise;
    Sum blocks = {sum->outer, facts, sum_term(h, low, high, block.to), h, low, high, block.to};
    Equation whole = sum_telescope(&blocks, before, rise.proof);
    Term nothing = substitute_one(before, h, low);
    return equation_from(sum->term, TERM(ADD, blocks.term, nothing), whole.proof);
}

// Bits that are not read go first. Then the lowest field is summed for each value of the rest,
// or as many low bits as an equation fixes.
static Equation split_if_fields(const Sum *sum, size_t least) {
    if (sum->low->kind != NUMBER || sum->high->kind != NUMBER || mpq_sgn(sum->low->number) < 0 ||
        !count_parts(sum->summand, is_shift))
        return NO_EQUATION;
    long width = width_of_interval((Interval){sum->low, sum->high});
    Reading reading = {sum->index, width, .first_seam = width};
    Words *words = words_for(sum->inner->context, sum->summand, GRAIN_FIELDS, range_of, sum->inner);
    term_walk(words_normal(words, sum->summand).to, visit_fields, &reading);
    if (reading.fields < least)
        return NO_EQUATION;
    bool is_closed = !sum->term->traits || sum->term->traits == HAS_SUM;
    if (sum_short_length(sum, is_closed ? COMPUTED_BLOCK : LISTED_BLOCK) >= 0)
        return list_as_last_resort(sum);
    if (reading.top < width)
        return in_blocks(sum, reading.top);
    long solvable = bits_undone(sum);
    return in_blocks(sum, solvable > reading.first_seam ? solvable : reading.first_seam);
}

Equation split_many_fields(const Sum *sum) {
    return count_parts(sum->summand, is_bitwise) ? NO_EQUATION : split_if_fields(sum, MANY_FIELDS);
}

Equation split_into_fields(const Sum *sum) {
    return split_if_fields(sum, 2);
}
