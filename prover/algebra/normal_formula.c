// The normal form of formulas. A comparison is `p >= c` or `p = c`, where c is a literal, and p
// has no constant and whole, coprime coefficients.
#include "algebra/internal.h"

#include "algebra/literal.h"

Term normal_negation(Term normal) {
    return normal->kind == NOT ? normal->args[0] : TERM(NOT, normal);
}

static Term about_indicator(Kind relation, Monomial only, Term limit) {
    Term if_true = TERM(relation, only.coefficient, limit);
    if (if_true == TERM(relation, term_long(0), limit))
        return if_true;
    Term formula = only.product->args[0];
    return if_true->kind == TRUTH ? formula : normal_negation(formula);
}

// `left relation right`, for EQUAL or AT_LEAST.
static Term compare(Kind relation, Term left, Term right) {
    Polynomial difference =
        polynomial_add(polynomial_of(left), polynomial_scale(polynomial_of(right), term_long(-1)));
    Term limit = TERM(NEGATE, polynomial_coefficient(difference, term_long(1)));
    Polynomial varying = polynomial_without_constant(difference);
    if (!varying.count)
        return TERM(relation, term_long(0), limit);
    if (varying.count == 1 && term_is_indicator(varying.items[0].product))
        return about_indicator(relation, varying.items[0], limit);

    bool whole = EVERY(monomial, varying, monomial.product->sort == SORT_INTEGER);
    bool flips = mpq_sgn(varying.items[0].coefficient->number) < 0 && (whole || relation == EQUAL);
    Term factor = TERM(DIVIDE, term_long(flips ? -1 : 1), polynomial_content(varying));
    Term side = polynomial_term(polynomial_scale(varying, factor));
    limit = TERM(MULTIPLY, limit, factor);
    if (!whole)
        return TERM(relation, side, limit);
    if (relation == EQUAL)
        return limit->sort == SORT_INTEGER ? TERM(EQUAL, side, limit) : term_truth(false);
    if (!flips)
        return TERM(AT_LEAST, side, literal_ceiling(limit));
    return TERM(
        NOT, TERM(AT_LEAST, side, term_minus(term_long(1), literal_ceiling(TERM(NEGATE, limit)))));
}

// Of the formulas, or of their negations.
static Term conjunction(size_t count, const Term *formulas, bool negated) {
    Terms parts = {0};
    SCOPED_MAP(present);
    for (size_t i = 0; i < count; i++) {
        Term normal = normalise(formulas[i]);
        normal = negated ? normal_negation(normal) : normal;
        for (size_t j = 0; j < (normal->kind == AND ? normal->count : 1); j++) {
            Term part = normal->kind == AND ? normal->args[j] : normal;
            if (part->kind != TRUTH && map_mark(&present, part->id))
                PUSH(parts, part);
        }
    }
    bool refuted =
        SOME(part, parts,
             part->kind == FALSITY || (part->kind == NOT && map_get(&present, part->args[0]->id)));
    sort_by_id(parts);
    Term result = term_collect(AND, &parts);
    return refuted ? term_truth(false) : result;
}

static Term universal(Term body) {
    return body->loose ? TERM(FORALL, body) : body;
}

static Term both_implications(Term a, Term b, Term c, Term d) {
    return normalise(TERM(AND, TERM(IMPLIES, a, b), TERM(IMPLIES, c, d)));
}

Term normal_formula(Term formula) {
    const Term *args = formula->args;
    switch (formula->kind) {
    case EQUAL:
    case AT_LEAST: return compare(formula->kind, args[0], args[1]);
    case AT_MOST: return compare(AT_LEAST, args[1], args[0]);
    case UNEQUAL: return normal_negation(compare(EQUAL, args[0], args[1]));
    case LESS: return normal_negation(compare(AT_LEAST, args[0], args[1]));
    case GREATER: return normal_negation(compare(AT_LEAST, args[1], args[0]));
    case NOT: return normal_negation(normalise(args[0]));
    case AND: return conjunction(formula->count, args, false);
    case OR: return normal_negation(conjunction(formula->count, args, true));
    case IMPLIES: return normalise(TERM(OR, TERM(NOT, args[0]), args[1]));
    case IFF: return both_implications(args[0], args[1], args[1], args[0]);
    case ITE: return both_implications(args[0], args[1], TERM(NOT, args[0]), args[2]);
    case FORALL: return universal(normalise(args[0]));
    case EXISTS: return normal_negation(universal(normal_negation(normalise(args[0]))));
    case ANY_LITERAL:
    case VARIABLE:
    case BOUND:
    case CALL:
    case ANY_ARITHMETIC:
    case ROOT:
    case PRIME:
    case WITNESS:
    case SUM:
    case PRODUCT:
    case ANY_ARRAY_TERM:
    case ANY_MEASURE:
    case ANY_COMMAND: break;
    }
    // A table's formula, `prime`, or that a mean converges.
    SCOPED Terms normal_args = TERMS_FOR(arg, term_arguments(formula), normalise(arg));
    return term_rebuild(formula, normal_args.items);
}
