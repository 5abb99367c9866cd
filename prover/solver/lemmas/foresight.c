#include "solver/lemmas/foresight.h"

#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"

// A number, or the lack of one.
typedef struct {
    bool known;
    Rational value;
} Forecast;

static Forecast known(Rational value) {
    return (Forecast){true, value};
}

static uint64_t mix_value(uint64_t key, Rational value) {
    bool small = !value.denominator_less_one;
    return hash_mix(hash_mix(key, small),
                    small ? (uint64_t)value.numerator : rational_term(value)->id) |
           1;
}

Foresight foresight_new(Solver *solver, Reach reach) {
    Foresight foresight = {solver,
                           reach,
                           .atoms = solver_by_age(solver, solver_scene(solver)->atoms),
                           .atom_at = scratch_map(),
                           .candidates = scratch_map(),
                           .bodies = scratch_map(),
                           .fillings = scratch_map()};
    EACH_VALUE(atom, foresight.atoms) {
        if (!has_operands(atom))
            continue;
        uint64_t key = operator_hash(atom) | 1;
        EACH_VALUE(operand, operands_of(atom))
            key = mix_value(key, model_value(solver, operand));
        if (!map_get(foresight.atom_at, key))
            map_put(foresight.atom_at, key, atom);
    }
    return foresight;
}

void foresight_release(Foresight *foresight) {
    Map *maps[] = {foresight->atom_at, foresight->candidates, foresight->bodies,
                   foresight->fillings};
    for (size_t i = 0; i < LENGTH(maps); i++)
        map_clear(maps[i]);
}

static Forecast of_number(Foresight *foresight, Term number);
static Outlook of_formula(Foresight *foresight, Term formula, bool wanted);

static Forecast by_default(Foresight *foresight, Term lookup) {
    if (foresight->reach != REACH_DEFAULTS || lookup->kind != CELL)
        return (Forecast){foresight->reach == REACH_DEFAULTS, rational(0)};
    Term array = lookup->args[0], filling = map_get(foresight->fillings, array->id);
    if (!filling)
        map_put(foresight->fillings, array->id, filling = model_filling(foresight->solver, array));
    return known(rational_of(filling));
}

static Forecast of_operator(Foresight *foresight, Term atom) {
    uint64_t key = operator_hash(atom) | 1;
    Terms literals = {0};
    EACH_VALUE(operand, operands_of(atom)) {
        Forecast forecast = of_number(foresight, operand);
        if (!forecast.known)
            return forecast;
        key = mix_value(key, forecast.value);
        if (!is_application(atom))
            APPEND(literals, rational_term(forecast.value));
    }
    Term same = map_get(foresight->atom_at, key);
    if (same)
        return known(model_value(foresight->solver, same));
    if (is_application(atom))
        return by_default(foresight, atom);
    Term meaning = operator_value(atom, literals.items);
    return meaning ? known(rational_of(meaning)) : (Forecast){0};
}

static Forecast of_atom(Foresight *foresight, Term atom) {
    spend(1);
    for (size_t i = 0; i < foresight->variables.count; i++)
        if (foresight->variables.items[i] == atom)
            return known(foresight->values.items[i]);
    if (atom->kind == NUMBER)
        return known(rational_of(atom));
    if (atom->kind == VARIABLE || solver_sees(foresight->solver, atom))
        return known(model_value(foresight->solver, atom));
    if (atom->kind == ITE) {
        Outlook condition = of_formula(foresight, atom->args[0], true);
        return condition == OUTLOOK_OPEN
                   ? (Forecast){0}
                   : of_number(foresight, atom->args[condition == OUTLOOK_TRUE ? 1 : 2]);
    }
    if (atom->kind != MULTIPLY)
        return has_operands(atom) ? of_operator(foresight, atom) : (Forecast){0};
    Forecast product = known(rational(1));
    for (size_t i = 0; product.known && i < atom->count; i++) {
        Forecast factor = of_atom(foresight, atom->args[i]);
        product = (Forecast){factor.known, rational_multiply(product.value, factor.value)};
    }
    return product;
}

static Forecast of_number(Foresight *foresight, Term number) {
    Rational total = rational(0);
    EACH_VALUE(monomial, polynomial_of(number)) {
        Forecast product = of_atom(foresight, monomial.product);
        if (!product.known)
            return product;
        total = rational_add(total,
                             rational_multiply(rational_of(monomial.coefficient), product.value));
    }
    return known(total);
}

