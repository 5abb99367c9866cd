#include "numeric/fraction.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "numeric/quotient.h"

#include <flint/ulong_extras.h>
#include <stdlib.h>

// A generator gets a round exponent if one is near, since that is likely the program's own.
enum { MAX_MULTIPLE = 64, ROUND_EXPONENT = 100 };

typedef struct {
    Term term;
    Fraction value;
    Fraction base; // with `exponent`, only of a power
    Term exponent;
} Generator;

struct Field {
    Ring *ring;
    LIST(Generator) generators;
    Map numbers;
    Map spellings;     // from a residue to a term
    Fraction units[3]; // -1, 0 and 1
    long expanded;
};

// How it was calculated: ADD or MULTIPLY of two operands, or DIVIDE for the inverse of one. Once it
// has been asked for, `exact` is there and the operands are NULL.
struct FractionNode {
    Field *field;
    uint64_t residue;
    size_t cost;
    Kind operation;
    Fraction left, right;
    Quotient exact;
    Term term;
};

Field *field_new(long expanded) {
    return ALLOCATED((Field){.ring = quotient_ring(), .expanded = expanded});
}

static Quotient exact(Fraction a) {
    if (a && a->left) {
        struct FractionNode *node = (struct FractionNode *)a;
        Quotient left = exact(a->left), right = left ? exact(a->right) : NULL;
        node->exact = a->operation == ADD        ? quotient_add(left, right)
                      : a->operation == MULTIPLY ? quotient_multiply(left, right)
                                                 : quotient_inverse(left);
        node->left = node->right = NULL;
    }
    return a ? a->exact : NULL;
}

static uint64_t residue_product(uint64_t a, uint64_t b) {
    return (uint64_t)((__uint128_t)a * b % FRACTION_PRIME);
}

static uint64_t residue_inverse(uint64_t a) {
    return a ? n_invmod(a, FRACTION_PRIME) : 0;
}

Fraction fraction_number(Field *field, Term number) {
    Fraction a = map_get(&field->numbers, number->id);
    if (a)
        return a;
    uint64_t above = mpz_fdiv_ui(mpq_numref(number->number), FRACTION_PRIME);
    uint64_t below = mpz_fdiv_ui(mpq_denref(number->number), FRACTION_PRIME);
    a = ALLOCATED((struct FractionNode){field, residue_product(above, residue_inverse(below)),
                                        .exact = quotient_number(field->ring, number),
                                        .term = number});
    map_put(&field->numbers, number->id, a);
    return a;
}

Fraction fraction_long(Field *field, long value) {
    if (labs(value) > 1)
        return fraction_number(field, term_long(value));
    if (!field->units[value + 1])
        field->units[value + 1] = fraction_number(field, term_long(value));
    return field->units[value + 1];
}

static Fraction add_generator(Field *field, Generator generator) {
    if (field->generators.count == MAX_GENERATORS)
        return NULL;
    uint64_t residue = hash_mix(hash_mix(field->generators.count, 1729), 1) % FRACTION_PRIME;
    generator.value = ALLOCATED((struct FractionNode){
        field, residue, 1, .exact = quotient_generator(field->ring, generator.term)});
    PUSH(field->generators, generator);
    return generator.value;
}

static size_t generator_index(const Field *field, Term term) {
    size_t index = 0;
    while (index < field->generators.count && field->generators.items[index].term != term)
        index++;
    return index;
}

Fraction fraction_generator(Field *field, Term term) {
    size_t index = generator_index(field, term);
    return index < field->generators.count ? field->generators.items[index].value
                                           : add_generator(field, (Generator){.term = term});
}

uint64_t fraction_residue(Fraction a) {
    return a->residue;
}

size_t fraction_cost(Fraction a) {
    return a->cost;
}

bool fraction_is_zero(Fraction a) {
    return a && !a->residue;
}

bool fraction_equal(Fraction a, Fraction b) {
    return a && b && a->residue == b->residue;
}

static Fraction operation(Kind kind, Fraction a, Fraction b, uint64_t residue) {
    if (residue <= 1)
        return fraction_long(a->field, (long)residue);
    size_t cost = a->cost + (b ? b->cost : 0);
    return ALLOCATED((struct FractionNode){a->field, residue, cost < UINT32_MAX ? cost : UINT32_MAX,
                                           kind, a, b, .exact = NULL});
}

Fraction fraction_add(Fraction a, Fraction b) {
    if (!a || !b)
        return NULL;
    if (!a->residue || !b->residue)
        return a->residue ? a : b;
    return operation(ADD, a, b, (a->residue + b->residue) % FRACTION_PRIME);
}

Fraction fraction_subtract(Fraction a, Fraction b) {
    if (fraction_equal(a, b))
        return fraction_long(a->field, 0);
    return b ? fraction_add(a, fraction_multiply(b, fraction_long(b->field, -1))) : NULL;
}

Fraction fraction_multiply(Fraction a, Fraction b) {
    if (!a || !b)
        return NULL;
    if (!a->residue || b->residue == 1)
        return a;
    if (!b->residue || a->residue == 1)
        return b;
    return operation(MULTIPLY, a, b, residue_product(a->residue, b->residue));
}

Fraction fraction_divide(Fraction a, Fraction b) {
    return b ? fraction_multiply(a, operation(DIVIDE, b, NULL, residue_inverse(b->residue))) : NULL;
}

