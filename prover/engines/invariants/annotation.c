// The cuts of a program, the paths between them, and the derivation that their assertions give.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/invariants/simplify.h"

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

static Place *lay_out(Layout *layout, Term block);

static void lay_out_parts(Layout *layout, Place *place) {
    Term command = place->command;
    size_t before = layout->paths, cuts = layout->cuts;
    if (command->kind == WHILE) {
        place->blocks[0] = lay_out(layout, command->args[1]);
        layout->paths = 1;
    } else if (command->kind == IF) {
        place->blocks[0] = lay_out(layout, command->args[1]);
        size_t first = layout->paths;
        layout->paths = before;
        place->blocks[1] = lay_out(layout, command->args[2]);
        layout->paths += first;
        if (layout->cuts == cuts)
            place->blocks[0] = place->blocks[1] = NULL;
    } else {
        layout->paths *= branching(command);
    }
    layout->paths = layout->paths < MAX_PATHS ? layout->paths : MAX_PATHS;
    place->end = layout->places;
}

static Place *lay_out(Layout *layout, Term block) {
    Place *first = NULL, *last = NULL;
    for (; block; block = block->kind == SEQUENCE ? block->args[1] : NULL) {
        Place *place = allocate(1, sizeof *place);
        Term command = block->kind == SEQUENCE ? block->args[0] : block;
        *place = (Place){.command = command, .number = layout->places++};
        // A sampled value is usually used at once, and a cut in between would lose it.
        bool awkward = !last || last->command->kind == SAMPLE || last->command->kind == UNIFORM;
        size_t paths = awkward ? layout->paths / 16 : layout->paths;
        place->is_cut =
            command->kind == WHILE ||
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

bool place_is_loop(const Place *place) {
    return place->command && place->command->kind == WHILE;
}

static void link_places(Place *place, Place *after) {
    for (; place; place = place->next) {
        place->after = place->next ? place->next : after;
        link_places(place->blocks[0], place_is_loop(place) ? place : place->after);
        link_places(place->blocks[1], place->after);
    }
}

// Whether a path from the place would go on, given that it has just left `source`.
static bool passes(const Place *place, const Segment *segment) {
    return !place->is_cut ||
           (place == segment->source && !place_is_loop(place) && place == segment->first);
}

static void find_targets(Segment *segment, Place *place, Map *seen) {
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

static void add_segment(Annotation *annotation, Place *source, Place *first, Term guard) {
    Segment segment = {.source = source, .first = first, .guard = guard};
    Map seen = {0};
    find_targets(&segment, first, &seen);
    map_clear(&seen);
    PUSH(annotation->segments, segment);
}

Annotation annotation_new(Context *context, Term pre, Term command, Term post, size_t paths) {
    Annotation annotation = {context,
                             {.context = context, .size_limit = SIZE_LIMIT},
                             pre,
                             command,
                             post,
                             .start = allocate(1, sizeof(Place)),
                             .end = allocate(1, sizeof(Place))};
    annotation.calculus.size_limit += 4 * (shared_size(pre) + (post ? shared_size(post) : 0));
    Layout layout = {&annotation, paths, .paths = 1, .places = 1};
    annotation.start->after = lay_out(&layout, command);
    *annotation.end = (Place){.number = layout.places, .is_cut = true};
    PUSH(annotation.cuts, annotation.end);
    link_places(annotation.start->after, annotation.end);
    PUSH(annotation.start->facts, (Fact){.formula = pre});
    if (post)
        place_propose(annotation.end, post, FROM_STATEMENT);
    add_segment(&annotation, annotation.start, annotation.start->after, term_truth(true));
    for (size_t i = 0; i + 1 < annotation.cuts.count; i++) {
        Place *cut = annotation.cuts.items[i];
        if (place_is_loop(cut)) {
            add_segment(&annotation, cut, cut->blocks[0], cut->command->args[0]);
            add_segment(&annotation, cut, cut->after, TERM(NOT, cut->command->args[0]));
        } else {
            add_segment(&annotation, cut, cut, term_truth(true));
        }
    }
    return annotation;
}

void place_propose(Place *place, Term formula, Origin origin) {
    Terms conjuncts = conjuncts_of(origin <= FROM_HINT ? formula : normalise(formula));
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term normal = normalise(conjuncts.items[i]);
        bool known = normal->kind == TRUTH;
        for (size_t j = 0; j < place->facts.count && !known; j++)
            known = place->facts.items[j].normal == normal;
        if (!known)
            PUSH(place->facts, (Fact){origin <= FROM_HINT ? conjuncts.items[i] : readable(normal),
                                      normal, .origin = origin});
    }
    release((void *)conjuncts.items);
}

Terms place_facts(const Place *place) {
    Terms facts = {0};
    for (size_t i = 0; i < place->facts.count; i++)
        if (!place->facts.items[i].dropped)
            PUSH(facts, place->facts.items[i].formula);
    return facts;
}

Term place_assertion(const Place *place) {
    Terms facts = place_facts(place);
    return term_collect(AND, &facts);
}

typedef enum { USE_NONE, USE_READ, USE_WRITE } Use;

// What a command without loops does to the variable first. A write counts if all paths have it.
static Use first_use(Term command, Term variable) {
    for (; command->kind == SEQUENCE; command = command->args[1]) {
        Use use = first_use(command->args[0], variable);
        if (use != USE_NONE)
            return use;
    }
    if (command->kind == IF) {
        Use yes = first_use(command->args[1], variable), no = first_use(command->args[2], variable);
        if (occurs(variable, command->args[0]) || yes == USE_READ || no == USE_READ)
            return USE_READ;
        return yes == no ? yes : USE_NONE;
    }
    for (size_t i = 1; i < command->count; i++)
        if (occurs(variable, command->args[i]))
            return USE_READ;
    return command->count && command->args[0] == variable ? USE_WRITE : USE_NONE;
}

static bool reads_from(const Annotation *annotation, const Place *place, Term variable, Map *seen) {
    for (; place->command && !map_get(seen, place->number);
         place = place->blocks[1] ? place->blocks[1] : place->after) {
        map_put(seen, place->number, place);
        Use use = place->blocks[0] ? USE_NONE : first_use(place->command, variable);
        if (use != USE_NONE)
            return use == USE_READ;
        if (place->blocks[0] && (occurs(variable, place->command->args[0]) ||
                                 reads_from(annotation, place->blocks[0], variable, seen)))
            return true;
    }
    return !place->command && (!annotation->post || occurs(variable, annotation->post));
}

bool place_reads(const Annotation *annotation, const Place *place, Term variable) {
    Map seen = {0};
    bool reads = reads_from(annotation, place, variable, &seen);
    map_clear(&seen);
    return reads;
}

typedef struct {
    Calculus *calculus;
    const Segment *segment;
    const Place *target;
    Term formula;
    Map known;
} Demand;

static Term demand_at(Demand *demand, const Place *place) {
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

Term segment_demand(Annotation *annotation, const Segment *segment, const Place *target,
                    Term formula) {
    Demand demand = {&annotation->calculus, segment, target, formula, {0}};
    Term result = demand_at(&demand, segment->first);
    map_clear(&demand.known);
    return result;
}

static Step derive_block(Annotation *annotation, const Place *place, Term post);

Step annotation_derive_round(Annotation *annotation, const Place *loop) {
    Term invariant = place_assertion(loop);
    return triple_adapted(annotation->context, derive_block(annotation, loop->blocks[0], invariant),
                          TERM(AND, invariant, loop->command->args[0]), invariant);
}

static Step derive_command(Annotation *annotation, const Place *place, Term post) {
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

static Step derive_block(Annotation *annotation, const Place *place, Term post) {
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
