// Divisors that are 0, negative exponents of integers, ranges that are empty, weights that are no
// distribution, and conditions of probability 0. Each has a meaning, which is seldom the intended
// one. A warning is given only with an example.
#include "logic/lint/checks.h"

#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/wording.h"
#include "engines/invariants/refute.h"
#include "logic/probabilistic/linear.h"
#include "logic/probabilistic/measure.h"
#include "logic/probabilistic/support.h"
#include "program/commands.h"
#include "tactics/wp/wp.h"

enum { MAX_WARNINGS = 4, MAX_SEARCHED_SIZE = 2000, MAX_FORMULA_SIZE = 300, CHAIN_ROUNDS = 3 };

typedef struct {
    Term operation; // a division, a power, or a sampling
    Term happens;   // the condition under which it is evaluated, and degenerate
} Hazard;

typedef LIST(Hazard) Hazards;

static bool is_division(Term term) {
    return has_divisor(term) && term->args[1]->kind != NUMBER;
}

// With a literal base above 1, the 0 that a negative exponent gives is the power rounded down.
static bool is_risky_power(Term term) {
    return term->kind == INTEGER_POWER &&
           (term->args[0]->kind != NUMBER || mpq_cmp_ui(term->args[0]->number, 1, 1) <= 0);
}

static bool may_degenerate(Term term) {
    return is_division(term) || is_risky_power(term);
}

// What must hold of the other arguments for this one to matter.
static Term matters(Term term, size_t position) {
    if (term->kind == ITE || term->kind == IMPLIES)
        return position == 0   ? term_truth(true)
               : position == 1 ? term->args[0]
                               : TERM(NOT, term->args[0]);
    Terms others = {0};
    for (size_t i = 0; i < term->count; i++) {
        Term other = term->args[i];
        if (i == position || subterms_where(other, may_degenerate).count)
            continue;
        if (term->kind == AND || term->kind == OR)
            PUSH(others, term->kind == AND ? other : TERM(NOT, other));
        else if (term->kind == MULTIPLY && term_is_indicator(other))
            PUSH(others, other->args[0]);
    }
    return term_collect(AND, &others);
}

static void gather(Hazards *hazards, Term term, Term reached);

// Those of the body of a sum or a product, at some index in its range.
static void gather_in_range(Hazards *hazards, Term term, Term reached) {
    Term index = term_variable(symbol_new("k", ROLE_LOCAL, SORT_INTEGER, 0));
    gather(hazards, term->args[0], reached);
    gather(hazards, term->args[1], reached);
    Hazards inner = {0};
    gather(&inner, term_open(term->args[2], 1, &index),
           between(term->args[0], index, term->args[1]));
    EACH_VALUE(hazard, inner)
        PUSH(*hazards,
             (Hazard){hazard.operation,
                      TERM(AND, reached, TERM(EXISTS, term_abstract(hazard.happens, 1, &index)))});
}

// Those outside P(…) and quantifiers.
static void gather(Hazards *hazards, Term term, Term reached) {
    if (term->size > MAX_SEARCHED_SIZE)
        return;
    if (term->kind == SUM || term->kind == PRODUCT)
        gather_in_range(hazards, term, reached);
    if (!is_pointwise(term) ||
        (!(term->traits & HAS_SUM) && !subterms_where(term, may_degenerate).count))
        return;
    if (is_division(term))
        PUSH(*hazards,
             (Hazard){term, TERM(AND, reached, TERM(EQUAL, term->args[1], term_long(0)))});
    if (is_risky_power(term))
        PUSH(*hazards, (Hazard){term, TERM(AND, reached, TERM(LESS, term->args[1], term_long(0)))});
    for (size_t i = 0; i < term->count; i++)
        gather(hazards, term->args[i], TERM(AND, reached, matters(term, i)));
}

static Hazards hazards_in(Term term) {
    Hazards hazards = {0};
    gather(&hazards, term, term_truth(true));
    return hazards;
}

