// The normal form of numbers.
#include "algebra/internal.h"
#include "base/process.h"

enum { LARGEST_EXPANDED_POWER = 64 };

static Polynomial one(void) {
    return polynomial_constant(term_long(1));
}

static Term reciprocal(Term number) {
    return TERM(DIVIDE, term_long(1), number);
}

static bool is_nonzero_literal(Term term) {
    return term->kind == NUMBER && mpq_sgn(term->number);
}

static Polynomial invert_atom(Term atom) {
    if (atom->kind == DIVIDE)
        return polynomial_of(atom->args[1]);
    if (atom->kind == POWER && is_nonzero_literal(atom->args[0]))
        return polynomial_atom(TERM(POWER, reciprocal(atom->args[0]), atom->args[1]));
    return polynomial_atom(reciprocal(atom));
}

static Polynomial invert(Polynomial polynomial) {
    if (!polynomial.count)
        return polynomial;
    Monomial last = polynomial.items[polynomial.count - 1];
    if (polynomial.count > 1) {
        Term factor = reciprocal(polynomial_content(polynomial));
        if (mpq_sgn(last.coefficient->number) < 0)
            factor = TERM(NEGATE, factor);
        Term primitive = polynomial_term(polynomial_scale(polynomial, factor));
        return polynomial_scale(polynomial_atom(reciprocal(primitive)), factor);
    }
    Polynomial inverse = polynomial_constant(reciprocal(last.coefficient));
    SCOPED Terms atoms = product_atoms(last.product);
    EACH_VALUE(atom, atoms)
        inverse = polynomial_multiply(inverse, invert_atom(atom));
    return inverse;
}

static Polynomial exponential(Term base, Polynomial exponent) {
    Polynomial result = one();
    EACH_VALUE(part, exponent) {
        Term root = TERM(POWER, base, part.coefficient), times = part.product;
        if (root->kind != NUMBER) {
            root = mpq_sgn(part.coefficient->number) > 0 ? base : reciprocal(base);
            times = monomial_term((Monomial){TERM(ABS, part.coefficient), part.product});
        }
        if (!term_is_long(root, 1))
            result = polynomial_multiply(result, polynomial_atom(TERM(POWER, root, times)));
    }
    return result;
}

static Polynomial power(Term base, Term exponent) {
    if (is_nonzero_literal(base))
        return exponential(base, polynomial_of(exponent));
    if (exponent->kind != NUMBER ||
        mpz_cmpabs_ui(mpq_numref(exponent->number), LARGEST_EXPANDED_POWER) > 0)
        return polynomial_atom(TERM(POWER, base, exponent));
    Polynomial factor = polynomial_of(base), result = one();
    if (mpq_sgn(exponent->number) < 0)
        factor = invert(factor);
    for (unsigned long n = mpz_get_ui(mpq_numref(exponent->number)); n; n--)
        result = polynomial_multiply(result, factor);
    return result;
}

static Polynomial choice(Term condition, Term yes, Term no) {
    condition = normalise(condition);
    if (condition->kind == TRUTH || condition->kind == FALSITY)
        return polynomial_of(condition->kind == TRUTH ? yes : no);
    if (condition->kind == NOT)
        return choice(condition->args[0], no, yes);
    Polynomial otherwise = polynomial_of(no);
    Polynomial gap = polynomial_add(polynomial_of(yes), polynomial_scale(otherwise, term_long(-1)));
    if (!polynomial_is_constant(gap))
        return polynomial_atom(TERM(ITE, condition, normalise(yes), normalise(no)));
    return polynomial_add(otherwise,
                          polynomial_multiply(gap, polynomial_atom(term_indicator(condition))));
}

static bool is_product(Term normal) {
    Polynomial polynomial = polynomial_of(normal);
    return normal->kind != NUMBER && polynomial.count == 1 &&
           term_is_long(polynomial.items[0].coefficient, 1);
}

