// Candidates that are worked out backwards from what must hold later.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/simplify.h"
#include "engines/invariants/sweep.h"
#include "program/commands.h"
#include "solver/solver.h"

enum {
    MAX_GOALS = 48, // at one cut
    MAX_PLAIN_GOALS = 8,
    MAX_GOAL_SIZE = 300, // of one of them
    MAX_VARIED = 4,      // variables of a goal that stand in for the loop's progress
    EARLY_ROUNDS = 3,    // whose formulas are proposed even if the chain does not stop
};

static void propose_goal(ProgramPoint *cut, Term formula) {
    size_t goals = TOTAL(fact, cut->facts, fact.origin == FROM_GOAL);
    bool plain = !place_is_loop(cut); // there may be thousands of these
    if (goals < (plain ? MAX_PLAIN_GOALS : MAX_GOALS) && formula->size <= MAX_GOAL_SIZE &&
        !(plain && formula->traits & HAS_QUANTIFIER))
        place_propose(cut, formula, FROM_GOAL);
}

static bool is_stride(Term term) {
    return term->sort == SORT_INTEGER &&
           (term->kind == VARIABLE || (term->kind == NUMBER && mpq_sgn(term->number) > 0));
}

// An inequality may need a reserve for each round that is still to come.
static void propose_with_reserve(ProgramPoint *loop, Range goal, Term distance, Terms changed) {
    Terms strides = TERMS(term_long(1));
    terms_include_all(&strides, subterms_where(loop->command->args[1], is_stride));
    for (size_t i = 0, tried = 0; i < strides.count && tried < MAX_VARIED; i++) {
        if (terms_contain(changed, strides.items[i]))
            continue;
        tried++;
        Term reserve = TERM(MULTIPLY, strides.items[i], distance);
        propose_goal(loop, goal.low ? TERM(AT_LEAST, term_minus(goal.direction, reserve), goal.low)
                                    : TERM(AT_MOST, TERM(ADD, goal.direction, reserve), goal.high));
    }
}

// The distance is 0 at the end, so it may be added to any variable of the goal. For instance, what
// holds of n at the end often holds on the way of the part of n that is done.
static void propose_shifted(ProgramPoint *loop, Term goal, Term distance) {
    Terms changed = assigned_variables(loop->command), variables = free_variables(goal);
    Range range = range_of_literal(goal);
    bool curved = range.direction && !is_linear(range.direction) && !range_is_point(range);
    for (size_t i = 0; i < variables.count && i < MAX_VARIED; i++) {
        Term variable = variables.items[i];
        if (variable->sort == SORT_ARRAY)
            continue;
        if (curved || !terms_contain(changed, variable))
            propose_goal(loop, substitute_one(goal, variable, term_minus(variable, distance)));
        if (curved && terms_contain(changed, variable))
            propose_goal(loop, substitute_one(goal, variable, TERM(ADD, variable, distance)));
    }
    if (curved)
        propose_with_reserve(loop, range, distance, changed);
}

static void propose_generalised(ProgramPoint *loop, Term goal) {
    Term guard = loop->command->args[0];
    propose_goal(loop, TERM(OR, guard, goal));
    Terms forms = TERMS(goal), distances = distances_to_exit(guard);
    // A power is not known to be whole, so X < 2^n says less than X + 1 <= 2^n.
    Term denied = goal->kind == NOT ? goal->args[0] : goal;
    if (denied != goal && denied->kind == AT_LEAST && denied->args[0]->sort == SORT_REAL)
        PUSH(forms,
             normalise(TERM(AT_MOST, TERM(ADD, denied->args[0], term_long(1)), denied->args[1])));
    for (size_t i = 0; i < forms.count; i++) {
        propose_goal(loop, forms.items[i]);
        for (size_t j = 0; j < distances.count; j++)
            propose_shifted(loop, forms.items[i], distances.items[j]);
    }
}

