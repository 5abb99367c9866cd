// What holds after each of the first statements of a sequence.
#include "logic/preterm/calculate.h"

#include "algebra/normal.h"
#include "engines/invariants/forward.h"
#include "proof/rules.h"

// A fact about a spent variable can still link two live ones, so the latest such facts stay.
enum { KEPT_STALE_FACTS = 24 };

// For each variable, the last statement that mentions it, or the end of the list.
static Map last_mentions(Terms statements, Term post) {
    Map mentions = {0};
    for (size_t i = 0; i <= statements.count; i++) {
        SCOPED Terms variables =
            variables_of(i < statements.count ? statements.items[i] : post, READS_STATE);
        EACH_VALUE(variable, variables)
            map_put(&mentions, variable->id, &statements.items[i]);
    }
    return mentions;
}

static bool is_stale(Term fact, const Map *mentions, const Term *statement) {
    SCOPED Terms variables = variables_of(fact, READS_STATE);
    bool stale = false;
    EACH_VALUE(variable, variables) {
        const Term *last = map_get(mentions, variable->id);
        stale |= !last || last <= statement;
    }
    return stale;
}

static Step forgetting(Step triple, const Map *mentions, const Term *statement) {
    Terms facts = conjuncts_of(triple->claim.post), kept = {0};
    bool many = facts.count > 2 * KEPT_STALE_FACTS;
    size_t stale = many ? TOTAL(fact, facts, is_stale(fact, mentions, statement)) : 0;
    if (stale <= 2 * KEPT_STALE_FACTS)
        return triple;
    for (size_t i = 0; i < facts.count; i++)
        if (stale > KEPT_STALE_FACTS && is_stale(facts.items[i], mentions, statement))
            stale--;
        else
            PUSH(kept, facts.items[i]);
    return rule_cons(triple->claim.pre, term_collect(AND, &kept), STEPS(triple));
}

Steps knowledge_along(Context *context, Term given, Terms statements, size_t count, Term post) {
    Steps triples = {0};
    Map mentions = count ? last_mentions(statements, post) : (Map){0};
    for (size_t i = 0; i < count; i++) {
        Term known = i ? triples.items[i - 1]->claim.post : given;
        Step triple = hoare_forward(context, known, statements.items[i]);
        PUSH(triples, forgetting(triple, &mentions, &statements.items[i]));
    }
    map_clear(&mentions);
    return triples;
}
