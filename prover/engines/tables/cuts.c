#include "engines/tables/cuts.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "proof/step.h"

#include <string.h>

enum { MAX_VISITS = 300, MAX_VARIABLE_THRESHOLDS = 6, MAX_TERM_SIZE = 4000 };

bool cut_of(Term term, Term variable, ThresholdTest *cut) {
    if (!term_is_comparison(term) || term->loose || !occurs(variable, term))
        return false;
    Term atom = normalise(term);
    *cut = (ThresholdTest){.comparison = term, .negated = atom->kind == NOT};
    atom = cut->negated ? atom->args[0] : atom;
    if (!term_is_comparison(atom))
        return false;
    Term zero = term_minus(atom->args[0], atom->args[1]);
    Term factor = polynomial_coefficient(polynomial_of(zero), variable);
    Term root = normalise(term_minus(variable, TERM(MULTIPLY, factor, zero)));
    if (!term_is_long(TERM(ABS, factor), 1) || root->sort != SORT_INTEGER || occurs(variable, root))
        return false;
    cut->equality = atom->kind == EQUAL;
    if (!cut->equality && term_is_long(factor, 1)) {
        cut->negated = !cut->negated;
        root = normalise(term_minus(root, term_long(1)));
    }
    cut->threshold = readable(root);
    return true;
}

// Runs the statements after the sampling on terms, as long as its value is live.
typedef struct {
    Flow *flow;
    Term drawn, opaque; // its value, and any value that comes later or follows from comparisons
    Terms thresholds;
    LIST(Statement *) passed;
    size_t visits;
} CutFinder;

static Term visit_cut(Term term, void *context) {
    CutFinder *tracer = context;
    ThresholdTest cut;
    if (!(term->traits & READS_LOCAL))
        return term;
    if (!cut_of(term, tracer->drawn, &cut) || cut.threshold->traits & READS_LOCAL)
        return NULL;
    terms_include(&tracer->thresholds, cut.threshold);
    if (cut.equality)
        terms_include(&tracer->thresholds, readable(plus(cut.threshold, -1)));
    return TERM(GREATER, tracer->opaque, term_long(0));
}

static Term trace_term(CutFinder *tracer, Term term, const Term *values) {
    Terms variables = tracer->flow->machine.variables;
    term = substitute(term, variables.count, variables.items, values);
    if (term->size > MAX_TERM_SIZE)
        tracer->visits = MAX_VISITS;
    return tracer->visits < MAX_VISITS ? term_walk(term, visit_cut, tracer) : term;
}

static bool sees_drawn(const CutFinder *tracer, const Statement *at, const Term *values) {
    for (uint32_t slot = 0; slot < tracer->flow->machine.variables.count; slot++)
        if (is_live(at, slot) && occurs(tracer->drawn, values[slot]))
            return true;
    return false;
}

static bool trace(CutFinder *tracer, Statement *at, const Term *before, size_t copies);

static bool trace_statement(CutFinder *tracer, Statement *at, Term *values, size_t copies) {
    Term command = at->command;
    if (at->kind == NUMBER)
        return !occurs(tracer->drawn, trace_term(tracer, command, values));
    if (at->kind == ASSIGN) {
        values[at->target] = trace_term(tracer, command->args[1], values);
        return trace(tracer, at->next, values, copies);
    }
    for (size_t i = 0; i < command->count; i++)
        if (at->codes[i] && occurs(tracer->drawn, trace_term(tracer, command->args[i], values)))
            return false;
    if (at->kind == IF)
        return trace(tracer, at->branches[0], values, copies) &&
               trace(tracer, at->branches[1], values, copies);
    values[at->target] = tracer->opaque;
    return trace(tracer, at->next, values, copies * (at->kind == SAMPLE ? command->count / 2 : 2));
}

// `copies` is how often the statement's term will stand in the derivation.
static bool trace(CutFinder *tracer, Statement *at, const Term *before, size_t copies) {
    if (!sees_drawn(tracer, at, before))
        return true;
    tracer->visits += copies;
    if (tracer->visits >= MAX_VISITS || at->kind == WHILE)
        return false;
    PUSH(tracer->passed, at);
    if (!at->matters)
        return trace(tracer, at->next, before, copies);
    size_t count = tracer->flow->machine.variables.count;
    SCOPED Term *values = allocate(count, sizeof(Term));
    memcpy((void *)values, (const void *)before, count * sizeof(Term));
    return trace_statement(tracer, at, values, copies);
}

void find_thresholds(Flow *flow, Statement *uniform) {
    CutFinder tracer = {.flow = flow};
    tracer.drawn = term_variable(symbol_shared("drawn", ROLE_LOCAL, SORT_INTEGER, 0));
    tracer.opaque = term_variable(symbol_shared("opaque", ROLE_LOCAL, SORT_INTEGER, 0));
    SCOPED Terms values = terms_of(flow->machine.variables.count, flow->machine.variables.items);
    values.items[uniform->target] = tracer.drawn;
    bool only_compared = trace(&tracer, uniform->next, values.items, 1);
    size_t variable = TOTAL(threshold, tracer.thresholds, threshold->kind != NUMBER);
    uniform->splits = only_compared && variable <= MAX_VARIABLE_THRESHOLDS;
    for (size_t i = 0; uniform->splits && i < tracer.thresholds.count; i++)
        PUSH(uniform->thresholds, machine_compile(&flow->machine, tracer.thresholds.items[i]));
    for (size_t i = 0; uniform->splits && i < tracer.passed.count; i++)
        tracer.passed.items[i]->sees_split = true;
    release((void *)tracer.thresholds.items);
    release((void *)tracer.passed.items);
}
