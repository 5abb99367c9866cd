// The solver proposes numbers, and the values of functions at single points. What a quantifier asks
// of a function everywhere is met by trying simple bodies.
#include "logic/witness/search.h"

#include "algebra/arrays.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "logic/witness/confirm.h"
#include "solver/solver.h"

enum {
    MODELS_IN_A_ROW = 8, // for one choice of functions
    MOST_MODELS = 48,
    MOST_FAILED_PROOFS = 6,
    MOST_TESTS = 6000, // of one assumption, at one choice of bodies
    LONGEST_ARRAY = 128,
    MOST_STATES = 16, // in an input that is guessed
};

typedef struct {
    Confirmation confirmation;
    Term assumed;
    Terms parts;                // its conjuncts
    const Counterexample *base; // satisfies those without a quantifier
    LIST(Terms) bodies;         // for each function that is being chosen
    Shapes chosen;
    bool tabled;          // whether a body gives way to the values that the base lists
    size_t models, tests; // that are left
    Map verdicts;         // from the id of a closed formula to whether it is plainly false
    const Witness *witness;
} Search;

const Counterexample *example_of_model(Bindings values) {
    Counterexample *example = allocate(1, sizeof *example);
    example->parameters = values;
    PUSH(example->input, (WeightedState){term_long(1), values});
    return example;
}

Satisfaction satisfy(Context *context, Term formula) {
    if (formula->traits & READS_MEASURE)
        return measure_satisfy(context, formula);
    Answer answer = solver_decide(context, (Question){formula, term_truth(false), .effort = 0});
    return (Satisfaction){answer.proof, answer.model ? example_of_model(*answer.model) : NULL};
}

// Which assumptions the solver is not told of, since they may keep it from any model.
typedef enum {
    IGNORE_NOTHING,     // it is told all
    IGNORE_QUANTIFIERS, // those with a quantifier
    IGNORE_POWERS,      // those with a quantifier or a power
} Ignored;

static bool is_power(Term term) {
    return term->kind == POWER || term->kind == INTEGER_POWER;
}

static Term relaxed(Term formula, Ignored ignored) {
    Terms kept = FILTERED(part, conjuncts_of(formula),
                          (ignored == IGNORE_NOTHING || !(part->traits & HAS_QUANTIFIER)) &&
                              (ignored != IGNORE_POWERS || !subterms_where(part, is_power).count));
    return term_collect(AND, &kept);
}

// Of the other assumptions, and of `also`. NULL if none is found.
static const Counterexample *find_example(Search *search, Shapes shapes, Ignored ignored,
                                          Term also) {
    if (!search->models)
        return NULL;
    search->models--;
    Context *context = search->confirmation.context;
    Term where = relaxed(with_shapes(context->theorem->where, shapes), ignored);
    Term pre = relaxed(with_shapes(context->theorem->pre, shapes), ignored);
    if (pre->traits & READS_MEASURE) // the distribution without mass shows little
        pre = TERM(AND, pre, TERM(GREATER, TERM(PROBABILITY, term_truth(true)), term_long(0)));
    return satisfy(context_assuming(context, conjoined(where, also)), pre).example;
}

static bool confirm(Search *search, const Counterexample *example, Shapes shapes) {
    search->witness = confirmed_witness(&search->confirmation, example, shapes);
    return search->witness;
}

// As many states of that weight as fit, which differ in every variable.
static Counterexample spread_out(Term assumed, Bindings parameters, Term weight) {
    Counterexample example = {.parameters = parameters};
    Terms variables = state_variables(assumed);
    for (long i = 0; i < MOST_STATES; i++) {
        if (TERM(AT_MOST, TERM(MULTIPLY, term_long(i + 1), weight), term_long(1))->kind != TRUTH)
            break;
        Bindings values = {0};
        EACH_VALUE(variable, variables)
            PUSH(values, (Binding){variable, variable->sort == SORT_ARRAY ? TERM(FILL, term_long(i))
                                                                          : term_long(i)});
        PUSH(example.input, (WeightedState){weight, values});
    }
    return example;
}

