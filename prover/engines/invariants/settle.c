// The largest set of candidates that proves itself (Houdini's method), and then a small one.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"
#include "algebra/simplify.h"
#include "base/wording.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { MAX_TRIMMED_FACTS = 250 };

static Term segment_hypothesis(const Segment *segment) {
    return TERM(AND, place_assertion(segment->source), segment->guard);
}

// A model is returned only if the question really fails at it.
static Answer ask(const Annotation *annotation, Term hypothesis, Term goal, unsigned effort) {
    if (!goal)
        return (Answer){0};
    Answer answer =
        solver_decide(annotation->context, (Question){hypothesis, goal, .effort = effort});
    Term failure = TERM(AND, annotation->context->theorem->where, hypothesis, TERM(NOT, goal));
    if (answer.model && value_of(NULL, failure, *answer.model) == term_truth(false))
        answer.model = NULL;
    return answer;
}

static void drop(Annotation *annotation, const Segment *segment, ProgramPoint *target,
                 CutFact *fact, const Bindings *failure) {
    size_t from = segment->source->number;
    bool leaves = segment->source == target && segment->first != target->blocks[0];
    fact->dropped = true;
    fact->on_entry = from < target->number || from >= target->end || leaves;
    fact->source = segment->source;
    fact->failure = failure;
    for (size_t i = 0; i < annotation->segments.count; i++)
        if (annotation->segments.items[i].source == target)
            annotation->segments.items[i].settled = false;
}

// Whether evaluation shows that the state can start the segment, and that the demand fails there.
static bool is_confirmed(const Annotation *annotation, const Segment *segment, Term demand,
                         const Bindings *state) {
    Term failure = TERM(AND, annotation->context->theorem->where, segment_hypothesis(segment),
                        TERM(NOT, demand));
    return value_of(NULL, failure, *state) == term_truth(true);
}

// Drops each fact that fails from the state, and a hint only if that is confirmed. Whether there
// was one.
static bool drop_failing(Annotation *annotation, const Segment *segment, ProgramPoint *target,
                         const Bindings *state) {
    bool found = false;
    EACH(fact, target->facts) {
        Term demand =
            fact->dropped ? NULL : segment_demand(annotation, segment, target, fact->formula);
        if (demand && value_of(NULL, demand, *state) == term_truth(false) &&
            (fact->origin != FROM_HINT || is_confirmed(annotation, segment, demand, state))) {
            drop(annotation, segment, target, fact, state);
            found = true;
        }
    }
    return found;
}

// A quantifier over cells takes many cases, even where all is plain.
static unsigned effort_for(const Annotation *annotation, Term formula) {
    bool has_cases = formula->traits & HAS_ARRAY && formula->traits & HAS_QUANTIFIER;
    return annotation->effort + (has_cases && !annotation->effort);
}

// Whether a quantified fact keeps itself. The other ones would each add instances of their own.
static bool keeps_itself(Annotation *annotation, const Segment *segment, const CutFact *fact) {
    Terms known = place_facts(segment->source);
    Terms few = FILTERED(other, known, other == fact->formula || !(other->traits & HAS_QUANTIFIER));
    return fact->formula->traits & HAS_ARRAY && fact->formula->traits & HAS_QUANTIFIER &&
           few.count < known.count &&
           ask(annotation, TERM(AND, conjunction(few), segment->guard),
               segment_demand(annotation, segment, segment->source, fact->formula),
               effort_for(annotation, fact->formula))
               .proof;
}

static void settle_target(Annotation *annotation, const Segment *segment, ProgramPoint *target) {
    Answer answer;
    do {
        Term all = segment_demand(annotation, segment, target, place_assertion(target));
        answer = ask(annotation, segment_hypothesis(segment), all, 0);
    } while (answer.model && drop_failing(annotation, segment, target, answer.model));
    for (size_t i = 0; !answer.proof && i < target->facts.count; i++) {
        CutFact *fact = &target->facts.items[i];
        if (fact->dropped || (target == segment->source && keeps_itself(annotation, segment, fact)))
            continue;
        unsigned effort = fact->origin <= FROM_HINT ? annotation->effort + 1
                                                    : effort_for(annotation, fact->formula);
        Answer single = ask(annotation, segment_hypothesis(segment),
                            segment_demand(annotation, segment, target, fact->formula), effort);
        if (single.model)
            drop_failing(annotation, segment, target, single.model);
        if (!single.proof && !fact->dropped)
            drop(annotation, segment, target, fact, NULL);
    }
}

static bool keeps_statement(const Annotation *annotation) {
    return !SOME(fact, annotation->end->facts, fact.dropped && annotation->post);
}

bool annotation_settle(Annotation *annotation) {
    for (size_t i = 0; i < annotation->cuts.count; i++)
        for (size_t j = 0; j < annotation->cuts.items[i]->facts.count; j++)
            annotation->cuts.items[i]->facts.items[j].dropped = false;
    for (size_t i = 0; i < annotation->segments.count; i++)
        annotation->segments.items[i].settled = false;
    // Always the earliest segment, so that later ones are not checked on facts that will go.
    for (size_t i = 0; i < annotation->segments.count;) {
        Segment *segment = &annotation->segments.items[i++];
        if (segment->settled)
            continue;
        segment->settled = true;
        for (size_t j = 0; j < segment->targets.count; j++)
            settle_target(annotation, segment, segment->targets.items[j]);
        i = 0;
    }
    return keeps_statement(annotation);
}

