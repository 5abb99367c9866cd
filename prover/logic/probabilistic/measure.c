#include "logic/probabilistic/measure.h"

#include "logic/probabilistic/conclusion.h"
#include "logic/probabilistic/facts.h"
#include "program/commands.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "tactics/questions.h"

enum { EFFORTS = 3 };

// SKIP leaves no trace in a preterm.
static Term effective_command(Terms statements) {
    Term command = NULL;
    for (size_t i = statements.count; i-- > 0;)
        if (statements.items[i]->kind != SKIP)
            command = command ? TERM(SEQUENCE, statements.items[i], command) : statements.items[i];
    return command;
}

// {WP(command, post)} command {post}, by the paper's rule for each statement, and SEQ.
static Step weakest_triple(Terms statements, Term post) {
    Step rest = NULL;
    for (size_t i = statements.count; i-- > 0;) {
        Term statement = statements.items[i], middle = rest ? rest->claim.pre : post;
        Term pre = statement->kind == SKIP ? middle : before_command(statement, middle);
        Step step = rule_axiom(CLAIM_PHL, pre, statement, middle);
        rest = rest ? rule_seq(step, rest) : step;
    }
    return rest;
}

// False if a value is missing.
static bool find_values(TripleProof *attempt, Terms *values) {
    const Theorem *theorem = attempt->context->theorem;
    while (values->count < theorem->holes.count) {
        Term question = question_of(theorem, values->count);
        Term value = question->kind == EQUAL
                         ? some_value(attempt, question->args[0])
                         : best_bound(attempt, question->args[0], question->kind);
        if (!value)
            return false;
        PUSH(*values, value);
    }
    return true;
}

static TripleProof attempt_for(Context *context, Steps facts) {
    Term command = effective_command(statements_of(context->theorem->command));
    return (TripleProof){
        .context = context,
        .command = command,
        .facts = facts_for_goal(facts, before_command(command, context->theorem->post))};
}

static Step closed(const Theorem *theorem, Term post, Step entailed) {
    return rule_cons(theorem->pre, post,
                     STEPS(weakest_triple(statements_of(theorem->command), post), entailed));
}

Result measure_theorem(Context *context, Steps facts) {
    const Theorem *theorem = context->theorem;
    Terms values = {0};
    TripleProof attempt = attempt_for(context, facts);
    for (; attempt.effort < EFFORTS && !attempt.counterexample; attempt.effort++) {
        if (!find_values(&attempt, &values))
            continue;
        Term post = theorem_filled(theorem, values.items);
        Step entailed = conclude(&attempt, post);
        if (entailed)
            return (Result){VERDICT_PROVED, STEPS(closed(theorem, post, entailed)),
                            .values = values};
    }
    return (Result){.verdict = attempt.counterexample ? VERDICT_REFUTED : VERDICT_UNKNOWN,
                    .roots = attempt.evidence,
                    .counterexample = attempt.counterexample};
}

static Context *context_of_triple(Context *context, Triple triple) {
    Theorem theorem = *context->theorem;
    theorem.pre = triple.pre;
    theorem.command = triple.command;
    theorem.post = triple.post;
    theorem.probabilistic = true;
    return context_for(context, theorem);
}

static Step entailment(Context *context, Steps facts, unsigned effort) {
    TripleProof attempt = attempt_for(context, facts);
    attempt.guessing = true;
    Step entailed = NULL;
    for (; attempt.effort <= effort && !entailed; attempt.effort++)
        entailed = conclude(&attempt, context->theorem->post);
    return entailed;
}

Step measure_prove(Context *context, Triple triple, Steps facts, unsigned effort) {
    context = context_of_triple(context, triple);
    Step entailed = entailment(context, facts, effort);
    return entailed ? closed(context->theorem, triple.post, entailed) : NULL;
}

Step measure_entail(Context *context, Term from, Term to, Steps facts, unsigned effort) {
    Triple triple = {from, term_make(SKIP, 0, NULL), to};
    return entailment(context_of_triple(context, triple), facts, effort);
}

Satisfaction measure_satisfy(Context *context, Term formula) {
    Term truth = term_truth(true);
    InputKnowledge knowledge = knowledge_new(context, truth, formula);
    // An input with some mass says more than the empty one.
    Entailment entailment = entail(&knowledge, TERM(LESS, total_mass(), term_long(1)), truth, 0);
    if (!entailment.model)
        entailment = entail(&knowledge, term_truth(false), truth, 0);
    Term assumed = TERM(AND, context->theorem->where, formula);
    if (!entailment.model ||
        value_over(context, assumed, entailment.parameters, entailment.input) != truth)
        return (Satisfaction){.impossible = entailment.proof};
    Counterexample *example = allocate(1, sizeof *example);
    *example = (Counterexample){.parameters = entailment.parameters, .input = entailment.input};
    return (Satisfaction){.example = example};
}
