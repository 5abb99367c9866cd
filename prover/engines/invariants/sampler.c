#include "engines/invariants/sampler.h"

#include "algebra/arrays.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "engines/invariants/ranges.h"
#include "solver/solver.h"

enum { SMALL = 14, TRIES = 4, SOLVER_ONE_IN = 8, MAX_CONSTANTS = 64 };

size_t sampler_below(Sampler *sampler, size_t bound) {
    sampler->seed += 0x9e3779b97f4a7c15U;
    return hash_mix(hash_mix(0, sampler->seed), 0) % bound;
}

static Term small_number(Sampler *sampler, long low, long high) {
    return term_long(low + (long)sampler_below(sampler, (size_t)(high - low + 1)));
}

static Term near_a_constant(Sampler *sampler) {
    if (!sampler->constants.count)
        return term_long(0);
    Term constant = sampler->constants.items[sampler_below(sampler, sampler->constants.count)];
    return TERM(ADD, constant, small_number(sampler, -1, 1));
}

// Either the first cells are drawn afresh, or one of them is.
static Term draw_array(Sampler *sampler, size_t arity, Term array) {
    bool afresh = array->kind == FILL || sampler_below(sampler, 2);
    long side = arity == 1 ? SMALL : 4, highest = sampler_below(sampler, 2) ? 2 : SMALL;
    SCOPED Terms indices = {0};
    if (afresh)
        array = TERM(FILL, small_number(sampler, 0, 1));
    for (size_t cells = afresh ? 2 * SMALL : 1; cells > 0; cells--) {
        for (indices.count = 0; indices.count < arity;)
            PUSH(indices, small_number(sampler, 0, side - 1));
        array = array_with(array, indices, small_number(sampler, highest == 2 ? 0 : -2, highest));
    }
    return array;
}

static Term draw(Sampler *sampler, Term variable, Term value) {
    if (variable->sort == SORT_ARRAY)
        return draw_array(sampler, variable->symbol->arity, value);
    if (variable->sort == SORT_REAL)
        return TERM(DIVIDE, small_number(sampler, -1, SMALL), small_number(sampler, 1, SMALL));
    switch (sampler_below(sampler, sampler->tame ? 6 : 9)) {
    case 0: return TERM(ADD, value, small_number(sampler, -3, 3));
    case 1: return small_number(sampler, -4, 2);
    case 2: return small_number(sampler, 0, 4 * SMALL);
    case 6:
    case 7: return near_a_constant(sampler);
    case 8: return TERM(MULTIPLY, value, small_number(sampler, -2, 3));
    default: return small_number(sampler, 0, SMALL);
    }
}

// Takes one variable out of the condition by an equality. Whether there was one.
static bool define_one(Sampler *sampler, Term *condition) {
    SCOPED Terms conjuncts = conjuncts_of(*condition);
    EACH_VALUE(conjunct, conjuncts) {
        Range range = range_of_literal(conjunct);
        Terms variables = range_is_point(range) ? free_variables(range.direction) : (Terms){0};
        for (size_t j = variables.count; j-- > 0;) {
            Term variable = variables.items[j], value = range_solved(range, variable);
            if (!value)
                continue;
            PUSH(sampler->defined, (Binding){variable, value});
            *condition = normalise(substitute_one(*condition, variable, value));
            return true;
        }
    }
    return false;
}

// Moves to a model of the solver's in which `extra` holds too, if there is one.
static bool jump(Sampler *sampler, Term extra) {
    Question question = {TERM(AND, sampler->condition, extra), term_truth(false), .effort = 0};
    const Bindings *model = solver_decide(sampler->context, question).model;
    if (!model || value_of(sampler->context, sampler->condition, *model) != term_truth(true))
        return false;
    sampler->current = (Bindings){0};
    EACH_VALUE(binding, *model)
        if (binding.name->kind == VARIABLE ||
            (binding.name->kind == CALL && binding.name->symbol->role == ROLE_FUNCTION))
            PUSH(sampler->current, binding);
    return true;
}

static bool is_integer(Term term) {
    return term->kind == NUMBER && term->sort == SORT_INTEGER;
}

