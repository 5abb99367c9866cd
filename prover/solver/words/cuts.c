// Cuts a word in two: `div` and `mod` by a power of two go as far inside as they can.
#include "solver/words/internal.h"

enum { WIDEST_WORD = 1024 };

static Term has_parts(Term whole, long at, Term high, Term low) {
    Term unit = power_of_two(at);
    return TERM(AND, TERM(EQUAL, TERM(DIV, whole, unit), high),
                TERM(EQUAL, TERM(MOD, whole, unit), low));
}

static Term placed(long at, Term high, Term low) {
    return TERM(ADD, TERM(MULTIPLY, power_of_two(at), high), low);
}

WordEquation cut_high(WordCut cut) {
    return word_equation(TERM(DIV, cut.whole, power_of_two(cut.at)), cut.high, cut.parts);
}

WordEquation cut_low(WordCut cut) {
    return word_equation(TERM(MOD, cut.whole, power_of_two(cut.at)), cut.low, cut.parts);
}

static WordEquation cut_sum(WordCut cut) {
    return word_equation(cut.whole, placed(cut.at, cut.high, cut.low), cut.sum);
}

// From equations for the quotient and the remainder.
static WordCut from_parts(Words *words, Term whole, long at, WordEquation high, WordEquation low) {
    Term unit = power_of_two(at), x = word_hole(words, 0), y = word_hole(words, 1);
    Term plain = TERM(EQUAL, whole, placed(at, high.from, low.from));
    Step sum = rule_division(word_claim(words, plain), NO_STEPS, whole, unit);
    if (high.proof || low.proof)
        sum = word_transfer(words, TERM(EQUAL, whole, placed(at, x, y)), EQUATIONS(high, low),
                            STEPS(sum));
    Step parts = rule_resolution(word_claim(words, has_parts(whole, at, high.to, low.to)),
                                 STEPS(high.proof, low.proof));
    return (WordCut){whole, high.to, low.to, at, parts, sum, false};
}

// From `whole = 2^at * high + low`, where the low part fits.
static WordCut from_sum(Words *words, WordEquation sum, long at, Term high, Term low) {
    Term whole = sum.from, unit = power_of_two(at), x = word_hole(words, 0);
    WordCut cut = {whole, normalise(high), normalise(low), at, NULL, sum.proof, false};
    Steps uses = {0};
    word_bound(words, cut.low, term_long(0), ones(at), &uses);
    Term rest = term_minus(whole, TERM(MULTIPLY, unit, high));
    WordEquation same = word_equation(cut.low, rest, sum.proof);
    if (same.proof)
        uses = STEPS(word_transfer(words, is_below(x, unit), EQUATIONS(same), uses));
    cut.parts =
        rule_quotient(word_claim(words, has_parts(whole, at, high, rest)), uses, whole, unit, high);
    if (same.proof)
        cut.parts = word_transfer(words, has_parts(whole, at, high, x),
                                  EQUATIONS(word_reversed(same)), STEPS(cut.parts));
    return cut;
}

static WordCut plain_cut(Words *words, Term whole, long at) {
    Term unit = power_of_two(at);
    return from_parts(words, whole, at, word_unchanged(TERM(DIV, whole, unit)),
                      word_unchanged(TERM(MOD, whole, unit)));
}

// `upper` cuts the high part of `lower`. Gives the cut of the whole at that place.
static WordCut stacked(Words *words, WordCut lower, WordCut upper) {
    Term pattern = placed(lower.at, word_hole(words, 0), lower.low);
    WordEquation sum = word_rewrite(words, cut_sum(lower), pattern, EQUATIONS(cut_sum(upper)));
    return from_sum(words, sum, lower.at + upper.at, upper.high,
                    placed(lower.at, upper.low, lower.low));
}

// (x div 2^i) div 2^at is x div 2^(i + at).
static WordCut cut_quotient(Words *words, Term atom, long at) {
    WordCut own = plain_cut(words, atom, at);
    WordCut inner = plain_cut(words, atom->args[0], exponent_of_two(atom->args[1]));
    return from_parts(words, atom, at, word_reversed(cut_high(stacked(words, inner, own))),
                      cut_low(own));
}