static bool is_multiple_modulus(Term inner, Term modulus) {
    if (inner->kind == NUMBER && modulus->kind == NUMBER)
        return mpz_divisible_p(mpq_numref(inner->number), mpq_numref(modulus->number));
    if (inner == modulus || !is_product(modulus))
        return inner == modulus;
    Polynomial multiple = polynomial_of(inner);
    if (is_product(inner))
        return product_divides(modulus, inner);
    return multiple.count == 1 && multiple.items[0].product == modulus && modulus->kind != MULTIPLY;
}

// Whether a dividend may be multiplied out with other factors.
static bool is_short(Polynomial dividend) {
    return TOTAL(monomial, dividend, product_degree(monomial.product)) <= 32;
}

static Polynomial drop_inner_remainders(Polynomial polynomial, Term modulus) {
    Polynomial all = {0};
    EACH_VALUE(monomial, polynomial) {
        Polynomial product = polynomial_constant(monomial.coefficient);
        SCOPED Terms atoms = product_atoms(monomial.product);
        Terms kept = {0};
        EACH_VALUE(atom, atoms) {
            bool drops = atom->kind == MOD && is_multiple_modulus(atom->args[1], modulus) &&
                         (atoms.count == 1 || is_short(polynomial_of(atom->args[0])));
            if (drops)
                product = polynomial_multiply(
                    product, drop_inner_remainders(polynomial_of(atom->args[0]), modulus));
            else
                PUSH(kept, atom);
        }
        Monomial rest = {term_long(1), term_collect(MULTIPLY, &kept)};
        PUSH_ALL(all, polynomial_multiply(product, (Polynomial){&rest, 1, 1}));
    }
    return polynomial_gather(all);
}

static Term centred(Term coefficient, Term modulus) {
    Term size = TERM(ABS, modulus), residue = TERM(MOD, coefficient, size);
    Term below = term_minus(residue, size);
    return mpz_cmpabs(mpq_numref(below->number), mpq_numref(residue->number)) < 0 ? below : residue;
}

static Polynomial remainder_of(Term dividend, Term modulus) {
    if (term_is_long(modulus, 0))
        return polynomial_of(dividend);
    Polynomial lifted = drop_inner_remainders(polynomial_of(dividend), modulus), kept = {0};
    EACH_VALUE(monomial, lifted) {
        if (is_nonzero_literal(modulus))
            monomial.coefficient = centred(monomial.coefficient, modulus);
        if (!is_product(modulus) || !product_divides(modulus, monomial.product))
            PUSH(kept, monomial);
    }
    kept = polynomial_gather(kept);
    return kept.count ? polynomial_atom(TERM(MOD, polynomial_term(kept), modulus)) : kept;
}

static Polynomial bitwise(Term term) {
    Kind kind = term->kind;
    Terms operands = {0};
    Term unit = term_make(kind, 0, NULL), literal = unit;
    for (size_t i = 0; i < term->count; i++) {
        Term arg = normalise(term->args[i]);
        for (size_t j = 0; j < (arg->kind == kind ? arg->count : 1); j++) {
            Term operand = arg->kind == kind ? arg->args[j] : arg;
            if (operand->kind == NUMBER)
                literal = TERM(kind, literal, operand);
            else
                PUSH(operands, operand);
        }
    }
    sort_by_id(operands);
    size_t kept = 0;
    for (size_t i = 0; i < operands.count; i++)
        if (kept && operands.items[kept - 1] == operands.items[i])
            kept -= kind == XOR;
        else
            operands.items[kept++] = operands.items[i];
    bool absorbs = kind != XOR && term_is_long(literal, kind == BIT_AND ? 0 : -1);
    operands.count = absorbs ? 0 : kept;
    if (literal != unit)
        PUSH(operands, literal);
    bool is_atom = operands.count > 1;
    Term result = term_collect(kind, &operands);
    return is_atom ? polynomial_atom(result) : polynomial_of(result);
}

static Term with_normal_arguments(Term term) {
    SCOPED Terms args = TERMS_FOR(arg, term_arguments(term), normalise(arg));
    return term_rebuild(term, args.items);
}

// Both forms of postcondition keep their shape, which tells what the preterm reads.
static Term preterm(Term term) {
    Term post = term->args[1];
    bool has_event = post->kind == PROBABILITY || term_is_indicator(post);
    return TERM(PRETERM, term->args[0], has_event ? with_normal_arguments(post) : normalise(post));
}

