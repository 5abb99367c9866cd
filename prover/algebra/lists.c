#include "algebra/lists.h"

#include "algebra/normal.h"
#include "algebra/polynomial.h"

Terms terms_copy(Terms terms) {
    return TERMS_FOR(term, terms, term);
}

bool terms_contain(Terms terms, Term term) {
    return SOME(present, terms, present == term);
}

bool terms_contain_all(Terms terms, Terms wanted) {
    return EVERY(term, wanted, terms_contain(terms, term));
}

bool terms_include(Terms *terms, Term term) {
    bool is_new = !terms_contain(*terms, term);
    if (is_new)
        PUSH(*terms, term);
    return is_new;
}

void terms_include_all(Terms *terms, Terms more) {
    for (size_t i = 0; i < more.count; i++)
        terms_include(terms, more.items[i]);
}

Term conjunction(Terms formulas) {
    return term_make(AND, formulas.count, formulas.items);
}

Term conjoined(Term a, Term b) {
    return a->kind == TRUTH ? b : b->kind == TRUTH ? a : TERM(AND, a, b);
}

Terms free_variables(Term term) {
    return variables_of(term, READS_STATE | READS_PARAMETER | READS_AUXILIARY);
}

typedef struct {
    bool (*wanted)(Term); // if NULL, the kind decides
    Kind kind;
    Terms found;
    bool met_binder; // from then on, a subterm may be visited again
    bool takes_open;
} SubtermSearch;

static Term visit_subterms(Term term, uint32_t binders, void *context) {
    SubtermSearch *gathering = context;
    gathering->met_binder |= binders != 0;
    if ((!term->loose || gathering->takes_open) &&
        (gathering->wanted ? gathering->wanted(term) : term->kind == gathering->kind) &&
        !(gathering->met_binder && terms_contain(gathering->found, term)))
        PUSH(gathering->found, term);
    return NULL;
}

static Terms searched(Term term, SubtermSearch search) {
    term_map(term, visit_subterms, &search);
    return search.found;
}

Terms subterms_where(Term term, bool (*wanted)(Term)) {
    return searched(term, (SubtermSearch){.wanted = wanted});
}

Terms open_subterms_where(Term term, bool (*wanted)(Term)) {
    return searched(term, (SubtermSearch){.wanted = wanted, .takes_open = true});
}

Terms subterms_of_kind(Term term, Kind kind) {
    return searched(term, (SubtermSearch){.kind = kind});
}

static bool is_state_variable(Term term) {
    return term->kind == VARIABLE && term->symbol->role == ROLE_STATE;
}

Terms state_variables(Term term) {
    return subterms_where(term, is_state_variable);
}

bool reads_any(Term term, Terms variables) {
    return SOME(variable, variables, occurs(variable, term));
}

bool reads_only(Term term, Terms variables) {
    SCOPED Terms read = free_variables(term);
    return terms_contain_all(variables, read);
}

bool is_choice(Term term) {
    return term->kind == ITE && term->sort != SORT_FORMULA;
}

bool is_linear(Term number) {
    return !SOME(monomial, polynomial_of(number), monomial.product->count);
}

static Term visit_count(Term term, void *context) {
    *(size_t *)context += 1 + term->count / 4;
    return NULL;
}

size_t shared_size(Term term) {
    size_t count = 0;
    term_walk(term, visit_count, &count);
    return count;
}
