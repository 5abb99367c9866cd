#include "algebra/parameters.h"

#include "base/each.h"

static Term visit_parameters(Term term, void *context) {
    const GivenValues *values = context;
    if (!(term->traits & (READS_PARAMETER | HAS_FUNCTION)))
        return term;
    for (size_t i = values->count; (term->kind == VARIABLE || term->kind == CALL) && i--;) {
        if (values->items[i].parameter != term->symbol)
            continue;
        SCOPED Terms args = {0};
        while (args.count < term->count) {
            Term arg = with_parameters(term->args[args.count], *values);
            PUSH(args, arg);
        }
        return term_open(values->items[i].value, args.count, args.items);
    }
    return NULL;
}

Term with_parameters(Term term, GivenValues values) {
    return term_walk(term, visit_parameters, &values);
}
