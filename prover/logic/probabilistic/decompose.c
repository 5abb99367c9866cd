#include "logic/probabilistic/decompose.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "solver/solver.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

enum { MAX_CASES = 40, MAX_EVENTS = 200, MAX_SPLIT_SIZE = 3000 };

static bool is_part_of_state(Term term) {
    return term->kind == CELL ||
           (term->kind == VARIABLE && term->traits & READS_STATE && term->sort != SORT_ARRAY);
}

// The value that an equation gives a program variable of the function, in terms that read no state.
static bool solves(Term equation, Term function, Binding *solution) {
    if (equation->kind != EQUAL)
        return false;
    Term gap = term_minus(equation->args[0], equation->args[1]);
    Terms variables = variables_of(gap, READS_STATE);
    if (variables.count != 1 || !occurs(variables.items[0], function))
        return false;
    *solution = (Binding){variables.items[0], solved_for(gap, variables.items[0])};
    return solution->value;
}

static Term put_in_known_values(Term given, Term function, Steps *lemmas) {
    Terms conjuncts = conjuncts_of(normalise(given)), equations = {0};
    Changes changes = {0};
    Term result = function;
    for (size_t i = 0; i < conjuncts.count; i++) {
        Binding solution;
        if (!solves(conjuncts.items[i], result, &solution))
            continue;
        result = substitute_one(result, solution.name, solution.value);
        PUSH(changes, (Change){solution.name, solution.name, solution.value});
        PUSH(equations, conjuncts.items[i]);
    }
    result = normalise(result);
    if (equations.count)
        PUSH(*lemmas, rule_congruence(claim_clause(equations, TERMS(TERM(EQUAL, function, result))),
                                      NO_STEPS, function, changes));
    return result;
}

// An atom that reads the state and is no indicator, or NULL.
static Term obstacle_in(Term function) {
    EACH_VALUE(monomial, polynomial_of(function))
        EACH_VALUE(atom, FACTORS(monomial.product))
            if (atom->traits & READS_STATE && !term_is_indicator(atom))
                return atom;
    return NULL;
}

typedef struct {
    Context *context;
    Term given;
    size_t cases_left;
    Terms summands; // [path] * value
} Splitting;

// Splits on conditions, and then on the values of variables, until no obstacle is left.
static bool split(Splitting *splitting, Term path, Term function) {
    Term obstacle = obstacle_in(function);
    Term inside = normalise(TERM(AND, splitting->given, path));
    Answer answer =
        solver_decide(splitting->context, (Question){inside, term_truth(false), .effort = 0});
    if (answer.proof)
        return true;
    if (!splitting->cases_left--)
        return false;
    if (!obstacle) {
        PUSH(splitting->summands, TERM(MULTIPLY, term_indicator(path), function));
        return true;
    }
    Term condition = NULL, yes = NULL, no = function;
    if (obstacle->kind == ITE) {
        condition = obstacle->args[0];
        yes = substitute_one(function, condition, term_truth(true));
        no = substitute_one(function, condition, term_truth(false));
    } else if (answer.model) {
        Terms unknowns = subterms_where(obstacle, is_part_of_state);
        Term value = unknowns.count ? value_of(NULL, unknowns.items[0], *answer.model) : NULL;
        condition = value ? TERM(EQUAL, unknowns.items[0], value) : NULL;
        yes = value ? substitute_one(function, unknowns.items[0], value) : NULL;
    }
    return yes && split(splitting, normalise(TERM(AND, path, condition)), normalise(yes)) &&
           split(splitting, normalise(TERM(AND, path, TERM(NOT, condition))), normalise(no));
}

static Term without_obstacles(Context *context, Term given, Term function, Steps *lemmas) {
    Splitting splitting = {context, given, MAX_CASES, NO_TERMS};
    if (function->size > MAX_SPLIT_SIZE || !split(&splitting, term_truth(true), function))
        return NULL;
    Term result = normalise(term_collect(ADD, &splitting.summands));
    return side_condition(context, lemmas, given, TERM(EQUAL, function, result), NO_STEPS) ? result
                                                                                           : NULL;
}

// A product of indicators is the indicator of a conjunction.
static bool add_monomial(Context *context, Decomposition *decomposition, Monomial monomial) {
    Terms atoms = product_atoms(monomial.product), factors = TERMS(monomial.coefficient),
          conditions = {0};
    for (size_t i = 0; i < atoms.count; i++) {
        if (atoms.items[i]->traits & READS_STATE)
            PUSH(conditions, atoms.items[i]->args[0]);
        else
            PUSH(factors, atoms.items[i]);
    }
    Term coefficient = normalise(term_collect(MULTIPLY, &factors));
    Term event = normalise(term_collect(AND, &conditions));
    if (event->kind != FALSITY)
        combination_add(&decomposition->combination, coefficient, TERM(PROBABILITY, event));
    Term joined =
        TERM(EQUAL, monomial_term(monomial), TERM(MULTIPLY, coefficient, term_indicator(event)));
    return side_condition(context, &decomposition->lemmas, term_truth(true), joined, NO_STEPS);
}

Decomposition simplified_on(Context *context, Term given, Term function) {
    Decomposition decomposition = {0};
    Term known = put_in_known_values(given, function, &decomposition.lemmas);
    Rewritten closed =
        known->traits & HAS_SUM ? sums_simplify(context, given, known) : (Rewritten){known, NULL};
    if (closed.proof)
        PUSH(decomposition.lemmas, closed.proof);
    decomposition.simplified = normalise(closed.term);
    return decomposition;
}

Decomposition decompose(Context *context, Term given, Term function) {
    Decomposition decomposition = simplified_on(context, given, function);
    Term plain = decomposition.simplified;
    if (obstacle_in(plain))
        plain = without_obstacles(context, given, plain, &decomposition.lemmas);
    Polynomial polynomial = plain ? polynomial_of(plain) : (Polynomial){0};
    decomposition.complete = plain && polynomial.count <= MAX_EVENTS;
    for (size_t i = 0; decomposition.complete && i < polynomial.count; i++)
        decomposition.complete = add_monomial(context, &decomposition, polynomial.items[i]);
    return decomposition;
}
