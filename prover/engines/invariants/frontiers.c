// Candidates that are worked out backwards from goals with quantifiers, sums and products: a loop
// has reached the goal for the indices that it has passed, and can reach it for the others.
#include "engines/invariants/annotation.h"

#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/invariants/sweep.h"
#include "solver/core/terms.h"
#include "solver/solver.h"

enum { MAX_GOALS = 24, MAX_GOAL_SIZE = 600, MAX_SINGLE_BINDERS = 4, MAX_FRONTIERS = 4 };
static const size_t EVERY_BINDER = SIZE_MAX;

// What becomes of a binder.
typedef enum {
    PART_PASSED, // its range ends before the frontier
    PART_LATEST, // the same, with the last index on its own
    PART_ALL,    // a sum keeps its range, with the rounds that are left applied to its summands
} Part;

// A change to the binders of a goal. Those within a sum are left alone.
typedef struct {
    const Sweep *sweep;
    Part part;
    Term frontier; // the index at which the present round works; NULL while they are gathered
    size_t chosen, seen, depth; // binders, in the order of the text
    Terms frontiers;
} Cutting;

// The values of the index at which the body reads what the present round touches. A body that reads
// no cell or call at its index has those of the counters, before the round and after it.
static Terms frontiers_of(const Sweep *sweep, Term body, Term index) {
    Terms frontiers = {0};
    SCOPED Terms patterns =
        FILTERED(lookup, open_subterms_where(body, is_lookup), occurs(index, lookup));
    EACH_VALUE(pattern, patterns)
        EACH_VALUE(lookup, sweep->lookups)
            for (size_t i = pattern->kind == CELL;
                 same_operator(lookup, pattern) && i < pattern->count; i++) {
                Term gap = term_minus(pattern->args[i], lookup->args[i]);
                Term frontier = gap->loose ? NULL : solved_for(gap, index);
                if (frontier && sweep_direction(sweep, frontier) &&
                    !(frontier->traits & READS_AUXILIARY))
                    terms_include(&frontiers, frontier);
            }
    if (!patterns.count)
        EACH_VALUE(counter, sweep->counters)
            terms_include_all(
                &frontiers, TERMS(counter.name, normalise(TERM(ADD, counter.name, counter.value))));
    return frontiers;
}

static Term sum_from_to(Term sum, Term first, Term last, bool rises, Term body) {
    return TERM(sum->kind, rises ? first : last, rises ? last : first, body);
}

static Term cut_sum(const Cutting *cutting, Term sum, Term index, bool rises) {
    Term first = sum->args[!rises], body = sum->args[2], frontier = cutting->frontier;
    Term latest = plus(frontier, rises ? -1 : 1);
    Kind join = sum->kind == SUM ? ADD : MULTIPLY;
    Term passed = sum_from_to(sum, first, latest, rises, body);
    if (cutting->part == PART_LATEST)
        return TERM(join, sum_from_to(sum, first, plus(latest, rises ? -1 : 1), rises, body),
                    term_open(body, 1, &latest));
    if (cutting->part == PART_PASSED)
        return passed;
    const Sweep *sweep = cutting->sweep;
    Term lead = sweep->counters.items[0].name;
    Term round = solved_for(term_minus(frontier, index), lead),
         now = normalise(term_open(body, 1, &frontier));
    Term updated = substitute_listed(now, sweep->updates);
    if (!round || updated == now)
        return sum;
    return TERM(join, passed,
                sum_from_to(sum, frontier, sum->args[rises], rises,
                            term_abstract(sweep_at(sweep, updated, round), 1, &index)));
}

static Term cut_universal(const Cutting *cutting, Term body, Term index, bool rises) {
    Term latest = plus(cutting->frontier, rises ? -1 : 1);
    bool apart = cutting->part == PART_LATEST;
    Term passed = TERM(rises ? LESS : GREATER, index, apart ? latest : cutting->frontier);
    return TERM(AND, TERM(FORALL, term_abstract(TERM(IMPLIES, passed, body), 1, &index)),
                apart ? substitute_one(body, index, latest) : term_truth(true));
}

