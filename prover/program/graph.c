#include "program/graph.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "program/commands.h"

static size_t slot_of(Graph *graph, Term variable) {
    size_t *slot = map_get(&graph->slots, variable->id);
    if (!slot) {
        slot = ALLOCATED(graph->variables.count);
        PUSH(graph->variables, variable);
        map_put(&graph->slots, variable->id, slot);
    }
    return *slot;
}

static void add_reads(Graph *graph, Vertex *vertex, Terms variables) {
    for (size_t i = 0; i < variables.count; i++)
        PUSH(vertex->reads, slot_of(graph, variables.items[i]));
}

static Vertex *enlist(Graph *graph, Vertex *vertex) {
    vertex->number = graph->vertices.count;
    PUSH(graph->vertices, vertex);
    return vertex;
}

static Vertex *build_block(Graph *graph, Term block, Vertex *after);

static Vertex *build_statement(Graph *graph, Term command, Vertex *after) {
    unsigned parameters =
        graph->liveness == LIVE_WITH_PARAMETERS ? READS_PARAMETER | READS_AUXILIARY : 0;
    Vertex *vertex = ALLOCATED((Vertex){.command = command, .rest = command, .next = after});
    if (is_write(command))
        vertex->target = slot_of(graph, command->args[0]);
    for (size_t i = is_write(command), blocks = 0; i < command->count; i++) {
        Term arg = command->args[i];
        if (arg->sort == SORT_COMMAND) {
            vertex->blocks[blocks++] =
                build_block(graph, arg, command->kind == WHILE ? vertex : after);
        } else {
            SCOPED Terms read = variables_of(arg, READS_STATE | parameters);
            add_reads(graph, vertex, read);
        }
    }
    return enlist(graph, vertex);
}

// From the last statement to the first, so that each knows where a run goes on.
static Vertex *build_block(Graph *graph, Term block, Vertex *after) {
    SCOPED Terms suffixes = {0};
    for (; block->kind == SEQUENCE; block = block->args[1])
        PUSH(suffixes, block);
    Vertex *first = build_statement(graph, block, after);
    while (suffixes.count) {
        Term suffix = suffixes.items[--suffixes.count];
        Vertex *sibling = first;
        first = build_statement(graph, suffix->args[0], sibling);
        first->sibling = sibling;
        first->rest = suffix;
    }
    return first;
}

static bool block_matters(const Vertex *block) {
    while (block && !block->matters)
        block = block->sibling;
    return block;
}

static bool matters(const Graph *graph, const Vertex *vertex) {
    if (!vertex->command || graph->liveness == LIVE_IF_READ)
        return true;
    const Term *args = vertex->command->args;
    switch (vertex->command->kind) {
    case WHILE: return true;
    case IF: return block_matters(vertex->blocks[0]) || block_matters(vertex->blocks[1]);
    case ASSIGN: return slot_is_live(vertex->next, vertex->target);
    case UNIFORM: // a range that may be empty decides whether the run goes on
        return args[1]->kind != NUMBER || args[2]->kind != NUMBER ||
               literal_order(args[1], args[2]) > 0 || slot_is_live(vertex->next, vertex->target);
    case SAMPLE:
        for (size_t i = 1; i < vertex->command->count; i += 2)
            if (graph->liveness == LIVE_WITH_PARAMETERS && args[i]->kind != NUMBER)
                return true;
        return weights_condition(vertex->command)->kind != TRUTH ||
               slot_is_live(vertex->next, vertex->target);
    case SKIP:
    case SEQUENCE:
    case ANY_EXPRESSION: break;
    }
    return false;
}

// Returns whether anything was added. `live` is scratch space.
static bool update(const Graph *graph, Vertex *vertex, uint64_t *live, size_t words) {
    bool changed = !vertex->matters && matters(graph, vertex);
    vertex->matters |= changed;
    const Vertex *after[] = {vertex->matters && vertex->blocks[1] ? vertex->blocks[1]
                                                                  : vertex->next,
                             vertex->matters ? vertex->blocks[0] : NULL};
    for (size_t i = 0; i < words; i++)
        live[i] = (after[0] ? after[0]->live[i] : 0) | (after[1] ? after[1]->live[i] : 0);
    if (vertex->command && is_write(vertex->command))
        live[vertex->target / 64] &= ~((uint64_t)1 << vertex->target % 64);
    for (size_t i = 0; vertex->matters && i < vertex->reads.count; i++)
        live[vertex->reads.items[i] / 64] |= (uint64_t)1 << vertex->reads.items[i] % 64;
    for (size_t i = 0; i < words; i++) {
        changed |= (live[i] & ~vertex->live[i]) != 0;
        vertex->live[i] |= live[i];
    }
    return changed;
}

// The order of the list lets an `if` matter before anything is live through it, and settles a
// command without loops in one sweep.
static void find_liveness(Graph *graph) {
    size_t words = graph->variables.count / 64 + 1, count = graph->vertices.count;
    uint64_t *bits = allocate((count + 1) * words, sizeof *bits);
    for (size_t i = 0; i < count; i++)
        graph->vertices.items[i]->live = bits + i * words;
    bool changed;
    do {
        changed = false;
        for (size_t i = 0; i < count; i++)
            changed |= update(graph, graph->vertices.items[i], bits + count * words, words);
    } while (changed && graph->entry->rest->traits & HAS_LOOP);
}

Graph graph_new(Term command, Terms first, const Terms *observed, Liveness liveness) {
    Graph graph = {.liveness = liveness, .observes_all = !observed};
    for (size_t i = 0; i < first.count; i++)
        slot_of(&graph, first.items[i]);
    graph.end = enlist(&graph, allocate(1, sizeof(Vertex)));
    graph.entry = build_block(&graph, command, graph.end);
    add_reads(&graph, graph.end, observed ? *observed : graph.variables);
    find_liveness(&graph);
    return graph;
}

void graph_release(Graph *graph) {
    release(graph->end->live); // those of all vertices
    for (size_t i = 0; i < graph->vertices.count; i++) {
        release(graph->vertices.items[i]->reads.items);
        release(graph->vertices.items[i]);
    }
    for (size_t i = 0; i < graph->variables.count; i++)
        release(map_get(&graph->slots, graph->variables.items[i]->id));
    release((void *)graph->vertices.items);
    release((void *)graph->variables.items);
    map_clear(&graph->slots);
}

bool variable_is_live(const Graph *graph, const Vertex *vertex, Term variable) {
    const size_t *slot = map_get(&graph->slots, variable->id);
    return slot ? slot_is_live(vertex, *slot) : graph->observes_all;
}
