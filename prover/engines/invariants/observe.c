// Candidates that fit the states which trial runs reach at each cut.
#include "engines/invariants/annotation.h"

#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/invariants/sampler.h"
#include "numeric/fit.h"
#include "program/commands.h"
#include "semantics/trace.h"

enum {
    MAX_FEATURES = 14,
    MAX_ATOMS = 4,
    EARLY_VISITS = 24, // of a run to a loop, which are all recorded
    MAX_ROWS = 700,
    MAX_SPLITS = 8,
    FEW_VALUES = 3,
};

typedef struct {
    Observations observations;
    size_t leading; // features that the loop changes, which come first
    Map seen;
    size_t visits; // in this run
} Record;

typedef struct {
    Sampler sampler;
    Map records; // by the number of a cut
    size_t style;
} Observer;

static bool is_opaque_number(Term term) {
    return is_number(term) &&
           (term->kind == CALL || is_integer_operator(term) || is_selection(term));
}

static void add_features(Terms *features, Terms more, Terms except) {
    for (size_t i = 0; i < more.count && features->count < MAX_FEATURES; i++)
        if ((more.items[i]->sort == SORT_INTEGER || more.items[i]->kind == POWER) &&
            !terms_contain(except, more.items[i]))
            terms_include(features, more.items[i]);
}

static Record *record_new(const Annotation *annotation, const ProgramPoint *cut) {
    Record *record = allocate(1, sizeof *record);
    Terms *features = &record->observations.features,
          changed = assigned_variables(place_is_loop(cut) ? cut->command : annotation->command);
    for (size_t i = 0; i < changed.count && features->count < MAX_FEATURES; i++)
        if (place_reads(annotation, cut, changed.items[i]))
            add_features(features, TERMS(changed.items[i]), NO_TERMS);
    record->leading = features->count;
    add_features(features, free_variables(cut->command), changed);
    add_features(features, free_variables(annotation->post), changed);
    // Powers and the like are tried where a goal has them of a variable that changes.
    for (size_t i = 0, limit = features->count + MAX_ATOMS; i < cut->facts.count; i++) {
        Origin origin = cut->facts.items[i].origin;
        Terms atoms = origin == FROM_GOAL || origin == FROM_HINT
                          ? subterms_where(cut->facts.items[i].formula, is_opaque_number)
                          : NO_TERMS;
        for (size_t j = 0; j < atoms.count && features->count < limit; j++)
            add_features(features, TERMS(normalise(atoms.items[j])), changed);
    }
    add_features(features, free_variables(annotation->pre), changed);
    add_features(features, free_variables(annotation->command), changed);
    return record;
}

static void record_state(Record *record, Bindings state, bool leaves) {
    size_t visit = record->visits++;
    if (record->observations.rows.count >= MAX_ROWS ||
        (visit >= EARLY_VISITS && visit & (visit - 1) && !leaves))
        return;
    Terms features = record->observations.features;
    Term *row = allocate(features.count + 1, sizeof(Term));
    SCOPED_EVALUATOR(evaluator, NULL, state);
    uint64_t key = 1;
    for (size_t i = 0; i < features.count; i++) {
        // A feature that is no integer somewhere just fits no formula.
        Term value = evaluate(&evaluator, features.items[i]);
        row[i] = value && value->sort == SORT_INTEGER ? value : term_long(0);
        key = hash_mix(key, row[i]->id) | 1;
    }
    if (map_mark(&record->seen, key))
        PUSH(record->observations.rows, row);
    else
        release((void *)row);
}

static Term choose(Tracer *tracer, Term sampling, Term low, Term high) {
    Observer *observer = tracer->data;
    return sampler_choice(&observer->sampler, observer->style, sampling, low, high);
}

// Follows places and not commands, because one loop may stand in several places.
static void observe_run(Observer *observer, const ProgramPoint *place, Bindings state,
                        size_t budget) {
    Tracer tracer = {.choose = choose, .data = observer, .budget = {budget, WORK_RUNS}};
    while (place->command && tracer.budget.left) {
        if (place->is_cut && !place_is_loop(place))
            record_state(map_get(&observer->records, place->number), state, false);
        if (!place->blocks[0]) {
            if (trace_command(&tracer, place->command, &state) != TRACE_ENDED)
                break;
            place = place->after;
            continue;
        }
        tracer.budget.left--; // loops within each other can spin on their guards alone
        Term guard = value_of(NULL, place->command->args[0], state);
        if (!guard)
            break;
        if (place_is_loop(place))
            record_state(map_get(&observer->records, place->number), state, guard->kind == FALSITY);
        place = guard->kind == TRUTH ? place->blocks[0]
                : place->blocks[1]   ? place->blocks[1]
                                     : place->after;
    }
    release(state.items);
}

static Term value_in_row(Observations observations, size_t row, Term formula) {
    Terms features = observations.features;
    return value_of(
        NULL, substitute(formula, features.count, features.items, observations.rows.items[row]),
        (Bindings){0});
}

