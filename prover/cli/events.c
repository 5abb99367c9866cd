#include "cli/events.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/simplify.h"
#include "failure.h"
#include "logic/preterm/preterm.h"
#include "printer.h"
#include "solver/solver.h"
#include "tactics/pruning.h"
#include "tactics/sums/sums.h"

enum { MAX_SUMMANDS = 4000, MAX_PRUNED_EVENTS = 400, MAX_CASES = 8 };

static void remove_summand(Expectation *sum, size_t position) {
    for (sum->count--; position < sum->count; position++)
        sum->items[position] = sum->items[position + 1];
}

void expectation_add(Context *context, Expectation *sum, Term event, Term weight) {
    event =
        sum->count < MAX_PRUNED_EVENTS ? pruned_formula(context, event) : simplify_formula(event);
    weight = normalise(weight);
    for (size_t i = 0; i < sum->count; i++)
        if (normalise(sum->items[i].event) == normalise(event)) {
            sum->items[i].weight = normalise(TERM(ADD, sum->items[i].weight, weight));
            if (term_is_long(sum->items[i].weight, 0))
                remove_summand(sum, i);
            return;
        }
    if (event->kind == FALSITY || term_is_long(weight, 0))
        return;
    // Two events of one weight that exclude each other are one, if that is no longer to write.
    for (size_t i = 0; i < sum->count && sum->count <= MAX_CASES; i++) {
        Term other = sum->items[i].event;
        if (sum->items[i].weight != weight || !surely(context, event, TERM(NOT, other)))
            continue;
        Term either = pruned_formula(context, TERM(OR, other, event));
        if (either->size <= other->size || either->size <= event->size) {
            remove_summand(sum, i);
            expectation_add(context, sum, either, weight);
            return;
        }
    }
    REQUIRE_LIMIT(sum->count < MAX_SUMMANDS, "the result has more than %d summands", MAX_SUMMANDS);
    PUSH(*sum, (WeightedEvent){event, weight});
}

static bool is_case_split(Term term) {
    return term->kind == ITE && term->sort != SORT_FORMULA && term->args[0]->traits & READS_STATE;
}

static void add_cases(Context *context, Expectation *sum, Term event, Term function, size_t depth) {
    function = normalise(function);
    Terms splits = depth ? subterms_where(function, is_case_split) : NO_TERMS;
    if (!splits.count) {
        expectation_add(context, sum, event, sums_simplify(context, event, function).term);
        return;
    }
    Term split = splits.items[0];
    for (size_t side = 0; side < 2; side++) {
        Term narrower = TERM(AND, event, side ? TERM(NOT, split->args[0]) : split->args[0]);
        if (!surely(context, narrower, term_truth(false)))
            add_cases(context, sum, narrower,
                      substitute_one(function, split, split->args[1 + side]), depth - 1);
    }
}

Expectation expectation_of(Context *context, Term function) {
    Expectation sum = {0};
    add_cases(context, &sum, term_truth(true), function, MAX_CASES);
    return sum;
}

Term expectation_function(Expectation sum) {
    return normalise(
        JOINED(ADD, summand, sum, TERM(MULTIPLY, term_indicator(summand.event), summand.weight)));
}

Term expectation_term(Expectation sum) {
    Terms summands = {0};
    EACH_VALUE(part, sum) {
        Term event = part.event, weight = readable(part.weight);
        Term summand = TERM(PROBABILITY, event);
        if (weight->traits & READS_STATE) {
            Term averaged =
                event->kind == TRUTH ? weight : TERM(MULTIPLY, term_indicator(event), weight);
            const char *name = formatted("E[%s]", term_text(averaged));
            summand = term_variable(symbol_new(name, ROLE_AUXILIARY, SORT_REAL, 0));
        } else if (!term_is_long(weight, 1)) {
            summand = TERM(MULTIPLY, weight, summand);
        }
        PUSH(summands, summand);
    }
    return term_collect(ADD, &summands);
}

Term loop_closed_form(Context *context, Term loop, Term function) {
    for (unsigned effort = 0; effort < 2; effort++) {
        Step step = preterm_find(
            context, (PretermGoal){term_truth(true), loop, function, EQUAL, .effort = effort});
        if (step && step->claim.relation == EQUAL && !(step->claim.bound->traits & HAS_DEFINITION))
            return step->claim.bound;
    }
    return NULL;
}