static Term visit_binders(Term term, void *context) {
    Cutting *cutting = context;
    bool is_sum = term->kind == SUM || term->kind == PRODUCT;
    if (!is_sum && term->kind != FORALL)
        return term->traits & (HAS_QUANTIFIER | HAS_SUM) ? NULL : term;
    Term index = scratch_variable(cutting->depth),
         body = term_open(term->args[term->count - 1], 1, &index);
    SCOPED Terms frontiers = frontiers_of(cutting->sweep, body, index);
    terms_include_all(&cutting->frontiers, frontiers);
    bool is_chosen = cutting->seen++ == cutting->chosen || cutting->chosen == EVERY_BINDER;
    is_chosen &=
        terms_contain(frontiers, cutting->frontier) && (is_sum || cutting->part != PART_ALL);
    bool rises = is_chosen && sweep_direction(cutting->sweep, cutting->frontier) > 0;
    if (is_sum)
        return is_chosen ? cut_sum(cutting, term, index, rises) : term;
    cutting->depth++;
    body = term_walk(body, visit_binders, cutting);
    cutting->depth--;
    return is_chosen ? cut_universal(cutting, body, index, rises)
                     : TERM(FORALL, term_abstract(body, 1, &index));
}

// What must hold on arrival at a cut.
typedef struct {
    Terms from_outside, from_within; // its loop
} CutNeeds;

typedef struct {
    Annotation *annotation;
    CutNeeds *needs; // by the number of a place
    bool cuts;
    ProgramPoint *cut;
    Sweep sweep;
} GoalSearch;

static void require(GoalSearch *search, Term formula) {
    place_propose(search->cut, formula, FROM_GUESS);
    terms_include(&search->needs[search->cut->number].from_outside, formula);
}

static Term cut_goal(const GoalSearch *search, Term goal, Part part, Term frontier, size_t chosen) {
    Cutting cutting = {&search->sweep, part, frontier, chosen, .seen = 0};
    return normalise(term_walk(goal, visit_binders, &cutting));
}

// What each round that is left needs in order to give the goal at its own index.
static void require_ahead(GoalSearch *search, Term goal, Term frontier) {
    Term latest = normalise(term_minus(frontier, sweep_stride(&search->sweep, frontier)));
    EACH_VALUE(segment, search->annotation->segments) {
        if (segment.source != search->cut || segment.first != search->cut->blocks[0] ||
            segment.targets.count != 1 || segment.targets.items[0] != search->cut)
            continue;
        Term need = segment_demand(search->annotation, &segment, search->cut,
                                   term_open(goal->args[0], 1, &latest));
        if (need && sweep_foresees(&search->sweep, need = normalise(need)) &&
            need->traits & HAS_ARRAY)
            require(search, sweep_ahead(&search->sweep, need));
    }
}

static void cut_at(GoalSearch *search, Term goal, Term frontier, size_t binders) {
    Terms *from_within = &search->needs[search->cut->number].from_within;
    require(search, cut_goal(search, goal, PART_PASSED, frontier, EVERY_BINDER));
    for (size_t i = 0; i < binders && binders <= MAX_SINGLE_BINDERS; i++) {
        require(search, cut_goal(search, goal, PART_PASSED, frontier, i));
        Term latest = cut_goal(search, goal, PART_LATEST, frontier, i);
        if (latest != goal)
            terms_include(from_within, latest);
    }
    if (!sweep_stride(&search->sweep, frontier))
        return;
    require(search, cut_goal(search, goal, PART_ALL, frontier, EVERY_BINDER));
    if (goal->kind == FORALL && cut_goal(search, goal, PART_PASSED, frontier, 0) != goal)
        require_ahead(search, goal, frontier);
}