static WordCut cut_remainder(Words *words, Term atom, long at) {
    WordCut lower = word_cut(words, atom->args[0], at);
    WordCut upper = word_cut(words, lower.high, exponent_of_two(atom->args[1]) - at);
    return from_sum(words, cut_low(stacked(words, lower, upper)), at, upper.low, lower.low);
}

// Equations for the quotient and the remainder of the operator on these operands, by halves.
static void split_operands(Words *words, Kind kind, Terms operands, long at, WordEquation *parts) {
    if (operands.count == 1) {
        WordCut cut = word_cut(words, operands.items[0], at);
        parts[0] = cut_high(cut);
        parts[1] = cut_low(cut);
        return;
    }
    size_t half = operands.count / 2;
    Terms left = {operands.items, half, 0}, right = {left.items + half, operands.count - half, 0};
    WordEquation own[4];
    split_operands(words, kind, left, at, own);
    split_operands(words, kind, right, at, own + 2);
    Term a = term_make(kind, left.count, left.items), b = term_make(kind, right.count, right.items);
    Term whole = TERM(kind, a, b), unit = power_of_two(at);
    Claim claim = word_claim(words, has_parts(whole, at, TERM(kind, own[0].from, own[2].from),
                                              TERM(kind, own[1].from, own[3].from)));
    Step law =
        (kind == XOR ? rule_xor_split : rule_and_split)(claim, NO_STEPS, a, b, term_long(at));
    Term pattern = has_parts(whole, at, TERM(kind, word_hole(words, 0), word_hole(words, 2)),
                             TERM(kind, word_hole(words, 1), word_hole(words, 3)));
    Step proof = word_transfer(words, pattern, (WordEquations){own, LENGTH(own), 0}, STEPS(law));
    for (size_t i = 0; i < 2; i++)
        parts[i] = word_equation(TERM(i ? MOD : DIV, whole, unit),
                                 TERM(kind, own[i].to, own[i + 2].to), proof);
}

WordCut word_cut_operands(Words *words, Term bitwise, long at) {
    WordEquation parts[2];
    split_operands(words, bitwise->kind, term_arguments(bitwise), at, parts);
    for (size_t i = 0; i < 2; i++)
        parts[i] = word_chain(words, parts[i], word_combine(words, parts[i].to));
    return from_parts(words, bitwise, at, parts[0], parts[1]);
}

static uint64_t key_of(Term a, Term b, long at) {
    return hash_mix(hash_mix(hash_mix(1, a->id), b->id), (uint64_t)at) | 1;
}

static WordCut cut_atom(Words *words, Term atom, long at) {
    const WordCut *known = map_get(&words->cuts, key_of(atom, atom, -at));
    if (known)
        return *known;
    long shift = atom->kind == DIV || atom->kind == MOD ? exponent_of_two(atom->args[1]) : -1;
    WordCut cut = atom->kind == XOR || atom->kind == BIT_AND ? word_cut_operands(words, atom, at)
                  : atom->kind == DIV && shift > 0           ? cut_quotient(words, atom, at)
                  : atom->kind == MOD && shift > at          ? cut_remainder(words, atom, at)
                                                             : plain_cut(words, atom, at);
    map_put(&words->joins, key_of(cut.high, cut.low, at),
            word_keep(&words->cuts, key_of(atom, atom, -at), &cut, sizeof cut));
    return cut;
}

WordEquation cut_joined(Words *words, WordCut cut) {
    const WordCut *other = map_get(&words->joins, key_of(cut.high, cut.low, cut.at));
    if (!other || words->grain == GRAIN_BITS)
        return cut_sum(cut);
    return word_chain(words, cut_sum(cut), word_reversed(cut_sum(*other)));
}

static bool lies_in_one_block(Interval interval, long width) {
    Term unit = power_of_two(width);
    return interval.low && TERM(DIV, interval.low, unit) == TERM(DIV, interval.high, unit);
}

// The remainder with the sign of `like`.
static Term signed_remainder(Term literal, Term unit, Term like) {
    return mpq_sgn(like->number) >= 0 ? TERM(MOD, literal, unit)
                                      : TERM(NEGATE, TERM(MOD, TERM(NEGATE, literal), unit));
}

// The two parts of a polynomial, as they are gathered.
typedef struct {
    Terms high, low;
    Terms pattern;       // the polynomial, with a hole for each atom that is cut
    WordEquations atoms; // the cuts of those
} Halves;