static bool is_fraction(Term term) {
    return term->kind == NUMBER && mpq_sgn(term->number) > 0 && mpq_cmp_ui(term->number, 1, 1) < 0;
}

// A bound on the probability of every value is met by states of that weight, or of half as much.
static bool confirm_spread(Search *search, const Counterexample *example, Shapes shapes) {
    Term failed = search->confirmation.failed;
    if (!(failed->traits & READS_MEASURE) || !(failed->traits & HAS_QUANTIFIER))
        return false;
    Terms variables = variables_of(failed, READS_PARAMETER), values = {0};
    EACH_VALUE(variable, variables)
        PUSH(values, bindings_get(example->parameters, variable));
    Terms weights = subterms_where(substitute_all(failed, variables, values), is_fraction);
    for (size_t i = 0; i < 2 * weights.count; i++) {
        Term weight = TERM(DIVIDE, weights.items[i / 2], term_long(1 + (long)(i % 2)));
        Counterexample spread = spread_out(search->assumed, example->parameters, weight);
        if (confirm(search, &spread, shapes))
            return true;
    }
    search->confirmation.failed = failed;
    return false;
}

// That some parameter of the formula has another value than in the example.
static Term elsewhere(Term formula, const Counterexample *example) {
    return JOINED(OR, variable, variables_of(formula, READS_PARAMETER),
                  TERM(UNEQUAL, variable, at_example(variable, example)));
}

// Each round tries other values for the parameters of the assumption that failed.
static bool try_models(Search *search, Shapes shapes, size_t rounds) {
    Ignored ignored = IGNORE_NOTHING;
    Term also = term_truth(true);
    while (rounds && also->kind != FALSITY) {
        const Counterexample *example = find_example(search, shapes, ignored, also);
        if (!example) {
            Term asked = relaxed(search->assumed, ignored);
            ignored = asked->traits & HAS_QUANTIFIER ? IGNORE_QUANTIFIERS : IGNORE_POWERS;
            if (relaxed(search->assumed, ignored) == asked)
                return false;
            continue;
        }
        if (confirm(search, example, shapes) || confirm_spread(search, example, shapes))
            return true;
        Term change = elsewhere(search->confirmation.failed, example);
        also = change->kind == FALSITY ? change : conjoined(also, change);
        rounds--;
    }
    return false;
}

// Of an assumption whose functions are all chosen.
static bool rules_out(Search *search, Term part) {
    Term shaped = with_shapes(part, search->chosen);
    if (shaped->traits & HAS_FUNCTION)
        return false;
    if (!search->tabled && !(shaped->traits & HAS_QUANTIFIER)) // other numbers may satisfy it
        return normalise(shaped)->kind == FALSITY;
    Term closed = at_example(shaped, search->base),
         verdict = map_get(&search->verdicts, closed->id);
    if (!verdict)
        map_put(&search->verdicts, closed->id, verdict = term_truth(is_plainly_false(closed)));
    return verdict->kind == TRUTH;
}

static bool is_viable(Search *search) {
    const Symbol *last = search->chosen.items[search->chosen.count - 1].function;
    for (size_t i = 0; i < search->parts.count; i++) {
        Shapes called = zero_shapes(search->parts.items[i]);
        bool matters = shape_of(called, last);
        release(called.items);
        if (matters && rules_out(search, search->parts.items[i]))
            return false;
    }
    return true;
}

// Chooses the remaining functions, each among its first `width` bodies.
static bool choose(Search *search, Shapes functions, size_t width) {
    size_t next = search->chosen.count;
    if (next == functions.count)
        return confirm(search, search->base, search->chosen) ||
               (!search->tabled && try_models(search, search->chosen, 1));
    Terms bodies = search->bodies.items[next];
    for (size_t i = 0; i < bodies.count && i < width && search->tests; i++) {
        Shape shape = {functions.items[next].function, bodies.items[i]};
        if (search->tabled)
            shape.body = with_table(shape, search->base->parameters);
        search->tests--;
        PUSH(search->chosen, shape);
        if (is_viable(search) && choose(search, functions, width))
            return true;
        search->chosen.count--;
    }
    return false;
}

