// For loops that take few rounds: the analysis follows them round by round, and the candidate at a
// cut says that one of its visits is the present one.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"

typedef struct {
    Annotation *annotation;
    Terms *visits; // for each place, a formula for each visit
    size_t left;   // visits that may still be made
} Tour;

static void visit(Tour *tour, const ProgramPoint *cut, AbstractState *known) {
    if (known->ranges.empty || !tour->left)
        return;
    tour->left--;
    EACH_VALUE(variable, free_variables(conjunction(knowledge_formulas(*known))))
        if (variable->traits & READS_STATE && !place_reads(tour->annotation, cut, variable))
            knowledge_forget(known, variable);
    ranges_prune(&known->ranges, (Ranges){0});
    terms_include(&tour->visits[cut->number], conjunction(knowledge_formulas(*known)));
}

static AbstractState follow(Tour *tour, const ProgramPoint *place, AbstractState known);

static AbstractState follow_loop(Tour *tour, const ProgramPoint *loop, AbstractState known) {
    Term guard = loop->command->args[0];
    AbstractState left = {.ranges.empty = true};
    while (!known.ranges.empty && tour->left) {
        left = knowledge_join(left, knowledge_assuming(known, TERM(NOT, guard)), NO_TERMS);
        known = follow(tour, loop->blocks[0], knowledge_assuming(known, guard));
        visit(tour, loop, &known);
    }
    return left;
}

static AbstractState follow(Tour *tour, const ProgramPoint *place, AbstractState known) {
    for (; place && tour->left; place = place->next) {
        if (place->is_cut)
            visit(tour, place, &known);
        if (place_is_loop(place)) {
            known = follow_loop(tour, place, known);
        } else if (place->blocks[0]) {
            Term guard = place->command->args[0];
            AbstractState yes = follow(tour, place->blocks[0], knowledge_assuming(known, guard));
            AbstractState no =
                follow(tour, place->blocks[1], knowledge_assuming(known, TERM(NOT, guard)));
            known = knowledge_join(yes, no, NO_TERMS);
        } else {
            known = knowledge_after(known, place->command, NO_TERMS);
        }
    }
    return known;
}

bool propose_visits(Annotation *annotation, size_t limit) {
    Tour tour = {annotation, allocate(annotation->end->number, sizeof(Terms)), limit};
    Term assumed = TERM(AND, annotation->context->theorem->where, annotation->pre);
    follow(&tour, annotation->start->after, knowledge_assuming((AbstractState){0}, assumed));
    for (size_t i = 0; tour.left && i + 1 < annotation->cuts.count; i++) {
        ProgramPoint *cut = annotation->cuts.items[i];
        place_propose(cut, term_collect(OR, &tour.visits[cut->number]), FROM_GUESS);
    }
    return tour.left;
}