// With `borrows`, an atom with two values adds nothing negative to the low part: -b is all ones.
static void add_monomial(Words *words, Monomial monomial, long at, bool borrows, Halves *halves) {
    Term atom = monomial.product, c = monomial.coefficient, unit = power_of_two(at);
    Interval range = words_interval(words, atom);
    bool is_bit = has_two_values(range);
    Term rest = signed_remainder(c, unit, is_bit && borrows ? range.low : c);
    long shift = exponent_of_two(TERM(ABS, rest));
    Term whole = TERM(MULTIPLY, TERM(DIV, term_minus(c, rest), unit), atom);
    APPEND(halves->high, whole);
    if (is_bit || shift < 0 || lies_in_one_block(range, at - shift)) {
        APPEND(halves->low, TERM(MULTIPLY, rest, atom));
        APPEND(halves->pattern, monomial_term(monomial));
        return;
    }
    WordCut cut = cut_atom(words, atom, at - shift);
    APPEND(halves->high, mpq_sgn(rest->number) > 0 ? cut.high : TERM(NEGATE, cut.high));
    APPEND(halves->low, TERM(MULTIPLY, rest, cut.low));
    APPEND(halves->pattern, TERM(ADD, TERM(MULTIPLY, unit, whole),
                                 TERM(MULTIPLY, rest, word_hole(words, halves->atoms.count))));
    APPEND(halves->atoms, cut_sum(cut));
}

static Term total(Terms summands) {
    return normalise(term_make(ADD, summands.count, summands.items));
}

// Each monomial is cut by itself, which is right if the low parts add up without a carry.
static WordCut cut_polynomial(Words *words, Term normal, long at) {
    Polynomial polynomial = polynomial_of(normal);
    if (polynomial.count == 1 && polynomial.items[0].product == normal) {
        Interval range = words_interval(words, normal);
        if (!has_two_values(range) && !lies_in_one_block(range, at))
            return cut_atom(words, normal, at);
    }
    for (int borrows = 0; borrows <= 1; borrows++) {
        Halves halves = {0};
        EACH(monomial, polynomial)
            add_monomial(words, *monomial, at, borrows, &halves);
        Term low = total(halves.low), unit = power_of_two(at);
        Interval range = words_interval(words, low);
        if (!lies_in_one_block(range, at))
            continue;
        Term block = TERM(DIV, range.low, unit);
        WordEquation sum =
            word_rewrite(words, word_unchanged(normal), total(halves.pattern), halves.atoms);
        return from_sum(words, sum, at, TERM(ADD, total(halves.high), block),
                        term_minus(low, TERM(MULTIPLY, block, unit)));
    }
    WordCut cut = plain_cut(words, normal, at);
    cut.carries = true;
    return cut;
}

WordCut word_cut(Words *words, Term normal, long at) {
    if (normal->kind == NUMBER) {
        Term unit = power_of_two(at);
        return (WordCut){normal, TERM(DIV, normal, unit), TERM(MOD, normal, unit), .at = at};
    }
    const WordCut *known = map_get(&words->cuts, key_of(normal, normal, at));
    if (!known) {
        WordCut cut = cut_polynomial(words, normal, at);
        known = word_keep(&words->cuts, key_of(normal, normal, at), &cut, sizeof cut);
    }
    return *known;
}

static WordEquation atom_in_bits(Words *words, Term atom) {
    Interval range = words_interval(words, atom);
    if (!range.low || has_two_values(range))
        return word_unchanged(atom);
    long width = width_of_interval((Interval){term_long(0), term_minus(range.high, range.low)});
    const WordEquation *known = map_get(&words->expanded, atom->id);
    if (known || width > WIDEST_WORD)
        return known ? *known : word_unchanged(atom);
    WordEquation result = word_unchanged(atom);
    word_keep(&words->expanded, atom->id, &result, sizeof result); // in case it is its own part
    result = cut_sum(cut_atom(words, atom, width / 2));
    result = word_chain(words, result, word_in_bits(words, result.to));
    word_keep(&words->expanded, atom->id, &result, sizeof result);
    return result;
}

WordEquation word_in_bits(Words *words, Term normal) {
    return word_by_monomials(words, normal, atom_in_bits);
}
