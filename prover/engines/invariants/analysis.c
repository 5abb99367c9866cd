// Candidates from running the program forwards on what is known, instead of on states.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"

enum {
    MAX_WIDENINGS = 6,
    MAX_COUNTERS = 8, // whose changes in a round are related
    MAX_TEMPLATES = 24,
    MAX_TEMPLATE_CASES = 3,
    LOOP_WORK = 400000,    // after which loops only keep what they do not touch
    TOTAL_WORK = 20000000, // after which nothing more is learned
};

typedef struct {
    Annotation *annotation;
    Terms templates;
    Terms assumed; // what `where` says, which no assertion needs to repeat
    LIST(Range) thresholds;
    Map last_use; // from a variable's id to the last place that holds it
    Terms mortal; // the program variables that the end does not read
    size_t started, depth;
    bool relates_exits;
} Analysis;

// For the comparison of `gap` with 0, and for each case of the first few choices in it.
static void add_template(Analysis *analysis, Term gap, size_t cases) {
    Terms choices = cases ? subterms_where(gap, is_choice) : NO_TERMS;
    for (size_t side = 1; choices.count && choices.count <= cases && side <= 2; side++)
        add_template(analysis,
                     normalise(substitute_one(gap, choices.items[0], choices.items[0]->args[side])),
                     cases - 1);
    Range point = range_make(polynomial_of(gap), term_long(0), term_long(0));
    if (!point.direction || point.direction->sort != SORT_INTEGER)
        return;
    PUSH(analysis->thresholds, point);
    if (analysis->templates.count < MAX_TEMPLATES)
        terms_include(&analysis->templates, point.direction);
}

static void gather_templates(Analysis *analysis, Term term) {
    Terms comparisons = subterms_where(term, term_is_comparison),
          writes = subterms_where(term, is_write);
    EACH_VALUE(comparison, comparisons) {
        Term gap = difference_of(comparison);
        add_template(analysis, gap, MAX_TEMPLATE_CASES);
        // A comparison with a drawn value is decided beyond the ends of its range.
        EACH_VALUE(write, writes) {
            const Term *parts = write->args;
            for (size_t end = 1; write->kind == UNIFORM && end <= 2; end++)
                if (occurs(parts[0], gap))
                    add_template(analysis, normalise(substitute_one(gap, parts[0], parts[end])), 0);
        }
    }
}

static void note_uses(Analysis *analysis, const ProgramPoint *place) {
    for (; place; place = place->next) {
        bool splits = place->blocks[1];
        SCOPED Terms read =
            variables_of(splits ? place->command->args[0] : place->command, READS_STATE);
        EACH_VALUE(variable, read) {
            if (!map_get(&analysis->last_use, variable->id) &&
                !occurs(variable, analysis->annotation->post))
                PUSH(analysis->mortal, variable);
            map_put(&analysis->last_use, variable->id, place);
        }
        for (size_t side = 0; splits && side < 2; side++)
            note_uses(analysis, place->blocks[side]);
    }
}

static void forget_dead(const Analysis *analysis, AbstractState *known, const ProgramPoint *place) {
    if (!analysis->mortal.count)
        return;
    SCOPED Terms held = free_variables(conjunction(knowledge_formulas(*known)));
    SCOPED Ranges before = ranges_copy(known->ranges);
    for (size_t i = 0; i < held.count; i++) {
        const ProgramPoint *last = map_get(&analysis->last_use, held.items[i]->id);
        if (last && last->end <= place->number && terms_contain(analysis->mortal, held.items[i]))
            knowledge_forget(known, held.items[i]);
    }
    ranges_prune(&known->ranges, before);
}

static AbstractState run_block(Analysis *analysis, ProgramPoint *place, AbstractState known);

static AbstractState run_round(Analysis *analysis, const ProgramPoint *loop, AbstractState known) {
    return run_block(analysis, loop->blocks[0], knowledge_assuming(known, loop->command->args[0]));
}

// The nearest end beyond `wanted` at which a comparison of the program or the goal changes.
static Range relaxed(const Analysis *analysis, Range wanted) {
    Ranges best = {0};
    EACH_VALUE(threshold, analysis->thresholds)
        for (long offset = -1; threshold.direction == wanted.direction && offset <= 1; offset++) {
            Term end = TERM(ADD, threshold.low, term_long(offset));
            Range sides[] = {{wanted.direction, end, NULL}, {wanted.direction, NULL, end}};
            for (size_t side = 0; side < LENGTH(sides); side++)
                if (range_within(wanted, sides[side]))
                    ranges_add(&best, sides[side]);
        }
    return ranges_listed(best, wanted.direction);
}

