// Powers that the normal form keeps whole, where the question also has their pieces or exponents.
#include "algebra/normal.h"
#include "solver/core/lemmas.h"

// The normal form multiplies out literal exponents up to the first.
enum { EXPANDED = 64, LARGEST_EXPANSION = 1024, LONG_PRODUCT = 16 };

static bool is_in_long_product(Solver *solver, Term base) {
    EACH(product, solver_scene(solver)->products) {
        spend(1);
        const Term *factors = (*product)->args;
        for (size_t i = 0; (*product)->count > LONG_PRODUCT && i < (*product)->count; i++)
            if ((!i || factors[i] != factors[i - 1]) && occurs(factors[i], base))
                return true;
    }
    return false;
}

static void expand_literal_exponent(Solver *solver, Term power) {
    Term base = power->args[0], exponent = power->args[1], part = term_long(EXPANDED);
    if (base->kind == NUMBER || mpq_sgn(exponent->number) < 0 ||
        mpq_cmp_ui(exponent->number, LARGEST_EXPANSION, 1) > 0 ||
        !is_in_long_product(solver, base) || solver_visits(solver, power, "expansion"))
        return;
    Term rest = term_minus(exponent, part),
         pieces = TERM(MULTIPLY, TERM(POWER, base, part), TERM(POWER, base, rest));
    lemma_define(solver, power,
                 rule_power_sum(lemma_clause(NO_TERMS, LISTED(TERM(EQUAL, power, pieces))),
                                NO_STEPS, base, part, rest));
}

// (x^k)^n is x^(k * n), if other powers of x are about.
static void flatten_base(Solver *solver, Term power) {
    Term base = power->args[0], root = base->args[0];
    bool is_wanted =
        SOME(other, solver_scene(solver)->atoms, other->kind == POWER && other->args[0] == root);
    if (!is_wanted || root != base->args[base->count - 1] || base->count > EXPANDED ||
        solver_visits(solver, power, "flattening"))
        return;
    Term times = term_long(base->count),
         flat = TERM(POWER, root, TERM(MULTIPLY, times, power->args[1]));
    lemma_define(solver, power,
                 rule_power_power(lemma_clause(NO_TERMS, LISTED(TERM(EQUAL, power, flat))),
                                  NO_STEPS, root, times, power->args[1]));
}

void lemmas_on_expansions(Solver *solver) {
    EACH(atom, solver_scene(solver)->atoms) {
        if ((*atom)->kind == POWER && (*atom)->args[1]->kind == NUMBER)
            expand_literal_exponent(solver, *atom);
        if ((*atom)->kind == POWER && (*atom)->args[0]->kind == MULTIPLY)
            flatten_base(solver, *atom);
    }
}

// Bernoulli's inequality for a whole literal base, such as 2^n > n.
void lemmas_on_growth(Solver *solver) {
    EACH(atom, solver_scene(solver)->atoms) {
        if ((*atom)->kind != POWER || (*atom)->args[1]->kind == NUMBER)
            continue;
        Term base = (*atom)->args[0], exponent = (*atom)->args[1], one = term_long(1);
        if (base->kind != NUMBER || base->sort != SORT_INTEGER || mpq_sgn(base->number) <= 0 ||
            rational_sign(model_value(solver, exponent)) <= 0)
            continue;
        Term above =
            TERM(AT_LEAST, *atom, TERM(ADD, one, TERM(MULTIPLY, exponent, term_minus(base, one))));
        if (!model_holds(solver, above))
            lemma_add(solver, rule_bernoulli(lemma_clause(NO_TERMS, LISTED(above)), NO_STEPS, base,
                                             exponent));
    }
}