Sampler sampler_new(Context *context, Term pre, Terms scope) {
    Sampler sampler = {context, .condition = TERM(AND, context->theorem->where, pre)};
    Terms variables = free_variables(sampler.condition);
    sampler.constants = subterms_where(sampler.condition, is_integer);
    for (size_t i = 0; i < scope.count; i++) {
        terms_include_all(&variables, free_variables(scope.items[i]));
        if (sampler.constants.count < MAX_CONSTANTS)
            terms_include_all(&sampler.constants, subterms_where(scope.items[i], is_integer));
    }
    sampler.barren = value_of(NULL, sampler.condition, sampler.current) != term_truth(true) &&
                     !jump(&sampler, term_truth(true));
    Term rest = normalise(sampler.condition);
    while (define_one(&sampler, &rest))
        continue;
    Terms conjuncts = conjuncts_of(rest);
    EACH_VALUE(variable, variables) {
        if (bindings_find(sampler.defined, variable))
            continue;
        Terms own = FILTERED(conjunct, conjuncts, occurs(variable, conjunct));
        PUSH(sampler.free, variable);
        PUSH(sampler.conditions, term_collect(AND, &own));
    }
    return sampler;
}

// Draws the free variables from `first` to `end` again.
static Bindings redraw(Sampler *sampler, Bindings input, size_t first, size_t end) {
    Bindings values = bindings_joined(input, (Bindings){0});
    SCOPED_EVALUATOR(evaluator, NULL, input);
    for (size_t i = first; i < end; i++) {
        Term variable = sampler->free.items[i], before = evaluate(&evaluator, variable);
        Term value = NULL;
        for (size_t tries = 0; !value && tries < TRIES; tries++) {
            value = draw(sampler, variable, before);
            map_put(&evaluator.listed, variable->id, value);
            evaluator_reset(&evaluator);
            if (evaluate(&evaluator, sampler->conditions.items[i]) != term_truth(true))
                value = NULL;
        }
        map_put(&evaluator.listed, variable->id, value ? value : before);
        bindings_set(&values, variable, value ? value : before);
    }
    // A definition reads only free variables and those that were defined after it.
    for (size_t i = sampler->defined.count; i-- > 0;) {
        evaluator_reset(&evaluator);
        Binding definition = sampler->defined.items[i];
        Term value = evaluate(&evaluator, definition.value);
        if (value) {
            map_put(&evaluator.listed, definition.name->id, value);
            bindings_set(&values, definition.name, value);
        }
    }
    return values;
}

Bindings sampler_next(Sampler *sampler) {
    // Drawing one variable at a time never leaves one case of a disjunction for another.
    if (sampler->free.count && !sampler_below(sampler, SOLVER_ONE_IN)) {
        size_t i = sampler_below(sampler, sampler->free.count);
        Term variable = sampler->free.items[i];
        if (variable->sort != SORT_ARRAY && sampler->conditions.items[i]->kind != TRUTH &&
            sampler->jumps++ < SOLVER_ONE_IN)
            jump(sampler, TERM(UNEQUAL, variable, bindings_get(sampler->current, variable)));
    }
    Bindings next = redraw(sampler, sampler->current, 0, sampler->free.count);
    release(sampler->current.items);
    sampler->current = next;
    return bindings_joined(next, (Bindings){0});
}

Bindings sampler_nearby(Sampler *sampler, Bindings input) {
    size_t i = sampler->free.count ? sampler_below(sampler, sampler->free.count) : 0;
    return redraw(sampler, input, i, i + (sampler->free.count != 0));
}

static Term any_between(Sampler *sampler, Term low, Term high) {
    size_t length = range_length(low, high, 4 * SMALL);
    if (length != SIZE_MAX)
        return TERM(ADD, low, term_long((long)sampler_below(sampler, length)));
    Term step = small_number(sampler, 0, SMALL), span = term_minus(high, low);
    switch (sampler_below(sampler, 4)) {
    case 0: return TERM(ADD, low, step);
    case 1: return term_minus(high, step);
    case 2: return TERM(MAX, low, TERM(MIN, high, near_a_constant(sampler)));
    default: {
        Term parts = term_long(1L << 40), share = small_number(sampler, 0, 1L << 40);
        return TERM(ADD, low, TERM(DIV, TERM(MULTIPLY, span, share), parts));
    }
    }
}

Term sampler_choice(Sampler *sampler, size_t style, Term sampling, Term low, Term high) {
    size_t habit = style < 3 ? style : hash_mix(hash_mix(0, style), sampling->id) % 4;
    Term choice = habit == 0 ? low : habit == 1 ? high : any_between(sampler, low, high);
    if (sampling->kind != SAMPLE)
        return choice;
    size_t position = mpz_get_ui(mpq_numref(choice->number)), count = sampling->count / 2;
    while (term_is_long(sampling->args[1 + 2 * position], 0) && count--)
        position = (position + 1) % (sampling->count / 2);
    return term_long((long)position);
}