// Keeps the equalities of the join, and the ends that have not moved. Whether all has stayed.
static bool widen(const Analysis *analysis, AbstractState *known, AbstractState after,
                  bool with_thresholds) {
    AbstractState joined = knowledge_join(*known, after, analysis->templates);
    AbstractState widened = {.others = joined.others};
    EACH_VALUE(range, joined.ranges.list) {
        Range before = ranges_listed(known->ranges, range.direction);
        if (before.low != range.low || before.high != range.high)
            before = ranges_bound(known->ranges, range.direction);
        Range loose = with_thresholds ? relaxed(analysis, range) : (Range){0};
        ranges_add(&widened.ranges,
                   (Range){range.direction, before.low == range.low ? range.low : loose.low,
                           before.high == range.high ? range.high : loose.high});
    }
    bool stable = terms_contain_all(joined.others, known->others) &&
                  EVERY(range, known->ranges.list,
                        range_within(ranges_listed(after.ranges, range.direction), range) ||
                            range_within(ranges_bound(after.ranges, range.direction), range));
    stable |= after.ranges.empty;
    if (!stable)
        *known = widened;
    return stable;
}

// The variables whose new values depend on their old ones, or on others that the loop changes.
static Terms counters_of(Term loop) {
    Terms writes = subterms_where(loop, is_write), changed = assigned_variables(loop);
    Terms counters = {0};
    EACH_VALUE(write, writes)
        for (size_t i = 1; write->args[0]->sort != SORT_ARRAY && i < write->count; i++)
            if (counters.count < MAX_COUNTERS && reads_any(write->args[i], changed))
                terms_include(&counters, write->args[0]);
    return counters;
}

static void forget_all_but(AbstractState *known, Terms kept) {
    EACH_VALUE(variable, free_variables(conjunction(knowledge_formulas(*known))))
        if (!terms_contain(kept, variable)) {
            knowledge_forget(known, variable);
            ranges_prune(&known->ranges, (Ranges){0});
        }
}

// If each round changes a sum of counters by between a and b, then k rounds change it by between
// k * a and k * b. Eliminating k relates the counters to each other and to their first values.
static AbstractState by_increments(Analysis *analysis, const ProgramPoint *loop,
                                   AbstractState entry, AbstractState invariant) {
    Terms counters = counters_of(loop->command), earlier = {0}, gaps = {0};
    AbstractState round = knowledge_copy(invariant), total = knowledge_copy(entry);
    size_t scratch = 1 + analysis->depth * (MAX_COUNTERS + 1);
    Term rounds = scratch_variable(scratch);
    if (!counters.count)
        return invariant;
    for (size_t i = 0; i < counters.count; i++) {
        PUSH(earlier, scratch_variable(++scratch));
        PUSH(gaps, term_minus(counters.items[i], earlier.items[i]));
        knowledge_assume(&round, TERM(EQUAL, gaps.items[i], term_long(0)));
        knowledge_substitute(&total, counters.items[i], earlier.items[i]);
    }
    round = run_round(analysis, loop, round);
    // From here on, the variable for the earlier value stands for the change.
    for (size_t i = 0; i < counters.count; i++)
        knowledge_substitute(&round, earlier.items[i], gaps.items[i]);
    forget_all_but(&round, earlier);
    EACH_VALUE(variable, assigned_variables(loop->command))
        knowledge_forget(&total, variable);
    knowledge_assume(&total, TERM(AT_LEAST, rounds, term_long(0)));
    for (size_t i = 0; !round.ranges.empty && i < round.ranges.list.count; i++) {
        Range range = round.ranges.list.items[i];
        if (!is_linear(range.direction))
            continue;
        Term change = substitute(range.direction, earlier.count, earlier.items, gaps.items);
        if (range.low)
            knowledge_assume(&total, TERM(AT_LEAST, change, TERM(MULTIPLY, range.low, rounds)));
        if (range.high)
            knowledge_assume(&total, TERM(AT_MOST, change, TERM(MULTIPLY, range.high, rounds)));
    }
    for (size_t i = 0; i < earlier.count; i++) {
        knowledge_forget(&total, earlier.items[i]);
        ranges_prune(&total.ranges, entry.ranges);
    }
    knowledge_forget(&total, rounds);
    return total;
}

static AbstractState find_invariant(Analysis *analysis, const ProgramPoint *loop,
                                    AbstractState entry) {
    AbstractState invariant = knowledge_copy(entry);
    EACH_VALUE(variable, assigned_variables(loop->command))
        knowledge_forget(&invariant, variable);
    if (entry.ranges.empty || work_done[WORK_RANGES] - analysis->started > LOOP_WORK)
        return invariant;
    AbstractState wide =
        knowledge_join(entry, run_round(analysis, loop, entry), analysis->templates);
    for (size_t i = 0; i < MAX_WIDENINGS; i++)
        if (widen(analysis, &wide, run_round(analysis, loop, wide), i < MAX_WIDENINGS / 2)) {
            knowledge_add(&invariant, wide);
            break;
        }
    knowledge_add(&invariant, by_increments(analysis, loop, entry, invariant));
    knowledge_add(&invariant,
                  knowledge_join(entry, run_round(analysis, loop, invariant), analysis->templates));
    ranges_prune(&invariant.ranges, (Ranges){0});
    return invariant;
}

