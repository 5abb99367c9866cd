#include "logic/probabilistic/facts.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "logic/probabilistic/estimate.h"
#include "proof/rules.h"

static Term formula_of(Step clause) {
    Claim claim = clause->claim;
    Term conclusion = term_make(OR, claim.alternatives.count, claim.alternatives.items);
    return claim.hypotheses.count ? TERM(IMPLIES, conjunction(claim.hypotheses), conclusion)
                                  : conclusion;
}

Step after_running(Term command, Step clause) {
    Term formula = formula_of(clause);
    return rule_output(claim_clause(NO_TERMS, TERMS(before_command(command, formula))),
                       STEPS(clause), TERM(PRETERM, command, total_mass()), formula);
}

// The command that `wanted` runs before it does what `known` does, or NULL.
static Term prefix_of(Term wanted, Term known) {
    if (wanted->kind != PRETERM)
        return NULL;
    if (known->kind != PRETERM)
        return known == wanted->args[1] && known != total_mass() ? wanted->args[0] : NULL;
    Terms prefix = {0};
    for (Term rest = wanted->args[0]; rest->kind == SEQUENCE; rest = rest->args[1]) {
        PUSH(prefix, rest->args[0]);
        if (rest->args[1] == known->args[0])
            return sequence_of(&prefix);
    }
    return NULL;
}

Steps facts_for_goal(Steps facts, Term goal) {
    Steps all = steps_of(facts.count, facts.items);
    Terms wanted = facts.count ? measures_of(normalise(goal)) : NO_TERMS;
    for (size_t i = 0; i < facts.count; i++) {
        Terms known = measures_of(normalise(formula_of(facts.items[i]))), prefixes = {0};
        for (size_t j = 0; j < wanted.count * known.count; j++) {
            Term prefix = prefix_of(wanted.items[j / known.count], known.items[j % known.count]);
            if (prefix && terms_include(&prefixes, prefix))
                PUSH(all, after_running(prefix, facts.items[i]));
        }
    }
    return all;
}

// Adds what follows from how the events of one game overlap, such as a union bound. To find that,
// its output is taken as the input, and every other measure as a parameter.
static void relate_events(InputKnowledge *knowledge, Term claim, Term game) {
    Context *context = knowledge->context;
    Terms measures = measures_of(claim), values = {0};
    size_t events = 0;
    EACH_VALUE(measure, measures) {
        bool own = measure->kind == PRETERM && measure->args[0] == game;
        events += own;
        PUSH(values,
             own ? measure->args[1] : fresh_variable(&context->source->scope, "other", SORT_REAL));
    }
    if (events < 2)
        return;
    Term truth = term_truth(true);
    InputKnowledge output = knowledge_new(context, truth, truth);
    entail(&output, substitute_all(claim, measures, values), truth, 0);
    for (size_t i = 0; i < output.lemmas.count; i++)
        PUSH(knowledge->lemmas, after_running(game, output.lemmas.items[i]));
}

static bool is_shared(Term measure, Terms statements) {
    size_t count = TOTAL(statement, statements, occurs(measure, statement));
    return count > 1;
}

Step facts_entail(const InputKnowledge *known, Steps facts, Term goal, unsigned effort) {
    InputKnowledge knowledge = knowledge_aside(known);
    Term truth = term_truth(true);
    Step proof = entail(&knowledge, goal, truth, effort).proof;
    if (proof)
        return proof;
    Terms statements = {0}, games = {0};
    for (size_t i = 0; i < facts.count; i++)
        PUSH(statements, normalise(formula_of(facts.items[i])));
    Term claim = normalise(TERM(IMPLIES, conjunction(statements), goal));
    PUSH(statements, normalise(goal));
    Terms measures = measures_of(claim);
    Term in_full = normalise(TERM(IMPLIES, conjoined(known->assumed, known->pre), claim));
    for (size_t i = 0; i < measures.count; i++)
        if (measures.items[i]->kind == PRETERM && terms_include(&games, measures.items[i]->args[0]))
            relate_events(&knowledge, in_full, measures.items[i]->args[0]);
    proof = entail(&knowledge, goal, truth, effort).proof;
    if (proof)
        return proof;
    Demands demands = demands_of(known->context, known->assumed, claim);
    Estimates estimates = {0};
    for (size_t i = 0; i < demands.count; i++)
        if (!is_shared(demands.items[i].measure, statements))
            meet_demand(&knowledge, &estimates, demands.items[i], effort);
    return estimates.count ? entail(&knowledge, goal, truth, effort).proof : NULL;
}
