#include "logic/witness/shapes.h"

#include "algebra/lists.h"

enum { MOST_ARGUMENTS = 4, MOST_MODULI = 3, MOST_STATED = 12 };

static bool calls_parameter(Term term) {
    return term->kind == CALL && term->symbol->role == ROLE_FUNCTION;
}

Term shape_of(Shapes shapes, const Symbol *function) {
    for (size_t i = 0; i < shapes.count; i++)
        if (shapes.items[i].function == function)
            return shapes.items[i].body;
    return NULL;
}

static Term visit_functions(Term term, void *context) {
    Shapes *shapes = context;
    if (calls_parameter(term) && !shape_of(*shapes, term->symbol))
        PUSH(*shapes, (Shape){term->symbol, term_long(0)});
    return term->traits & HAS_FUNCTION ? NULL : term;
}

Shapes zero_shapes(Term term) {
    Shapes shapes = {0};
    term_walk(term, visit_functions, &shapes);
    return shapes;
}

// A body has no binder, so the arguments may hold bound variables.
static Term visit_calls(Term term, void *context) {
    const Shapes *shapes = context;
    Term body = term->kind == CALL ? shape_of(*shapes, term->symbol) : NULL;
    if (!body)
        return term->traits & HAS_FUNCTION ? NULL : term;
    SCOPED Terms args = TERMS_FOR(part, term_arguments(term), with_shapes(part, *shapes));
    return term_open(body, args.count, args.items);
}

Term with_shapes(Term term, Shapes shapes) {
    return term_walk(term, visit_calls, &shapes);
}

static Term argument(const Symbol *function, size_t position) {
    return term_bound((uint32_t)(function->arity - 1 - position));
}

Term with_table(Shape shape, Bindings model) {
    Term body = shape.body;
    for (size_t i = model.count; i--;) {
        Term call = model.items[i].name, value = model.items[i].value;
        if (call->kind != CALL || call->symbol != shape.function ||
            value == term_open(shape.body, call->count, call->args))
            continue;
        Terms equal = {0};
        for (size_t j = 0; j < call->count; j++)
            PUSH(equal, TERM(EQUAL, argument(shape.function, j), call->args[j]));
        body = TERM(ITE, term_collect(AND, &equal), value, body);
    }
    return body;
}

// What the assumptions themselves suggest.
typedef struct {
    const Symbol *function;
    Terms stated; // what a call is compared with, in terms of its arguments
    Terms moduli; // divisors, and the ends of ranges
} Clues;

static bool may_be_body(Term term) {
    return term->sort == SORT_INTEGER && !(term->traits & ~(unsigned)READS_PARAMETER);
}

// A term beside a call, while it is rewritten to read the function's arguments.
typedef struct {
    Term call;
    bool reads_more;
} Restating;

static Term visit_arguments(Term term, void *context) {
    Restating *restating = context;
    for (size_t i = 0; term->loose && i < restating->call->count; i++)
        if (term == restating->call->args[i])
            return argument(restating->call->symbol, i);
    restating->reads_more |= term->kind == BOUND;
    return NULL;
}

static void note_comparison(Clues *clues, Term comparison) {
    for (size_t side = 0; side < 2 && clues->stated.count < MOST_STATED; side++) {
        Restating restating = {comparison->args[side], false};
        Term other = comparison->args[1 - side];
        if (!calls_parameter(restating.call) || restating.call->symbol != clues->function ||
            !may_be_body(other))
            continue;
        Term body = term_walk(other, visit_arguments, &restating);
        Kind kind = comparison->kind;
        long step = kind == UNEQUAL ? 1 : (kind == GREATER) - (kind == LESS);
        if (!restating.reads_more)
            terms_include(&clues->stated,
                          step ? TERM(ADD, body, term_long(side ? -step : step)) : body);
    }
}

static Term visit_clues(Term term, void *context) {
    Clues *clues = context;
    if (term_is_comparison(term))
        note_comparison(clues, term);
    Term modulus = term->loose && (term->kind == MOD || term->kind == LESS) ? term->args[1] : NULL;
    if (modulus && !modulus->loose && may_be_body(modulus) && clues->moduli.count < MOST_MODULI)
        terms_include(&clues->moduli, modulus);
    return NULL;
}

static void add_operations(Terms *bodies, const Symbol *function, Terms args) {
    for (size_t i = args.count; i--;) // a key mostly comes first, and the text last
        terms_include(bodies, args.items[i]);
    const Kind kinds[] = {ADD, XOR, MULTIPLY};
    for (size_t k = 0; k < LENGTH(kinds); k++)
        terms_include(bodies, term_make(kinds[k], args.count, args.items));
    for (size_t i = 0; i < args.count; i++) {
        Term x = argument(function, i);
        for (size_t j = 0; j < args.count; j++)
            if (i != j)
                terms_include(bodies, term_minus(args.items[j], x));
        for (size_t j = i + 1; j < args.count; j++)
            for (size_t k = 0; k < LENGTH(kinds); k++)
                terms_include(bodies, TERM(kinds[k], x, args.items[j]));
    }
    for (size_t i = args.count; i--;) {
        terms_include(bodies, TERM(ADD, args.items[i], term_long(1)));
        terms_include(bodies, term_minus(args.items[i], term_long(1)));
        terms_include(bodies, TERM(NEGATE, args.items[i]));
        terms_include(bodies, TERM(XOR, args.items[i], term_long(1)));
    }
}

Term first_call(const Symbol *function, Bindings model) {
    for (size_t i = 0; i < model.count; i++)
        if (model.items[i].name->kind == CALL && model.items[i].name->symbol == function)
            return model.items[i].name;
    return NULL;
}

Terms likely_bodies(const Symbol *function, Term assumptions, Bindings model) {
    Clues clues = {.function = function};
    term_walk(assumptions, visit_clues, &clues);
    Terms args = {0}, operations = {0}, bodies = {0};
    for (size_t i = 0; i < function->arity && i < MOST_ARGUMENTS; i++)
        PUSH(args, argument(function, i));
    add_operations(&operations, function, args);
    terms_include(&bodies, term_long(0));
    terms_include_all(&bodies, clues.stated);
    terms_include_all(&bodies, operations);
    terms_include(&bodies, term_long(1));
    Term call = first_call(function, model);
    for (size_t i = 0; call && i < operations.count; i++) { // moved to meet the model at one point
        Term gap = term_minus(bindings_get(model, call),
                              term_open(operations.items[i], call->count, call->args));
        if (!term_is_long(gap, 0))
            terms_include(&bodies, TERM(ADD, operations.items[i], gap));
    }
    for (size_t i = 0; i < clues.moduli.count; i++)
        for (size_t j = 0; j < operations.count; j++)
            terms_include(&bodies, TERM(MOD, operations.items[j], clues.moduli.items[i]));
    return bodies;
}
