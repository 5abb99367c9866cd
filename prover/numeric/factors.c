#include "numeric/factors.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

static Term term_of_fmpz(const fmpz_t value) {
    SCOPED_MPZ(whole);
    fmpz_get_mpz(whole, value);
    return term_mpz(whole);
}

static Term term_of(const fmpz_mpoly_t polynomial, Terms atoms, const fmpz_mpoly_ctx_t ring) {
    Terms summands = {0};
    for (slong i = 0; i < polynomial->length; i++) {
        Terms factors = {0};
        PUSH(factors, term_of_fmpz(polynomial->coeffs + i));
        for (size_t j = 0; j < atoms.count; j++)
            for (slong k = fmpz_mpoly_get_term_var_exp_si(polynomial, i, (slong)j, ring); k > 0;
                 k--)
                PUSH(factors, atoms.items[j]);
        PUSH(summands, term_collect(MULTIPLY, &factors));
    }
    return normalise(term_collect(ADD, &summands));
}

static void set_polynomial(fmpz_mpoly_t result, Term polynomial, Terms atoms,
                           const fmpz_mpoly_ctx_t ring) {
    SCOPED ulong *exponents = allocate(atoms.count, sizeof(ulong));
    fmpz_t coefficient;
    fmpz_init(coefficient);
    EACH_VALUE(monomial, polynomial_of(polynomial)) {
        for (size_t i = 0; i < atoms.count; i++)
            exponents[i] = TOTAL(atom, FACTORS(monomial.product), atom == atoms.items[i]);
        fmpz_set_mpz(coefficient, mpq_numref(monomial.coefficient->number));
        fmpz_mpoly_set_coeff_fmpz_ui(result, coefficient, exponents, ring);
    }
    fmpz_clear(coefficient);
}

bool polynomial_split(Term polynomial, Term factors[2]) {
    SCOPED Terms atoms = {0};
    EACH_VALUE(monomial, polynomial_of(polynomial))
        terms_include_all(&atoms, FACTORS(monomial.product));
    if (!atoms.count)
        return false;
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t whole;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_ctx_init(ring, (slong)atoms.count, ORD_LEX);
    fmpz_mpoly_init(whole, ring);
    fmpz_mpoly_factor_init(found, ring);
    set_polynomial(whole, polynomial, atoms, ring);
    bool splits = fmpz_mpoly_factor(found, whole, ring);
    if (splits) {
        fmpz_mpoly_factor_sort(found, ring);
        fmpz_mpoly_divides(whole, whole, found->poly, ring);
        factors[0] = term_of(found->poly, atoms, ring);
        factors[1] = term_of(whole, atoms, ring);
        splits = !term_is_long(factors[1], 1) && !term_is_long(factors[1], -1);
    }
    fmpz_mpoly_factor_clear(found, ring);
    fmpz_mpoly_clear(whole, ring);
    fmpz_mpoly_ctx_clear(ring);
    return splits;
}
