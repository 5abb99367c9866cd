// The normal form of formulas. That of numbers is in normal_number.c.
#include "normal.h"

#include "polynomial.h"

#include <stdlib.h>

Term negation(Term formula) {
    return formula->kind == NOT ? formula->args[0] : TERM(NOT, formula);
}

static Term conjunction(size_t count, const Term *formulas) {
    Terms all = flattened(AND, count, formulas), kept = {0};
    qsort((void *)all.items, all.count, sizeof(Term), compare_ids);
    bool absurd = false;
    for (size_t i = 0; i < all.count; i++) {
        Term formula = all.items[i];
        absurd |= formula->kind == FALSITY ||
                  (formula->kind == NOT &&
                   bsearch(formula->args, all.items, all.count, sizeof(Term), compare_ids));
        if (formula->kind != TRUTH && (!i || formula != all.items[i - 1]))
            PUSH(kept, formula);
    }
    release((void *)all.items);
    Term result = term_collect(AND, &kept);
    return absurd ? term_truth(false) : result;
}

static Term conjoined(Term a, Term b) {
    return conjunction(2, (Term[]){a, b});
}

static Term implication(Term a, Term b) {
    return negation(conjoined(a, negation(b)));
}

static Term floor_of(Term number) {
    return TERM(DIV, term_mpz(mpq_numref(number->number)), term_mpz(mpq_denref(number->number)));
}

Term tighten(Term polynomial, bool *strict) {
    if (polynomial->kind == NUMBER)
        return polynomial;
    Term content = polynomial_content(polynomial), constant = polynomial_constant(polynomial);
    Term rest = polynomial_without_constant(polynomial);
    if (polynomial_times(rest, TERM(DIVIDE, term_long(1), content))->sort != SORT_INTEGER)
        return polynomial;
    Term units = TERM(DIVIDE, constant, content), whole = floor_of(units);
    if (*strict && whole == units)
        whole = term_minus(whole, term_long(1));
    *strict = false;
    return polynomial_plus(rest, TERM(MULTIPLY, whole, content));
}

// Of `polynomial = 0` or `polynomial >= 0`.
static Term comparison(Kind kind, Term polynomial) {
    Term constant = polynomial_constant(polynomial), rest = polynomial_without_constant(polynomial);
    if (rest->kind == NUMBER)
        return TERM(kind, constant, rest);
    if (term_is_indicator(monomial_product(rest))) {
        Term condition = monomial_product(rest)->args[0];
        Term with = TERM(kind, TERM(ADD, constant, monomial_coefficient(rest)), term_long(0));
        if (with == TERM(kind, constant, term_long(0)))
            return with;
        return with->kind == TRUTH ? condition : negation(condition);
    }
    Term factor = TERM(DIVIDE, term_long(1), polynomial_content(rest));
    bool negative = polynomial_leads_negative(rest);
    if (kind == EQUAL && negative)
        factor = TERM(NEGATE, factor);
    Term left = polynomial_times(rest, factor), opposite = TERM(MULTIPLY, constant, factor);
    if (left->sort != SORT_INTEGER)
        return TERM(kind, left, TERM(NEGATE, opposite));
    if (kind == EQUAL && opposite->sort != SORT_INTEGER)
        return term_truth(false);
    if (kind == EQUAL || !negative)
        return TERM(kind, left, TERM(NEGATE, floor_of(opposite)));
    left = polynomial_times(left, term_long(-1));
    return negation(TERM(AT_LEAST, left, TERM(ADD, floor_of(opposite), term_long(1))));
}

static Term universal(Term body) {
    return body->loose ? TERM(FORALL, body) : body;
}

static Term normal_formula(Term term, Term *args) {
    switch (term->kind) {
    case EQUAL: return comparison(EQUAL, polynomial_minus(args[0], args[1]));
    case UNEQUAL: return negation(comparison(EQUAL, polynomial_minus(args[0], args[1])));
    case AT_LEAST: return comparison(AT_LEAST, polynomial_minus(args[0], args[1]));
    case LESS: return negation(comparison(AT_LEAST, polynomial_minus(args[0], args[1])));
    case AT_MOST: return comparison(AT_LEAST, polynomial_minus(args[1], args[0]));
    case GREATER: return negation(comparison(AT_LEAST, polynomial_minus(args[1], args[0])));
    case NOT: return negation(args[0]);
    case AND: return conjunction(term->count, args);
    case OR:
        for (size_t i = 0; i < term->count; i++)
            args[i] = negation(args[i]);
        return negation(conjunction(term->count, args));
    case IMPLIES: return implication(args[0], args[1]);
    case IFF: return conjoined(implication(args[0], args[1]), implication(args[1], args[0]));
    case ITE:
        return conjoined(implication(args[0], args[1]), implication(negation(args[0]), args[2]));
    case FORALL: return universal(args[0]);
    case EXISTS: return negation(universal(negation(args[0])));
    default: return term_rebuild(term, args); // a call, `prime`, or that a mean converges
    }
}

static Map known;

void normal_forget(void) {
    known = (Map){0};
}

Term normal(Term term) {
    if (!term->count || term->sort == SORT_COMMAND)
        return term;
    Term result = map_get(&known, term->id);
    if (result)
        return result;
    Term *args = allocate(term->count, sizeof(Term));
    for (size_t i = 0; i < term->count; i++)
        args[i] = normal(term->args[i]);
    result = term->sort == SORT_ARRAY     ? term_rebuild(term, args)
             : term->sort == SORT_FORMULA ? normal_formula(term, args)
                                          : normal_number(term, args);
    release((void *)args);
    map_put(&known, term->id, result);
    return result;
}
