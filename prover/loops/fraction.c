#include "loops/fraction.h"

#include "algebra/normal.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/ulong_extras.h>

enum { MAX_GENERATORS = 15, MAX_TERMS = 3000, MAX_MULTIPLE = 64 };

typedef struct {
    Term term;
    Fraction value;
    Fraction base; // with `exponent`, only of a power
    Term exponent;
} Generator;

struct Field {
    fmpq_mpoly_ctx_t ring;
    LIST(Generator) generators;
    Map numbers;
    long expanded;
};

// In lowest terms, with a monic denominator.
struct FractionNode {
    Field *field;
    fmpq_mpoly_t above, below;
};

Field *field_new(long expanded) {
    Field *field = allocate(1, sizeof *field);
    fmpq_mpoly_ctx_init(field->ring, MAX_GENERATORS, ORD_LEX);
    field->expanded = expanded;
    return field;
}

static struct FractionNode *blank(Field *field) {
    struct FractionNode *a = allocate(1, sizeof *a);
    a->field = field;
    fmpq_mpoly_init(a->above, field->ring);
    fmpq_mpoly_init(a->below, field->ring);
    fmpq_mpoly_one(a->below, field->ring);
    return a;
}

static Fraction reduced(struct FractionNode *a) {
    const fmpq_mpoly_ctx_struct *ring = a->field->ring;
    if (fmpq_mpoly_length(a->above, ring) + fmpq_mpoly_length(a->below, ring) > MAX_TERMS)
        return NULL;
    if (fmpq_mpoly_is_one(a->below, ring))
        return a;
    fmpq_mpoly_t common;
    fmpq_mpoly_init(common, ring);
    bool done = fmpq_mpoly_gcd_cofactors(common, a->above, a->below, a->above, a->below, ring);
    fmpq_mpoly_clear(common, ring);
    fmpq_t leading;
    fmpq_init(leading);
    fmpq_mpoly_get_term_coeff_fmpq(leading, a->below, 0, ring);
    fmpq_mpoly_scalar_div_fmpq(a->above, a->above, leading, ring);
    fmpq_mpoly_scalar_div_fmpq(a->below, a->below, leading, ring);
    fmpq_clear(leading);
    return done ? a : NULL;
}

Fraction fraction_number(Field *field, Term number) {
    struct FractionNode *a = map_get(&field->numbers, number->id);
    if (a)
        return a;
    a = blank(field);
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_mpq(value, number->number);
    fmpq_mpoly_set_fmpq(a->above, value, field->ring);
    fmpq_clear(value);
    map_put(&field->numbers, number->id, a);
    return a;
}

Fraction fraction_long(Field *field, long value) {
    return fraction_number(field, term_long(value));
}

static Fraction add_generator(Field *field, Generator generator) {
    if (field->generators.count == MAX_GENERATORS)
        return NULL;
    struct FractionNode *a = blank(field);
    fmpq_mpoly_gen(a->above, (slong)field->generators.count, field->ring);
    generator.value = a;
    PUSH(field->generators, generator);
    return a;
}

static slong generator_index(const Field *field, Term term) {
    for (size_t i = 0; i < field->generators.count; i++)
        if (field->generators.items[i].term == term)
            return (slong)i;
    return -1;
}

Fraction fraction_generator(Field *field, Term term) {
    slong index = generator_index(field, term);
    return index >= 0 ? field->generators.items[index].value
                      : add_generator(field, (Generator){.term = term});
}

bool fraction_is_zero(Fraction a) {
    return a && fmpq_mpoly_is_zero(a->above, a->field->ring);
}

static bool is_whole(Fraction a) {
    return fmpq_mpoly_is_one(a->below, a->field->ring);
}

static bool is_one(Fraction a) {
    return is_whole(a) && fmpq_mpoly_is_one(a->above, a->field->ring);
}

bool fraction_equal(Fraction a, Fraction b) {
    return a && b && fmpq_mpoly_equal(a->above, b->above, a->field->ring) &&
           fmpq_mpoly_equal(a->below, b->below, a->field->ring);
}

size_t fraction_size(Fraction a) {
    const fmpq_mpoly_ctx_struct *ring = a->field->ring;
    return (size_t)(fmpq_mpoly_length(a->above, ring) + fmpq_mpoly_length(a->below, ring) +
                    fmpq_mpoly_total_degree_si(a->above, ring) +
                    fmpq_mpoly_total_degree_si(a->below, ring));
}

