#include "solver/lemmas/candidates.h"

#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"

enum { MOST_CANDIDATES = 200, SMALL = 8 };

static void include(Terms *terms, Term term) {
    if (!terms_contain(*terms, term))
        APPEND(*terms, term);
}

// Where `number`, which stands under `binders` further binders, is about 0: if it is linear in
// the bound variable, and reads no other.
static void add_roots(Terms *roots, Term number, uint32_t binders, bool with_neighbours) {
    Term variable = term_bound(binders);
    Term slope = polynomial_coefficient(polynomial_of(number), variable);
    spend(40);
    if (term_is_long(slope, 0) || slope->sort != SORT_INTEGER || roots->count > MOST_CANDIDATES)
        return;
    Term rest = normalise(term_minus(TERM(MULTIPLY, slope, variable), number));
    if (rest->loose || rest->sort != SORT_INTEGER)
        return;
    Term root = normalise(TERM(DIVIDE, rest, slope));
    root = root->sort == SORT_INTEGER ? root : TERM(DIV, rest, slope);
    include(roots, root);
    for (long step = -1; with_neighbours && step <= 1; step += 2)
        include(roots, plus(root, step));
}

static void match(Candidates *candidates, Term pattern, uint32_t binders) {
    bool is_sum = pattern->kind == SUM || pattern->kind == PRODUCT; // whose ends are matched
    size_t first = pattern->kind == CELL, end = is_sum ? 2 : pattern->count;
    for (size_t i = first; i < end && is_lookup(pattern); i++)
        candidates->indexes |= occurs(term_bound(binders), pattern->args[i]);
    EACH_VALUE(atom, candidates->atoms)
        for (size_t i = first; same_operator(atom, pattern) && i < end; i++)
            add_roots(&candidates->matched, term_minus(pattern->args[i], atom->args[i]), binders,
                      pattern->kind == POWER || pattern->kind == INTEGER_POWER);
}

// For a * k + b, where a is not a literal: the quotient of -b by a.
static void add_quotient(Candidates *candidates, Term number) {
    Term zero = term_long(0), one = term_long(1), start = normalise(term_open(number, 1, &zero));
    Term slope = normalise(term_minus(term_open(number, 1, &one), start));
    if (slope->kind == NUMBER ||
        normalise(TERM(ADD, TERM(MULTIPLY, slope, term_bound(0)), start)) != normalise(number))
        return;
    bool negative = rational_sign(model_value(candidates->solver, slope)) < 0;
    APPEND(candidates->solved, negative ? TERM(DIV, start, TERM(NEGATE, slope))
                                        : TERM(DIV, TERM(NEGATE, start), slope));
}

// For an equation between a closed number and an xor or a remainder that holds the variable.
static void add_inverses(Candidates *candidates, Term gap) {
    EACH_VALUE(monomial, polynomial_of(gap)) {
        Term atom = monomial.product, variable = term_bound(0);
        if (!atom->loose || (atom->kind != XOR && atom->kind != MOD))
            continue;
        Term other = normalise(term_minus(atom, TERM(DIVIDE, gap, monomial.coefficient)));
        if (other->loose || other->sort != SORT_INTEGER)
            continue;
        Terms roots = {0};
        if (atom->kind == MOD)
            add_roots(&roots, term_minus(atom->args[0], other), 0, false);
        else
            APPEND(roots, TERM(XOR, atom, other, variable));
        EACH_VALUE(root, roots) {
            Term value = normalise(atom->kind == MOD ? TERM(MOD, root, atom->args[1]) : root);
            if (!value->loose)
                APPEND(candidates->matched, value);
        }
    }
}

static Term visit_patterns(Term term, uint32_t binders, void *context) {
    Candidates *candidates = context;
    spend(4);
    if (term->loose <= binders)
        return term;
    if (is_application(term) || is_operator_atom(term) || term->kind == SUM ||
        term->kind == PRODUCT)
        match(candidates, term, binders);
    if (term_is_comparison(term)) {
        Term gap = term_minus(term->args[0], term->args[1]);
        add_roots(&candidates->solved, gap, binders, true);
        if (!binders && gap->sort == SORT_INTEGER)
            add_quotient(candidates, gap);
        if (!binders && term->kind == EQUAL)
            add_inverses(candidates, gap);
    }
    return NULL;
}

Candidates candidates_for(Solver *solver, Terms atoms, Term universal) {
    Candidates candidates = {solver, atoms, .indexes = false};
    term_map(universal->args[0], visit_patterns, &candidates);
    return candidates;
}

void candidates_guess(Candidates *candidates, Term universal) {
    Terms witnesses = {0};
    EACH_VALUE(atom, candidates->atoms)
        if (atom->kind == WITNESS) {
            APPEND(witnesses, atom);
            APPEND(candidates->present, atom);
        }
    SCOPED Terms variables = free_variables(universal);
    EACH_VALUE(variable, variables)
        if (variable->sort == SORT_INTEGER)
            include(&candidates->present, variable);
    EACH_VALUE(atom, candidates->atoms)
        if (atom->sort == SORT_INTEGER && atom->kind != ITE &&
            candidates->present.count < MOST_CANDIDATES)
            include(&candidates->present, atom);
    EACH(a, witnesses)
        for (const Term *b = a + 1; b != a_end && candidates->guessed.count < MOST_CANDIDATES; b++)
            APPEND(candidates->guessed, TERM(MULTIPLY, *a, *b));
    for (long size = 0; size <= SMALL; size++) {
        APPEND(candidates->guessed, term_long(size));
        APPEND(candidates->guessed, term_long(-1 - size));
    }
    // Beside a root, a body may still depend on a remainder.
    for (size_t i = 0; i < candidates->solved.count && i < SMALL; i++)
        for (long step = -SMALL; step <= SMALL; step++)
            APPEND(candidates->guessed, TERM(ADD, candidates->solved.items[i], term_long(step)));
}