size_t fraction_size(Fraction a) {
    return exact(a) ? quotient_size(exact(a)) : SIZE_MAX;
}

Term fraction_spelling(Fraction a) {
    return a ? map_get(&a->field->spellings, a->residue + 1) : NULL;
}

Term fraction_term(Fraction a) {
    if (fraction_spelling(a))
        return fraction_spelling(a);
    if (a && !a->term)
        ((struct FractionNode *)a)->term = quotient_term(exact(a));
    return a ? a->term : NULL;
}

void fraction_spell(Fraction a, Term term) {
    map_put(&a->field->spellings, a->residue + 1, term);
}

Terms fraction_poles(Fraction a) {
    return quotient_poles(exact(a));
}

static Fraction small_power(Fraction base, long exponent) {
    if (!base)
        return NULL;
    Fraction result = fraction_long(base->field, 1);
    if (exponent < 0)
        base = fraction_divide(result, base);
    for (long left = labs(exponent); left; left /= 2) {
        if (left % 2)
            result = fraction_multiply(result, base);
        if (left > 1)
            base = fraction_multiply(base, base);
    }
    return result;
}

static Fraction from_polynomial(Field *field, Quotient quotient, int side) {
    Fraction sum = fraction_long(field, 0);
    for (size_t i = 0; i < quotient_terms(quotient, side); i++) {
        long degrees[MAX_GENERATORS];
        quotient_degrees(quotient, side, i, degrees);
        Fraction product = fraction_number(field, quotient_coefficient(quotient, side, i));
        for (size_t j = 0; j < field->generators.count; j++)
            product = fraction_multiply(product,
                                        small_power(field->generators.items[j].value, degrees[j]));
        sum = fraction_add(sum, product);
    }
    return sum;
}

Fractions fraction_roots(Fraction a, Term generator) {
    Fractions roots = {0};
    if (!a || generator_index(a->field, generator) == a->field->generators.count)
        return roots;
    EACH_VALUE(root, quotient_roots(exact(a), generator_index(a->field, generator)))
        PUSH(roots, fraction_divide(from_polynomial(a->field, root, 0),
                                    from_polynomial(a->field, root, 1)));
    return roots;
}

// Whether the term is an integer literal of at most that size.
static bool is_small(Term number, long limit, long *value) {
    if (!is_small_integer(number, (unsigned long)limit))
        return false;
    *value = mpz_get_si(mpq_numref(number->number));
    return true;
}

// The power as a product of a known generator's power and a small one of its base, or NULL.
static Fraction known_power(Fraction base, Term exponent) {
    static const long multiples[] = {1, -1, 2, -2, 3, -3};
    Field *field = base->field;
    EACH_VALUE(known, field->generators) {
        long rest = 0;
        if (!known.base ||
            !is_small(normalise(term_minus(exponent, known.exponent)), POWER_REACH, &rest))
            continue;
        for (size_t j = 0; j < LENGTH(multiples); j++)
            if (fraction_equal(small_power(known.base, multiples[j]), base))
                return fraction_multiply(small_power(known.value, multiples[j]),
                                         small_power(base, rest));
    }
    return NULL;
}

// The exponent is a positive literal or a product of generators.
static Fraction opaque_power(Fraction base, Term exponent) {
    Fraction known = known_power(base, exponent);
    if (known || !fraction_term(base))
        return known;
    if (!fraction_spelling(base) &&
        (fraction_spelling(small_power(base, -1)) || quotient_is_reciprocal(exact(base))))
        return small_power(opaque_power(small_power(base, -1), exponent), -1);
    long excess = exponent->kind == NUMBER
                      ? (long)mpz_fdiv_ui(mpq_numref(exponent->number), ROUND_EXPONENT)
                      : 0;
    excess -= excess > ROUND_EXPONENT / 2 ? ROUND_EXPONENT : 0;
    if (excess && labs(excess) < POWER_REACH / 2)
        return fraction_multiply(opaque_power(base, term_minus(exponent, term_long(excess))),
                                 small_power(base, excess));
    Term term = TERM(POWER, fraction_term(base), exponent);
    return add_generator(base->field, (Generator){term, NULL, base, exponent});
}

static Fraction monomial_power(Fraction base, Term coefficient, Term product) {
    long times = 0;
    bool constant = product->kind == NUMBER;
    if (is_small(coefficient, constant ? base->field->expanded : MAX_MULTIPLE, &times))
        return small_power(constant ? base : opaque_power(base, product), times);
    Term size = normalise(TERM(MULTIPLY, TERM(ABS, coefficient), product));
    return small_power(opaque_power(base, size), mpq_sgn(coefficient->number));
}

Fraction fraction_power(Fraction base, Fraction exponent) {
    Quotient polynomial = exact(exponent);
    if (!base || !polynomial || !quotient_is_polynomial(polynomial))
        return NULL;
    Fraction result = fraction_long(base->field, 1);
    if (base->residue <= 1)
        return exponent->residue ? base : result;
    for (size_t i = 0; i < quotient_terms(polynomial, 0); i++) {
        Term coefficient = quotient_coefficient(polynomial, 0, i);
        Term product = quotient_product(polynomial, 0, i);
        if (coefficient->sort != SORT_INTEGER || product->sort != SORT_INTEGER)
            return NULL;
        result = fraction_multiply(result, monomial_power(base, coefficient, product));
    }
    return result;
}