static void warn(Context *context, Term operation, const Counterexample *example) {
    Bindings values = example->parameters;
    if (example->input.count == 1)
        values = bindings_joined(values, example->input.items[0].values);
    const char *from = example->input.count > 1 || !values.count
                           ? ""
                           : formatted(", as from %s", bindings_text(values));
    Term operand = operation->args[1];
    if (operation->kind == UNIFORM)
        context_warn(context, place_of_operand(context, "uniform", operand),
                     "the range of '%s' may be empty%s; such a run ends without a result",
                     wording_term(context, operation), from);
    else if (operation->kind == SAMPLE)
        context_warn(context, place_of_operand(context, "{", operand),
                     "the weights of '%s' may be no distribution%s; such a run ends without a "
                     "result",
                     wording_term(context, operation), from);
    else if (operation->kind == INTEGER_POWER)
        context_warn(context, place_of_operand(context, "^", operand),
                     "the exponent '%s' may be negative%s; where an integer is needed, the power "
                     "then counts as 0. Rule that out, or write the exponent with 'abs' or 'mod'",
                     wording_term(context, operand), from);
    else if (operand->kind == PROBABILITY)
        context_warn(context, place_of_operand(context, "given", operand->args[0]),
                     "the condition '%s' may have probability 0%s; the quotient then counts as 0",
                     wording_term(context, operand->args[0]), from);
    else
        context_warn(context, place_of_operand(context, kind_spelling(operation->kind), operand),
                     "the divisor '%s' may be zero%s; then a %s 0 is %s",
                     wording_term(context, operand), from, kind_spelling(operation->kind),
                     operation->kind == MOD ? "a" : "0");
}

// Rewrites the program so that a run notes the first hazard that it meets, and then hurries on.
typedef struct {
    Term flag;        // 0, or one more than a position in `operations`
    Terms operations; // that are watched
    Terms excused;    // that have had their warning
} Watch;

static Term unflagged(const Watch *watch) {
    return TERM(EQUAL, watch->flag, term_long(0));
}

static Term after_checks(Watch *watch, Hazards hazards, Term command) {
    for (size_t i = hazards.count; i-- > 0;) {
        if (terms_contain(watch->excused, hazards.items[i].operation))
            continue;
        PUSH(watch->operations, hazards.items[i].operation);
        Term note = TERM(ASSIGN, watch->flag, term_long((long)watch->operations.count));
        Term met = TERM(AND, unflagged(watch), hazards.items[i].happens);
        command = TERM(SEQUENCE, TERM(IF, met, note, term_make(SKIP, 0, NULL)), command);
    }
    return command;
}

static Term visit_watched(Term command, void *context) {
    Watch *watch = context;
    if (command->kind == SEQUENCE)
        return NULL;
    Hazards hazards = {0};
    Term skip = term_make(SKIP, 0, NULL);
    for (size_t i = 0; i < command->count; i++)
        gather(&hazards, command->args[i], term_truth(true));
    const Term *parts = command->args;
    Term stuck = command->kind == UNIFORM ? TERM(GREATER, parts[1], parts[2])
                                          : TERM(NOT, weights_condition(command));
    if (normalise(stuck)->kind != FALSITY) {
        PUSH(hazards, (Hazard){command, stuck});
        command = TERM(IF, unflagged(watch), command, skip);
    } else if (command->kind == IF) {
        Term yes = term_walk(parts[1], visit_watched, watch);
        command = TERM(IF, parts[0], yes, term_walk(parts[2], visit_watched, watch));
    } else if (command->kind == WHILE) {
        Term body = term_walk(parts[1], visit_watched, watch);
        command = TERM(WHILE, TERM(AND, unflagged(watch), parts[0]),
                       TERM(SEQUENCE, body, after_checks(watch, hazards, skip)));
    }
    return after_checks(watch, hazards, command);
}

// The hazards of the assertion that are met in a state.
static Hazards hazards_of_states(Term assertion) {
    if (!(assertion->traits & READS_MEASURE))
        return hazards_in(assertion);
    Hazards hazards = {0};
    EACH_VALUE(measure, measures_of(assertion))
        if (measure->kind != PRETERM)
            gather(&hazards, measure->args[0], term_truth(true));
    return hazards;
}

static Term pinned(Bindings values, Term unless) {
    SCOPED Bindings kept = {0};
    EACH_VALUE(binding, values)
        if (binding.name != unless)
            PUSH(kept, binding);
    return equations_of(kept);
}

