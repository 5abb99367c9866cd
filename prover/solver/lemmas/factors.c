// Looks for a model by giving values to as few atoms as make all products linear.
#include "solver/core/state.h"
#include "solver/nonlinear/nonlinear.h"

enum {
    LONGEST_PLAIN_BITS = 24,
    TRIES_BEFORE_JUMP = 3,
    TRIES_BETWEEN_ALGEBRA = 4,
    ALLOWANCE = 60000
};

typedef struct {
    Solver *solver;
    unsigned tries;
    Map *values; // from the id of an atom to the value that it has been given
} Fixing;

static Term value_to_try(const Fixing *fixing, Term atom) {
    Solver *solver = fixing->solver;
    const Bound *bounds =
        solver->simplex.columns.items[index_get(solver->column_of, atom->id)].bounds;
    if (bounds[LOWER].exists && bounds[UPPER].exists &&
        !level_compare(bounds[LOWER].level, bounds[UPPER].level))
        return model_literal(solver, atom);
    Term meaning = atom->kind == ITE ? NULL : model_meaning(solver, atom);
    if (fixing->tries % TRIES_BEFORE_JUMP == TRIES_BEFORE_JUMP - 1 &&
        (!meaning || atom->kind == DIVIDE))
        return rational_term(model_jump(solver, atom, fixing->tries));
    Rational value = meaning ? rational_of(meaning) : model_value(solver, atom);
    if (atom->sort == SORT_REAL && atom->kind != POWER && rational_bits(value) > LONGEST_PLAIN_BITS)
        value = rational_near(value, 4 + (int)(fixing->tries % 16));
    return rational_term(value);
}

// An inverse is best given a value, which makes its denominator linear too. Another atom that is
// computed from others is best left free, and so is one that few products hold.
static uint64_t freedom(const Fixing *fixing, Term atom) {
    if (atom->kind == DIVIDE || map_get(fixing->values, atom->id))
        return 0;
    Terms products = fixing->solver->scene.products;
    uint64_t others = products.count;
    spend(products.count);
    EACH(product, products)
        for (size_t i = 0; i < (*product)->count; i++)
            others -= (*product)->args[i] == atom && (!i || (*product)->args[i - 1] != atom);
    uint64_t dice = hash_mix(hash_mix(0, atom->id), fixing->tries / 2) % UINT16_MAX;
    return (uint64_t)has_operands(atom) << 62 | (fixing->tries % 4 < 2 ? others << 16 : 0) |
           (dice + 1);
}

static void choose_values(Fixing *fixing, Term product) {
    size_t spared = product->count;
    uint64_t best = 0;
    for (size_t i = 0; i < product->count; i++) {
        Term atom = product->args[i];
        bool repeated = (i && product->args[i - 1] == atom) ||
                        (i + 1 < product->count && product->args[i + 1] == atom);
        uint64_t own = repeated ? 0 : freedom(fixing, atom);
        spared = own > best ? i : spared;
        best = own > best ? own : best;
    }
    for (size_t i = 0; i < product->count; i++) {
        Term atom = product->args[i];
        if (i == spared || map_get(fixing->values, atom->id))
            continue;
        Term value = value_to_try(fixing, atom);
        map_put(fixing->values, atom->id, value);
        solver_prefer(fixing->solver, TERM(EQUAL, atom, value));
    }
}

static bool is_guarded(Term product) {
    return SOME(part, term_arguments(product), term_is_indicator(part));
}

// The point may contradict earlier splits, so those are dropped.
static bool prefer_by_algebra(Solver *solver, unsigned tries) {
    uint64_t allowance = work_left() / 4 < ALLOWANCE ? work_left() / 4 : ALLOWANCE;
    Terms point = system_find_point(system_gather(solver, solver->scene.products, false), tries,
                                    work_left() - allowance);
    EACH(equation, point)
        APPEND(solver->new_preferences, *equation);
    solver->restarts |= point.count > 0;
    return point.count > 0;
}

void lemmas_on_factors(Solver *solver) {
    bool any_wrong = false;
    EACH(product, solver->scene.products)
        any_wrong |= model_meaning(solver, *product) != model_literal(solver, *product);
    if (!any_wrong)
        return;
    Fixing fixing = {solver, solver_visits(solver, term_long(0), "factors"), scratch_map()};
    if (fixing.tries % TRIES_BETWEEN_ALGEBRA == 0 && prefer_by_algebra(solver, fixing.tries))
        return;
    EACH(product, solver->scene.products) {
        if (is_guarded(*product)) // its definition makes it 0, or a shorter product
            continue;
        choose_values(&fixing, *product);
        Term *factors = arguments_of(*product);
        for (size_t i = 0; i < (*product)->count; i++) {
            Term value = map_get(fixing.values, factors[i]->id);
            factors[i] = value ? value : factors[i];
        }
        lemma_add(solver, lemma_replacing(solver, *product, factors));
    }
    map_clear(fixing.values);
}
