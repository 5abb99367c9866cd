#include "engines/tables/flow.h"

#include "engines/tables/cuts.h"

static Statement *statement_new(Kind kind, Term command) {
    Statement *statement = allocate(1, sizeof *statement);
    *statement = (Statement){.kind = kind, .command = command, .rest = command};

    statement->codes = allocate(command->count + 1, sizeof(Code *));
    return statement;
}

// Each statement comes after those that it holds, and those that follow it.
static Statement *enlist(Flow *flow, Statement *statement) {
    statement->number = (uint32_t)flow->statements.count;
    PUSH(flow->statements, statement);
    return statement;
}

static Statement *build_block(Flow *flow, Term block, Statement *after);

static Statement *build_statement(Flow *flow, Term command, Statement *after) {
    Statement *statement = statement_new(command->kind, command);
    statement->next = after;
    bool compound = command->kind == IF || command->kind == WHILE;
    flow->loops += command->kind == WHILE;
    for (size_t i = 0; i < command->count; i++) {
        Term arg = command->args[i];
        if (arg->sort == SORT_COMMAND)
            statement->branches[i - 1] =
                build_block(flow, arg, command->kind == WHILE ? statement : after);
        else if (i == 0 && !compound)
            statement->target = machine_slot(&flow->machine, arg);
        else
            statement->codes[i] = machine_compile(&flow->machine, arg);
    }
    return enlist(flow, statement);
}

// From the last statement to the first, so that each knows where a run goes on.
static Statement *build_block(Flow *flow, Term block, Statement *after) {
    Terms suffixes = {0};
    for (; block->kind == SEQUENCE; block = block->args[1])
        PUSH(suffixes, block);
    Statement *first = build_statement(flow, block, after);
    while (suffixes.count) {
        Term suffix = suffixes.items[--suffixes.count];
        Statement *sibling = first;
        first = build_statement(flow, suffix->args[0], sibling);
        first->sibling = sibling;
        first->rest = suffix;
    }
    release((void *)suffixes.items);
    return first;
}

bool is_live(const Statement *statement, uint32_t slot) {
    return statement->live[slot / 64] >> slot % 64 & 1;
}

static bool block_matters(const Statement *block) {
    while (block && !block->matters)
        block = block->sibling;
    return block;
}

static bool matters(const Statement *statement) {
    Term command = statement->command;
    switch (statement->kind) {
    case SKIP: return false;
    case IF: return block_matters(statement->branches[0]) || block_matters(statement->branches[1]);
    case UNIFORM: // a range that may be empty decides whether the run goes on
        return command->args[1]->kind != NUMBER || command->args[2]->kind != NUMBER ||
               is_live(statement->next, statement->target);
    case SAMPLE:
        for (size_t i = 1; i < command->count; i += 2)
            if (command->args[i]->kind != NUMBER)
                return true;
        return is_live(statement->next, statement->target);
    case ASSIGN: return is_live(statement->next, statement->target);
    case WHILE:
    case SEQUENCE:
    case ANY_EXPRESSION: break;
    }
    return true;
}

// Returns whether anything was added.
static bool update_liveness(Statement *statement, uint64_t *live, size_t words) {
    bool changed = !statement->matters && matters(statement);
    statement->matters |= changed;
    bool branches = statement->kind == IF && statement->matters;
    const Statement *after[] = {branches ? statement->branches[1] : statement->next,
                                statement->matters ? statement->branches[0] : NULL};
    for (size_t i = 0; i < words; i++)
        live[i] = (after[0] ? after[0]->live[i] : 0) | (after[1] ? after[1]->live[i] : 0);
    if (KIND_IS(statement->kind, ANY_WRITE))
        live[statement->target / 64] &= ~((uint64_t)1 << statement->target % 64);
    size_t codes = statement->kind == NUMBER ? 1 : statement->command->count;
    for (size_t i = 0; statement->matters && i < codes; i++) {
        const Numbers *reads = statement->codes[i] ? code_reads(statement->codes[i]) : NULL;
        for (size_t j = 0; reads && j < reads->count; j++)
            live[reads->items[j] / 64] |= (uint64_t)1 << reads->items[j] % 64;
    }
    for (size_t i = 0; i < words; i++) {
        changed |= (live[i] & ~statement->live[i]) != 0;
        statement->live[i] |= live[i];
    }
    return changed;
}

// The order of the list lets an `if` matter before anything is live through it.
static void find_liveness(Flow *flow) {
    size_t words = flow->machine.variables.count / 64 + 1;
    for (size_t i = 0; i < flow->statements.count; i++)
        flow->statements.items[i]->live = allocate(words, sizeof(uint64_t));
    uint64_t *scratch = allocate(words, sizeof *scratch);
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < flow->statements.count; i++)
            changed |= update_liveness(flow->statements.items[i], scratch, words);
    }
    release(scratch);
    for (size_t i = 0; i < flow->statements.count; i++) {
        Statement *statement = flow->statements.items[i];
        Kind kind = statement->kind;
        if (kind != WHILE && kind != SAMPLE && kind != UNIFORM)
            continue;
        for (uint32_t slot = 0; slot < flow->machine.variables.count; slot++)
            if (is_live(statement, slot))
                PUSH(statement->keys, slot);
    }
}

static void mark_block(const Statement *block, bool *reads, bool *sets);

static void mark_statement(const Statement *statement, bool *reads, bool *sets) {
    if (!statement->matters)
        return;
    if (KIND_IS(statement->kind, ANY_WRITE))
        sets[statement->target] = true;
    for (size_t i = 0; i < statement->command->count; i++)
        for (size_t j = 0; statement->codes[i] && j < code_reads(statement->codes[i])->count; j++)
            reads[code_reads(statement->codes[i])->items[j]] = true;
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
    bool *prepared = allocate(count + 1, sizeof *prepared);
    for (; block; block = block->sibling) {
        if (!(block->command->traits & HAS_LOOP)) {
            prepared[block->target] |= block->kind == ASSIGN;
            continue;
        }
        bool *reads = allocate(2 * count + 1, sizeof *reads);
        bool *sets = reads + count;
        mark_statement(block, reads, sets);
        for (size_t i = 0; i < block->keys.count; i++) {
            uint32_t slot = block->keys.items[i];
            if (sets[slot] && !reads[slot] && !prepared[slot])
                PUSH(block->forgets, slot);
        }
        release(reads);
        find_forgets(flow, block->branches[0]);
        find_forgets(flow, block->branches[1]);
    }
    release(prepared);
}

Flow *flow_new(Term command, Term post, Term mentioned) {
    Flow *flow = allocate(1, sizeof *flow);
    machine_compile(&flow->machine, mentioned);
    flow->end = enlist(flow, statement_new(NUMBER, post));
    flow->end->codes[0] = machine_compile(&flow->machine, post);
    flow->entry = build_block(flow, command, flow->end);
    find_liveness(flow);
    find_forgets(flow, flow->entry);
    for (size_t i = 0; i < flow->statements.count; i++)
        if (flow->statements.items[i]->kind == UNIFORM && flow->statements.items[i]->matters)
            find_thresholds(flow, flow->statements.items[i]);
    machine_reset(&flow->machine);
    return flow;
}
