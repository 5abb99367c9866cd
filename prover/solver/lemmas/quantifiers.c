// A false `forall` gets a witness, and a true one those instances that the model violates.
#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/lemmas.h"

enum { INSTANCES_PER_ROUND = 3, QUICK_ROUNDS = 12, MOST_CANDIDATES = 200, SMALL = 8 };

// The checker puts no state into a formula that holds a probability.
static bool may_open(Term universal, Term value) {
    return !(universal->traits & (READS_MEASURE | HAS_PRETERM)) || !(value->traits & READS_STATE);
}

static Term instance(Term universal, Term value) {
    spend_on_rewriting(universal);
    return term_open(universal->args[0], 1, &value);
}

void lemmas_on_witnesses(Solver *solver) {
    EACH(fact, solver_scene(solver)->facts) {
        if ((*fact)->kind != NOT || (*fact)->args[0]->kind != FORALL ||
            solver_visits(solver, *fact, "witness"))
            continue;
        Term universal = (*fact)->args[0], witness = TERM(WITNESS, TERM(NOT, universal->args[0]));
        if (may_open(universal, witness))
            lemma_define(solver, *fact,
                         rule_quantifier(lemma_implication(instance(universal, witness), universal),
                                         NO_STEPS, universal, NULL));
    }
}

// Values for the bound variable, the more promising in the earlier lists.
typedef struct {
    Solver *solver;
    Terms matched, solved, guessed;
} Candidates;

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
    APPEND(*roots, root);
    for (long step = -1; with_neighbours && step <= 1; step += 2)
        APPEND(*roots, normalise(TERM(ADD, root, term_long(step))));
}

static void match(Candidates *candidates, Term pattern, uint32_t binders) {
    EACH(atom, solver_scene(candidates->solver)->atoms)
        for (size_t i = pattern->kind == CELL; same_operator(*atom, pattern) && i < pattern->count;
             i++)
            add_roots(&candidates->matched, term_minus(pattern->args[i], (*atom)->args[i]), binders,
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
    if (is_application(term) || is_operator_atom(term))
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

static void guess(Candidates *candidates, Term universal) {
    Terms variables = variables_of(universal, READS_PARAMETER | READS_STATE | READS_AUXILIARY);
    EACH(variable, variables)
        if ((*variable)->sort == SORT_INTEGER)
            APPEND(candidates->guessed, *variable);
    release((void *)variables.items);
    EACH(atom, solver_scene(candidates->solver)->atoms)
        if ((*atom)->sort == SORT_INTEGER && (*atom)->kind != ITE &&
            candidates->guessed.count < MOST_CANDIDATES)
            APPEND(candidates->guessed, *atom);
    EACH(a, solver_scene(candidates->solver)->atoms)
        for (const Term *b = a;
             (*a)->kind == WITNESS && b != a_end && candidates->guessed.count < MOST_CANDIDATES;
             b++)
            if ((*b)->kind == WITNESS && b != a)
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

static size_t add_violated(Solver *solver, Term universal, Terms values, size_t most) {
    size_t added = 0;
    for (size_t i = 0; i < values.count && added < most; i++) {
        if (!may_open(universal, values.items[i]))
            continue;
        Term body = instance(universal, values.items[i]);
        if (!model_holds(solver, body))
            added += lemma_define(solver, universal,
                                  rule_quantifier(lemma_implication(universal, body), NO_STEPS,
                                                  universal, values.items[i]));
    }
    return added;
}

void lemmas_on_instances(Solver *solver) {
    EACH_VALUE(universal, solver_scene(solver)->facts) {
        if (universal->kind != FORALL || solver_visits(solver, universal, "instances") >
                                             QUICK_ROUNDS * (1 + solver_effort(solver)))
            continue;
        Candidates candidates = {.solver = solver};
        term_map(universal->args[0], visit_patterns, &candidates);
        size_t added = add_violated(solver, universal, candidates.matched, INSTANCES_PER_ROUND);
        if (added + add_violated(solver, universal, candidates.solved, INSTANCES_PER_ROUND))
            continue;
        guess(&candidates, universal);
        add_violated(solver, universal, candidates.guessed, 1);
    }
}
