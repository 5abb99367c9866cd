#include "algebra/formulas.h"

#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/process.h"

Term scratch_variable(size_t index) {
    Terms *made = &this_process.scratch_variables;
    while (made->count <= index)
        PUSH(*made, term_variable(symbol_new("scratch", ROLE_AUXILIARY, SORT_INTEGER, 0)));
    return made->items[index];
}

Term between(Term low, Term middle, Term high) {
    return TERM(AND, TERM(AT_MOST, low, middle), TERM(AT_MOST, middle, high));
}

Term is_below(Term number, Term limit) {
    return TERM(AND, TERM(AT_LEAST, number, term_long(0)), TERM(LESS, number, limit));
}

Term not_negative(Term number) {
    return TERM(AT_LEAST, number, term_long(0));
}

Term sameness(Term a, Term b) {
    return TERM(a->sort == SORT_FORMULA ? IFF : EQUAL, a, b);
}

Term without_negation(Term formula) {
    return formula->kind == NOT ? formula->args[0] : formula;
}

Term dot_product(Terms a, Terms b) {
    Terms products = {0};
    for (size_t i = 0; i < a.count && i < b.count; i++)
        PUSH(products, TERM(MULTIPLY, a.items[i], b.items[i]));
    return term_collect(ADD, &products);
}

bool has_member(Term term, Kind kind, Term part) {
    return term == part ||
           (term->kind == kind && SOME(member, term_arguments(term), member == part));
}

// Arrays are compared cell by cell.
static Term equation_of(Binding binding) {
    if (binding.name->sort != SORT_ARRAY)
        return TERM(EQUAL, binding.name, binding.value);
    SCOPED Terms access = {0};
    PUSH(access, binding.name);
    for (uint32_t i = 0; i < binding.name->symbol->arity; i++)
        PUSH(access, term_bound(i));
    Term cell = term_make(CELL, access.count, access.items);
    access.items[0] = binding.value;
    Term equation = TERM(EQUAL, cell, term_make(CELL, access.count, access.items));
    for (size_t i = 1; i < access.count; i++)
        equation = TERM(FORALL, equation);
    return equation;
}

Term equations_of(Bindings values) {
    return JOINED(AND, value, values, equation_of(value));
}

Term equations_for(Term term, unsigned traits, Bindings values) {
    return equations_of(bindings_for(variables_of(term, traits), values));
}

Term with_known_values(Term hypothesis, Term term) {
    SCOPED Terms facts = conjuncts_of(normalise(hypothesis));
    EACH_VALUE(fact, facts)
        if (fact->kind == EQUAL && fact->args[0]->kind == VARIABLE)
            term = substitute_one(term, fact->args[0], fact->args[1]);
    return term;
}

Term plus(Term term, long amount) {
    return normalise(TERM(ADD, term, term_long(amount)));
}

Term difference_of(Term comparison) {
    return normalise(term_minus(comparison->args[0], comparison->args[1]));
}

Term with_values(Term term, Bindings values) {
    SCOPED Terms variables = variables_of(term, READS_STATE | READS_PARAMETER | READS_AUXILIARY);
    SCOPED Terms literals = TERMS_FOR(variable, variables, bindings_get(values, variable));
    return normalise(substitute_all(term, variables, literals));
}

Term solved_for(Term zero, Term variable) {
    Term coefficient = polynomial_coefficient(polynomial_of(zero), variable);
    if (!mpq_sgn(coefficient->number))
        return NULL;
    Term value = normalise(term_minus(variable, TERM(DIVIDE, zero, coefficient)));
    bool fits = value->sort == SORT_INTEGER || variable->sort == SORT_REAL;
    return fits && !occurs(variable, value) ? value : NULL;
}
