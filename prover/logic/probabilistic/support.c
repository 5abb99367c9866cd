#include "logic/probabilistic/support.h"

#include "algebra/lists.h"
#include "algebra/normal.h"

enum { MAX_MINIMISED_EVENTS = 8 };

static Term never(Term event) {
    return TERM(EQUAL, TERM(PROBABILITY, event), term_long(0));
}

// P(not (e1 or … or en)) = 0. Tries first that the events are disjoint, which spares the cuts.
static Step covers(InputKnowledge *knowledge, Terms events) {
    Term outside = normalise(TERM(NOT, term_make(OR, events.count, events.items)));
    if (outside->kind == FALSITY)
        return NULL;
    Combination rest = {TERMS(term_long(1)), TERMS(total_mass())};
    combination_add(&rest, term_long(-1), TERM(PROBABILITY, outside));
    for (size_t i = 0; i < events.count; i++)
        if (events.items[i]->kind != FALSITY)
            combination_add(&rest, term_long(-1), TERM(PROBABILITY, events.items[i]));
    knowledge_integrate(knowledge, rest, EQUAL, NO_STEPS);
    return entail(knowledge, never(outside), term_truth(true), 0).proof;
}

static Step covers_minimally(InputKnowledge *knowledge, Terms *events) {
    Step proof = covers(knowledge, *events);
    for (size_t i = events->count;
         proof && events->count <= MAX_MINIMISED_EVENTS && events->count > 2 && i-- > 0;) {
        Terms fewer = terms_of(events->count, events->items);
        fewer.items[i] = fewer.items[--fewer.count];
        Step smaller = covers(knowledge, fewer);
        if (smaller) {
            proof = smaller;
            *events = fewer;
        }
    }
    return proof;
}

typedef struct {
    Terms sure; // formulas that hold almost surely
    Steps proofs;
} Findings;

static bool try_cover(InputKnowledge *knowledge, Findings *findings, Terms events) {
    Step proof = covers_minimally(knowledge, &events);
    if (proof) {
        PUSH(findings->sure, normalise(term_make(OR, events.count, events.items)));
        PUSH(findings->proofs, proof);
    }
    return proof;
}

static Term subject_of(Term event) {
    Terms variables =
        FILTERED(variable, variables_of(event, READS_STATE), variable->sort != SORT_ARRAY);
    PUSH_ALL(variables, subterms_of_kind(event, CELL));
    return normalise(term_collect(ADD, &variables));
}

// Events about the same variables are the likeliest to cover the support together.
static void try_groups(InputKnowledge *knowledge, Findings *findings, Terms events) {
    bool covered = false;
    for (size_t i = 0; i < events.count; i++) {
        Terms group = FILTERED(event, events, subject_of(event) == subject_of(events.items[i]));
        if (group.count > 1 && group.count < events.count && group.items[0] == events.items[i])
            covered |= try_cover(knowledge, findings, group);
    }
    if (!covered && events.count > 1)
        try_cover(knowledge, findings, events);
}

// A conjunct P(φ) = c with 0 < c < 1 can make φ sure only together with a smaller total mass.
static bool is_plainly_unsure(Term pre, Term measure) {
    Terms conjuncts = conjuncts_of(pre);
    bool partial = false;
    EACH_VALUE(conjunct, conjuncts) {
        if (conjunct->kind != EQUAL || !is_measure(conjunct->args[0]) ||
            conjunct->args[0] == total_mass())
            return false;
        partial |= conjunct->args[0] == measure && conjunct->args[1]->sort != SORT_INTEGER;
    }
    return partial;
}

void find_support(InputKnowledge *knowledge) {
    Term pre = normalise(knowledge->pre);
    Terms measures = measures_of(pre), unsure = {0};
    Findings findings = {0};
    for (size_t i = 0; i < measures.count; i++) {
        Term event = measures.items[i]->args[0];
        bool settled = !is_plainly_unsure(pre, measures.items[i]) &&
                       (try_cover(knowledge, &findings, TERMS(event)) ||
                        try_cover(knowledge, &findings, TERMS(normalise(TERM(NOT, event)))));
        if (!settled && event->kind != TRUTH)
            PUSH(unsure, event);
    }
    try_groups(knowledge, &findings, unsure);
    Term support = normalise(term_make(AND, findings.sure.count, findings.sure.items));
    Step proof = findings.proofs.count == 1 ? findings.proofs.items[0] : NULL;
    if (findings.proofs.count > 1) {
        Combination union_bound = {0};
        combination_add(&union_bound, term_long(-1),
                        TERM(PROBABILITY, normalise(TERM(NOT, support))));
        for (size_t i = 0; i < findings.sure.count; i++) {
            PUSH(knowledge->lemmas, findings.proofs.items[i]);
            combination_add(&union_bound, term_long(1),
                            TERM(PROBABILITY, normalise(TERM(NOT, findings.sure.items[i]))));
        }
        knowledge_integrate(knowledge, union_bound, AT_LEAST, NO_STEPS);
        proof = entail(knowledge, never(TERM(NOT, support)), term_truth(true), 1).proof;
    }
    if (proof) {
        knowledge->support = support;
        PUSH(knowledge->lemmas, proof);
    }
}

Term likely_support(Term pre) {
    Terms conjuncts = conjuncts_of(pre), sure = {0}, cases = {0};
    Term total = term_long(0);
    EACH_VALUE(conjunct, conjuncts) {
        const Term *sides = conjunct->args;
        if (conjunct->kind != EQUAL || sides[0]->kind != PROBABILITY || sides[1]->kind != NUMBER)
            continue;
        Term event = sides[0]->args[0];
        if (sides[1]->sort == SORT_INTEGER) {
            PUSH(sure, term_is_long(sides[1], 0) ? TERM(NOT, event) : event);
        } else {
            PUSH(cases, event);
            total = TERM(ADD, total, sides[1]);
        }
    }
    if (term_is_long(total, 1))
        PUSH(sure, term_collect(OR, &cases));
    return term_collect(AND, &sure);
}
