// Chooses the shadow values of the parameters and of the variables that a loop does not change.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/survey.h"
#include "solver/solver.h"

enum { ANY_VARIABLE = READS_STATE | READS_PARAMETER | READS_AUXILIARY };

static Term ratio(long above, long below) {
    return TERM(DIVIDE, term_long(above), term_long(below));
}

// Integers lie far from each other and from small literals, and reals are no round numbers.
static Terms preferred_values(Term variable, long position) {
    if (variable->sort == SORT_REAL)
        return TERMS(ratio(3 + position, 11 + 2 * position), ratio(8 + position, 11 + position),
                     ratio(1, 13 + position), ratio(1, 1009 + position), ratio(17 + position, 11));
    long scale = position + 1;
    return TERMS(term_long(120 + 180 * scale * scale), term_long(180 - 60 * (position % 3)),
                 term_long(60), term_long(-120 * scale), term_long(12), term_long(5), term_long(2));
}

// Solves equations among the unchanging variables for one of them each.
static void pin_by_equations(Survey *survey, Term facts) {
    EACH_VALUE(fact, conjuncts_of(normalise(facts))) {
        if (fact->kind != EQUAL || !loop_is_unchanging(survey->loop, fact))
            continue;
        Term gap = term_minus(fact->args[0], fact->args[1]);
        EACH_VALUE(pin, survey->pinned)
            gap = substitute_one(gap, pin.name, pin.value);
        Polynomial polynomial = polynomial_of(gap);
        for (size_t j = polynomial.count; j-- > 0;) {
            Term variable = polynomial.items[j].product;
            Term value = variable->kind == VARIABLE ? solved_for(gap, variable) : NULL;
            if (value) {
                bindings_set(&survey->pinned, variable, value);
                break;
            }
        }
    }
}

// Says, of copies of the changing variables, that the loop can end in the event.
static Term event_is_possible(Loop *loop) {
    Term exit = TERM(AND, loop->invariant.formula, TERM(NOT, loop->guard),
                     TERM(GREATER, loop->post, term_long(0)));
    if (!(loop->post->traits & READS_PARAMETER) || loop->post->sort != SORT_INTEGER)
        return term_truth(true);
    Terms copies = {0};
    for (size_t i = 0; i < loop->changing.count; i++)
        PUSH(copies, fresh_like(&loop->context->source->scope, "copy", loop->changing.items[i]));
    return substitute(exit, copies.count, loop->changing.items, copies.items);
}

bool choose_unchanging_values(Survey *survey) {
    Loop *loop = survey->loop;
    Context *context = loop->context;
    Term where = context->theorem->where, chosen = loop->inside;
    Term everything = TERM(AND, where, chosen, TERM(EQUAL, loop->post, term_long(0)));
    Terms variables = variables_of(TERM(WHILE, everything, loop->body), ANY_VARIABLE);
    chosen = conjoined(chosen, event_is_possible(loop));
    const Bindings *model = model_of(context, chosen);
    if (!model && !(model = model_of(context, chosen = loop->inside)))
        return false;
    pin_by_equations(survey, TERM(AND, where, loop->inside));
    long positions[] = {[SORT_INTEGER] = 0, [SORT_REAL] = 0};
    EACH_VALUE(variable, variables) {
        if (!loop_is_unchanging(loop, variable) || variable->sort == SORT_ARRAY)
            continue;
        Term value = bindings_get(*model, variable);
        Terms values = {0};
        if (surely(context, loop->inside, TERM(EQUAL, variable, value))) {
            bindings_set(&survey->pinned, variable, value);
            bindings_set(&survey->loop->fixed, variable, value);
        } else
            values = preferred_values(variable, positions[variable->sort]++);
        for (size_t j = 0; j < values.count; j++) {
            const Bindings *other =
                model_of(context, TERM(AND, chosen, TERM(EQUAL, variable, values.items[j])));
            if (other) {
                model = other, value = values.items[j];
                break;
            }
        }
        chosen = TERM(AND, chosen, TERM(EQUAL, variable, value));
        bindings_set(&survey->unchanging, variable, value);
    }
    return true;
}
