// Spells normal forms the way people write them.
#include "algebra/internal.h"
#include "base/process.h"

static Term spell(Term normal);

// How many equal atoms from `first` on may be written as one power. The power of a divisor that is
// a sum would be multiplied out, and so be another atom.
static size_t repeats(Terms atoms, size_t first) {
    enum { LONGEST_POWER = 64 }; // that the normal form multiplies out
    Term atom = atoms.items[first];
    size_t count = 1;
    while (first + count < atoms.count && atoms.items[first + count] == atom &&
           count < LONGEST_POWER)
        count++;
    return count < 3 || (atom->kind == DIVIDE && atom->args[1]->kind == ADD) ? 1 : count;
}

static Term spell_monomial(Monomial monomial) {
    SCOPED Terms atoms = product_atoms(monomial.product);
    SCOPED Terms below = {0};
    Terms above = {0};
    mpq_srcptr coefficient = monomial.coefficient->number;
    if (mpz_cmp_ui(mpq_numref(coefficient), 1))
        PUSH(above, term_mpz(mpq_numref(coefficient)));
    for (size_t i = 0, times; i < atoms.count; i += times) {
        Term atom = atoms.items[i];
        times = repeats(atoms, i);
        Term factor = spell(atom->kind == DIVIDE ? atom->args[1] : atom);
        factor = times > 1 ? TERM(POWER, factor, term_long((long)times)) : factor;
        PUSH(*(atom->kind == DIVIDE ? &below : &above), factor);
    }
    if (mpz_cmp_ui(mpq_denref(coefficient), 1))
        PUSH(below, term_mpz(mpq_denref(coefficient)));
    Term result = term_collect(MULTIPLY, &above);
    for (size_t i = 0; i < below.count; i++)
        result = TERM(DIVIDE, result, below.items[i]);
    return result;
}

// The monomials of one sign, without that sign, and with the constant last.
static Terms spell_side(Polynomial polynomial, int sign) {
    Terms side = {0};
    size_t shift = polynomial.count - polynomial_without_constant(polynomial).count;
    for (size_t i = 0; i < polynomial.count; i++) {
        Monomial monomial = polynomial.items[(i + shift) % polynomial.count];
        if (mpq_sgn(monomial.coefficient->number) == sign)
            PUSH(side,
                 spell_monomial((Monomial){TERM(ABS, monomial.coefficient), monomial.product}));
    }
    return side;
}

static Term spell_polynomial(Polynomial polynomial) {
    Terms added = spell_side(polynomial, 1), taken = spell_side(polynomial, -1);
    for (size_t i = 0; i < taken.count; i++)
        PUSH(added, TERM(NEGATE, taken.items[i]));
    release((void *)taken.items);
    return term_collect(ADD, &added);
}

static Term spell_comparison(Term comparison, bool negated) {
    Polynomial varying = polynomial_of(comparison->args[0]);
    Term limit = comparison->args[1];
    Terms left = spell_side(varying, 1), right = spell_side(varying, -1);
    Kind relation = negated ? LESS : AT_LEAST;
    if (comparison->kind == EQUAL)
        relation = negated ? UNEQUAL : EQUAL;
    if (!left.count) {
        Kind mirrored = relation == LESS ? GREATER : relation == AT_LEAST ? AT_MOST : relation;
        return TERM(mirrored, term_collect(ADD, &right), TERM(NEGATE, limit));
    }
    if (comparison->kind == AT_LEAST && comparison->args[0]->sort == SORT_INTEGER && right.count &&
        term_is_long(limit, 1)) {
        relation = negated ? AT_MOST : GREATER;
        limit = term_long(0);
    }
    if (mpq_sgn(limit->number) < 0 && right.count)
        PUSH(left, TERM(NEGATE, limit));
    else if (mpq_sgn(limit->number))
        PUSH(right, limit);
    Term first = term_collect(ADD, &left);
    return TERM(relation, first, term_collect(ADD, &right));
}

static Term spell_negation(Term normal) {
    if (term_is_comparison(normal))
        return spell_comparison(normal, true);
    if (normal->kind == FORALL)
        return TERM(EXISTS, spell(normal_negation(normal->args[0])));
    if (normal->kind != AND)
        return TERM(NOT, spell(normal));
    return JOINED(OR, part, term_arguments(normal), spell(normal_negation(part)));
}

static Term spell_arguments(Term normal) {
    SCOPED Terms args = TERMS_FOR(part, term_arguments(normal), spell(part));
    return term_rebuild(normal, args.items);
}

static Term spell_compound(Term normal) {
    if (normal->kind == NOT)
        return spell_negation(normal->args[0]);
    if (term_is_comparison(normal))
        return spell_comparison(normal, false);
    bool is_polynomial = normal->kind == ADD || normal->kind == MULTIPLY;
    return is_polynomial ? spell_polynomial(polynomial_of(normal)) : spell_arguments(normal);
}

static Term spell(Term normal) {
    if (!normal->count || normal->sort == SORT_COMMAND)
        return normal;
    return REMEMBERED(&this_process.readable_forms, normal->id, spell_compound(normal));
}

Term readable(Term term) {
    return spell(normalise(term));
}
