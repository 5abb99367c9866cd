// One round is run on the state at a symbolic time t. Each comparison that it meets must be linear
// in t, so that it keeps its value at t = 0 up to a time that can be computed.
#include "semantics/repeat.h"

#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/process.h"
#include "program/commands.h"
#include "program/symbolic.h"

enum { FEW_ROUNDS = 50 }; // are quicker to run

typedef struct {
    Term time;
    Bindings now;    // the state at t = 0, with the parameters
    SymbolicRun run; // the variables that the loop writes are polynomials in t
    Terms choices;
    size_t taken;
    Term last; // time at which the round is still the same; NULL for no limit
} SymbolicRound;

static Term at_time(const SymbolicRound *round, Term term, Term time) {
    return normalise(substitute_one(term, round->time, time));
}

static void limit_time(SymbolicRound *round, Term last) {
    round->last = round->last ? TERM(MIN, round->last, last) : last;
}

// The sign of `gap` must stay what it is at t = 0. For an inequality, 0 counts as positive.
static void keep_sign(SymbolicRound *round, Term gap, bool equality) {
    Polynomial polynomial = polynomial_of(gap);
    Term start = polynomial_coefficient(polynomial, term_long(1));
    Term slope = polynomial_coefficient(polynomial, round->time);
    int sign = mpq_sgn(start->number), trend = mpq_sgn(slope->number);
    if (polynomial.count != (size_t)(sign != 0) + (trend != 0) || gap->sort != SORT_INTEGER) {
        round->run.failed = true;
    } else if (trend && (sign == -trend || (!sign && (equality || trend < 0)))) {
        bool may_be_zero = !sign || (sign > 0 && !equality);
        Term room = term_minus(TERM(ABS, start), term_long(!may_be_zero));
        limit_time(round, TERM(DIV, room, TERM(ABS, slope)));
    }
}

static Term symbolic(SymbolicRound *round, Term term);

// A curve with fractions in it has whole values, but cannot stand where an integer is needed.
static Term of_integers(SymbolicRound *round, Term operation) {
    SCOPED Terms args = {0};
    for (size_t i = 0; i < operation->count; i++) {
        PUSH(args, symbolic(round, operation->args[i]));
        round->run.failed |= args.items[i]->sort != SORT_INTEGER;
    }
    return round->run.failed ? operation : term_rebuild(operation, args.items);
}

static Term visit_symbolic(Term term, void *context) {
    SymbolicRound *round = context;
    for (size_t i = 0; term->kind == VARIABLE && i < round->run.variables.count; i++)
        if (round->run.variables.items[i] == term)
            return round->run.values.items[i];
    if (term->kind == VARIABLE)
        return bindings_get(round->now, term);
    round->run.failed |= (term->traits & (HAS_QUANTIFIER | HAS_FUNCTION)) != 0;
    if (round->run.failed)
        return term;
    if (is_integer_operator(term))
        return of_integers(round, term);
    if (!term_is_comparison(term))
        return NULL;
    Term left = symbolic(round, term->args[0]), right = symbolic(round, term->args[1]);
    bool reversed = term->kind == AT_MOST || term->kind == GREATER;
    keep_sign(round, normalise(reversed ? term_minus(right, left) : term_minus(left, right)),
              term->kind == EQUAL || term->kind == UNEQUAL);
    return at_time(round, TERM(term->kind, left, right), term_long(0));
}

// The value of the term at time t.
static Term symbolic(SymbolicRound *round, Term term) {
    return normalise(term_walk(term, visit_symbolic, round));
}

// A formula must be decided.
static Term read_term(SymbolicRun *run, Term term) {
    Term value = symbolic(run->data, term);
    run->failed |= value->sort == SORT_FORMULA && value->kind != TRUTH && value->kind != FALSITY;
    return value;
}

static bool holds(SymbolicRound *round, Term formula) {
    return read_term(&round->run, formula)->kind == TRUTH;
}

static Term drawn(SymbolicRun *run, Term sampling, Term reached) {
    (void)reached;
    SymbolicRound *round = run->data;
    run->failed |= round->taken == round->choices.count;
    if (run->failed)
        return term_long(0);
    Term choice = round->choices.items[round->taken++];
    if (sampling->kind == SAMPLE) {
        size_t position = mpz_get_ui(mpq_numref(choice->number));
        run->failed |= position >= sampling->count / 2 ||
                       !holds(round, weights_condition(sampling)) ||
                       !holds(round, TERM(GREATER, sampling->args[1 + 2 * position], term_long(0)));
        return run->failed ? choice : symbolic(round, sampling->args[2 + 2 * position]);
    }
    run->failed |= !holds(round, between(sampling->args[1], choice, sampling->args[2]));
    return choice;
}

// Newton's polynomial through the variable's values, the last of which is at t = 0. NULL if its
// degree is so high that any values would fit.
static Term curve_of(const SymbolicRound *round, const Bindings states[REPEAT_STATES],
                     Term variable) {
    Term differences[REPEAT_STATES], curve = term_long(0), basis = term_long(1);
    for (size_t i = 0; i < REPEAT_STATES; i++)
        differences[i] = bindings_get(states[REPEAT_STATES - 1 - i], variable);
    for (long order = 0; order + 1 < REPEAT_STATES; order++) {
        curve = TERM(ADD, curve, TERM(MULTIPLY, differences[0], basis));
        basis = TERM(MULTIPLY, basis, TERM(ADD, round->time, term_long(order)),
                     TERM(DIVIDE, term_long(1), term_long(order + 1)));
        for (long i = 0; i + order + 1 < REPEAT_STATES; i++)
            differences[i] = term_minus(differences[i], differences[i + 1]);
    }
    return term_is_long(differences[0], 0) ? normalise(curve) : NULL;
}

Bindings repeat_rounds(Term loop, const Bindings states[REPEAT_STATES], Terms choices) {
    if (!this_process.time_variable)
        this_process.time_variable =
            term_variable(symbol_new("time", ROLE_AUXILIARY, SORT_INTEGER, 0));
    Term time = this_process.time_variable;
    SymbolicRound round = {time, states[REPEAT_STATES - 1], .choices = choices};
    Terms written = assigned_variables(loop), values = {0};
    Bindings curves = {0};
    for (size_t i = 0; i < written.count; i++) {
        Term curve = curve_of(&round, states, written.items[i]);
        if (!curve)
            return (Bindings){0};
        PUSH(curves, (Binding){written.items[i], curve});
        PUSH(values, curve);
    }
    round.run = (SymbolicRun){written, values, read_term, .draw = drawn, .data = &round};
    round.run.failed |= !holds(&round, loop->args[0]);
    symbolic_run(&round.run, loop->args[1]);
    if (round.run.failed || !round.last || mpq_cmp_ui(round.last->number, FEW_ROUNDS, 1) < 0)
        return (Bindings){0};
    for (size_t i = 0; i < curves.count; i++) {
        Binding *curve = &curves.items[i];
        if (at_time(&round, curve->value, TERM(ADD, time, term_long(1))) !=
            round.run.values.items[i])
            return (Bindings){0};
        curve->value = at_time(&round, curve->value, TERM(ADD, round.last, term_long(1)));
    }
    return curves;
}
