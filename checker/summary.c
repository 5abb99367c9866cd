#include "summary.h"

#include "printer.h"

char *parameters_text(const Theorem *theorem) {
    Terms parts = theorem_subterms(theorem);
    Map functions = {0}; // those that were met
    Text text = {0};
    text_add(&text, "");
    for (size_t i = 0; i < parts.count; i++) {
        Term part = parts.items[i];
        const char *separator = text.length ? "; " : "";
        if (part->kind == VARIABLE && part->traits & READS_PARAMETER) {
            text_format(&text, "%s%s %s", separator, part->sort == SORT_REAL ? "real" : "logical",
                        part->symbol->name);
        } else if (part->kind == CALL && !map_get(&functions, (uintptr_t)part->symbol)) {
            map_put(&functions, (uintptr_t)part->symbol, part);
            text_format(&text, "%sfunction %s(%u)", separator, part->symbol->name, part->count);
        }
    }
    return text.bytes;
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
