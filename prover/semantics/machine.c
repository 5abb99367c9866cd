// Commands other than loops, on all states at once.
#include "semantics/machine.h"

#include "algebra/literal.h"
#include "program/commands.h"

#include <string.h>

enum { LIMBS_PER_UNIT = 4 };

size_t weight_cost(mpq_srcptr weight) {
    return 1 + (mpz_size(mpq_numref(weight)) + mpz_size(mpq_denref(weight))) / LIMBS_PER_UNIT;
}

Term machine_value(Interpreter *machine, Term term, const Term *state) {
    machine->evaluator.state = state;
    evaluator_reset(&machine->evaluator);
    Term value = evaluate(&machine->evaluator, term);
    if (value && value->kind == NUMBER)
        budget_spend(&machine->budget, weight_cost(value->number) - 1);
    return value;
}

// The values follow the entry in its block.
typedef struct {
    Point point;
    size_t position;
} StoredPoint;

size_t mixture_add(const Interpreter *machine, Mixture *mixture, const Term *state,
                   const Vertex *at, mpq_srcptr weight) {
    size_t width = machine->graph.variables.count;
    StoredPoint *entry = allocate(1, sizeof *entry + width * sizeof(Term));
    Term *values = entry->point.values = (Term *)(entry + 1);
    uint64_t key = 0;
    for (size_t i = 0; i < width; i++) {
        values[i] = at && !slot_is_live(at, i) ? NULL : state[i];
        key = hash_mix(key, values[i] ? values[i]->id : 0);
    }
    key |= 1;
    for (StoredPoint *other; (other = map_get(&mixture->by_hash, key)); key += 2)
        if (memcmp(other->point.values, values, width * sizeof(Term)) == 0) {
            release(entry);
            mpq_add(other->point.weight, other->point.weight, weight);
            return other->position;
        }
    mpq_init(entry->point.weight);
    mpq_set(entry->point.weight, weight);
    entry->position = mixture->points.count;
    map_put(&mixture->by_hash, key, entry);
    PUSH(mixture->points, &entry->point);
    return entry->position;
}

void mixture_release(Mixture *mixture) {
    for (size_t i = 0; i < mixture->points.count; i++) {
        mpq_clear(mixture->points.items[i]->weight);
        release(mixture->points.items[i]);
    }
    release((void *)mixture->points.items);
    map_clear(&mixture->by_hash);
}

typedef struct {
    Interpreter *machine;
    const Vertex *vertex;
    Term valid; // where the weights of a sampling give a result
    Mixture output;
    Leak *leak;
} Write;

// Moves a share of the point's weight to the state with that value, which may be NULL.
static void write_value(Write *write, Point *point, Term share, Term value) {
    SCOPED_MPQ(weight);
    mpq_mul(weight, point->weight, share->number);
    if (value && budget_spend(&write->machine->budget, weight_cost(weight))) {
        Term before = point->values[write->vertex->target];
        point->values[write->vertex->target] = value;
        mixture_add(write->machine, &write->output, point->values, write->vertex->next, weight);
        point->values[write->vertex->target] = before;
    } else {
        mpq_add(write->leak->unresolved, write->leak->unresolved, weight);
    }
}

static void write_uniform(Write *write, Point *point) {
    Term command = write->vertex->command, one = term_long(1);
    Term low = machine_value(write->machine, command->args[1], point->values);
    Term high = machine_value(write->machine, command->args[2], point->values);
    size_t length = low && high ? range_length(low, high, write->machine->budget.left) : SIZE_MAX;
    if (!length) {
        mpq_add(write->leak->lost, write->leak->lost, point->weight);
    } else if (low && high && !slot_is_live(write->vertex->next, write->vertex->target)) {
        write_value(write, point, one, low);
    } else if (length == SIZE_MAX) {
        write_value(write, point, one, NULL);
    } else {
        Term share = TERM(DIVIDE, one, term_long((long)length));
        for (size_t i = 0; i < length; i++, low = TERM(ADD, low, one))
            write_value(write, point, share, low);
    }
}

static void write_sample(Write *write, Point *point) {
    Term command = write->vertex->command;
    Term valid = machine_value(write->machine, write->valid, point->values);
    if (!valid || valid->kind == FALSITY) {
        mpq_ptr leak = valid ? write->leak->lost : write->leak->unresolved;
        mpq_add(leak, leak, point->weight);
        return;
    }
    for (size_t i = 1; i < command->count; i += 2) {
        Term share = machine_value(write->machine, command->args[i], point->values);
        if (mpq_sgn(share->number))
            write_value(write, point, share,
                        machine_value(write->machine, command->args[i + 1], point->values));
    }
}

static void write_point(Write *write, Point *point) {
    Term command = write->vertex->command;
    if (command->kind == ASSIGN)
        write_value(write, point, term_long(1),
                    machine_value(write->machine, command->args[1], point->values));
    else if (command->kind == UNIFORM)
        write_uniform(write, point);
    else
        write_sample(write, point);
}

static Mixture run_write(Interpreter *machine, const Vertex *vertex, Mixture input, Leak *leak) {
    Write write = {machine, vertex, weights_condition(vertex->command), .leak = leak};
    for (size_t i = 0; i < input.points.count; i++)
        write_point(&write, input.points.items[i]);
    mixture_release(&input);
    return write.output;
}

static Mixture run_branch(Interpreter *machine, const Vertex *branch, Mixture input, Leak *leak) {
    Mixture sides[2] = {0}, output = {0};
    EACH_VALUE(point, input.points) {
        Term guard = machine_value(machine, branch->command->args[0], point->values);
        if (guard && budget_spend(&machine->budget, 1))
            mixture_add(machine, &sides[guard->kind == FALSITY], point->values, NULL,
                        point->weight);
        else
            mpq_add(leak->unresolved, leak->unresolved, point->weight);
    }
    mixture_release(&input);
    for (size_t side = 0; side < LENGTH(sides); side++) {
        Mixture ends = machine_run(machine, branch->blocks[side], sides[side], leak);
        EACH_VALUE(end, ends.points)
            mixture_add(machine, &output, end->values, branch->next, end->weight);
        mixture_release(&ends);
    }
    return output;
}

Mixture machine_run(Interpreter *machine, const Vertex *block, Mixture input, Leak *leak) {
    for (; block && input.points.count; block = block->sibling) {
        if (!block->matters)
            continue;
        switch (block->command->kind) {
        case IF: input = run_branch(machine, block, input, leak); break;
        case WHILE: input = machine_run_loop(machine, block, input, leak); break;
        case ANY_WRITE: input = run_write(machine, block, input, leak); break;
        case SKIP:
        case SEQUENCE:
        case ANY_EXPRESSION: break;
        }
    }
    return input;
}