static bool try_bodies(Search *search) {
    Terms quantified = FILTERED(part, search->parts, part->traits & HAS_QUANTIFIER);
    Shapes functions = zero_shapes(term_collect(AND, &quantified));
    search->base = functions.count
                       ? find_example(search, (Shapes){0}, IGNORE_QUANTIFIERS, term_truth(true))
                       : NULL;
    if (!search->base)
        return false;
    bool has_table = false;
    for (size_t i = 0; i < functions.count; i++) {
        Symbol *function = functions.items[i].function;
        PUSH(search->bodies, likely_bodies(function, search->assumed, search->base->parameters));
        has_table |= first_call(function, search->base->parameters) != NULL;
    }
    const size_t widths[] = {4, 16, SIZE_MAX};
    for (size_t i = 0; i < 2 * LENGTH(widths); i++) {
        search->tabled = i % 2;
        search->tests = MOST_TESTS / (2 * LENGTH(widths));
        if ((has_table || !search->tabled) && choose(search, functions, widths[i / 2]))
            return true;
    }
    return false;
}

// Plain arrays that have to do with a number: its cells count up to it, or add up to it.
static Terms arrays_about(Term number) {
    Term zeros = TERM(FILL, term_long(0)), ones = zeros, ramp = zeros;
    for (long i = 0;
         is_small_integer(number, LONGEST_ARRAY) && i < mpz_get_si(mpq_numref(number->number));
         i++) {
        ones = array_with(ones, TERMS(term_long(i)), term_long(1));
        ramp = array_with(ramp, TERMS(term_long(i)), term_long(i));
    }
    return TERMS(ones, array_with(zeros, TERMS(term_long(0)), number), ramp, TERM(FILL, number));
}

// For assumptions about more cells than a model of the solver's lists. All arrays get one value.
static bool try_arrays(Search *search) {
    Terms arrays = FILTERED(variable, state_variables(search->assumed),
                            variable->sort == SORT_ARRAY && variable->symbol->arity == 1);
    const Counterexample *base =
        arrays.count ? find_example(search, (Shapes){0}, IGNORE_QUANTIFIERS, term_truth(true))
                     : NULL;
    if (!base || base->input.count != 1)
        return false;
    Terms numbers = subterms_of_kind(search->assumed, NUMBER);
    EACH_VALUE(parameter, variables_of(search->assumed, READS_PARAMETER))
        terms_include(&numbers, bindings_get(base->parameters, parameter));
    EACH_VALUE(number, numbers)
        EACH_VALUE(value, number->sort == SORT_INTEGER ? arrays_about(number) : NO_TERMS) {
            WeightedState state = {base->input.items[0].weight,
                                   bindings_joined(base->input.items[0].values, (Bindings){0})};
            EACH_VALUE(array, arrays)
                bindings_set(&state.values, array, value);
            if (confirm(search, &(Counterexample){base->parameters, {&state, 1, 1}, .reason = NULL},
                        (Shapes){0}))
                return true;
        }
    return false;
}

static void run(void *argument) {
    Search *search = argument;
    Shapes zeros = zero_shapes(search->assumed);
    if (zeros.count && try_models(search, zeros, 2))
        return;
    if (!try_models(search, (Shapes){0}, zeros.count ? 2 : MODELS_IN_A_ROW) && !try_arrays(search))
        try_bodies(search);
}

const Witness *witness_search(Context *context) {
    Search search = {.confirmation = {.context = context, .questions = MOST_FAILED_PROOFS},
                     .assumed = TERM(AND, context->theorem->where, context->theorem->pre),
                     .models = MOST_MODELS};
    search.parts = conjuncts_of(search.assumed);
    rationed_attempt(context, run, &search);
    return search.witness;
}
