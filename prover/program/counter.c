#include "program/counter.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "program/commands.h"

// What each write of the body adds to the variable, if that is always 1 or always -1. Otherwise 0.
static long step_of(Term body, Term variable) {
    long step = 0;
    EACH_VALUE(write, subterms_where(body, is_write)) {
        if (write->args[0] != variable)
            continue;
        Term change = write->kind == ASSIGN && variable->sort == SORT_INTEGER
                          ? normalise(term_minus(write->args[1], variable))
                          : variable;
        long own = term_is_long(change, 1) - term_is_long(change, -1);
        if (!own || own == -step)
            return 0;
        step = own;
    }
    return step;
}

Counter counter_stopped_by(Term test, Term body) {
    Terms changing = assigned_variables(body);
    EACH_VALUE(conjunct, conjuncts_of(normalise(test))) {
        Term comparison = without_negation(conjunct);
        EACH_VALUE(variable, term_is_comparison(comparison) ? changing : (Terms){0}) {
            long step = step_of(body, variable);
            Term root = step ? solved_for(difference_of(comparison), variable) : NULL;
            if (!root || reads_any(root, changing))
                continue;
            bool holds_there = normalise(substitute_one(conjunct, variable, root))->kind == TRUTH;
            return (Counter){variable, step, holds_there ? root : plus(root, -step)};
        }
    }
    return (Counter){0};
}

Counter counter_of(Term loop) {
    return counter_stopped_by(loop->args[0], loop->args[1]);
}

Term counter_low(Counter counter) {
    return counter.step > 0 ? counter.variable : counter.last;
}

Term counter_high(Counter counter) {
    return counter.step > 0 ? counter.last : counter.variable;
}
