// The value of an operation on literals, which is all the meaning that reading a source needs.
#include "bounds.h"
#include "failure.h"
#include "signature.h"

static size_t bits(mpq_srcptr value) {
    return mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2);
}

static size_t limbs(mpq_srcptr value) {
    return mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value));
}

// Long numbers cost steps by their length, as operands and as results.
static void spend_on(mpq_srcptr value) {
    terms_spend(limbs(value) * GMP_NUMB_BITS / 256 * 32);
}

void require_number_fits(mpq_srcptr value) {
    REQUIRE_LIMIT(limbs(value) == 2 || bits(value) <= MAX_NUMBER_BITS,
                  "a number passes the limit of %d bits", MAX_NUMBER_BITS);
    spend_on(value);
}

static bool fold_power(mpq_ptr base, mpz_srcptr exponent) {
    bool grows = bits(base) > 2; // all but 0, 1 and -1
    if (grows && mpz_cmpabs_ui(exponent, MAX_FOLDED_POWER_BITS / (bits(base) - 2)) > 0)
        return false;
    unsigned long times = grows                ? mpz_get_ui(exponent)
                          : !mpz_sgn(exponent) ? 0
                                               : 2 - (mpz_odd_p(exponent) ? 1UL : 0UL);
    mpz_pow_ui(mpq_numref(base), mpq_numref(base), times);
    mpz_pow_ui(mpq_denref(base), mpq_denref(base), times);
    if (mpz_sgn(exponent) < 0 && mpq_sgn(base))
        mpq_inv(base, base);
    return true;
}

// Sets `a` to `a` op `b`.
static bool fold_pair(Kind kind, mpq_ptr a, mpq_srcptr b) {
    mpz_ptr whole = mpq_numref(a);
    if (!mpq_sgn(b) && (kind == DIVIDE || kind == DIV || kind == MOD)) {
        if (kind != MOD)
            mpq_set_ui(a, 0, 1);
        return true;
    }
    switch (kind) {
    case ADD: mpq_add(a, a, b); break;
    case MULTIPLY: mpq_mul(a, a, b); break;
    case DIVIDE: mpq_div(a, a, b); break;
    case DIV: (mpq_sgn(b) > 0 ? mpz_fdiv_q : mpz_cdiv_q)(whole, whole, mpq_numref(b)); break;
    case MOD: mpz_mod(whole, whole, mpq_numref(b)); break;
    case XOR: mpz_xor(whole, whole, mpq_numref(b)); break;
    case BIT_AND: mpz_and(whole, whole, mpq_numref(b)); break;
    case BIT_OR: mpz_ior(whole, whole, mpq_numref(b)); break;
    case POWER: return fold_power(a, mpq_numref(b));
    case MIN:
    case MAX:
        if ((mpq_cmp(b, a) < 0) == (kind == MIN))
            mpq_set(a, b);
        break;
    default: return false;
    }
    require_number_fits(a);
    return true;
}

static bool is_short(Term literal) {
    return literal->sort == SORT_INTEGER && mpz_fits_sint_p(mpq_numref(literal->number));
}

static Term fold_number(Kind kind, size_t count, const Term *args) {
    if ((kind == ADD || kind == MULTIPLY) && count == 2 && is_short(args[0]) && is_short(args[1])) {
        long a = mpz_get_si(mpq_numref(args[0]->number)),
             b = mpz_get_si(mpq_numref(args[1]->number));
        return term_long(kind == ADD ? a + b : a * b);
    }
    mpq_t value;
    mpq_init(value);
    mpq_set(value, args[0]->number);
    if (kind == NEGATE || (kind == ABS && mpq_sgn(value) < 0))
        mpq_neg(value, value);
    bool folded = true;
    for (size_t i = 1; i < count; i++)
        folded = fold_pair(kind, value, args[i]->number);
    Term term = folded ? term_number(value) : NULL;
    mpq_clear(value);
    return term;
}

static bool fold_formula(Kind kind, size_t count, const Term *args) {
    int order = KIND_IS(kind, ANY_COMPARISON) ? mpq_cmp(args[0]->number, args[1]->number) : 0;
    size_t truths = 0;
    for (size_t i = 0; i < count; i++)
        truths += args[i]->kind == TRUTH;
    switch (kind) {
    case ANY_COMPARISON: return order_satisfies(kind, (order > 0) - (order < 0));
    case NOT: return truths == 0;
    case AND: return truths == count;
    case OR: return truths > 0;
    case IMPLIES: return args[0]->kind == FALSITY || args[1]->kind == TRUTH;
    default: return truths != 1; // IFF
    }
}

Term fold_literals(Kind kind, size_t count, const Term *args) {
    if (!KIND_IS(kind, ANY_OPERATION))
        return NULL;
    for (size_t i = 0; i < count; i++)
        if (!term_is_literal(args[i]))
            return NULL;
    for (size_t i = 0; i < count; i++)
        if (args[i]->kind == NUMBER)
            spend_on(args[i]->number);
    if (kind == ITE)
        return args[args[0]->kind == TRUTH ? 1 : 2];
    return KIND_IS(kind, ANY_ARITHMETIC) ? fold_number(kind, count, args)
                                         : term_truth(fold_formula(kind, count, args));
}
