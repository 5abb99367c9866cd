// The cuts of a program, the paths between them, and the derivation that their assertions give.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/simplify.h"

enum { SIZE_LIMIT = 3000, MAX_PATHS = 1 << 20 };

typedef struct {
    Annotation *annotation;
    size_t allowed, paths; // since the last cut
    size_t places, cuts;
} Layout;

// By how much the command multiplies the size of a formula, roughly.
static size_t branching(Term command) {
    if (command->kind == ASSIGN)
        return command->args[1]->size <= SIZE_LIMIT && is_linear(command->args[1]) ? 1 : 2;
    return command->kind == SAMPLE ? command->count / 2 : 1 + (command->kind == UNIFORM);
}

// The place is optional.
static Terms asserted_after(const Annotation *annotation, const ProgramPoint *place) {
    return TERMS_WHERE(hint, annotation->context->assertions, place && hint.after == place->command,
                       hint.term);
}

static ProgramPoint *lay_out(Layout *layout, const Vertex *block);

static void lay_out_parts(Layout *layout, ProgramPoint *place) {
    Term command = place->command;
    size_t before = layout->paths, cuts = layout->cuts;
    if (command->kind == WHILE) {
        place->blocks[0] = lay_out(layout, place->vertex->blocks[0]);
        layout->paths = 1;
    } else if (command->kind == IF) {
        place->blocks[0] = lay_out(layout, place->vertex->blocks[0]);
        size_t first = layout->paths;
        layout->paths = before;
        place->blocks[1] = lay_out(layout, place->vertex->blocks[1]);
        layout->paths += first;
        if (layout->cuts == cuts)
            place->blocks[0] = place->blocks[1] = NULL;
    } else {
        layout->paths *= branching(command);
    }
    layout->paths = layout->paths < MAX_PATHS ? layout->paths : MAX_PATHS;
    place->end = layout->places;
}

static ProgramPoint *lay_out(Layout *layout, const Vertex *block) {
    ProgramPoint *first = NULL, *last = NULL;
    for (; block; block = block->sibling) {
        ProgramPoint *place = allocate(1, sizeof *place);
        Term command = block->command;
        *place = (ProgramPoint){.command = command, .vertex = block, .number = layout->places++};
        // A sampled value is usually used at once, and a cut in between would lose it.
        bool awkward = !last || last->command->kind == SAMPLE || last->command->kind == UNIFORM;
        size_t paths = awkward ? layout->paths / 16 : layout->paths;
        place->is_cut =
            command->kind == WHILE || asserted_after(layout->annotation, last).count ||
            ((command->kind == IF || branching(command) > 1) && paths > layout->allowed);
        if (place->is_cut) {
            PUSH(layout->annotation->cuts, place);
            layout->cuts++;
            layout->paths = 1;
        }
        lay_out_parts(layout, place);
        *(last ? &last->next : &first) = place;
        last = place;
    }
    return first;
}

bool place_is_loop(const ProgramPoint *place) {
    return place->command && place->command->kind == WHILE;
}

static void link_places(const Annotation *annotation, ProgramPoint *place, ProgramPoint *after) {
    for (; place; place = place->next) {
        place->after = place->next ? place->next : after;
        if (place->after->is_cut && (place->after != annotation->end || !annotation->post))
            EACH_VALUE(formula, asserted_after(annotation, place))
                place_propose(place->after, formula, FROM_ASSERTION);
        link_places(annotation, place->blocks[0], place_is_loop(place) ? place : place->after);
        link_places(annotation, place->blocks[1], place->after);
    }
}

// Whether a path from the place would go on, given that it has just left `source`.
static bool passes(const ProgramPoint *place, const Segment *segment) {
    return !place->is_cut ||
           (place == segment->source && !place_is_loop(place) && place == segment->first);
}

static void find_targets(Segment *segment, ProgramPoint *place, Map *seen) {
    for (; !map_get(seen, place->number + 1);
         place = place->blocks[0] ? place->blocks[0] : place->after) {
        map_put(seen, place->number + 1, place);
        if (!passes(place, segment)) {
            PUSH(segment->targets, place);
            return;
        }
        if (place->blocks[1])
            find_targets(segment, place->blocks[1], seen);
    }
}

static void add_segment(Annotation *annotation, ProgramPoint *source, ProgramPoint *first,
                        Term guard) {
    Segment segment = {.source = source, .first = first, .guard = guard};
    SCOPED_MAP(seen);
    find_targets(&segment, first, &seen);
    PUSH(annotation->segments, segment);
}

