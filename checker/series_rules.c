// Preterms as functions of the state, and induction over the series of a loop.
//
// g stands for a `preterm`, which names pt[C](f), and h for an `approximant` of g, with its
// property Q.
#include "rules.h"

static Term head_of(Symbol *symbol) {
    return term_call(symbol, symbol->arity, symbol->series->formals);
}

// The next term of `with`, which is a call on the formals.
static Term take_head(Inference *inference, Role role) {
    Term call = take_kind(inference, CALL, "a call");
    REQUIRE(call->symbol->role == role && call == head_of(call->symbol),
            "expected %s at its formals, but found %s",
            role == ROLE_PRETERM ? "a preterm" : "an approximant", term_brief(call));
    return call;
}

// needs: |- 0 <= f <= 1
static const NamedPreterm *need_bounded(const Inference *inference, Term call) {
    const NamedPreterm *series = call->symbol->series;
    need(inference, term_truth(true), in_unit_interval(series->post), "what the preterm measures");
    return series;
}

// with: any call of g or h. Adds that it lies between 0 and 1.
// uses, optionally, if it is g at its formals: G |- pt[C](f) ⋈ b. Adds G |- g ⋈ b.
void rule_preterm_call(Inference *inference) {
    bool has_value = has_premise(inference, CLAIM_PT);
    Term call =
        has_value ? take_head(inference, ROLE_PRETERM) : take_kind(inference, CALL, "a call");
    REQUIRE(call->symbol->series, "expected a preterm or an approximant, but found %s",
            term_brief(call));
    const NamedPreterm *series = has_value ? need_bounded(inference, call) : call->symbol->series;
    conclude_of_preterm(inference, call, series->command, series->post);
}

// with: g at its formals. For pt[C](f), gives that.
void rule_pt_call(Inference *inference) {
    const Claim *claim = inference->claim;
    Term call = take_head(inference, ROLE_PRETERM);
    const NamedPreterm *series = need_bounded(inference, call);
    need_same(series->command, claim->command, "the command");
    need_same(series->post, claim->post, "what is measured");
    need_bound(inference, call);
}

// Whether the term is continuous in that argument, or as a formula survives its limits.
static bool keeps_limits(Term term, size_t argument) {
    switch (term->kind) {
    case AND:
    case AT_MOST:
    case AT_LEAST:
    case NEGATE:
    case ADD:
    case MULTIPLY: return true;
    case DIVIDE: return argument == 0;
    case IMPLIES: return argument == 1;
    case ITE: return argument > 0;
    case SUM: return argument == 2;
    default: return false;
    }
}

static void need_limits_kept(const Symbol *approximant) {
    Terms parts = term_subterms(1, &approximant->series->property), places = {0};
    for (const Term *part = parts.items; part < parts.items + parts.count; part++)
        for (size_t i = 0; i < (*part)->count; i++)
            if (!keeps_limits(*part, i))
                PUSH(places, (*part)->args[i]);
    parts = term_subterms(places.count, places.items);
    for (size_t i = 0; i < parts.count; i++)
        REQUIRE(parts.items[i]->kind != CALL || parts.items[i]->symbol != approximant,
                "%s stands in a place that need not survive a limit", term_brief(parts.items[i]));
}

typedef struct {
    const Symbol *approximant;
    Term value; // in its formals
} Candidate;

static Term visit_approximant(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Candidate *candidate = context;
    if (term->kind != CALL || term->symbol != candidate->approximant)
        return NULL;
    return substitute_all(candidate->value, term->count, term->symbol->series->formals, term->args);
}

// Q of that function of the formals.
static Term property_of(const Symbol *approximant, Term value) {
    return term_map(approximant->series->property, visit_approximant,
                    &(Candidate){approximant, value});
}

// with: h at its formals.
// needs: |- Q(0)
static Symbol *take_approximant(Inference *inference) {
    Symbol *approximant = take_head(inference, ROLE_APPROXIMANT)->symbol;
    need_limits_kept(approximant);
    need(inference, term_truth(true), property_of(approximant, term_long(0)), "the property of 0");
    return approximant;
}

// Adds Q(h).
void rule_approximant(Inference *inference) {
    conclude_from(inference, take_approximant(inference)->series->property);
}

// For g = pt[while B do C](f).
// with, further: a preterm k that names pt[C](h), at its formals.
// needs, further: |- Q(ite(B, k, f))
// adds: Q(g)
void rule_fixpoint(Inference *inference) {
    Symbol *approximant = take_approximant(inference);
    Term limit = head_of(approximant->series->limit), round = take_head(inference, ROLE_PRETERM);
    const NamedPreterm *series = need_bounded(inference, limit);
    need_same(series->command->args[1], round->symbol->series->command, "the body");
    need_same(head_of(approximant), round->symbol->series->post, "what a round measures");
    Term next = TERM(ITE, series->command->args[0], round, series->post);
    need(inference, term_truth(true), property_of(approximant, next), "the property after a round");
    conclude_from(inference, property_of(approximant, limit));
}