Fraction fraction_add(Fraction a, Fraction b) {
    if (!a || !b)
        return NULL;
    if (fraction_is_zero(a) || fraction_is_zero(b))
        return fraction_is_zero(a) ? b : a;
    const fmpq_mpoly_ctx_struct *ring = a->field->ring;
    struct FractionNode *sum = blank(a->field);
    if (fmpq_mpoly_equal(a->below, b->below, ring)) {
        fmpq_mpoly_add(sum->above, a->above, b->above, ring);
        fmpq_mpoly_set(sum->below, a->below, ring);
        return reduced(sum);
    }
    fmpq_mpoly_mul(sum->above, a->above, b->below, ring);
    fmpq_mpoly_mul(sum->below, b->above, a->below, ring);
    fmpq_mpoly_add(sum->above, sum->above, sum->below, ring);
    fmpq_mpoly_mul(sum->below, a->below, b->below, ring);
    return reduced(sum);
}

Fraction fraction_subtract(Fraction a, Fraction b) {
    return b ? fraction_add(a, fraction_multiply(b, fraction_long(b->field, -1))) : NULL;
}

Fraction fraction_multiply(Fraction a, Fraction b) {
    if (!a || !b)
        return NULL;
    if (fraction_is_zero(a) || is_one(b))
        return a;
    if (fraction_is_zero(b) || is_one(a))
        return b;
    struct FractionNode *product = blank(a->field);
    fmpq_mpoly_mul(product->above, a->above, b->above, a->field->ring);
    fmpq_mpoly_mul(product->below, a->below, b->below, a->field->ring);
    return reduced(product);
}

Fraction fraction_divide(Fraction a, Fraction b) {
    if (!a || !b)
        return NULL;
    if (fraction_is_zero(a) || fraction_is_zero(b))
        return fraction_long(a->field, 0);
    struct FractionNode *quotient = blank(a->field);
    fmpq_mpoly_mul(quotient->above, a->above, b->below, a->field->ring);
    fmpq_mpoly_mul(quotient->below, a->below, b->above, a->field->ring);
    return reduced(quotient);
}

static Term number_term(const fmpq_t value) {
    mpq_t number;
    mpq_init(number);
    fmpq_get_mpq(number, value);
    Term term = term_number(number);
    mpq_clear(number);
    return term;
}

static Term coefficient_at(const Field *field, const fmpq_mpoly_t polynomial, slong index) {
    fmpq_t value;
    fmpq_init(value);
    fmpq_mpoly_get_term_coeff_fmpq(value, polynomial, index, field->ring);
    Term term = number_term(value);
    fmpq_clear(value);
    return term;
}

static Term raised(Term base, long times) {
    return times == 1 ? base : TERM(POWER, base, term_long(times));
}

static Term product_at(const Field *field, const fmpq_mpoly_t polynomial, slong index) {
    slong degrees[MAX_GENERATORS];
    fmpq_mpoly_get_term_exp_si(degrees, polynomial, index, field->ring);
    Terms factors = {0};
    for (size_t i = 0; i < field->generators.count; i++)
        if (degrees[i])
            PUSH(factors, raised(field->generators.items[i].term, degrees[i]));
    return term_collect(MULTIPLY, &factors);
}

static Term expanded_term(const Field *field, const fmpq_mpoly_t polynomial) {
    Terms summands = {0};
    for (slong i = 0; i < fmpq_mpoly_length(polynomial, field->ring); i++)
        PUSH(summands, TERM(MULTIPLY, coefficient_at(field, polynomial, i),
                            product_at(field, polynomial, i)));
    return normalise(term_collect(ADD, &summands));
}

typedef struct {
    Term constant;
    LIST(Fraction) factors;
    LIST(long) multiplicities;
} Factors;

static Factors factors_of(Field *field, const fmpq_mpoly_t polynomial) {
    Factors result = {0};
    fmpq_mpoly_factor_t found;
    fmpq_mpoly_factor_init(found, field->ring);
    bool factored = fmpq_mpoly_factor(found, polynomial, field->ring);
    if (factored)
        fmpq_mpoly_factor_sort(found, field->ring);
    result.constant = factored ? number_term(found->constant) : term_long(1);
    for (slong i = 0; i < (factored ? found->num : 1); i++) {
        struct FractionNode *factor = blank(field);
        fmpq_mpoly_set(factor->above, factored ? found->poly + i : polynomial, field->ring);
        PUSH(result.factors, factor);
        PUSH(result.multiplicities, factored ? fmpz_get_si(found->exp + i) : 1);
    }
    fmpq_mpoly_factor_clear(found, field->ring);
    return result;
}

Term fraction_term(Fraction a) {
    if (!a)
        return NULL;
    if (is_whole(a))
        return expanded_term(a->field, a->above);
    Factors below = factors_of(a->field, a->below);
    Term term = TERM(DIVIDE, expanded_term(a->field, a->above), below.constant);
    for (size_t i = 0; i < below.factors.count; i++)
        term = TERM(MULTIPLY, term,
                    raised(expanded_term(a->field, below.factors.items[i]->above),
                           -below.multiplicities.items[i]));
    return normalise(term);
}

Terms fraction_poles(Fraction a) {
    Terms poles = {0};
    Factors below = factors_of(a->field, a->below);
    for (size_t i = 0; i < below.factors.count; i++)
        PUSH(poles, fraction_term(below.factors.items[i]));
    return poles;
}

