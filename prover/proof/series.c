#include "proof/series.h"

#include "algebra/formulas.h"
#include "base/each.h"
#include "base/scoped.h"
#include "proof/rules.h"

Term series_head(Symbol *symbol) {
    return term_call(symbol, symbol->arity, symbol->series->formals);
}

static Term new_head(const char *name, Role role, size_t arity, NamedPreterm description) {
    NamedPreterm *series = ALLOCATED(description);
    Symbol *symbol = symbol_new(name, role, SORT_REAL, arity);
    symbol->series = series;
    return series_head(symbol);
}

Term series_preterm(const Scope *scope, Term command, Term post) {
    Terms held = term_variables(TERM(PRETERM, command, post), READS_STATE | READS_AUXILIARY);
    Terms formals = FILTERED(variable, held, variable->sort == SORT_ARRAY);
    PUSH_ALL(formals, FILTERED(variable, held, variable->sort != SORT_ARRAY));
    return new_head(fresh_name(scope, "from"), ROLE_PRETERM, formals.count,
                    (NamedPreterm){formals.items, command, post, NULL, NULL});
}

Term series_approximant(const Scope *scope, Term limit) {
    NamedPreterm series = *limit->symbol->series;
    series.limit = limit->symbol;
    return new_head(fresh_name(scope, "partial"), ROLE_APPROXIMANT, limit->count, series);
}

void series_set_property(Term approximant, Term property) {
    ((NamedPreterm *)approximant->symbol->series)->property = property;
}

Step series_range(Term call) {
    Term range = between(term_long(0), call, term_long(1));
    return rule_preterm_call(claim_implication(term_truth(true), range), NO_STEPS, call);
}
