// Values of terms in the model of the search.
#include "algebra/kinds.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"

Term model_meaning(Solver *solver, Term atom) {
    if (atom->kind == ITE)
        return model_literal(solver, atom->args[model_holds(solver, atom->args[0]) ? 1 : 2]);
    if (atom->kind != MULTIPLY && !is_operator_atom(atom))
        return NULL;
    Term *values = scratch(atom->count, sizeof(Term));
    for (size_t i = 0; i < atom->count; i++)
        values[i] = model_literal(solver, atom->args[i]);
    return operator_value(atom, values);
}

static Rational monomial_value(Solver *solver, Term product) {
    if (product->kind == NUMBER)
        return rational(1);
    uint32_t column = index_get(solver->column_of, product->id);
    if (column != NO_COLUMN)
        return solver->simplex.columns.items[column].value.real;
    if (product->kind != MULTIPLY) {
        Term meaning = model_meaning(solver, product);
        return meaning ? rational_of(meaning) : rational(0);
    }
    Rational value = rational(1);
    for (size_t i = 0; i < product->count; i++)
        value = rational_multiply(value, monomial_value(solver, product->args[i]));
    return value;
}

Rational model_value(Solver *solver, Term number) {
    Polynomial polynomial = polynomial_of(number);
    Rational total = rational(0);
    spend(2 + 2 * polynomial.count);
    EACH(monomial, polynomial)
        total = rational_add(total, rational_multiply(rational_of(monomial->coefficient),
                                                      monomial_value(solver, monomial->product)));
    return total;
}

Term model_literal(Solver *solver, Term number) {
    return rational_term(model_value(solver, number));
}

// Where a `forall` speaks of the array, the last cell of the scene stands for those beyond it.
Term model_filling(Solver *solver, Term array) {
    bool is_bound = SOME(fact, solver->scene.facts, fact->kind == FORALL && occurs(array, fact));
    Term last = NULL;
    spend(solver->scene.atoms.count);
    EACH_VALUE(atom, solver->scene.atoms)
        if (is_bound && atom->kind == CELL && atom->args[0] == array &&
            (!last || model_holds(solver, TERM(GREATER, atom->args[1], last->args[1]))))
            last = atom;
    return last ? rational_term(rational_nearest(model_value(solver, last))) : term_long(0);
}

bool model_holds(Solver *solver, Term formula) {
    formula = normalise(formula);
    spend(4);
    if (formula->kind == NOT)
        return !model_holds(solver, formula->args[0]);
    if (term_is_comparison(formula)) {
        int order =
            rational_compare(model_value(solver, formula->args[0]), rational_of(formula->args[1]));
        return formula->kind == EQUAL ? !order : order >= 0;
    }
    uint32_t index = index_get(solver->proposition_of, formula->id);
    if (index != NO_COLUMN && literal_value(solver, 2 * index))
        return literal_value(solver, 2 * index) > 0;
    return formula->kind == AND && EVERY(part, term_arguments(formula), model_holds(solver, part));
}

bool model_agrees(Solver *solver, Term a, Term b) {
    return a->sort == SORT_FORMULA ? model_holds(solver, a) == model_holds(solver, b)
                                   : rational_equal(model_value(solver, a), model_value(solver, b));
}

