#include "solver/powers/view.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/workspace.h"
#include "solver/core/terms.h"

enum { LARGEST_ROOT = 64 };

Terms scene_power_atoms(const Solver *solver) {
    Terms atoms = {0};
    EACH(atom, solver_scene(solver)->atoms)
        if ((*atom)->kind == POWER)
            APPEND(atoms, *atom);
    return atoms;
}

static void include_monomials(Terms *monomials, Term number) {
    Polynomial polynomial = polynomial_of(number);
    spend(polynomial.count);
    EACH_VALUE(monomial, polynomial)
        if (SOME(factor, FACTORS(monomial.product), factor->kind == POWER) &&
            !terms_contain(*monomials, monomial.product))
            APPEND(*monomials, monomial.product);
}

Terms scene_monomials(const Solver *solver) {
    Terms monomials = {0};
    const Scene *scene = solver_scene(solver);
    if (!scene_power_atoms(solver).count)
        return monomials;
    EACH(fact, scene->facts)
        if (term_is_comparison(without_negation(*fact)))
            include_monomials(&monomials, without_negation(*fact)->args[0]);
    EACH(atom, scene->atoms)
        EACH_VALUE(operand, operands_of(*atom))
            include_monomials(&monomials, operand);
    return monomials;
}

static bool is_perfect_power(mpq_srcptr value) {
    return mpq_sgn(value) > 0 && mpq_cmp_si(value, 1, 1) &&
           mpz_perfect_power_p(mpq_numref(value)) && mpz_perfect_power_p(mpq_denref(value));
}

Term literal_root(Term literal, Term *times) {
    SCOPED_MPQ(root);
    SCOPED_MPQ(next);
    mpq_set(root, literal->number);
    long multiple = 1;
    bool is_power = is_perfect_power(root);
    for (unsigned long k = 2; k <= LARGEST_ROOT && is_power;) {
        if (mpz_root(mpq_numref(next), mpq_numref(root), k) &&
            mpz_root(mpq_denref(next), mpq_denref(root), k)) {
            mpq_swap(root, next);
            multiple *= (long)k;
            is_power = is_perfect_power(root);
        } else
            k++;
    }
    if (mpz_cmpabs(mpq_numref(root), mpq_denref(root)) > 0) {
        mpq_inv(root, root);
        multiple = -multiple;
    }
    Term result = term_number(root);
    *times = term_long(multiple);
    return result;
}

bool has_literal_base(Term atom) {
    return atom->kind == POWER && atom->args[0]->kind == NUMBER && mpq_sgn(atom->args[0]->number);
}

bool is_closed_power(Term atom) {
    return has_literal_base(atom) && atom->args[1]->kind == NUMBER;
}

Term monomial_without(Term monomial, Term atom) {
    Terms others = {0};
    EACH_VALUE(factor, FACTORS(monomial)) {
        if (factor == atom)
            atom = NULL;
        else
            APPEND(others, factor);
    }
    return term_make(MULTIPLY, others.count, others.items);
}

// All powers of the root that one exponent can stand for: of the closed ones, only one.
static Power gathered(Term monomial, Terms factors, Term root) {
    Power power = {monomial, term_long(1), root, term_long(0)};
    bool has_closed = false;
    EACH(factor, factors) {
        Term times = NULL;
        bool joins = has_literal_base(*factor) && literal_root((*factor)->args[0], &times) == root;
        if (joins && is_closed_power(*factor)) {
            joins = !has_closed && term_is_long(TERM(ABS, times), 1);
            has_closed |= joins;
        }
        if (joins)
            power.exponent = TERM(ADD, power.exponent, TERM(MULTIPLY, times, (*factor)->args[1]));
        else
            power.rest = TERM(MULTIPLY, power.rest, *factor);
    }
    power.rest = normalise(power.rest);
    power.exponent = normalise(power.exponent);
    return power;
}

static size_t bits_of_bases(Term monomial) {
    return TOTAL(factor, FACTORS(monomial),
                 has_literal_base(factor) && !is_closed_power(factor)
                     ? rational_bits(rational_of(factor->args[0]))
                     : 0);
}

// The normal form merges the bases of b^(X - n) * c^(Y - n) at n. A fact on X - n shows how to
// take them apart again.
static void add_along(Powers *powers, Power own, Term comparison) {
    Polynomial form = polynomial_of(comparison->args[0]), exponent = polynomial_of(own.exponent);
    Term times = NULL;
    EACH(part, form) {
        if (part->product->kind != VARIABLE || part->product->sort != SORT_INTEGER ||
            !occurs(part->product, own.monomial))
            return;
        Term slope = polynomial_coefficient(exponent, part->product);
        if (!term_is_long(slope, 0))
            times = times || !(part->product->traits & READS_STATE)
                        ? term_long(0)
                        : TERM(DIVIDE, slope, part->coefficient);
    }
    if (form.count < 2 || !times || term_is_long(times, 0) || times->sort != SORT_INTEGER)
        return;
    Term along = normalise(TERM(MULTIPLY, times, comparison->args[0]));
    Term rest =
        normalise(TERM(MULTIPLY, own.rest, power_of(own.base, term_minus(own.exponent, along))));
    if (bits_of_bases(rest) < bits_of_bases(own.rest))
        APPEND(*powers, (Power){own.monomial, rest, own.base, along});
}

static void add_merged(Powers *powers, const Solver *solver, size_t first) {
    size_t last = powers->count;
    for (size_t i = first; last - first > 1 && i < last; i++)
        EACH_VALUE(fact, solver_scene(solver)->facts)
            if (powers->items[i].base->kind == NUMBER && term_is_comparison(without_negation(fact)))
                add_along(powers, powers->items[i], without_negation(fact));
}

Powers scene_powers(const Solver *solver) {
    Powers powers = {0};
    EACH_VALUE(monomial, scene_monomials(solver)) {
        Terms factors = FACTORS(monomial);
        size_t first = powers.count;
        EACH_VALUE(factor, factors) {
            if (factor->kind != POWER)
                continue;
            Term times = NULL, atom = factor;
            Power power = has_literal_base(atom)
                              ? gathered(monomial, factors, literal_root(atom->args[0], &times))
                              : (Power){monomial, monomial_without(monomial, atom), atom->args[0],
                                        atom->args[1]};
            bool known = term_is_long(power.exponent, 0);
            for (size_t i = first; i < powers.count; i++)
                known |= powers.items[i].base == power.base &&
                         powers.items[i].exponent == power.exponent;
            if (!known)
                APPEND(powers, power);
            spend(20);
        }
        add_merged(&powers, solver, first);
    }
    return powers;
}
