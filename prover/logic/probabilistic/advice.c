#include "logic/probabilistic/advice.h"

#include "algebra/normal.h"
#include "base/numbers.h"
#include "base/wording.h"
#include "logic/probabilistic/measure.h"
#include "printer.h"

#include <string.h>

enum { MAX_SHOWN_LENGTH = 160 };

// A literal that no constant's name shortens may get its decimal value too.
static const char *value_text(Context *context, Term value, bool glossed) {
    const char *named = wording_term(context, readable(value));
    if (value->kind != NUMBER || strcmp(named, term_brief(value)) != 0)
        return named;
    return numbers_shortened(glossed ? value_for_people(value, true) : term_text(value));
}

// How much is known of a probability, least first.
typedef enum {
    KNOWN_NOTHING, // beyond that it lies between 0 and 1
    KNOWN_BOUND,   // from one side or both
    KNOWN_AS_SUM,  // exactly, by a sum without a closed form
    KNOWN_EXACTLY, // by a closed form
} Known;

static void show_estimate(Text *text, Context *context, Term event, Estimate estimate) {
    static const char *const words[] = {
        [EQUAL] = "exactly", [AT_MOST] = "at most", [AT_LEAST] = "at least"};
    const char *value = value_text(context, estimate.simplified, true);
    if (strlen(value) <= MAX_SHOWN_LENGTH)
        text_format(text, "; %s%s is %s %s",
                    estimate.simplified->traits & READS_STATE ? "from a single input state, " : "",
                    wording_term(context, event), words[estimate.step->claim.relation], value);
}

// Adds the latest estimate of each relation, or only the exact one.
static Known add_estimates(Text *text, Suspicion suspicion, Term event) {
    Term measure = normalise(before_command(suspicion.command, event));
    Known known = measure->kind == PRETERM ? KNOWN_NOTHING : KNOWN_EXACTLY;
    Estimate bounds[2] = {0};
    for (size_t i = suspicion.estimates.count; i-- > 0;) {
        Estimate estimate = suspicion.estimates.items[i];
        Kind relation = estimate.step->claim.relation;
        if (estimate.measure != measure)
            continue;
        if (relation == EQUAL) {
            show_estimate(text, suspicion.knowledge->context, event, estimate);
            return estimate.simplified->traits & HAS_SUM ? KNOWN_AS_SUM : KNOWN_EXACTLY;
        }
        bool upper = relation == AT_MOST;
        if (!bounds[upper].step && !term_is_long(estimate.simplified, upper))
            bounds[upper] = estimate;
    }
    for (size_t i = 0; i < LENGTH(bounds); i++)
        if (bounds[i].step) {
            show_estimate(text, suspicion.knowledge->context, event, bounds[i]);
            known = KNOWN_BOUND;
        }
    return known;
}

static const char *cause_text(Known known, const char *event) {
    switch (known) {
    case KNOWN_NOTHING: return formatted("no useful bound on %s was found", event);
    case KNOWN_BOUND: return formatted("only bounds on %s were found", event);
    case KNOWN_AS_SUM: return "no closed form was found for a sum";
    case KNOWN_EXACTLY: break;
    }
    return "each probability was calculated, but the arithmetic that remains was not decided";
}

void note_undecided(Suspicion suspicion, const Sighting *sighting) {
    Context *context = suspicion.knowledge->context;
    Terms events = measures_of(sighting ? sighting->number : suspicion.claim);
    PUSH_ALL(events, means_of(sighting ? sighting->number : suspicion.claim));
    PUSH_ALL(events, means_said_to_converge(suspicion.claim));
    Term assumed = suspicion.knowledge->assumed;
    Text details = {0};
    text_add(&details, "");
    Known least = KNOWN_EXACTLY;
    const char *weakest = "";
    for (size_t i = 0; i < events.count; i++) {
        Known known = add_estimates(&details, suspicion, events.items[i]);
        if (known < least) {
            least = known;
            weakest = wording_term(context, events.items[i]);
        }
    }
    context_remark(context, REMARK_NOTE, context->theorem->start, "%s%s %s; %s%s",
                   assumed->kind == TRUTH
                       ? ""
                       : formatted("where %s, ", wording_term(context, readable(assumed))),
                   sighting ? "no value was found for" : "neither proved nor refuted:",
                   wording_term(context, sighting ? sighting->number : suspicion.claim),
                   events.count ? cause_text(least, weakest) : "this arithmetic was not decided",
                   details.bytes);
}