static void pull_back(Annotation *annotation, const Segment *segment, const ProgramPoint *target) {
    ProgramPoint *cut = segment->source;
    bool enters = place_is_loop(cut) && segment->first == cut->blocks[0];
    for (size_t i = 0; i < target->facts.count && target != cut; i++) {
        CutFact fact = target->facts.items[i];
        bool wanted = fact.origin <= FROM_HINT || (fact.origin == FROM_GOAL && !enters);
        Term demand = wanted ? segment_demand(annotation, segment, target, fact.formula) : NULL;
        EACH_VALUE(goal, demand ? conjuncts_of(normalise(demand)) : NO_TERMS) {
            if (enters)
                propose_goal(cut, TERM(IMPLIES, segment->guard, goal));
            if (place_is_loop(cut) && !enters)
                propose_generalised(cut, goal);
            else
                propose_goal(cut, goal);
        }
    }
}

void propose_from_goal(Annotation *annotation) {
    // The second pass brings the goals of a loop to the cuts in its body.
    for (size_t pass = 0; pass < 2; pass++)
        for (size_t i = annotation->segments.count; i-- > 1;)
            EACH_VALUE(target, annotation->segments.items[i].targets)
                pull_back(annotation, &annotation->segments.items[i], target);
    Terms given = conjuncts_of(annotation->pre);
    for (size_t i = 0; i + 1 < annotation->cuts.count; i++)
        for (size_t j = 0; j < given.count; j++)
            propose_goal(annotation->cuts.items[i], given.items[j]);
}

// A program that folds its inputs one by one often keeps the postcondition true of those that it
// has read, with 0 for the others.
void propose_partial_goals(Annotation *annotation) {
    Terms unread = FILTERED(variable, variables_of(annotation->post, READS_STATE),
                            variable->sort != SORT_ARRAY);
    Terms goals = conjuncts_of(annotation->post);
    Terms zeros = {0};
    while (zeros.count < unread.count)
        PUSH(zeros, term_long(0));
    for (ProgramPoint *place = annotation->start->after; place; place = place->next) {
        for (size_t i = 0; place->is_cut && i < goals.count; i++) {
            Term partial = substitute(goals.items[i], unread.count, unread.items, zeros.items);
            if (partial == goals.items[i] || free_variables(partial).count > 1)
                place_propose(place, partial, FROM_GUESS);
        }
        KEEP_IF(variable, unread, !occurs(variable, place->command));
    }
}

// The paper's chain, but only where the loop's invariant holds: it stops when a counter bounds the
// rounds. Returns where it stops, or NULL.
static Term unrolled(Annotation *annotation, ProgramPoint *loop, Term post, size_t rounds) {
    Term known = conjunction(knowledge_formulas(loop->known)), last = term_truth(true);
    for (size_t round = 0; round < rounds; round++) {
        Term next = wp_chain_next(&annotation->calculus, loop->command, post, last);
        if (!next)
            break;
        next = simplify_within(loop->known.ranges, next);
        Question stopped = {TERM(AND, known, last), next, .effort = 0};
        if (normalise(next) == normalise(last) ||
            (!(round & (round - 1)) && solver_decide(annotation->context, stopped).proof))
            return last;
        if (round < EARLY_ROUNDS)
            place_propose(loop, next, FROM_GUESS);
        last = next;
    }
    return NULL;
}

void propose_unrollings(Annotation *annotation, size_t rounds) {
    Map needs = {0}; // from a cut's number to the condition for the rest of the program
    map_put(&needs, annotation->end->number, annotation->post);
    for (size_t i = annotation->segments.count; i-- > 1;) {
        const Segment *segment = &annotation->segments.items[i];
        ProgramPoint *cut = segment->source;
        Term need =
            place_is_loop(cut) && segment->first == cut->blocks[0] ? NULL : term_truth(true);
        for (size_t j = 0; need && j < segment->targets.count; j++) {
            const ProgramPoint *target = segment->targets.items[j];
            Term later = map_get(&needs, target->number);
            later = later ? segment_demand(annotation, segment, target, later) : NULL;
            need = later ? TERM(AND, need, later) : NULL;
        }
        if (need && place_is_loop(cut))
            need = unrolled(annotation, cut, need, rounds);
        if (need) {
            map_put(&needs, cut->number, need);
            place_propose(cut, need, FROM_GUESS);
        }
    }
}
