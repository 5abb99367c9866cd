// Congruence closure over the equations between unknowns. It follows a long chain of calls in one
// round, where the model shows only its last link to be broken.
#include "algebra/kinds.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"

typedef struct {
    Solver *solver;
    uint32_t *parents; // of columns
    Terms merged;      // in pairs
} Closure;

static uint32_t class_of(const Closure *closure, Term unknown) {
    return root_of(closure->parents, index_get(closure->solver->column_of, unknown->id));
}

static bool merge(Closure *closure, Term a, Term b) {
    uint32_t left = class_of(closure, a), right = class_of(closure, b);
    closure->parents[left] = right;
    return left != right;
}

// Equal for calls whose arguments are the same polynomials over classes.
static uint64_t signature(const Closure *closure, Term call) {
    uint64_t key = operator_hash(call);
    EACH_VALUE(operand, operands_of(call)) {
        Polynomial argument = polynomial_of(operand);
        uint64_t sum = 0;
        spend(2 + 2 * argument.count);
        EACH_VALUE(monomial, argument) {
            uint32_t class =
                monomial.product->kind == NUMBER ? NO_COLUMN : class_of(closure, monomial.product);
            sum += hash_mix(hash_mix(1, class), monomial.coefficient->id);
        }
        key = hash_mix(key, sum);
    }
    return key | 1;
}

static bool merge_calls(Closure *closure, Map *first_with) {
    size_t before = closure->merged.count;
    EACH(atom, closure->solver->scene.atoms) {
        if (!is_application(*atom))
            continue;
        uint64_t key = signature(closure, *atom);
        Term first = map_get(first_with, key);
        if (!first)
            map_put(first_with, key, *atom);
        else if (same_operator(first, *atom) && merge(closure, *atom, first)) {
            APPEND(closure->merged, *atom);
            APPEND(closure->merged, first);
        }
    }
    return closure->merged.count > before;
}

void lemmas_on_chains_of_calls(Solver *solver) {
    Closure closure = {solver, scratch(solver->unknowns.count, sizeof(uint32_t)), {0}};
    for (uint32_t i = 0; i < solver->unknowns.count; i++)
        closure.parents[i] = i;
    bool any = false;
    EACH(equation, solver->scene.equations) {
        Term a, b;
        any |= equates_monomials(*equation, &a, &b) && merge(&closure, a, b);
    }
    Map *first_with = scratch_map();
    while (any && merge_calls(&closure, first_with))
        continue;
    map_clear(first_with);
    bool violated = false;
    const Term *pairs = closure.merged.items;
    for (size_t i = 0; i < closure.merged.count; i += 2)
        violated |= !model_agrees(solver, pairs[i], pairs[i + 1]);
    for (size_t i = 0; violated && i < closure.merged.count; i += 2) {
        Step lemma = lemma_replacing(solver, pairs[i], pairs[i + 1]->args);
        lemma_add(solver, lemma);
        EACH(equation, lemma->claim.hypotheses) // or each would take a round of its own
            lemma_add(solver, lemma_trichotomy((*equation)->args[0], (*equation)->args[1]));
    }
}
