#include "summary.h"

#include "printer.h"

typedef struct {
    Map seen;
    Text text;
} Declarations;

static Term visit_parameters(Term term, uint32_t binders, void *context) {
    (void)binders;
    Declarations *found = context;
    const Symbol *symbol = term->kind == VARIABLE || term->kind == CALL ? term->symbol : NULL;
    if (!symbol || symbol->role == ROLE_HOLE || symbol->role == ROLE_STATE ||
        map_get(&found->seen, NAME_KEY(symbol->name)))
        return NULL;
    map_put(&found->seen, NAME_KEY(symbol->name), symbol);
    text_add(&found->text, found->text.length ? "; " : "");
    if (symbol->role == ROLE_FUNCTION)
        text_format(&found->text, "function %s(%zu)", symbol->name, symbol->arity);
    else
        text_format(&found->text, "%s %s", symbol->sort == SORT_REAL ? "real" : "logical",
                    symbol->name);
    return NULL;
}

char *parameters_text(const Theorem *theorem) {
    Declarations found = {0};
    text_add(&found.text, "");
    const Term parts[] = {theorem->where, theorem->pre, theorem->command, theorem->post};
    for (size_t i = 0; i < LENGTH(parts); i++)
        term_map(parts[i], visit_parameters, &found);
    map_clear(&found.seen);
    return found.text.bytes;
}

static char *differing_parts(const Proved *proved, const Theorem *wanted) {
    const Theorem *theorem = proved->theorem;
    Term post = theorem_filled(theorem, proved->values.items);
    const char *parts = formatted(
        "%s%s%s%s%s", theorem->denied == wanted->denied ? "" : ", whether it is disproved",
        theorem->where == wanted->where ? "" : ", where",
        theorem->pre == wanted->pre ? "" : ", precondition",
        theorem->command == wanted->command ? "" : ", command",
        theorem->post == wanted->post || post == wanted->post ? "" : ", postcondition");
    return text_for_line(*parts ? parts + 2 : parts);
}

Summary summarise(const Proved *proved, const Source *specification) {
    const Theorem *wanted =
        specification ? source_theorem(specification, proved->theorem->name) : NULL;
    Text values = {0};
    text_add(&values, "");
    for (size_t i = 0; i < proved->values.count; i++)
        text_format(&values, "%s\"%s\"", i ? ", " : "",
                    mpq_get_str(NULL, 10, proved->values.items[i]->number));
    return (Summary){
        .name = retain(text_for_line(proved->theorem->name)),
        .statement = retain(theorem_text(proved->theorem, proved->values.items)),
        .parameters = retain(parameters_text(proved->theorem)),
        .denied = proved->theorem->denied,
        .witness = retain(proved->witness ? text_for_line(proved->witness) : NULL),
        .values = retain(values.bytes),
        .differing = retain(wanted ? differing_parts(proved, wanted) : NULL),
    };
}
