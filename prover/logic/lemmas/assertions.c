// An `assert` leaves no trace in a command. To learn where each one stands, the source is read
// again with a mark in its place: the k-th hint becomes `while MARK = k do assert φ`.
#include "logic/lemmas/assertions.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "base/each.h"
#include "base/reread.h"
#include "engines/invariants/refute.h"
#include "logic/deterministic/hoare.h"
#include "logic/probabilistic/measure.h"
#include "logic/probabilistic/support.h"
#include "program/commands.h"

typedef struct {
    Context *context;
    const char *mark;
    const Theorem *marked; // optional: the theorem with the marks
    Term subject;          // the mark that is being examined
    Term check;            // the command that takes its place
    Assertions kept;
} Examination;

static void read_marked(void *argument) {
    Examination *examination = argument;
    const Source *source = examination->context->source;
    Input *files = files_copy(source);
    for (Input *file = files; file; file = file->next) {
        Text marked = {0};
        size_t at = 0;
        for (size_t k = 0; k < source->hints.count; k++) {
            size_t offset = source->hints.items[k].offset;
            if (source->hints.items[k].kind != HINT_ASSERT || input_file(files, &offset) != file)
                continue;
            text_append(&marked, file->text.bytes + at, offset - at);
            text_format(&marked, "while %s = %zu do ", examination->mark, k);
            at = offset;
        }
        text_add(&marked, file->text.bytes + at);
        file->text = marked;
    }
    examination->marked =
        source_theorem(source_of_files(files), examination->context->theorem->name);
}

static bool is_mark(const Examination *examination, Term term) {
    Term tested =
        term->kind == WHILE && term->args[0]->kind == EQUAL ? term->args[0]->args[0] : NULL;
    return tested && tested->kind == VARIABLE && tested->symbol->name == examination->mark;
}

static Term visit_marks(Term term, void *context) {
    const Examination *examination = context;
    if (!is_mark(examination, term))
        return term->sort == SORT_COMMAND ? NULL : term;
    return term == examination->subject ? examination->check : term_make(SKIP, 0, NULL);
}

// Whether an input that satisfies the precondition gives this state some probability.
static bool is_possible_start(Context *context, const Counterexample *run, Term support) {
    if (!context->theorem->probabilistic)
        return true;
    Term state = equations_for(support, READS_STATE, run->input.items[0].values);
    Term pre = context->theorem->pre;
    return measure_satisfy(context, TERM(AND, pre,
                                         equations_for(TERM(AND, pre, support), READS_PARAMETER,
                                                       run->parameters),
                                         TERM(GREATER, TERM(PROBABILITY, state), term_long(0))))
        .example;
}

// The run's state at the hint is kept in one copy for each variable that the hint reads.
static void examine_one(Examination *examination, Term command, Hint hint) {
    Context *context = examination->context;
    Term holds = hidden_variable("assert", "holds"), one = term_long(1);
    Term held = TERM(EQUAL, holds, one);
    Terms read = variables_of(hint.term, READS_STATE), check = {0};
    Bindings copies = {0};
    EACH_VALUE(variable, read) {
        if (variable->sort != SORT_INTEGER)
            continue;
        Term copy = hidden_variable("asserted", variable->symbol->name);
        PUSH(copies, (Binding){variable, copy});
        PUSH(check, TERM(ASSIGN, copy, TERM(ITE, held, variable, copy)));
    }
    PUSH(check, TERM(ASSIGN, holds, TERM(ITE, hint.term, holds, term_long(0))));
    examination->check = sequence_of(&check);
    Term pre = context->theorem->pre;
    pre = context->theorem->probabilistic ? likely_support(pre) : pre;
    Triple triple = {
        pre, TERM(SEQUENCE, TERM(ASSIGN, holds, one), term_walk(command, visit_marks, examination)),
        held};
    const Counterexample *run = refute_by_trials(context, triple, 0);
    run = run ? run : refute_by_unrolling(context, triple, 0);
    if (!run || !is_possible_start(context, run, pre)) {
        PUSH(examination->kept, (Assertion){hint, triple});
        return;
    }
    Bindings shown = bindings_for(variables_of(hint.term, READS_PARAMETER), run->parameters);
    EACH_VALUE(copy, copies)
        PUSH(shown, (Binding){copy.name, bindings_get(run->final, copy.value)});
    context_warn(context, hint.offset,
                 "this assertion is not used, because a run of '%s' breaks it%s%s",
                 context->theorem->name, shown.count ? ", with " : "",
                 shown.count ? bindings_text(shown) : "");
}

// The theorem's command, and the games of its postcondition after it.
static Terms runs_of(const Theorem *theorem) {
    Terms runs = TERMS(theorem->command), games = subterms_of_kind(theorem->post, PRETERM);
    for (size_t i = 0; i < games.count; i++)
        terms_include(&runs, TERM(SEQUENCE, theorem->command, games.items[i]->args[0]));
    return runs;
}

static void examine(void *argument) {
    Examination *examination = argument;
    Terms runs = runs_of(examination->marked), seen = {0};
    for (size_t i = 0; i < runs.count; i++) {
        Terms loops = subterms_of_kind(runs.items[i], WHILE);
        for (size_t j = 0; j < loops.count; j++) {
            if (!is_mark(examination, loops.items[j]) || !terms_include(&seen, loops.items[j]))
                continue;
            examination->subject = loops.items[j];
            size_t k = mpz_get_ui(mpq_numref(loops.items[j]->args[0]->args[1]->number));
            examine_one(examination, runs.items[i], examination->context->source->hints.items[k]);
        }
    }
}

Assertions assertions_examined(Context *context) {
    Examination examination = {.context = context};
    for (size_t i = 0; i < context->theorem->hints_end && !examination.mark; i++)
        if (context->source->hints.items[i].kind == HINT_ASSERT)
            examination.mark = fresh_name(&context->source->scope, "mark");
    // The marks can take a source past a limit of the reader, which is no bug.
    if (examination.mark && !attempt(read_marked, &examination))
        rationed_attempt(context, examine, &examination);
    return examination.kept;
}

Hints assertions_as_hints(Assertions assertions) {
    Hints hints = {0};
    EACH_VALUE(assertion, assertions) {
        if (!assertion.hint.after) // the start of a block is no cut
            continue;
        Terms before = statements_of(assertion.hint.after);
        assertion.hint.after = before.items[before.count - 1];
        PUSH(hints, assertion.hint);
    }
    return hints;
}

static bool states(Step step, Term fact) {
    const Claim *claim = &step->claim;
    return claim->kind == CLAIM_PHL_D &&
           (occurs(fact, normalise(claim->pre)) || occurs(fact, normalise(claim->post)));
}

void assertions_warn_of_unproved(Context *context, Assertions assertions, Steps steps) {
    EACH_VALUE(assertion, assertions) {
        if (SOME(fact, conjuncts_of(normalise(assertion.hint.term)),
                 SOME(step, steps, states(step, fact))))
            continue;
        Context *quiet = context_for(context, *context->theorem);
        quiet->remark = NULL;
        if (!hoare_prove(quiet, assertion.check, 0))
            context_warn(context, assertion.hint.offset,
                         "this assertion was not shown to hold, and '%s' is proved without it",
                         context->theorem->name);
    }
}
