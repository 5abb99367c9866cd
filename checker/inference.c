#include "inference.h"

#include "normal.h"

bool has_premise(const Inference *inference, ClaimKind kind) {
    return inference->premises_taken < inference->premises.count &&
           inference->premises.items[inference->premises_taken]->kind == kind;
}

const Claim *take_premise(Inference *inference, ClaimKind kind, Term command) {
    REQUIRE(has_premise(inference, kind), "expected a '%s' step as premise %zu", claim_key(kind),
            inference->premises_taken + 1);
    const Claim *premise = inference->premises.items[inference->premises_taken++];
    REQUIRE(!command || premise->command == command, "expected a premise about %s, but found %s",
            term_brief(command), term_brief(premise->command));
    return premise;
}

bool has_term(const Inference *inference) {
    return inference->terms_taken < inference->with.count;
}

Term take_any(Inference *inference) {
    REQUIRE(has_term(inference), "expected more than %zu terms in 'with'", inference->with.count);
    return inference->with.items[inference->terms_taken++];
}

Term take_term(Inference *inference, Sort sort) {
    static const char *const names[] = {"an integer", "a number", "a formula"};
    Term term = take_any(inference);
    REQUIRE(term->sort == sort || (sort == SORT_REAL && term->sort == SORT_INTEGER),
            "expected %s in 'with', but found %s", names[sort], term_brief(term));
    return term;
}

Term take_kind(Inference *inference, Kind kind, const char *what) {
    Term term = take_any(inference);
    REQUIRE(term->kind == kind, "expected %s in 'with', but found %s", what, term_brief(term));
    return term;
}

Term take_auxiliary(Inference *inference) {
    Term term = take_any(inference);
    REQUIRE(term->kind == VARIABLE && term->symbol->role == ROLE_AUXILIARY,
            "expected an auxiliary variable in 'with', but found %s", term_brief(term));
    return term;
}

Term command_of(const Inference *inference, Kind kind) {
    Term command = inference->claim->command;
    REQUIRE(command->kind == kind || (kind == SAMPLE && command->kind == UNIFORM),
            "the rule is not about a command like %s", term_brief(command));
    return command;
}

bool same(Term a, Term b) {
    return a == b || normal(a) == normal(b) || normal(unfolded(a)) == normal(b) ||
           normal(a) == normal(unfolded(b));
}

void need_same(Term expected, Term found, const char *what) {
    REQUIRE(same(expected, found), "%s: expected %s, but found %s", what, term_brief(expected),
            term_brief(found));
}

void need(const Inference *inference, Term hypothesis, Term conclusion, const char *what) {
    Claim goal = {.hypotheses = {&hypothesis, 1, 1}, .alternatives = {&conclusion, 1, 1}};
    REQUIRE(same(hypothesis, conclusion) || follows_by_propagation(inference->clauses, &goal),
            "%s: expected a proof of %s |- %s, but the steps used give none", what,
            term_brief(hypothesis), term_brief(conclusion));
}

void need_related(const Inference *inference, Term hypothesis, Term a, Kind relation, Term b,
                  const char *what) {
    if (!same(a, b))
        need(inference, hypothesis, TERM(relation, a, b), what);
}

void need_stateless(Term term) {
    REQUIRE(!(term->traits & READS_STATE), "%s must not read the state", term_brief(term));
}

void need_fresh(Term variable, Term term) {
    REQUIRE(!term_holds(term, variable->symbol), "%s must not occur in %s", term_brief(variable),
            term_brief(term));
}

void need_weights(const Map *proved, Term sample) {
    Term formula = sample_weights_formula(sample);
    REQUIRE(normal(formula)->kind == TRUTH || map_get(proved, normal(formula)->id),
            "expected an earlier step |- %s, for the weights of %s", term_brief(formula),
            term_brief(sample));
}

Term weights_condition(const Inference *inference, Term sample) {
    Term formula = sample_weights_formula(sample);
    if (formula->traits & READS_STATE)
        return formula;
    need_weights(inference->proved, sample);
    return term_truth(true);
}

void conclude_from(Inference *inference, Term valid) {
    const Claim *claim = inference->claim;
    PUSH(inference->clauses, (Claim){.alternatives = {&valid, 1, 1}});
    REQUIRE(follows_by_propagation(inference->clauses, claim),
            "expected the clause to follow from the steps used and %s, but %s |- %s does not",
            term_brief(valid), term_brief(hypotheses_of(claim)),
            term_brief(term_make(OR, claim->alternatives.count, claim->alternatives.items)));
    inference->clauses.count--;
}

Term both(Term a, Term b) {
    return TERM(AND, a, b);
}

Term in_unit_interval(Term number) {
    return both(TERM(AT_MOST, term_long(0), number), TERM(AT_MOST, number, term_long(1)));
}

Term hypotheses_of(const Claim *clause) {
    return term_make(AND, clause->hypotheses.count, clause->hypotheses.items);
}