// What holds at the guard when it has that value. It may be more than the invariant tells.
static AbstractState at_guard(Analysis *analysis, ProgramPoint *loop,
                              const AbstractState arrivals[2], Term guard, Terms *facts) {
    AbstractState plain = knowledge_assuming(loop->known, guard);
    AbstractState sharp =
        knowledge_join(knowledge_assuming(arrivals[0], guard),
                       knowledge_assuming(arrivals[1], guard), analysis->templates);
    EACH_VALUE(formula, knowledge_formulas(sharp))
        if (!knowledge_implies(plain, formula)) {
            PUSH(*facts, TERM(IMPLIES, guard, formula));
            knowledge_assume(&plain, formula);
        }
    return plain;
}

// A place inside a loop is passed several times, and the last pass counts.
static void record(const Analysis *analysis, ProgramPoint *place, Terms facts) {
    KEEP_IF(fact, place->facts, fact.origin != FROM_ANALYSIS);
    for (size_t i = 0; i < facts.count; i++)
        if (!terms_contain(analysis->assumed, facts.items[i]))
            place_propose(place, facts.items[i], FROM_ANALYSIS);
    release((void *)facts.items);
}

static AbstractState run_loop(Analysis *analysis, ProgramPoint *loop, AbstractState entry) {
    Term guard = loop->command->args[0];
    analysis->depth++;
    Terms changed = assigned_variables(loop->command), dead = {0};
    for (size_t i = 0; analysis->annotation->post && i < changed.count; i++)
        if (!place_reads(analysis->annotation, loop, changed.items[i])) {
            PUSH(dead, changed.items[i]);
            knowledge_forget(&entry, changed.items[i]);
        }
    loop->known = find_invariant(analysis, loop, entry);
    AbstractState arrivals[] = {entry, run_round(analysis, loop, loop->known)};
    analysis->depth--;
    for (size_t i = 0; i < dead.count; i++)
        knowledge_forget(&arrivals[1], dead.items[i]);
    Terms facts = knowledge_formulas(loop->known);
    AbstractState leaving = analysis->relates_exits
                                ? at_guard(analysis, loop, arrivals, TERM(NOT, guard), &facts)
                                : knowledge_assuming(loop->known, TERM(NOT, guard));
    if (analysis->annotation->post)
        at_guard(analysis, loop, arrivals, guard, &facts);
    record(analysis, loop, facts);
    return leaving;
}

// May change `known` in place.
static AbstractState run_block(Analysis *analysis, ProgramPoint *place, AbstractState known) {
    for (; place; place = place->next) {
        Term command = place->command;
        if (work_done[WORK_RANGES] - analysis->started > TOTAL_WORK)
            known = (AbstractState){0};
        if (place->is_cut && !place_is_loop(place)) {
            forget_dead(analysis, &known, place);
            record(analysis, place, knowledge_formulas(known));
        }
        if (place_is_loop(place)) {
            known = run_loop(analysis, place, known);
        } else if (place->blocks[0]) {
            AbstractState yes =
                run_block(analysis, place->blocks[0], knowledge_assuming(known, command->args[0]));
            AbstractState no = run_block(analysis, place->blocks[1],
                                         knowledge_assuming(known, TERM(NOT, command->args[0])));
            known = knowledge_join(yes, no, analysis->templates);
        } else {
            known = knowledge_after(known, command, analysis->templates);
        }
    }
    return known;
}

void propose_by_analysis(Annotation *annotation, bool relates_exits) {
    Analysis analysis = {annotation, .started = work_done[WORK_RANGES],
                         .relates_exits = relates_exits};
    if (annotation->post) {
        gather_templates(&analysis, annotation->post);
        note_uses(&analysis, annotation->start->after);
    }
    for (size_t i = 0; i < annotation->cuts.count; i++)
        if (place_is_loop(annotation->cuts.items[i]))
            gather_templates(&analysis, annotation->cuts.items[i]->command);
    AbstractState known = {0};
    knowledge_assume(&known, annotation->context->theorem->where);
    analysis.assumed = knowledge_formulas(known);
    knowledge_assume(&known, annotation->pre);
    known = run_block(&analysis, annotation->start->after, known);
    if (!annotation->post) {
        ranges_prune(&known.ranges, (Ranges){0});
        record(&analysis, annotation->end, knowledge_formulas(known));
    }
}