static bool holds_in_all(Observations observations, Term formula) {
    for (size_t i = 0; i < observations.rows.count; i++)
        if (value_in_row(observations, i, formula) != term_truth(true))
            return false;
    return true;
}

static void propose_new(ProgramPoint *loop, Term condition, Terms formulas, Observations all) {
    AbstractState known = knowledge_copy(loop->known);
    knowledge_assume(&known, condition);
    for (size_t i = 0; i < formulas.count; i++)
        if (!knowledge_implies(known, formulas.items[i]) &&
            (condition->kind == TRUTH || !holds_in_all(all, formulas.items[i])))
            place_propose(loop, TERM(IMPLIES, condition, formulas.items[i]), FROM_GUESS);
}

static void propose_where(ProgramPoint *loop, const Record *record, Term condition,
                          Terms constants) {
    Observations all = record->observations, part = {.features = all.features};
    for (size_t i = 0; i < all.rows.count; i++)
        if (value_in_row(all, i, condition) == term_truth(true))
            PUSH(part.rows, all.rows.items[i]);
    if (part.rows.count == all.rows.count)
        return;
    propose_new(loop, condition,
                part.rows.count ? fit_equalities(part, 1, MAX_FEATURES + 1)
                                : TERMS(term_truth(false)),
                all);
    propose_new(loop, condition, fit_ranges(part, record->leading, false, constants), all);
}

// The comparisons that the loop and its goals test, and the values of variables that take few.
static Terms splits_of(const Annotation *annotation, const ProgramPoint *loop,
                       const Record *record) {
    Terms splits = {0}, tests = subterms_where(loop->command, term_is_comparison);
    terms_include_all(&tests, subterms_where(annotation->post, term_is_comparison));
    Observations all = record->observations;
    for (size_t i = 0; i < record->leading; i++) {
        Terms values = {0};
        for (size_t j = 0; j < all.rows.count && values.count <= FEW_VALUES; j++)
            terms_include(&values, all.rows.items[j][i]);
        for (size_t j = 0; values.count <= FEW_VALUES && j < values.count; j++)
            PUSH(tests, TERM(EQUAL, all.features.items[i], values.items[j]));
    }
    for (size_t i = 0; i < tests.count && splits.count < 2 * MAX_SPLITS; i++) {
        terms_include(&splits, normalise(tests.items[i]));
        terms_include(&splits, normalise(TERM(NOT, tests.items[i])));
    }
    return splits;
}

static void propose_fitted(Annotation *annotation, ProgramPoint *cut, const Record *record,
                           Terms constants, unsigned effort) {
    static const size_t monomials[] = {60, 130, 250};
    Observations all = record->observations;
    Term always = term_truth(true), guard = cut->command->args[0];
    if (!place_is_loop(cut)) {
        // After many random steps, a sample is far from its bounds.
        Terms formulas = fit_equalities(all, 2, monomials[0]);
        terms_include_all(&formulas, fit_ranges(all, record->leading, true, constants));
        for (size_t i = 0; i < formulas.count; i++)
            if (formulas.items[i]->kind == EQUAL)
                place_propose(cut, formulas.items[i], FROM_GUESS);
        return;
    }
    propose_new(cut, always, fit_equalities(all, 4 + effort, monomials[effort]), all);
    propose_new(cut, always, fit_ranges(all, record->leading, true, constants), all);
    Terms splits = effort ? splits_of(annotation, cut, record) : NO_TERMS;
    terms_include_all(&splits, TERMS(normalise(guard), normalise(TERM(NOT, guard))));
    for (size_t i = 0; i < splits.count && all.rows.count; i++)
        propose_where(cut, record, splits.items[i], constants);
}

void propose_from_runs(Annotation *annotation, unsigned effort) {
    static const size_t runs[] = {48, 120, 300}, budgets[] = {400, 2000, 10000};
    Observer observer = {.sampler = sampler_new(annotation->context, annotation->pre,
                                                TERMS(annotation->command, annotation->post))};
    ProgramPoints cuts = annotation->cuts;
    cuts.count--; // the end
    for (size_t i = 0; i < cuts.count; i++)
        map_put(&observer.records, cuts.items[i]->number, record_new(annotation, cuts.items[i]));
    for (size_t run = 0; run < runs[effort] && !observer.sampler.barren; run++) {
        observer.style = run % 2 ? run / 2 : 2;
        observer.sampler.tame = run % 4;
        for (size_t i = 0; i < cuts.count; i++)
            ((Record *)map_get(&observer.records, cuts.items[i]->number))->visits = 0;
        observe_run(&observer, annotation->start->after, sampler_next(&observer.sampler),
                    budgets[effort] * cuts.count);
    }
    for (size_t i = 0; i < cuts.count; i++)
        propose_fitted(annotation, cuts.items[i], map_get(&observer.records, cuts.items[i]->number),
                       observer.sampler.constants, effort);
}