// A sum over cells may move towards its goal by one in each round.
static void require_reserve(GoalSearch *search, Term goal) {
    Term comparison = without_negation(goal);
    if (!term_is_comparison(comparison) ||
        !SOME(cell, search->sweep.written, goal->traits & HAS_SUM && occurs(cell->args[0], goal)))
        return;
    EACH_VALUE(distance, search->sweep.distances)
        EACH_VALUE(reserve, TERMS(distance, TERM(NEGATE, distance)))
            require(search, substitute_one(goal, comparison->args[0],
                                           TERM(ADD, comparison->args[0], reserve)));
}

static void work_towards(GoalSearch *search, Term goal) {
    require(search, goal);
    if (!search->cuts || !place_is_loop(search->cut) || !reads_any(goal, search->sweep.changed))
        return;
    Cutting survey = {&search->sweep, .chosen = EVERY_BINDER};
    term_walk(goal, visit_binders, &survey);
    for (size_t i = 0; i < survey.frontiers.count && i < MAX_FRONTIERS; i++)
        cut_at(search, goal, survey.frontiers.items[i], survey.seen);
    require_reserve(search, goal);
}

// Adds what the segment demands for the needs of its target, unless that holds anyway.
static void pull_back(const GoalSearch *search, const Segment *segment, const ProgramPoint *target,
                      Terms *goals) {
    bool is_within = search->cut->number > target->number && search->cut->number < target->end;
    CutNeeds needs = search->needs[target->number];
    SCOPED Terms wanted = terms_copy(is_within ? needs.from_within : needs.from_outside);
    EACH_VALUE(fact, target->facts)
        if (fact.origin <= FROM_HINT)
            terms_include(&wanted, fact.formula);
    EACH_VALUE(formula, wanted) {
        Term demand = segment_demand(search->annotation, segment, target, formula);
        EACH_VALUE(goal, demand ? conjuncts_of(normalise(demand)) : NO_TERMS)
            if (goal->traits & (HAS_ARRAY | HAS_SUM | HAS_QUANTIFIER) &&
                goal->size <= MAX_GOAL_SIZE && goals->count < MAX_GOALS &&
                !terms_contain(*goals, goal) &&
                !surely(search->annotation->context, term_truth(true), goal))
                PUSH(*goals, goal);
    }
}

static void visit_cut(GoalSearch search) {
    ProgramPoint *cut = search.cut;
    SCOPED Terms goals = {0};
    EACH_VALUE(segment, search.annotation->segments)
        if (segment.source == cut && !(place_is_loop(cut) && segment.first == cut->blocks[0]))
            EACH_VALUE(target, segment.targets)
                pull_back(&search, &segment, target, &goals);
    if (place_is_loop(cut))
        search.sweep = sweep_of(cut->command);
    EACH_VALUE(goal, goals)
        work_towards(&search, goal);
}

// The last place first. What stands within a loop inherits its candidates, and works towards them.
static void visit_block(GoalSearch search, ProgramPoint *place, Terms inherited) {
    if (!place)
        return;
    visit_block(search, place->next, inherited);
    search.cut = place;
    if (place_is_loop(place))
        visit_cut(search);
    SCOPED Terms legacy = terms_copy(inherited);
    terms_include_all(&legacy, search.needs[place->number].from_outside);
    for (size_t i = 0; i < LENGTH(place->blocks); i++)
        visit_block(search, place->blocks[i], legacy);
    if (place->is_cut && !place_is_loop(place))
        visit_cut(search);
    if (place->is_cut)
        place_propose(place, conjunction(inherited), FROM_GUESS);
}

void propose_up_to_frontiers(Annotation *annotation, bool cuts) {
    SCOPED CutNeeds *needs = allocate(annotation->end->number + 1, sizeof *needs);
    visit_block((GoalSearch){annotation, needs, cuts, .cut = NULL}, annotation->start->after,
                NO_TERMS);
}