static Term weight_of(const Counterexample *example) {
    return JOINED(ADD, state, example->input, state.weight);
}

// One of weight 1 that the precondition allows, or NULL.
static const Counterexample *full_input(Context *context) {
    Term full = TERM(EQUAL, total_mass(), term_long(1));
    return measure_satisfy(context, TERM(AND, context->theorem->pre, full)).example;
}

static char *input_text(Context *context, const Counterexample *example) {
    Text text = {0};
    if (example->parameters.count)
        text_format(&text, "%s and ", bindings_text(example->parameters));
    if ((context->theorem->command->traits | context->theorem->post->traits) & HAS_FUNCTION)
        text_format(&text, "functions that are 0 %s, and ",
                    text.length ? "elsewhere" : "throughout");
    if (term_is_long(weight_of(example), 0)) {
        text_add(&text, "the input of total weight 0");
        return text.bytes;
    }
    for (size_t i = 0; i < example->input.count; i++) {
        WeightedState state = example->input.items[i];
        text_format(&text, "%s weight %s where %s", i ? ", and" : "the input with",
                    wording_term(context, state.weight),
                    state.values.count ? bindings_text(state.values) : "every variable is 0");
    }
    return text.bytes;
}

// An input at which `alike` is confirmed to fail, or NULL. The one of `preferred` is tried first.
static const Counterexample *other_input(Suspicion suspicion, Term alike, Entailment sighted,
                                         const Counterexample *preferred) {
    Bindings parameters = preferred ? preferred->parameters : sighted.parameters;
    sighted.input = preferred ? preferred->input : sighted.input;
    sighted.parameters = (Bindings){0};
    for (size_t i = 0; i < parameters.count; i++)
        if (!(parameters.items[i].name->traits & READS_AUXILIARY))
            PUSH(sighted.parameters, parameters.items[i]);
    Steps *all = suspicion.evidence, own = {0};
    suspicion.claim = alike;
    suspicion.evidence = &own;
    const Counterexample *example = refute(suspicion, sighted);
    PUSH_ALL(*all, own);
    return example;
}

static const char OFFER[] = "add 'P(true) = 1' to the precondition";

static char *no_single_value(Suspicion suspicion, const Counterexample *example,
                             const Sighting *sighting) {
    Context *context = suspicion.knowledge->context;
    Term number = sighting->number, here = bindings_find(example->sides, number);
    const Counterexample *full = full_input(context);
    bool light = !term_is_long(weight_of(example), 1);
    Term alike = here ? TERM(EQUAL, number, here) : TERM(UNEQUAL, number, sighting->value);
    const Counterexample *other =
        other_input(suspicion, alike, sighting->input, here && light ? full : NULL);
    if (!other && full)
        other = other_input(suspicion, alike, sighting->input, here && light ? NULL : full);
    if (!other)
        return formatted("the value that was tried for '?' is not that of every input: %s",
                         example->reason);
    Term there = here ? bindings_find(other->sides, number) : sighting->value;
    light |= !term_is_long(weight_of(other), 1);
    return formatted("%s has no single value: it is %s%s for this input, but %s%s for %s; %s",
                     wording_term(context, number), here ? "" : "not ",
                     value_text(context, here ? here : there, false), there ? "" : "not ",
                     value_text(context, there ? there : here, false), input_text(context, other),
                     light && full ? OFFER
                                   : "fix what it depends on in the precondition or with 'where', "
                                     "or write a formula in place of '?'");
}

const Counterexample *with_advice(Suspicion suspicion, const Counterexample *example,
                                  const Sighting *sighting) {
    Context *context = suspicion.knowledge->context;
    Counterexample *advised = ALLOCATED(*example);
    if (sighting)
        advised->reason = no_single_value(suspicion, example, sighting);
    else if (term_is_long(weight_of(example), 0) && full_input(context))
        advised->reason =
            formatted("%s; to rule out an input of total weight 0, %s", example->reason, OFFER);
    return advised;
}
