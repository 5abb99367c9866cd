#include "engines/risks/usage.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "program/commands.h"

Counter query_counter(Term loop) {
    Term body = loop->args[1];
    EACH_VALUE(branch, subterms_of_kind(body, IF)) {
        Counter counter = counter_stopped_by(branch->args[0], body);
        Term others = counter.variable ? substitute_one(body, branch, branch->args[2]) : NULL;
        if (others && !terms_contain(assigned_variables(others), counter.variable) &&
            !subterms_of_kind(others, UNIFORM).count)
            return counter;
    }
    return counter_of(loop);
}

static Term listed(Bindings bindings, Term name) {
    EACH_VALUE(binding, bindings)
        if (binding.name == name)
            return binding.value;
    return NULL;
}

static Term writes_to(Usage usage, Term array) {
    Term count = listed(usage.writes, array);
    return count ? count : term_long(0);
}

static Bindings with_binding(Bindings bindings, Term name, Term value) {
    Bindings copy = {0};
    PUSH_ALL(copy, bindings);
    bindings_set(&copy, name, value);
    return copy;
}

static Usage forgetting(Usage usage, Terms variables) {
    Bindings kept = {0};
    EACH_VALUE(binding, usage.present)
        if (!terms_contain(variables, binding.name) && !reads_any(binding.value, variables))
            PUSH(kept, binding);
    usage.present = kept;
    return usage;
}

static Term writes_in(Usage usage, Term array) {
    return array->kind == STORE ? plus(writes_in(usage, array->args[0]), 1)
                                : writes_to(usage, array);
}

static Usage after_assignment(Usage before, Term variable, Term value) {
    Usage after = forgetting(before, (Terms){&variable, 1, 0});
    if (!(value->traits & READS_STATE) && !listed(before.first, variable))
        after.first = with_binding(before.first, variable, value);
    if (variable->sort == SORT_ARRAY) {
        after.writes = with_binding(before.writes, variable, writes_in(before, value));
        return after;
    }
    Term change = normalise(term_minus(value, variable));
    if (!occurs(variable, value))
        after.present = with_binding(after.present, variable, value);
    EACH_VALUE(count, change->kind == NUMBER ? before.writes : (Bindings){0})
        after.writes =
            with_binding(after.writes, count.name,
                         substitute_one(count.value, variable, term_minus(variable, change)));
    return after;
}

static Usage after_branch(Usage before, Term branch) {
    Usage yes = usage_after(before, branch->args[1]), no = usage_after(before, branch->args[2]);
    Usage after = forgetting(before, assigned_variables(branch));
    EACH_VALUE(count, bindings_joined(yes.writes, no.writes)) {
        Term a = writes_to(yes, count.name), b = writes_to(no, count.name);
        Term more = TERM(MAX, term_long(0), normalise(term_minus(a, b)));
        after.writes = with_binding(after.writes, count.name, normalise(TERM(ADD, b, more)));
    }
    return after;
}

Term counter_start(Usage before, Counter counter) {
    return counter.variable ? listed(before.present, counter.variable) : NULL;
}

// Once the counter has come to that value.
static Usage after_rounds(Usage before, Term loop, Counter counter, Term value) {
    Usage after = forgetting(before, assigned_variables(loop));
    Term start = counter_start(before, counter);
    if (!start)
        return after;
    Term rounds = TERM(MULTIPLY, term_long(counter.step), term_minus(value, start));
    EACH_VALUE(count, usage_after((Usage){0}, loop->args[1]).writes) {
        Term total = TERM(ADD, writes_to(before, count.name), TERM(MULTIPLY, count.value, rounds));
        after.writes = with_binding(after.writes, count.name, normalise(total));
    }
    return after;
}

Usage usage_within(Usage before, Term loop) {
    Counter counter = query_counter(loop);
    return after_rounds(before, loop, counter, counter.variable);
}

Usage usage_after(Usage before, Term command) {
    Usage usage = before;
    EACH_VALUE(statement, statements_of(command)) {
        if (statement->kind == ASSIGN) {
            usage = after_assignment(usage, statement->args[0], statement->args[1]);
        } else if (statement->kind == IF) {
            usage = after_branch(usage, statement);
        } else if (statement->kind == WHILE) {
            Counter counter = query_counter(statement);
            Term end = counter.variable ? plus(counter.last, counter.step) : NULL;
            usage = after_rounds(usage, statement, counter, end);
        } else {
            usage = forgetting(usage, assigned_variables(statement));
        }
    }
    return usage;
}
