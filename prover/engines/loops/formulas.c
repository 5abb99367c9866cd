#include "engines/loops/formulas.h"

#include "algebra/normal.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { MAX_CONDITIONS = 48 };

bool is_symbolic_power(Term term) {
    return term->kind == POWER && term->args[0]->kind != NUMBER;
}

bool has_power(Term term) {
    return subterms_of_kind(normalise(term), POWER).count;
}

Term simplified_under(Context *context, Term hypothesis, Term term) {
    term = normalise(term);
    Terms conditions = subterms_where(term, term_is_comparison), decided = {0}, truths = {0};
    for (size_t i = 0; i < conditions.count && i < MAX_CONDITIONS; i++) {
        Term condition = conditions.items[i];
        bool holds = surely(context, hypothesis, condition);
        if (holds || surely(context, hypothesis, TERM(NOT, condition))) {
            PUSH(decided, condition);
            PUSH(truths, term_truth(holds));
        }
    }
    return decided.count ? normalise(substitute(term, decided.count, decided.items, truths.items))
                         : term;
}
