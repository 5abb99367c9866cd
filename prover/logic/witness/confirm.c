#include "logic/witness/confirm.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "proof/rules.h"
#include "semantics/evaluator.h"
#include "solver/solver.h"

enum { TRIED_INSTANCES = 2000 };

Term at_parameters(Term term, Bindings parameters) {
    Terms names = variables_of(term, READS_PARAMETER | READS_AUXILIARY), values = {0};
    EACH_VALUE(name, names)
        PUSH(values, bindings_get(parameters, name));
    return substitute_all(term, names, values);
}

// What the measure is for one state of mass 1. A game first assigns that state's values.
static Term measured_at(Term measure, const Counterexample *one) {
    if (measure->kind == CONVERGES)
        return term_truth(true);
    if (measure->kind != PRETERM) {
        Term value = at_example(measure->args[0], one);
        return measure->kind == MEAN ? value : term_indicator(value);
    }
    Term game = at_parameters(measure, one->parameters);
    Terms commands = {0};
    EACH_VALUE(variable, term_variables(game, READS_STATE))
        PUSH(commands, TERM(ASSIGN, variable, bindings_get(one->input.items[0].values, variable)));
    PUSH(commands, game->args[0]);
    return TERM(PRETERM, sequence_of(&commands), game->args[1]);
}

static Term visit_example(Term term, void *context) {
    const Counterexample *example = context;
    if (term->kind == VARIABLE)
        return bindings_get(term->traits & READS_STATE ? example->input.items[0].values
                                                       : example->parameters,
                            term);
    if (!KIND_IS(term->kind, ANY_MEASURE))
        return NULL;
    Terms parts = {0};
    EACH(state, example->input) {
        Term part = measured_at(
            term, &(Counterexample){.parameters = example->parameters, .input = {state, 1, 1}});
        PUSH(parts, term->sort == SORT_FORMULA ? part : TERM(MULTIPLY, state->weight, part));
    }
    return term_collect(term->sort == SORT_FORMULA ? AND : ADD, &parts);
}

Term at_example(Term term, const Counterexample *example) {
    return term_walk(term, visit_example, (void *)example);
}

static Term plain_value(Term formula) {
    Evaluator evaluator = evaluator_new(NULL, (Bindings){0});
    evaluator.points = TRIED_INSTANCES;
    Term value = evaluate(&evaluator, formula);
    evaluator_release(&evaluator);
    return value;
}

bool is_plainly_false(Term formula) {
    return plain_value(formula) == term_truth(false);
}

Context *context_assuming(Context *context, Term where) {
    Theorem theorem = *context->theorem;
    theorem.where = where;
    return context_for(context, theorem);
}

Witness *witness_at(Term assumed, const Counterexample *example) {
    Witness *witness = allocate(1, sizeof *witness);
    witness->parameters = bindings_for(variables_of(assumed, READS_PARAMETER), example->parameters);
    for (size_t i = 0; i < example->input.count; i++) {
        WeightedState state = example->input.items[i];
        if (mpq_sgn(state.weight->number))
            PUSH(witness->input,
                 (WeightedState){state.weight,
                                 bindings_for(state_variables(assumed), state.values)});
    }
    return witness;
}

const Witness *plain_witness(const Theorem *theorem, const Counterexample *example) {
    Term assumed = TERM(AND, theorem->where, theorem->pre);
    Term value = normalise(at_example(with_shapes(assumed, zero_shapes(assumed)), example));
    return value->kind == TRUTH ? witness_at(assumed, example) : NULL;
}

Shapes name_shapes(const Scope *scope, Witness *witness, Shapes shapes) {
    Shapes calls = {0};
    EACH_VALUE(shape, shapes) {
        if (!term_is_long(shape.body, 0)) {
            size_t arity = shape.function->arity;
            const char *name = fresh_name(scope, shape.function->name);
            Symbol *named = symbol_new(name, ROLE_NAMED, SORT_INTEGER, arity);
            named->body = shape.body;
            PUSH(witness->functions, (FunctionValue){shape.function, named});
            Terms args = {0};
            while (args.count < arity)
                PUSH(args, term_bound((uint32_t)(arity - 1 - args.count)));
            shape.body = term_call(named, arity, args.items);
        }
        PUSH(calls, shape);
    }
    return calls;
}

// Unfolds the calls on literals. Where folding then gives `true`, so does the checker's evaluation.
static Term visit_folded(Term term, void *context) {
    (void)context;
    if (term->kind != CALL)
        return NULL;
    Terms args = {0};
    for (size_t i = 0; i < term->count; i++) {
        PUSH(args, term_walk(term->args[i], visit_folded, NULL));
        if (args.items[i]->kind != NUMBER)
            return term;
    }
    return term_open(term->symbol->body, args.count, args.items);
}

static bool folds_to_true(Term formula) {
    return term_walk(formula, visit_folded, NULL)->kind == TRUTH;
}

// `formula` is closed, and `unfolded` is the same without calls.
static Step closed_proof(Confirmation *confirmation, Term formula, Term unfolded) {
    Term truth = term_truth(true);
    bool is_listed = formula->traits & HAS_SUM &&
                     !(formula->traits & (HAS_QUANTIFIER | HAS_PRETERM)) &&
                     plain_value(formula) == truth;
    if (is_listed || folds_to_true(formula))
        return rule_evaluation(claim_implication(truth, formula));
    if (map_get(&confirmation->unproved, unfolded->id) || !confirmation->questions)
        return NULL;
    Step proof = solver_prove(context_assuming(confirmation->context, truth), truth, formula);
    if (!proof) {
        confirmation->questions--;
        map_put(&confirmation->unproved, unfolded->id, unfolded);
    }
    return proof;
}

const Witness *confirmed_witness(Confirmation *confirmation, const Counterexample *example,
                                 Shapes shapes) {
    const Theorem *theorem = confirmation->context->theorem;
    const Witness *plain = plain_witness(theorem, example);
    if (plain)
        return plain;
    Term assumed = TERM(AND, theorem->where, theorem->pre);
    Shapes closed = zero_shapes(assumed);
    for (Shape *shape = closed.items; shape != closed.items + closed.count; shape++) {
        Term body = shape_of(shapes, shape->function);
        shape->body = at_example(body ? body : with_table(*shape, example->parameters), example);
    }
    Terms parts = conjuncts_of(assumed), unfolded = {0};
    for (size_t i = 0; i < parts.count; i++) {
        confirmation->failed = parts.items[i];
        PUSH(unfolded, with_shapes(at_example(parts.items[i], example), closed));
        if (is_plainly_false(unfolded.items[i]))
            return NULL;
    }
    Witness *witness = witness_at(assumed, example);
    Shapes calls = name_shapes(&confirmation->context->source->scope, witness, closed);
    Term goal = with_shapes(at_example(assumed, example), calls);
    if (folds_to_true(goal))
        return witness;
    Steps proofs = {0};
    for (size_t i = 0; i < parts.count; i++) {
        confirmation->failed = parts.items[i];
        Term part = with_shapes(at_example(parts.items[i], example), calls);
        if (normalise(part)->kind == TRUTH)
            continue;
        PUSH(proofs, closed_proof(confirmation, part, unfolded.items[i]));
        if (!proofs.items[proofs.count - 1])
            return NULL;
    }
    witness->proof = rule_resolution(claim_clause(NO_TERMS, TERMS(goal)), proofs);
    return witness;
}
