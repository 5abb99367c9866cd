// Rewritings in which one condition of a term settles another.
#include "tactics/sums/simplify.h"

#include "tactics/sums/parts.h"

enum { LARGEST_REVISITED_CHOICE = 400, MOST_COMPARED_CONDITIONS = 6, MOST_TRIED_FACTORS = 4 };

static Term visit_comparisons(Term term, void *context) {
    *(size_t *)context += term_is_comparison(term);
    return NULL;
}

static size_t comparison_count(Term term) {
    size_t count = 0;
    term_walk(term, visit_comparisons, &count);
    return count;
}

// Trying the cases of a term can take time that doubles with each comparison.
static bool is_small(Term term) {
    return term->size <= LARGEST_REVISITED_CHOICE && !(term->traits & (HAS_SUM | HAS_QUANTIFIER)) &&
           comparison_count(term) <= MOST_COMPARED_CONDITIONS;
}

Equation simplify_branches(Facts *facts, Term choice) {
    Term condition = choice->args[0];
    if (term_is_indicator(choice) || !is_small(choice))
        return NO_EQUATION;
    Facts *sides[] = {facts_assume(facts, condition), facts_assume(facts, TERM(NOT, condition))};
    Equation branches[2];
    for (size_t i = 0; i < 2; i++)
        branches[i] = simplify_under(sides[i], choice->args[1 + i]);
    // One branch may serve for both, as x does in ite(x > 0, x, 0) where x >= 0.
    for (size_t i = 0; i < 2 && !changes(branches[0]) && !changes(branches[1]); i++) {
        Term own = choice->args[1 + i], other = choice->args[2 - i];
        Step same = holds(sides[i], TERM(EQUAL, own, other));
        branches[i] = same ? equation_from(own, other, same) : branches[i];
    }
    if (!changes(branches[0]) && !changes(branches[1]))
        return NO_EQUATION;
    for (size_t i = 0; i < 2; i++) {
        Term own = choice->args[1 + i];
        branches[i] =
            chain(sides[i],
                  equation_by(choice, own,
                              rule_definition(equating(sides[i], choice, own), NO_STEPS, choice)),
                  branches[i]);
    }
    return join_cases(facts, condition, branches[0], branches[1]);
}

static bool multiplies_choices(Term number) {
    return SOME(monomial, polynomial_of(number),
                TOTAL(factor, FACTORS(monomial.product), factor->kind == ITE) > 1);
}

Equation simplify_factors(Facts *facts, Term polynomial) {
    if (!multiplies_choices(polynomial) || !is_small(polynomial))
        return NO_EQUATION;
    Terms choices = atoms_of_kind(polynomial, ITE);
    for (size_t i = 0; choices.count <= MOST_TRIED_FACTORS && i < choices.count; i++) {
        Term choice = choices.items[i];
        if (!term_is_long(choice->args[1], 0) && !term_is_long(choice->args[2], 0))
            continue;
        Equation split = simplify_by_cases(facts, polynomial, choice->args[0]);
        if (split.to && comparison_count(split.to) < comparison_count(polynomial))
            return split;
    }
    return NO_EQUATION;
}

Equation join_bounds(Facts *facts, Term conjunction) {
    for (size_t i = 0; i < conjunction->count; i++)
        for (size_t j = 0; j < conjunction->count; j++) {
            Term lower = conjunction->args[i], upper = conjunction->args[j];
            if (lower->kind != AT_LEAST || upper->kind != NOT || upper->args[0]->kind != AT_LEAST ||
                upper != normalise(TERM(AT_MOST, lower->args[0], lower->args[1])))
                continue;
            Terms parts = terms_of(conjunction->count, conjunction->args);
            parts.items[i] = parts.items[j] = TERM(EQUAL, lower->args[0], lower->args[1]);
            return equation_proved(facts, conjunction, term_collect(AND, &parts), NO_STEPS);
        }
    return NO_EQUATION;
}

static Equation drop_if_implied(Facts *facts, Term conjunction, bool reading_state) {
    for (size_t i = 0; i < conjunction->count; i++) {
        Term conjunct = conjunction->args[i];
        if (!(conjunct->traits & READS_STATE) == reading_state)
            continue;
        Terms others = terms_of(conjunction->count, conjunction->args);
        others.items[i] = others.items[--others.count];
        Term rest = term_collect(AND, &others);
        Step implied = holds(facts, TERM(IMPLIES, rest, conjunct));
        if (implied)
            return equivalence_from(facts, conjunction, rest, implied);
    }
    return NO_EQUATION;
}

Equation drop_implied_conjunct(Facts *facts, Term conjunction) {
    if (conjunction->count > MOST_COMPARED_CONDITIONS || conjunction->traits & HAS_SUM)
        return NO_EQUATION;
    Equation shorter = drop_if_implied(facts, conjunction, true);
    return shorter.to ? shorter : drop_if_implied(facts, conjunction, false);
}
