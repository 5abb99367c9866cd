// Candidates for a counterexample at the corners of a theorem: small values, and values next to
// those of its own terms. They help where the solver finds no model among powers and xor.
#include "logic/probabilistic/refute.h"

#include "algebra/normal.h"
#include "semantics/value.h"

enum { TRIALS = 200, TRIES_FOR_A_PART = 12, MOST_LANDMARKS = 24, LARGEST_FORMULA = 2000 };

typedef struct {
    Term failure;               // the precondition, and the claim denied
    Terms measures, integrands; // of `failure`
    Terms landmarks;
    uint64_t noise;
} CornerSearch;

static size_t below(CornerSearch *search, size_t limit) {
    search->noise = hash_mix(search->noise, 1);
    return search->noise % limit;
}

static Term visit_landmarks(Term term, void *context) {
    Terms *landmarks = context;
    bool is_plain = term->kind == NUMBER || term->kind == VARIABLE || term->kind == POWER ||
                    term->kind == INTEGER_POWER;
    if (is_plain && term->sort != SORT_ARRAY && !term->loose && landmarks->count < MOST_LANDMARKS)
        PUSH(*landmarks, term);
    return NULL;
}

static Term corner_value(CornerSearch *search, Term variable, Bindings so_far) {
    Term small = term_long((long)below(search, 5) - (below(search, 4) == 0));
    if (variable->sort == SORT_ARRAY)
        return TERM(FILL, small);
    if (variable->sort == SORT_REAL)
        return TERM(DIVIDE, small, term_long(4));
    Term near = search->landmarks.count && below(search, 2)
                    ? search->landmarks.items[below(search, search->landmarks.count)]
                    : small;
    Term value = value_of(NULL, near, so_far);
    return value && value->sort == SORT_INTEGER
               ? TERM(ADD, value, term_long((long)below(search, 4) % 3 - !below(search, 2)))
               : small;
}

// Adds values of the variables, at which the condition holds. False if none are found.
static bool choose(CornerSearch *search, Terms variables, Term condition, Bindings *point) {
    for (size_t i = 0; i < TRIES_FOR_A_PART; i++) {
        EACH_VALUE(variable, variables)
            bindings_set(point, variable, corner_value(search, variable, *point));
        if (value_of(NULL, condition, *point) == term_truth(true))
            return true;
    }
    return false;
}

static bool fails_at(const CornerSearch *search, Bindings parameters, Distribution input) {
    Bindings known = bindings_joined(parameters, (Bindings){0});
    for (size_t i = 0; i < search->measures.count; i++) {
        Term mean = term_long(0);
        for (size_t j = 0; j < input.count; j++) {
            Bindings state = bindings_joined(parameters, input.items[j].values);
            Term value = value_of(NULL, search->integrands.items[i], state);
            release(state.items);
            if (!value)
                return false;
            mean = TERM(ADD, mean, TERM(MULTIPLY, input.items[j].weight, value));
        }
        bindings_set(&known, search->measures.items[i], mean);
    }
    return value_of(NULL, search->failure, known) == term_truth(true);
}

Entailment find_at_corners(Suspicion suspicion) {
    const InputKnowledge *knowledge = suspicion.knowledge;
    CornerSearch search = {.noise = suspicion.effort};
    search.failure = normalise(
        TERM(AND, knowledge->pre, TERM(NOT, before_command(suspicion.command, suspicion.claim))));
    search.measures = measures_of(search.failure);
    Term allowed = TERM(AND, knowledge->context->theorem->where, knowledge->assumed);
    Term all = TERM(AND, allowed, knowledge->support);
    bool varies = false;
    for (size_t i = 0; i < search.measures.count; i++) {
        Term integrand = exact_integrand(suspicion.estimates, search.measures.items[i]);
        if (!integrand || integrand->size > LARGEST_FORMULA || integrand->traits & HAS_DEFINITION)
            return (Entailment){0};
        PUSH(search.integrands, integrand);
        varies |= integrand->kind != NUMBER && search.measures.items[i]->kind == PRETERM;
        all = TERM(AND, all, TERM(EQUAL, integrand, term_long(0)));
    }
    term_walk(all, visit_landmarks, &search.landmarks);
    Terms parameters =
        variables_of(TERM(AND, all, search.failure), READS_PARAMETER | READS_AUXILIARY);
    Terms variables = variables_of(all, READS_STATE);
    size_t trials = parameters.count || varies ? (size_t)TRIALS << suspicion.effort : 1;
    for (size_t trial = 0; trial < trials; trial++) {
        Entailment candidate = {0};
        long states = variables.count ? 1 + (long)(trial % 2) : 1;
        bool chosen = choose(&search, parameters, allowed, &candidate.parameters);
        for (long i = 0; chosen && i < states; i++) {
            Bindings point = bindings_joined(candidate.parameters, (Bindings){0});
            chosen = choose(&search, variables, knowledge->support, &point);
            Bindings own = {point.items + candidate.parameters.count, variables.count, 0};
            PUSH(candidate.input, (WeightedState){TERM(DIVIDE, term_long(1), term_long(states)),
                                                  bindings_joined(own, (Bindings){0})});
        }
        if (chosen && fails_at(&search, candidate.parameters, candidate.input)) {
            candidate.model = allocate(1, sizeof *candidate.model);
            return candidate;
        }
    }
    return (Entailment){0};
}