Fractions fraction_roots(Fraction a, Term generator) {
    Fractions roots = {0};
    slong index = a ? generator_index(a->field, generator) : -1;
    if (index < 0)
        return roots;
    const fmpq_mpoly_ctx_struct *ring = a->field->ring;
    Factors above = factors_of(a->field, a->above);
    for (size_t i = 0; i < above.factors.count; i++) {
        const fmpq_mpoly_struct *factor = above.factors.items[i]->above;
        if (fmpq_mpoly_degree_si(factor, index, ring) != 1)
            continue;
        struct FractionNode *root = blank(a->field);
        fmpq_mpoly_get_coeff_vars_ui(root->above, factor, &index, &(ulong){0}, 1, ring);
        fmpq_mpoly_get_coeff_vars_ui(root->below, factor, &index, &(ulong){1}, 1, ring);
        fmpq_mpoly_neg(root->above, root->above, ring);
        if (reduced(root))
            PUSH(roots, root);
    }
    return roots;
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

// Whether the literal is an integer of at most that size.
static bool is_small(Term number, long limit, long *value) {
    if (number->kind != NUMBER || number->sort != SORT_INTEGER ||
        mpz_cmpabs_ui(mpq_numref(number->number), (unsigned long)limit) > 0)
        return false;
    *value = mpz_get_si(mpq_numref(number->number));
    return true;
}

// The power as a product of a known generator's power and a small one of its base, or NULL.
static Fraction known_power(Fraction base, Term exponent) {
    static const long multiples[] = {1, -1, 2, -2, 3, -3};
    Field *field = base->field;
    for (size_t i = 0; i < field->generators.count; i++) {
        Generator known = field->generators.items[i];
        for (size_t j = 0; known.base && j < LENGTH(multiples); j++) {
            long rest = 0;
            if (fraction_equal(small_power(known.base, multiples[j]), base) &&
                is_small(normalise(term_minus(exponent, known.exponent)), POWER_REACH, &rest))
                return fraction_multiply(small_power(known.value, multiples[j]),
                                         small_power(base, rest));
        }
    }
    return NULL;
}

// The exponent is a positive literal or a product of generators.
static Fraction opaque_power(Fraction base, Term exponent) {
    Fraction known = known_power(base, exponent);
    if (known)
        return known;
    const fmpq_mpoly_ctx_struct *ring = base->field->ring;
    if (fmpq_mpoly_is_fmpq(base->above, ring) && !is_whole(base))
        return small_power(opaque_power(small_power(base, -1), exponent), -1);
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
    if (!base || !exponent || !is_whole(exponent))
        return NULL;
    Field *field = base->field;
    Fraction result = fraction_long(field, 1);
    if (is_one(base) || fraction_is_zero(base))
        return fraction_is_zero(exponent) ? result : base;
    for (slong i = 0; i < fmpq_mpoly_length(exponent->above, field->ring); i++) {
        Term coefficient = coefficient_at(field, exponent->above, i);
        Term product = product_at(field, exponent->above, i);
        if (coefficient->sort != SORT_INTEGER || product->sort != SORT_INTEGER)
            return NULL;
        result = fraction_multiply(result, monomial_power(base, coefficient, product));
    }
    return result;
}

static ulong multiply_residues(ulong a, ulong b) {
    return (ulong)((unsigned __int128)a * b % FRACTION_PRIME);
}

static ulong divide_residues(ulong a, ulong b) {
    return b ? multiply_residues(a, n_invmod(b, FRACTION_PRIME)) : 0;
}

static ulong polynomial_residue(const Field *field, const fmpq_mpoly_t polynomial) {
    const fmpz_mpoly_struct *whole = polynomial->zpoly;
    ulong sum = 0;
    for (slong i = 0; i < whole->length; i++) {
        slong degrees[MAX_GENERATORS];
        fmpq_mpoly_get_term_exp_si(degrees, polynomial, i, field->ring);
        ulong product = fmpz_fdiv_ui(whole->coeffs + i, FRACTION_PRIME);
        for (size_t j = 0; j < field->generators.count; j++)
            for (slong k = 0; k < degrees[j]; k++)
                product = multiply_residues(product, hash_mix(j, 1729) % FRACTION_PRIME);
        sum = (sum + product) % FRACTION_PRIME;
    }
    sum = multiply_residues(sum, fmpz_fdiv_ui(fmpq_numref(polynomial->content), FRACTION_PRIME));
    return divide_residues(sum, fmpz_fdiv_ui(fmpq_denref(polynomial->content), FRACTION_PRIME));
}

uint64_t fraction_residue(Fraction a) {
    ulong above = polynomial_residue(a->field, a->above);
    return is_whole(a) ? above : divide_residues(above, polynomial_residue(a->field, a->below));
}