Rational model_jump(const Solver *solver, Term atom, unsigned tries) {
    uint32_t column = index_get(solver->column_of, atom->id);
    Bound bounds[2] = {0};
    for (Side side = LOWER; column != NO_COLUMN && side <= UPPER; side++)
        bounds[side] = bound_in_scene(solver, column, side);
    uint64_t dice = hash_mix(hash_mix(hash_mix(1, tries), atom->id), 1);
    int spread = 2 + (int)(dice % (2 + tries / 2)),
        pick = (int)((dice >> 16) % (uint64_t)(spread + 1));
    Rational unit =
        rational_divide(rational(1), rational(atom->sort == SORT_REAL && dice >> 63 ? spread : 1));
    if ((dice >> 48) % 4 == 0) // now and then, far away
        unit = rational_multiply(unit, rational(1 << (dice >> 40) % 8));
    if (!bounds[LOWER].exists && !bounds[UPPER].exists)
        return rational_multiply(unit, rational(dice >> 62 & 1 ? pick : -pick));
    Side side = bounds[LOWER].exists ? LOWER : UPPER;
    if (!bounds[LOWER].exists || !bounds[UPPER].exists)
        return rational_add(bounds[side].level.real,
                            rational_multiply(unit, rational(side == LOWER ? pick : -pick)));
    Rational width = rational_subtract(bounds[UPPER].level.real, bounds[LOWER].level.real);
    Rational offset = rational_multiply(width, rational_divide(rational(pick), rational(spread)));
    return rational_add(bounds[LOWER].level.real,
                        atom->sort == SORT_INTEGER ? rational_nearest(offset) : offset);
}

bool solver_implies(Solver *solver, Term comparison) {
    if (!model_holds(solver, comparison))
        return false;
    Vector gap = {0};
    Rational limit = rational(0);
    EACH_VALUE(monomial, polynomial_of(term_minus(comparison->args[0], comparison->args[1]))) {
        uint32_t column = index_get(solver->column_of, monomial.product->id);
        if (monomial.product->kind == NUMBER)
            limit = rational_negate(rational_of(monomial.coefficient));
        else if (column == NO_COLUMN)
            return false;
        else
            APPEND(gap, (VectorEntry){column, rational_of(monomial.coefficient)});
    }
    vector_gather(&gap);
    Bound range[2];
    simplex_range(&solver->simplex, gap, range);
    Kind kind = comparison->kind;
    for (Side side = LOWER; gap.count && side <= UPPER; side++) {
        bool matters = kind == EQUAL || (side == LOWER) == (kind == GREATER || kind == AT_LEAST);
        int room = level_compare(range[side].level, (DeltaRational){limit, rational(0)}) *
                   (side == LOWER ? 1 : -1);
        if (matters && (!range[side].exists || room < (kind == GREATER || kind == LESS)))
            return false;
    }
    return true;
}

Interval solver_range(Solver *solver, Term atom) {
    uint32_t column = index_get(solver->column_of, atom->id);
    Bound range[2] = {0};
    if (column != NO_COLUMN)
        simplex_range(&solver->simplex, vector_unit(column), range);
    Term ends[2];
    for (Side side = LOWER; side <= UPPER; side++)
        ends[side] = range[side].exists ? rational_term(range[side].level.real) : NULL;
    return (Interval){ends[LOWER] ? literal_ceiling(ends[LOWER]) : NULL,
                      ends[UPPER] ? literal_floor(ends[UPPER]) : NULL};
}

// The number of values that an integer can still take, if the bounds of its atoms show it.
static Rational points_of(const Solver *solver, Term term, Rational most) {
    uint32_t column = index_get(solver->column_of, term->id);
    const Bound *bounds = column == NO_COLUMN ? NULL : solver->simplex.columns.items[column].bounds;
    spend(2);
    if (bounds && bounds[LOWER].exists && bounds[UPPER].exists) {
        Rational own = rational_add(
            rational_subtract(bounds[UPPER].level.real, bounds[LOWER].level.real), rational(1));
        if (rational_compare(own, most) <= 0)
            return own;
    }
    bool is_compound =
        term->kind == ADD || term->kind == MULTIPLY || KIND_IS(term->kind, ANY_BITWISE);
    Rational points = is_compound || term->kind == NUMBER ? rational(1) : rational_add(most, most);
    for (size_t i = 0; is_compound && i < term->count && rational_compare(points, most) <= 0; i++)
        points = rational_multiply(points, points_of(solver, term->args[i], most));
    return points;
}

bool solver_has_few_values(const Solver *solver, Term number, int most) {
    return number->sort == SORT_INTEGER &&
           rational_compare(points_of(solver, number, rational(most)), rational(most)) <= 0;
}
