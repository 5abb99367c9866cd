// The interval of a word follows from those of its atoms.
#include "solver/words/internal.h"

#include "failure.h"

#define NO_RANGE ((WordRange){0})

static WordRange atom_range(Words *words, Term atom);

Term ones(long width) {
    return plus(power_of_two(width), -1);
}

long exponent_of_two(Term term) {
    if (term->kind != NUMBER || term->sort != SORT_INTEGER)
        return -1;
    mpz_srcptr value = mpq_numref(term->number);
    return mpz_sgn(value) > 0 && mpz_popcount(value) == 1 ? (long)mpz_scan1(value, 0) : -1;
}

long width_of_interval(Interval interval) {
    Term most = TERM(MAX, interval.high, term_minus(term_long(-1), interval.low));
    return mpq_sgn(most->number) > 0 ? (long)mpz_sizeinbase(mpq_numref(most->number), 2) : 0;
}

bool has_two_values(Interval interval) {
    return interval.low && literal_order(interval.high, plus(interval.low, 1)) <= 0;
}

static bool is_natural(Interval interval) {
    return interval.low && mpq_sgn(interval.low->number) >= 0;
}

Interval words_interval(Words *words, Term normal) {
    Polynomial polynomial = polynomial_of(normal);
    Interval total = {term_long(0), term_long(0)};
    spend(polynomial.count);
    EACH(monomial, polynomial) {
        Term atom = monomial->product;
        Interval own =
            atom->kind == NUMBER ? (Interval){atom, atom} : atom_range(words, atom).interval;
        total = interval_sum(total, interval_scaled(own, monomial->coefficient));
    }
    return total;
}

bool word_fits(Words *words, Term normal, long width) {
    return interval_within(words_interval(words, normal), (Interval){term_long(0), ones(width)});
}

static Step one_bound(Words *words, Term normal, Kind relation, Term limit) {
    Polynomial polynomial = polynomial_of(normal);
    Terms hypotheses = {0}, multipliers = {0};
    EACH(monomial, polynomial) {
        Term atom = monomial->product;
        if (atom->kind == NUMBER)
            continue;
        Interval own = atom_range(words, atom).interval;
        bool from_below = (mpq_sgn(monomial->coefficient->number) > 0) == (relation == AT_LEAST);
        PUSH(hypotheses,
             from_below ? TERM(AT_LEAST, atom, own.low) : TERM(AT_MOST, atom, own.high));
        PUSH(multipliers, TERM(ABS, monomial->coefficient));
    }
    PUSH(multipliers, term_long(1));
    return rule_arithmetic(claim_clause(hypotheses, TERMS(TERM(relation, normal, limit))),
                           multipliers);
}

void word_bound(Words *words, Term normal, Term low, Term high, Steps *uses) {
    Interval own = words_interval(words, normal);
    REQUIRE_LIMIT(interval_within(own, (Interval){low, high}), "the range of a word is lost");
    Polynomial polynomial = polynomial_of(normal);
    size_t atoms = 0;
    EACH(monomial, polynomial) {
        Step proof =
            monomial->product->kind == NUMBER ? NULL : atom_range(words, monomial->product).proof;
        atoms += monomial->product->kind != NUMBER;
        if (proof)
            PUSH(*uses, proof);
    }
    if (atoms > 1 || (atoms && own.low != low))
        PUSH(*uses, one_bound(words, normal, AT_LEAST, low));
    if (atoms > 1 || (atoms && own.high != high))
        PUSH(*uses, one_bound(words, normal, AT_MOST, high));
}

static Claim claim_range(Words *words, Term atom, Interval interval) {
    return word_claim(words, between(interval.low, atom, interval.high));
}

static WordRange quotient_range(Words *words, Term atom) {
    Term x = atom->args[0], m = atom->args[1], rest = TERM(MOD, x, m), one = term_long(1);
    Interval of_x = words_interval(words, x);
    if (!of_x.low)
        return NO_RANGE;
    Interval own = {TERM(DIV, of_x.low, m), TERM(DIV, of_x.high, m)};
    Term least = TERM(MULTIPLY, m, own.low), most = plus(TERM(MULTIPLY, m, plus(own.high, 1)), -1);
    Term sum = TERM(EQUAL, x, TERM(ADD, TERM(MULTIPLY, m, atom), rest));
    Steps uses =
        STEPS(rule_arithmetic(claim_clause(TERMS(sum, TERM(AT_MOST, rest, plus(m, -1)),
                                                 TERM(AT_LEAST, x, least)),
                                           TERMS(TERM(AT_LEAST, atom, own.low))),
                              TERMS(term_long(-1), one, one, m)),
              rule_arithmetic(claim_clause(TERMS(sum, not_negative(rest), TERM(AT_MOST, x, most)),
                                           TERMS(TERM(AT_MOST, atom, own.high))),
                              TERMS(one, one, one, m)));
    word_bound(words, x, least, most, &uses);
    return (WordRange){own, rule_division(claim_range(words, atom, own), uses, x, m)};
}