static bool holds_onwards(Annotation *annotation, const ProgramPoint *cut) {
    for (size_t i = annotation->segments.count; i-- > 0;) {
        const Segment *segment = &annotation->segments.items[i];
        for (size_t j = 0; segment->source == cut && j < segment->targets.count; j++) {
            const ProgramPoint *target = segment->targets.items[j];
            Term demand = segment_demand(annotation, segment, target, place_assertion(target));
            if (!ask(annotation, segment_hypothesis(segment), demand,
                     effort_for(annotation, place_assertion(target)))
                     .proof)
                return false;
        }
    }
    return true;
}

// Tries to do without the facts from `first` to `end` at once, and then without each half.
static bool trim_span(Annotation *annotation, ProgramPoint *cut, size_t first, size_t end) {
    SCOPED LIST(CutFact *) tried = {0};
    for (size_t i = first; i < end; i++)
        if (!cut->facts.items[i].dropped && cut->facts.items[i].origin > FROM_HINT)
            PUSH(tried, &cut->facts.items[i]);
    for (size_t i = 0; i < tried.count; i++)
        tried.items[i]->dropped = true;
    bool trimmed = tried.count && holds_onwards(annotation, cut);
    for (size_t i = 0; i < tried.count; i++)
        tried.items[i]->dropped = trimmed;
    if (trimmed || tried.count <= 1)
        return trimmed;
    size_t middle = first + (end - first) / 2;
    trimmed = trim_span(annotation, cut, middle, end);
    return trim_span(annotation, cut, first, middle) || trimmed;
}

void annotation_trim(Annotation *annotation) {
    size_t total = TOTAL(cut, annotation->cuts, place_facts(cut).count);
    bool trimmed = total <= MAX_TRIMMED_FACTS;
    for (size_t pass = 0; trimmed && pass < 2; pass++) {
        trimmed = false;
        for (size_t i = annotation->cuts.count - 1; i-- > 0;) {
            ProgramPoint *cut = annotation->cuts.items[i];
            trimmed |= trim_span(annotation, cut, 0, cut->facts.count);
        }
    }
}

void propose_hints(Annotation *annotation) {
    EACH_VALUE(cut, annotation->cuts) {
        Hints hints = place_is_loop(cut)
                          ? context_hints(annotation->context, cut->command, HINT_INVARIANT)
                          : (Hints){0};
        for (size_t j = hints.count; j-- > 0;) {
            size_t first = cut->facts.count;
            place_propose(cut, hints.items[j].term, FROM_HINT);
            while (first < cut->facts.count)
                cut->facts.items[first++].offset = hints.items[j].offset;
        }
    }
}

// The variables that the failing step reads, with their values.
static char *failure_text(Annotation *annotation, const ProgramPoint *cut, const CutFact *fact) {
    Terms variables = {0};
    EACH(segment, annotation->segments) {
        Term demand = segment->source == fact->source
                          ? segment_demand(annotation, segment, cut, fact->formula)
                          : NULL;
        if (demand && demand->kind != TRUTH)
            terms_include_all(&variables, free_variables(TERM(AND, demand, segment->guard)));
    }
    Bindings shown = bindings_for(variables, *fact->failure);
    return shown.count ? formatted("the state %s", bindings_text(shown)) : "any state";
}

static void warn_of_hint(Annotation *annotation, const ProgramPoint *cut, const CutFact *fact) {
    const char *premise =
        fact->on_entry ? "hold when the loop is entered" : "hold again after a round of the loop";
    if (fact->failure)
        context_warn(annotation->context, fact->offset,
                     "the invariant '%s' does not always %s: it fails from %s; going on without it",
                     wording_term(annotation->context, fact->formula), premise,
                     failure_text(annotation, cut, fact));
    else
        context_warn(annotation->context, fact->offset,
                     "the invariant '%s' could not be shown to %s, though no state was found "
                     "where it fails; going on without it",
                     wording_term(annotation->context, fact->formula), premise);
}

void annotation_warn_of_hints(Annotation *annotation) {
    EACH_VALUE(cut, annotation->cuts)
        for (size_t j = 0; j < cut->facts.count; j++)
            if (cut->facts.items[j].dropped && cut->facts.items[j].origin == FROM_HINT)
                warn_of_hint(annotation, cut, &cut->facts.items[j]);
}

// The assertion, without the facts that plainly follow from earlier ones.
static Term essence(const ProgramPoint *place) {
    Terms facts = place_facts(place), kept = {0};
    AbstractState known = {0};
    for (size_t i = 0; i < facts.count; i++)
        if (!knowledge_implies(known, facts.items[i])) {
            knowledge_assume(&known, facts.items[i]);
            PUSH(kept, facts.items[i]);
        }
    return simplify_formula(term_collect(AND, &kept));
}

static const char *advice_on(Annotation *annotation, const ProgramPoint *loop) {
    EACH(fact, loop->facts)
        if (fact->origin == FROM_HINT && fact->dropped)
            return formatted("the hint '%s' was not proved",
                             wording_term(annotation->context, fact->formula));
    return context_hints(annotation->context, loop->command, HINT_INVARIANT).count
               ? "the invariant that is given may have to say more"
               : "a hint 'invariant' would help";
}

void annotation_note_failure(Annotation *annotation) {
    Context *context = annotation->context;
    CutFact fact = FIRST(stated, annotation->end->facts, stated.dropped);
    if (!fact.dropped)
        return;
    if (!place_is_loop(fact.source)) {
        context_note(context, context->theorem->start,
                     "neither a proof of '%s' was found, nor a run that breaks it",
                     wording_term(context, fact.formula));
        return;
    }
    const char *state = fact.failure ? formatted(", which allows %s",
                                                 failure_text(annotation, annotation->end, &fact))
                                     : "";
    context_note(context, context_place(context, fact.source->command),
                 "no invariant of this loop was shown to give '%s'; the best found is '%s'%s; %s",
                 wording_term(context, fact.formula), wording_term(context, essence(fact.source)),
                 state, advice_on(annotation, fact.source));
}