static Polynomial of_sum(Term normal) {
    const Term *args = normal->args;
    if (args[2]->loose)
        return polynomial_atom(normal);
    Term length = TERM(ADD, args[1], TERM(NEGATE, args[0]), term_long(1));
    return polynomial_of(TERM(MULTIPLY, args[2], TERM(MAX, length, term_long(0))));
}

// Of the kinds that `compute` leaves to it. Most stay atoms.
static Polynomial of_operation(Term term) {
    Term normal = with_normal_arguments(term);
    if (normal->kind != term->kind)
        return polynomial_of(normal);
    const Term *args = normal->args;
    if (term->kind == POWER)
        return power(args[0], args[1]);
    if (term->kind == MOD)
        return remainder_of(args[0], args[1]);
    if (term->kind == SUM)
        return of_sum(normal);
    // A literal exponent of an integer power is left only if it is negative.
    bool zero = (term->kind == INTEGER_POWER && args[1]->kind == NUMBER) ||
                (term->kind == PROBABILITY && args[0]->kind == FALSITY);
    return zero ? (Polynomial){0} : polynomial_atom(normal);
}

// A long product goes by halves, or each factor would sort all those before it again.
static Polynomial multiply_all(size_t count, const Term *factors) {
    enum { ONE_BY_ONE = 128 };
    if (count > ONE_BY_ONE) {
        Polynomial first = multiply_all(count / 2, factors);
        return polynomial_multiply(first, multiply_all(count - count / 2, factors + count / 2));
    }
    Polynomial result = polynomial_of(factors[0]);
    for (size_t i = 1; i < count; i++)
        result = polynomial_multiply(result, polynomial_of(factors[i]));
    return result;
}

static Polynomial compute(Term term) {
    const Term *args = term->args;
    Polynomial result = {0};
    switch (term->kind) {
    case NUMBER:
    case VARIABLE:
    case BOUND: return polynomial_atom(term);
    case NEGATE: return polynomial_scale(polynomial_of(args[0]), term_long(-1));
    case ADD:
        EACH_VALUE(summand, term_arguments(term))
            PUSH_ALL(result, polynomial_of(summand));
        return polynomial_gather(result);
    case MULTIPLY: return multiply_all(term->count, args);
    case DIVIDE: return polynomial_multiply(polynomial_of(args[0]), invert(polynomial_of(args[1])));
    case ANY_BITWISE: return bitwise(term);
    case MIN: return choice(TERM(AT_MOST, args[0], args[1]), args[0], args[1]);
    case MAX: return choice(TERM(AT_MOST, args[0], args[1]), args[1], args[0]);
    case ABS: return choice(TERM(AT_LEAST, args[0], term_long(0)), args[0], TERM(NEGATE, args[0]));
    case ITE: return choice(args[0], args[1], args[2]);
    case PRETERM: return polynomial_atom(preterm(term));
    case CALL:
    case DIV:
    case MOD:
    case POWER:
    case INTEGER_POWER:
    case ANY_QUANTIFIER:
    case WITNESS:
    case SUM:
    case PRODUCT:
    case ROOT:
    case PRIME:
    case ANY_ARRAY_TERM:
    case ANY_AVERAGE:
    case TRUTH:
    case FALSITY:
    case ANY_COMPARISON:
    case ANY_CONNECTIVE:
    case ANY_COMMAND: break;
    }
    return of_operation(term);
}

Polynomial polynomial_of(Term number) {
    return *REMEMBERED(&this_process.polynomials, number->id, ALLOCATED(compute(number)));
}

Term normalise(Term term) {
    if (term_is_literal(term) || term->kind == VARIABLE || term->kind == BOUND ||
        term->sort == SORT_COMMAND)
        return term;
    return REMEMBERED(&this_process.normal_forms, term->id,
                      term->sort == SORT_ARRAY     ? with_normal_arguments(term)
                      : term->sort == SORT_FORMULA ? normal_formula(term)
                                                   : polynomial_term(polynomial_of(term)));
}