static Outlook of_truth(bool holds) {
    return holds ? OUTLOOK_TRUE : OUTLOOK_FALSE;
}

static Outlook worse(Outlook a, Outlook b) {
    return a < b ? a : b;
}

static Outlook of_instance(Foresight *foresight, Term universal, Rational value, bool wanted) {
    Term variable = lemma_hole(foresight->solver, foresight->variables.count, SORT_INTEGER);
    uint64_t key = hash_mix(hash_mix(1, universal->id), variable->id) | 1;
    Term body = map_get(foresight->bodies, key);
    if (!body) {
        spend_on_rewriting(universal);
        map_put(foresight->bodies, key,
                body = normalise(term_open(universal->args[0], 1, &variable)));
    }
    APPEND(foresight->variables, variable);
    APPEND(foresight->values, value);
    Outlook outlook = of_formula(foresight, body, wanted);
    foresight->variables.count--;
    foresight->values.count--;
    return outlook;
}

// One that ought to fail may yet do so at a witness, even if it holds at each candidate.
static Outlook of_universal(Foresight *foresight, Term universal, bool wanted) {
    Outlook outlook = wanted ? OUTLOOK_TRUE : OUTLOOK_OPEN;
    LIST(Rational) tried = {0};
    EACH_VALUE(candidate, foresight_candidates(foresight, universal)) {
        Forecast point = of_number(foresight, candidate);
        EACH_VALUE(earlier, tried)
            point.known = point.known && !rational_equal(earlier, point.value);
        if (!point.known)
            continue;
        APPEND(tried, point.value);
        outlook = worse(outlook, of_instance(foresight, universal, point.value, wanted));
        if (outlook == OUTLOOK_FALSE)
            break;
    }
    return outlook;
}

// `wanted` is the truth value that helps the whole instance to hold.
static Outlook of_formula(Foresight *foresight, Term formula, bool wanted) {
    spend(1);
    if (formula->kind == NOT)
        return OUTLOOK_TRUE - of_formula(foresight, formula->args[0], !wanted);
    if (term_is_comparison(formula)) {
        Forecast side = of_number(foresight, formula->args[0]);
        int order = rational_compare(side.value, rational_of(formula->args[1]));
        return side.known ? of_truth(formula->kind == EQUAL ? !order : order >= 0) : OUTLOOK_OPEN;
    }
    if (formula->kind == AND) {
        Outlook outlook = OUTLOOK_TRUE;
        for (size_t i = 0; i < formula->count && outlook != OUTLOOK_FALSE; i++)
            outlook = worse(outlook, of_formula(foresight, formula->args[i], wanted));
        return outlook;
    }
    if (term_is_literal(formula) || solver_sees(foresight->solver, formula))
        return of_truth(formula->kind == TRUTH ||
                        (formula->kind != FALSITY && model_holds(foresight->solver, formula)));
    return formula->kind == FORALL ? of_universal(foresight, formula, wanted) : OUTLOOK_OPEN;
}

static Terms within_reach(const Foresight *foresight, Term universal) {
    Candidates found = candidates_for(foresight->solver, foresight->atoms, universal);
    bool defaults = foresight->reach == REACH_DEFAULTS;
    if (defaults || !found.indexes)
        candidates_guess(&found, universal);
    Terms lists[] = {found.matched, found.indexes ? NO_TERMS : found.present,
                     found.indexes && foresight->reach == REACH_MATCHES ? NO_TERMS : found.solved,
                     defaults ? found.guessed : NO_TERMS};
    Terms all = {0};
    EACH_VALUE(atom, foresight->atoms)
        if (defaults && found.indexes && atom->kind == WITNESS)
            APPEND(all, atom);
    for (size_t i = 0; i < LENGTH(lists); i++)
        EACH_VALUE(candidate, lists[i])
            APPEND(all, candidate);
    return all;
}

Terms foresight_candidates(Foresight *foresight, Term universal) {
    Terms *found = map_get(foresight->candidates, universal->id);
    if (!found) {
        found = scratch(1, sizeof *found);
        *found = within_reach(foresight, universal);
        map_put(foresight->candidates, universal->id, found);
    }
    return *found;
}

Outlook foresight_outlook(Foresight *foresight, Term universal, Term value) {
    Forecast point = of_number(foresight, value);
    return point.known ? of_instance(foresight, universal, point.value, true) : OUTLOOK_OPEN;
}