// Whether the precondition of PHL lets the run's first state have mass.
static bool can_start(Context *context, const Counterexample *run, Term flag) {
    Term mass = TERM(PROBABILITY, pinned(run->input.items[0].values, flag));
    return measure_satisfy(context, TERM(AND, context->theorem->pre, pinned(run->parameters, flag),
                                         TERM(GREATER, mass, term_long(0))))
        .example;
}

static void check_runs(Context *context) {
    const Theorem *theorem = context->theorem;
    Watch watch = {.flag = term_variable(symbol_new("hazard", ROLE_STATE, SORT_INTEGER, 0))};
    Term pre = theorem->probabilistic ? likely_support(theorem->pre) : theorem->pre;
    while (watch.excused.count < MAX_WARNINGS) {
        watch.operations.count = 0;
        Term last =
            after_checks(&watch, hazards_of_states(theorem->post), term_make(SKIP, 0, NULL));
        Term program = TERM(SEQUENCE, term_walk(theorem->command, visit_watched, &watch), last);
        program = after_checks(&watch, hazards_of_states(theorem->pre), program);
        if (!watch.operations.count)
            return;
        Triple safe = {TERM(AND, pre, unflagged(&watch)), program, unflagged(&watch)};
        const Counterexample *run = refute_by_trials(context, safe, 0);
        if (!run && shared_size(program) <= MAX_FORMULA_SIZE)
            run = refute_by_unrolling(context, safe, 0);
        if (!run)
            return;
        size_t noted = mpz_get_ui(mpq_numref(bindings_get(run->final, watch.flag)->number));
        PUSH(watch.excused, watch.operations.items[noted - 1]);
        if (theorem->probabilistic && !can_start(context, run, watch.flag))
            continue;
        Bindings *input = &run->input.items[0].values;
        KEEP_IF(binding, *input, binding.name != watch.flag && !is_hidden(binding.name));
        warn(context, watch.operations.items[noted - 1], run);
    }
}

// A condition on the input under which the formula holds after the program. Each of its
// probabilities is taken to be 0, which it is when no run reaches its event.
static Term before_program(Context *context, Term formula) {
    Calculus calculus = {context, .size_limit = MAX_FORMULA_SIZE, .rounds = CHAIN_ROUNDS};
    Terms probabilities = subterms_of_kind(formula, PROBABILITY), conditions = {0};
    EACH_VALUE(probability, probabilities) {
        Term avoids =
            wp_formula(&calculus, context->theorem->command, TERM(NOT, probability->args[0]));
        Term reaches = TERM(PROBABILITY, avoids ? TERM(NOT, avoids) : term_truth(true));
        PUSH(conditions, TERM(EQUAL, reaches, term_long(0)));
        formula = substitute_one(formula, probability, term_long(0));
    }
    PUSH(conditions, formula);
    return term_collect(AND, &conditions);
}

static Term visit_holes(Term term, void *context) {
    (void)context;
    return term->kind == VARIABLE && term->traits & HAS_HOLE ? term_long(0) : NULL;
}

// The divisions of an assertion of PHL. Its conjuncts are taken one by one, since in a
// postcondition one that fails does not excuse another.
static void check_quotients(Context *context, Term assertion, bool is_post) {
    EACH_VALUE(conjunct, conjuncts_of(term_walk(assertion, visit_holes, NULL))) {
        Hazards hazards = hazards_in(conjunct);
        for (size_t j = 0; j < hazards.count && j < MAX_WARNINGS; j++) {
            Hazard hazard = hazards.items[j];
            if (hazard.happens->traits & HAS_PRETERM) // that game has its own turn
                continue;
            Term happens = is_post ? before_program(context, hazard.happens) : hazard.happens;
            const Counterexample *example =
                measure_satisfy(context, TERM(AND, context->theorem->pre, happens)).example;
            if (example)
                warn(context, hazard.operation, example);
        }
    }
}

void check_hazards(Context *context) {
    check_runs(context);
    if (context->theorem->probabilistic) {
        check_quotients(context, context->theorem->pre, false);
        check_quotients(context, context->theorem->post, true);
    }
}