// Of the xor of the operands, by halves.
static void bound_xor(Words *words, size_t count, const Term *operands, long width, Steps *uses) {
    if (count == 1) {
        word_bound(words, normalise(operands[0]), term_long(0), ones(width), uses);
        return;
    }
    size_t half = count / 2;
    Term a = term_make(XOR, half, operands), b = term_make(XOR, count - half, operands + half);
    Steps known = {0};
    bound_xor(words, half, operands, width, &known);
    bound_xor(words, count - half, operands + half, width, &known);
    Claim claim = claim_range(words, TERM(XOR, a, b), (Interval){term_long(0), ones(width)});
    PUSH(*uses, rule_xor_range(claim, known, a, b, term_long(width)));
}

static WordRange xor_range(Words *words, Term atom) {
    Interval hull = {term_long(0), term_long(0)};
    EACH_VALUE(part, term_arguments(atom))
        hull = interval_hull(hull, words_interval(words, normalise(part)));
    if (!is_natural(hull))
        return NO_RANGE;
    SCOPED Steps uses = {0};
    long width = width_of_interval(hull);
    bound_xor(words, atom->count, atom->args, width, &uses);
    return (WordRange){{term_long(0), ones(width)}, uses.items[0]};
}

static WordRange and_range(Words *words, Term atom) {
    Term least = NULL, high = NULL, one = term_long(1);
    for (size_t i = 0; i < atom->count; i++) {
        Interval own = words_interval(words, atom->args[i]);
        if (is_natural(own) && (!least || literal_order(own.high, high) < 0)) {
            least = atom->args[i];
            high = own.high;
        }
    }
    if (!least)
        return NO_RANGE;
    Interval own = {term_long(0), high};
    Steps uses = STEPS(
        rule_arithmetic(claim_clause(TERMS(TERM(AT_MOST, atom, least), TERM(AT_MOST, least, high)),
                                     TERMS(TERM(AT_MOST, atom, high))),
                        TERMS(one, one, one)));
    word_bound(words, least, own.low, own.high, &uses);
    return (WordRange){own, rule_and_size(claim_range(words, atom, own), uses, least, atom)};
}

static WordRange or_range(Words *words, Term atom) {
    Term a = all_but_last(atom), b = atom->args[atom->count - 1];
    Term same = TERM(XOR, a, b, TERM(BIT_AND, a, b));
    WordRange range = xor_range(words, same);
    if (!range.proof)
        return range;
    Step law = rule_or_xor(word_claim(words, TERM(EQUAL, atom, same)), NO_STEPS, a, b);
    Term pattern = between(range.interval.low, word_hole(words, 0), range.interval.high);
    range.proof = word_transfer(words, pattern, EQUATIONS({same, atom, law}), STEPS(range.proof));
    return range;
}

static WordRange choice_range(Words *words, Term atom) {
    Interval own =
        interval_hull(words_interval(words, atom->args[1]), words_interval(words, atom->args[2]));
    if (!own.low)
        return NO_RANGE;
    Steps uses = {0};
    word_bound(words, atom->args[1], own.low, own.high, &uses);
    word_bound(words, atom->args[2], own.low, own.high, &uses);
    Term pattern = between(own.low, word_hole(words, 0), own.high);
    return (WordRange){own, word_by_cases(words, pattern, atom, uses)};
}

static WordRange derived_range(Words *words, Term atom) {
    bool divides = (atom->kind == DIV || atom->kind == MOD) && atom->args[1]->kind == NUMBER &&
                   mpq_sgn(atom->args[1]->number) > 0;
    if (divides && atom->kind == MOD) {
        Interval own = {term_long(0), plus(atom->args[1], -1)};
        return (WordRange){own, rule_division(claim_range(words, atom, own), NO_STEPS,
                                              atom->args[0], atom->args[1])};
    }
    return divides                 ? quotient_range(words, atom)
           : atom->kind == XOR     ? xor_range(words, atom)
           : atom->kind == BIT_AND ? and_range(words, atom)
           : atom->kind == BIT_OR  ? or_range(words, atom)
           : atom->kind == ITE     ? choice_range(words, atom)
                                   : NO_RANGE;
}

static WordRange atom_range(Words *words, Term atom) {
    const WordRange *known = map_get(&words->ranges, atom->id);
    if (!known) {
        WordRange range = derived_range(words, atom);
        known = word_keep(&words->ranges, atom->id, &range, sizeof range);
    }
    return *known;
}

Step words_in_interval(Words *words, Term normal) {
    Interval own = words_interval(words, normal);
    if (!own.low)
        return NULL;
    Steps uses = {0};
    word_bound(words, normal, own.low, own.high, &uses);
    return rule_resolution(claim_range(words, normal, own), uses);
}
