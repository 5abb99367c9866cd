#include "solver/core/terms.h"

#include "algebra/kinds.h"
#include "algebra/polynomial.h"
#include "base/workspace.h"
#include "numeric/rational.h"

enum { LARGEST_POWER_BITS = 1 << 14, WORK_PER_NODE = 16, MOST_NODES = 1000 };

bool same_operator(Term a, Term b) {
    if (a->kind != b->kind || a->count != b->count || a->symbol != b->symbol)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (a->args[i]->sort == SORT_ARRAY && a->args[i] != b->args[i])
            return false;
    return true;
}

bool has_operands(Term term) {
    return is_application(term) || term->kind == MULTIPLY || is_operator_atom(term);
}

Terms operands_of(Term term) {
    size_t count = has_operands(term) || term_is_comparison(term) ? term->count : 0;
    size_t arrays = 0;
    while (arrays < count && term->args[arrays]->sort == SORT_ARRAY)
        arrays++;
    return (Terms){(Term *)term->args + arrays, count - arrays, 0};
}

Term *arguments_of(Term term) {
    return scratch_copy((const void *)term->args, term->count, term->count, sizeof(Term));
}

// The size of a tree says little about a large term, which shares its parts.
void spend_on_rewriting(Term term) {
    spend(WORK_PER_NODE * (uint64_t)(term->size < MOST_NODES ? term->size : MOST_NODES));
}

static bool is_huge_power(Term base, Term exponent) {
    size_t growth = rational_bits(rational_of(base)) - 2;
    return growth && mpz_cmpabs_ui(mpq_numref(exponent->number), LARGEST_POWER_BITS / growth) > 0;
}

Term operator_value(Term model, const Term *literals) {
    for (size_t i = 0; i < model->count; i++) {
        spend(4 + (literals[i]->kind == NUMBER ? rational_bits(rational_of(literals[i])) / 32 : 0));
        bool needs_whole = model->kind == POWER ? i == 1 : is_integer_operator(model);
        if (needs_whole && literals[i]->sort != SORT_INTEGER)
            return NULL;
    }
    if ((model->kind == POWER || model->kind == INTEGER_POWER) &&
        is_huge_power(literals[0], literals[1]))
        return NULL;
    Term value = term_rebuild(model, literals);
    return term_is_literal(value) ? value : NULL;
}

uint64_t operator_hash(Term term) {
    uint64_t hash = hash_mix(term->kind, term->count);
    Term head = term->kind == CELL ? term->args[0] : term;
    for (const char *name = is_application(term) ? head->symbol->name : ""; *name; name++)
        hash = hash_mix(hash, (unsigned char)*name);
    return hash;
}

bool equates_monomials(Term equation, Term *a, Term *b) {
    Polynomial side = polynomial_of(equation->args[0]);
    spend(2);
    if (side.count != 2 || !term_is_long(equation->args[1], 0) ||
        !term_is_long(side.items[0].coefficient, 1) || !term_is_long(side.items[1].coefficient, -1))
        return false;
    *a = side.items[0].product;
    *b = side.items[1].product;
    return true;
}
