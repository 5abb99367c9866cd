// Which variables can still matter. Forgetting the others lets more states merge.
#include "semantics/machine.h"

#include <string.h>

static bool *copy_flags(const Machine *machine, const bool *flags) {
    bool *copy = allocate(machine->variables.count + 1, sizeof(bool));
    if (flags)
        memcpy(copy, flags, machine->variables.count);
    return copy;
}

// Whether anything was added.
static bool add_flags(const Machine *machine, bool *flags, const bool *more) {
    bool grown = false;
    for (size_t i = 0; i < machine->variables.count; i++) {
        grown |= more[i] && !flags[i];
        flags[i] |= more[i];
    }
    return grown;
}

static size_t slot_of(const Machine *machine, Term variable) {
    return *(const size_t *)map_get(&machine->slots, variable->id);
}

static void mark_read(const Machine *machine, bool *live, Term term) {
    Terms read = state_variables(term);
    for (size_t i = 0; i < read.count; i++)
        live[slot_of(machine, read.items[i])] = true;
    release((void *)read.items);
}

static Instruction compile(const Machine *machine, Term command) {
    Instruction instruction = {.command = command, .live_after = copy_flags(machine, NULL)};
    if (command->kind == SEQUENCE) {
        for (; command->kind == SEQUENCE; command = command->args[1])
            PUSH(instruction.parts, compile(machine, command->args[0]));
        PUSH(instruction.parts, compile(machine, command));
    } else if (command->kind == IF || command->kind == WHILE) {
        for (size_t i = 1; i < command->count; i++)
            PUSH(instruction.parts, compile(machine, command->args[i]));
        instruction.live_at_guard = copy_flags(machine, NULL);
    }
    return instruction;
}

static void analyse_write(const Machine *machine, Instruction *instruction, bool *live) {
    Term command = instruction->command;
    size_t slot = slot_of(machine, command->args[0]);
    bool may_be_empty = command->kind == UNIFORM &&
                        TERM(AT_MOST, command->args[1], command->args[2])->kind != TRUTH;
    instruction->matters = live[slot] || may_be_empty;
    live[slot] = false;
    for (size_t i = 1; instruction->matters && i < command->count; i++)
        mark_read(machine, live, command->args[i]);
}

// Turns `live` from the variables that are live after the instruction to those before it.
static void analyse(const Machine *machine, Instruction *instruction, bool *live) {
    Term command = instruction->command;
    Instruction *parts = instruction->parts.items;
    add_flags(machine, instruction->live_after, live);
    if (command->kind == SEQUENCE) {
        for (size_t i = instruction->parts.count; i-- > 0;) {
            analyse(machine, &parts[i], live);
            instruction->matters |= parts[i].matters;
        }
    } else if (instruction->parts.count == 2) { // an `if`
        bool *otherwise = copy_flags(machine, live);
        analyse(machine, &parts[0], live);
        analyse(machine, &parts[1], otherwise);
        add_flags(machine, live, otherwise);
        release(otherwise);
        instruction->matters = parts[0].matters || parts[1].matters;
        if (instruction->matters)
            mark_read(machine, live, command->args[0]);
    } else if (instruction->parts.count == 1) { // a loop
        instruction->matters = true;
        mark_read(machine, live, command->args[0]);
        add_flags(machine, instruction->live_at_guard, live);
        do {
            add_flags(machine, live, instruction->live_at_guard);
            analyse(machine, &parts[0], live);
        } while (add_flags(machine, instruction->live_at_guard, live));
        add_flags(machine, live, instruction->live_at_guard);
    } else if (command->kind != SKIP) {
        analyse_write(machine, instruction, live);
    }
}

static void add_variables(Machine *machine, Terms variables) {
    for (size_t i = 0; i < variables.count; i++) {
        if (map_get(&machine->slots, variables.items[i]->id))
            continue;
        size_t *slot = allocate(1, sizeof *slot);
        *slot = machine->variables.count;
        map_put(&machine->slots, variables.items[i]->id, slot);
        PUSH(machine->variables, variables.items[i]);
    }
    release((void *)variables.items);
}

Instruction machine_load(Machine *machine, Term command, Term observed) {
    Terms given = machine->variables;
    machine->variables = (Terms){0};
    add_variables(machine, given);
    add_variables(machine, state_variables(command));
    if (observed)
        add_variables(machine, state_variables(observed));
    machine->evaluator.slots = &machine->slots;
    Instruction program = compile(machine, command);
    bool *live = copy_flags(machine, NULL);
    if (observed)
        mark_read(machine, live, observed);
    else
        memset(live, true, machine->variables.count);
    analyse(machine, &program, live);
    release(live);
    return program;
}

static void release_instruction(Instruction *instruction) {
    for (size_t i = 0; i < instruction->parts.count; i++)
        release_instruction(&instruction->parts.items[i]);
    release(instruction->parts.items);
    release(instruction->live_after);
    release(instruction->live_at_guard);
}

void machine_unload(Machine *machine, Instruction *program) {
    release_instruction(program);
    for (size_t i = 0; i < machine->variables.count; i++)
        release(map_get(&machine->slots, machine->variables.items[i]->id));
    release((void *)machine->variables.items);
    map_clear(&machine->slots);
    evaluator_release(&machine->evaluator);
}
