// A guess at what matters of the parameters for the ways in which a formula's events can overlap.
#include "logic/probabilistic/entail.h"

#include "algebra/normal.h"
#include "semantics/value.h"

enum { MAX_COMPARISONS = 24 };

static Term visit_comparisons(Term term, void *context) {
    Terms *found = context;
    if (term_is_comparison(term) && !term->loose && found->count < MAX_COMPARISONS)
        PUSH(*found, normalise(term_minus(term->args[0], term->args[1])));
    return term->kind == PRETERM ? term : NULL;
}

// Integer thresholds are stored rounded, so a distance of 1 matters as much as one of 0.
static void add_sign(Terms *facts, Term number, Bindings parameters) {
    number = normalise(number);
    Term value = number->traits & READS_STATE || number->kind == NUMBER
                     ? NULL
                     : value_of(NULL, number, parameters);
    if (!value)
        return;
    int sign = mpq_sgn(value->number);
    bool near = number->sort == SORT_INTEGER && mpz_cmpabs_ui(mpq_numref(value->number), 1) <= 0;
    Term edge = term_long(number->sort == SORT_INTEGER ? sign : 0);
    PUSH(*facts, near || !sign ? TERM(EQUAL, number, value)
                               : TERM(sign > 0 ? GREATER : LESS, number, edge));
}

Term parameter_order(Term formula, Bindings parameters) {
    Terms gaps = {0}, facts = {0};
    term_walk(normalise(formula), visit_comparisons, &gaps);
    for (size_t i = 0; i < gaps.count; i++) {
        add_sign(&facts, gaps.items[i], parameters);
        for (size_t j = 0; j < i && gaps.items[i]->traits & READS_STATE; j++) {
            add_sign(&facts, term_minus(gaps.items[i], gaps.items[j]), parameters);
            add_sign(&facts, TERM(ADD, gaps.items[i], gaps.items[j]), parameters);
        }
    }
    return normalise(term_collect(AND, &facts));
}
