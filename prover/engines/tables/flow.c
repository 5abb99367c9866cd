#include "engines/tables/flow.h"

#include "algebra/lists.h"
#include "engines/tables/cuts.h"
#include "program/commands.h"

static Statement *statement_at(const Flow *flow, const Vertex *vertex) {
    return vertex ? flow->statements.items[vertex->number] : NULL;
}

static void compile_statement(Flow *flow, const Vertex *vertex, Term post) {
    Term command = vertex->command ? vertex->command : post;
    Statement *statement = statement_at(flow, vertex);
    *statement = (Statement){
        .kind = vertex->command ? command->kind : NUMBER,
        .command = command,
        .rest = vertex->command ? vertex->rest : post,
        .sibling = statement_at(flow, vertex->sibling),
        .next = statement_at(flow, vertex->next),
        .branches = {statement_at(flow, vertex->blocks[0]), statement_at(flow, vertex->blocks[1])},
        .number = (uint32_t)vertex->number,
        .target = (uint32_t)vertex->target,
        .codes = allocate(command->count + 1, sizeof(Code *)),
        .matters = vertex->matters,
        .vertex = vertex};
    for (size_t i = is_write(command); vertex->command && i < command->count; i++)
        if (command->args[i]->sort != SORT_COMMAND)
            statement->codes[i] = machine_compile(&flow->machine, command->args[i]);
    flow->loops += statement->kind == WHILE;
    for (uint32_t slot = 0; has_keys(statement) && slot < flow->machine.variables.count; slot++)
        if (is_live(statement, slot) && flow->machine.variables.items[slot]->sort != SORT_ARRAY)
            PUSH(statement->keys, slot);
}

bool has_keys(const Statement *statement) {
    return statement->kind == WHILE || statement->kind == SAMPLE || statement->kind == UNIFORM;
}

bool is_live(const Statement *statement, uint32_t slot) {
    return slot_is_live(statement->vertex, slot);
}

static void mark_block(const Statement *block, bool *reads, bool *sets);

static void mark_statement(const Statement *statement, bool *reads, bool *sets) {
    if (!statement->matters)
        return;
    if (is_write(statement->command))
        sets[statement->target] = true;
    for (size_t i = 0; i < statement->vertex->reads.count; i++)
        reads[statement->vertex->reads.items[i]] = true;
    mark_block(statement->branches[0], reads, sets);
    mark_block(statement->branches[1], reads, sets);
}

static void mark_block(const Statement *block, bool *reads, bool *sets) {
    for (; block; block = block->sibling)
        mark_statement(block, reads, sets);
}

// A variable that is assigned just for the loop is most likely meant to be read.
static void find_forgets(const Flow *flow, Statement *block) {
    size_t count = flow->machine.variables.count;
    SCOPED bool *prepared = allocate(count + 1, sizeof *prepared);
    for (; block; block = block->sibling) {
        if (!(block->command->traits & HAS_LOOP)) {
            prepared[block->target] |= block->kind == ASSIGN;
            continue;
        }
        SCOPED bool *reads = allocate(2 * count + 1, sizeof *reads);
        bool *sets = reads + count;
        mark_statement(block, reads, sets);
        EACH_VALUE(slot, block->keys)
            if (sets[slot] && !reads[slot] && !prepared[slot])
                PUSH(block->forgets, slot);
        find_forgets(flow, block->branches[0]);
        find_forgets(flow, block->branches[1]);
    }
}

Flow *flow_new(Term command, Term post, Term mentioned) {
    Flow *flow = allocate(1, sizeof *flow);
    machine_compile(&flow->machine, mentioned);
    Code *result = machine_compile(&flow->machine, post);
    Terms observed = free_variables(post);
    Graph graph = graph_new(command, flow->machine.variables, &observed, LIVE_WITH_PARAMETERS);
    for (size_t slot = 0; slot < graph.variables.count; slot++)
        machine_slot(&flow->machine, graph.variables.items[slot]);
    for (size_t i = 0; i < graph.vertices.count; i++)
        PUSH(flow->statements, allocate(1, sizeof(Statement)));
    for (size_t i = 0; i < graph.vertices.count; i++)
        compile_statement(flow, graph.vertices.items[i], post);
    flow->entry = statement_at(flow, graph.entry);
    flow->end = statement_at(flow, graph.end);
    flow->end->codes[0] = result;
    find_forgets(flow, flow->entry);
    for (size_t i = 0; i < flow->statements.count; i++)
        if (flow->statements.items[i]->kind == UNIFORM && flow->statements.items[i]->matters)
            find_thresholds(flow, flow->statements.items[i]);
    machine_reset(&flow->machine);
    return flow;
}
