#include "tactics/sums/arguments.h"

#include <string.h>

typedef struct {
    Term index;
    IndexArguments found;
} ArgumentSearch;

static void add_argument(ArgumentSearch *search, IndexArgument argument) {
    Term term = argument.term;
    if (!term->loose && !occurs(search->index, term))
        return;
    PUSH(search->found, argument);
    argument.position |= 1;
    for (size_t i = 0; (term->kind == ADD || term->kind == MULTIPLY) && i < term->count; i++) {
        argument.term = term->args[i];
        add_argument(search, argument);
    }
}

static Term visit_arguments(Term term, uint32_t binders, void *context) {
    ArgumentSearch *search = context;
    if (!(term->traits & HAS_FUNCTION))
        return term;
    if (term->kind != CALL || term->symbol->role != ROLE_FUNCTION)
        return NULL;
    for (uint32_t i = 0; i < term->count; i++)
        add_argument(search,
                     (IndexArgument){term->args[i], binders, nesting_of(term, CALL, HAS_FUNCTION),
                                     2 * i, term->symbol->name});
    return NULL;
}

int compare_arguments(const IndexArgument *a, const IndexArgument *b) {
    if (a->nesting != b->nesting)
        return a->nesting < b->nesting ? -1 : 1;
    int order = strcmp(a->function, b->function);
    return order ? order : (a->position > b->position) - (a->position < b->position);
}

static int compare_strictly(const void *left, const void *right) {
    const IndexArgument *a = left, *b = right;
    int order = compare_arguments(a, b);
    if (order || a->term->size != b->term->size)
        return order ? order : a->term->size < b->term->size ? -1 : 1;
    if (a->term != b->term)
        return a->term->id < b->term->id ? -1 : 1;
    return (a->binders > b->binders) - (a->binders < b->binders);
}

IndexArguments function_arguments(const Sum *sum) {
    ArgumentSearch search = {.index = sum->index};
    term_map(sum->summand, visit_arguments, &search);
    SORT(search.found, compare_strictly);
    return search.found;
}