Annotation annotation_new(Context *context, Term pre, Term command, Term post, size_t paths) {
    Annotation annotation = {context,
                             {.context = context, .size_limit = SIZE_LIMIT},
                             pre,
                             command,
                             post,
                             .start = allocate(1, sizeof(ProgramPoint)),
                             .end = allocate(1, sizeof(ProgramPoint))};
    annotation.calculus.size_limit += 4 * (shared_size(pre) + (post ? shared_size(post) : 0));
    Layout layout = {&annotation, paths, .paths = 1, .places = 1};
    // A variable that only feeds itself may still be what an invariant needs.
    Terms observed = post ? variables_of(post, READS_STATE) : NO_TERMS;
    annotation.graph = graph_new(command, NO_TERMS, post ? &observed : NULL, LIVE_IF_READ);
    annotation.start->vertex = annotation.graph.entry;
    annotation.start->after = lay_out(&layout, annotation.graph.entry);
    *annotation.end =
        (ProgramPoint){.vertex = annotation.graph.end, .number = layout.places, .is_cut = true};
    PUSH(annotation.cuts, annotation.end);
    link_places(&annotation, annotation.start->after, annotation.end);
    PUSH(annotation.start->facts, (CutFact){.formula = pre});
    if (post)
        place_propose(annotation.end, post, FROM_STATEMENT);
    add_segment(&annotation, annotation.start, annotation.start->after, term_truth(true));
    for (size_t i = 0; i + 1 < annotation.cuts.count; i++) {
        ProgramPoint *cut = annotation.cuts.items[i];
        if (place_is_loop(cut)) {
            add_segment(&annotation, cut, cut->blocks[0], cut->command->args[0]);
            add_segment(&annotation, cut, cut->after, TERM(NOT, cut->command->args[0]));
        } else {
            add_segment(&annotation, cut, cut, term_truth(true));
        }
    }
    return annotation;
}

void place_propose(ProgramPoint *place, Term formula, Origin origin) {
    SCOPED Terms conjuncts = conjuncts_of(origin <= FROM_HINT ? formula : normalise(formula));
    EACH_VALUE(conjunct, conjuncts) {
        Term normal = normalise(conjunct);
        if (normal->kind != TRUTH && !SOME(fact, place->facts, fact.normal == normal))
            PUSH(place->facts, (CutFact){origin <= FROM_HINT ? conjunct : readable(normal), normal,
                                         .origin = origin});
    }
}

Terms place_facts(const ProgramPoint *place) {
    return TERMS_WHERE(fact, place->facts, !fact.dropped, fact.formula);
}

Term place_assertion(const ProgramPoint *place) {
    Terms facts = place_facts(place);
    return term_collect(AND, &facts);
}

bool place_reads(const Annotation *annotation, const ProgramPoint *place, Term variable) {
    return variable_is_live(&annotation->graph, place->vertex, variable);
}

typedef struct {
    Calculus *calculus;
    const Segment *segment;
    const ProgramPoint *target;
    Term formula;
    Map known;
} SegmentGoal;

static Term demand_at(SegmentGoal *demand, const ProgramPoint *place) {
    if (!passes(place, demand->segment))
        return place == demand->target ? demand->formula : term_truth(true);
    Term result = map_get(&demand->known, place->number + 1);
    if (result)
        return result == place->command ? NULL : result;
    if (place->blocks[0]) {
        Term yes = demand_at(demand, place->blocks[0]), no = demand_at(demand, place->blocks[1]);
        result = yes && no ? simplify_branch(place->command->args[0], yes, no) : NULL;
    } else {
        result = wp_formula(demand->calculus, place->command, demand_at(demand, place->after));
    }
    map_put(&demand->known, place->number + 1, result ? result : place->command);
    return result;
}

Term segment_demand(Annotation *annotation, const Segment *segment, const ProgramPoint *target,
                    Term formula) {
    SegmentGoal demand = {&annotation->calculus, segment, target, formula, {0}};
    Term result = demand_at(&demand, segment->first);
    map_clear(&demand.known);
    return result;
}

static Step derive_block(Annotation *annotation, const ProgramPoint *place, Term post);

Step annotation_derive_round(Annotation *annotation, const ProgramPoint *loop) {
    Term invariant = place_assertion(loop);
    return triple_adapted(annotation->context, derive_block(annotation, loop->blocks[0], invariant),
                          TERM(AND, invariant, loop->command->args[0]), invariant);
}

static Step derive_command(Annotation *annotation, const ProgramPoint *place, Term post) {
    Context *context = annotation->context;
    Term command = place->command;
    if (place_is_loop(place)) {
        Term invariant = place_assertion(place);
        Step whole = rule_while(invariant, command, annotation_derive_round(annotation, place));
        return triple_adapted(context, whole, invariant, post);
    }
    if (!place->blocks[0])
        return wp_triple(&annotation->calculus, command, post);
    Step yes = derive_block(annotation, place->blocks[0], post);
    Step no = yes ? derive_block(annotation, place->blocks[1], post) : NULL;
    if (!no)
        return NULL;
    Term pre = simplify_branch(command->args[0], yes->claim.pre, no->claim.pre);
    return triple_branch(context, pre, command, yes, no, NO_STEPS);
}

static Step derive_block(Annotation *annotation, const ProgramPoint *place, Term post) {
    Step rest = place->next ? derive_block(annotation, place->next, post) : NULL;
    if (place->next && !rest)
        return NULL;
    Term middle = rest ? rest->claim.pre : post;
    Step first = derive_command(annotation, place, middle);
    if (place->is_cut)
        first = triple_adapted(annotation->context, first, place_assertion(place), middle);
    return rest ? rule_seq(first, rest) : first;
}

Step annotation_derive(Annotation *annotation) {
    Term post = annotation->post ? annotation->post : place_assertion(annotation->end);
    return triple_adapted(annotation->context,
                          derive_block(annotation, annotation->start->after, post), annotation->pre,
                          post);
}
