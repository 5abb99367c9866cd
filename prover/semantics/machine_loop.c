// Loops, by Gaussian elimination of the states at the guard in the order in which they are met.
//
// A state's row says where its mass goes among later states, so the work can stop at any time: what
// waits at states without a row is unresolved.
#include "semantics/machine.h"

// The target of an edge is the position of a state at the guard, or one of these.
#define LOST (SIZE_MAX - 1)
#define UNRESOLVED SIZE_MAX

typedef struct {
    size_t target;
    mpq_t weight;
} Transition;

typedef LIST(Transition) Transitions; // sorted by target

typedef struct {
    Interpreter *machine;
    const Vertex *loop;
    Mixture states;         // each with the mass that has reached it
    LIST(Transitions) rows; // empty for a state in which the loop stops, or at which it is cut off
} LoopChain;

static void row_release(Transitions *row) {
    for (size_t i = 0; i < row->count; i++)
        mpq_clear(row->items[i].weight);
    release(row->items);
}

static void row_append(Transitions *row, size_t target, mpq_srcptr weight) {
    if (!mpq_sgn(weight))
        return;
    Transition *last = row->count ? &row->items[row->count - 1] : NULL;
    if (last && last->target == target) {
        mpq_add(last->weight, last->weight, weight);
        return;
    }
    Transition edge = {.target = target};
    mpq_init(edge.weight);
    mpq_set(edge.weight, weight);
    PUSH(*row, edge);
}

static int compare_edges(const void *a, const void *b) {
    size_t first = ((const Transition *)a)->target, second = ((const Transition *)b)->target;
    return (first > second) - (first < second);
}

// One round from a state.
static Transitions first_row(LoopChain *chain, const Term *state) {
    Interpreter *machine = chain->machine;
    Leak leak;
    mpq_t nothing;
    mpq_inits(leak.lost, leak.unresolved, nothing, NULL);
    Mixture start = {0};
    mixture_add(machine, &start, state, NULL, term_long(1)->number);
    Mixture ends = machine_run(machine, chain->loop->blocks[0], start, &leak);
    Transitions row = {0};
    EACH_VALUE(end, ends.points)
        row_append(&row, mixture_add(machine, &chain->states, end->values, chain->loop, nothing),
                   end->weight);
    SORT(row, compare_edges);
    row_append(&row, LOST, leak.lost);
    row_append(&row, UNRESOLVED, leak.unresolved);
    mixture_release(&ends);
    mpq_clears(leak.lost, leak.unresolved, nothing, NULL);
    return row;
}

// Replaces the edge at `position` by its target's row.
static void bypass(LoopChain *chain, Transitions *row, size_t position) {
    const Transition *through = &row->items[position];
    Transitions next = chain->rows.items[through->target], merged = {0};
    SCOPED_MPQ(product);
    for (size_t i = 0, j = 0; i < row->count || j < next.count;) {
        if (j == next.count || (i < row->count && row->items[i].target < next.items[j].target)) {
            if (i != position)
                row_append(&merged, row->items[i].target, row->items[i].weight);
            i++;
        } else {
            mpq_mul(product, through->weight, next.items[j].weight);
            budget_spend(&chain->machine->budget, weight_cost(product));
            row_append(&merged, next.items[j++].target, product);
        }
    }
    budget_spend(&chain->machine->budget, row->count / 4);
    row_release(row);
    *row = merged;
}

// Mass that comes back to `self` leaves by the other edges in the end, or never if there are none.
static Transitions without_return(Transitions row, size_t self) {
    SCOPED_MPQ(leaving);
    SCOPED_MPQ(share);
    mpq_set_ui(leaving, 1, 1);
    for (size_t i = 0; i < row.count; i++)
        if (row.items[i].target == self)
            mpq_sub(leaving, leaving, row.items[i].weight);
    Transitions result = {0};
    for (size_t i = 0; i < row.count; i++)
        if (row.items[i].target != self) {
            mpq_div(share, row.items[i].weight, leaving);
            row_append(&result, row.items[i].target, share);
        }
    if (!result.count)
        row_append(&result, LOST, term_long(1)->number);
    row_release(&row);
    return result;
}

// The row of the first state that has none. It is empty if the budget does not allow it.
static Transitions next_row(LoopChain *chain) {
    size_t self = chain->rows.count;
    Transitions row = first_row(chain, chain->states.points.items[self]->values);
    for (size_t i = 0; i < row.count && row.items[i].target < self;) {
        if (!chain->machine->budget.left) {
            row_release(&row);
            return (Transitions){0};
        }
        if (chain->rows.items[row.items[i].target].count)
            bypass(chain, &row, i);
        else
            i++;
    }
    return without_return(row, self);
}

static void pass_on(LoopChain *chain, Point *point, Transitions row, Leak *leak) {
    SCOPED_MPQ(share);
    EACH_VALUE(entry, row) {
        size_t target = entry.target;
        mpq_ptr total = target == LOST         ? leak->lost
                        : target == UNRESOLVED ? leak->unresolved
                                               : chain->states.points.items[target]->weight;
        mpq_mul(share, point->weight, entry.weight);
        mpq_add(total, total, share);
        budget_spend(&chain->machine->budget, weight_cost(total));
    }
}

Mixture machine_run_loop(Interpreter *machine, const Vertex *loop, Mixture input, Leak *leak) {
    LoopChain chain = {.machine = machine, .loop = loop};
    EACH_VALUE(point, input.points)
        mixture_add(machine, &chain.states, point->values, loop, point->weight);
    mixture_release(&input);
    Term guard = loop->command->args[0];
    size_t round = 0, round_end = chain.states.points.count;
    for (size_t i = 0; i < chain.states.points.count; i++) {
        if (i == round_end)
            round++, round_end = chain.states.points.count;
        Point *point = chain.states.points.items[i];
        bool goes_on = machine_value(machine, guard, point->values) == term_truth(true);
        machine->cut_at_rounds |= goes_on && round >= machine->rounds;
        Transitions row = goes_on && round < machine->rounds && budget_spend(&machine->budget, 1)
                              ? next_row(&chain)
                              : (Transitions){0};
        pass_on(&chain, point, row, leak);
        PUSH(chain.rows, row);
    }
    Mixture output = {0};
    for (size_t i = 0; i < chain.rows.count; i++) {
        const Point *point = chain.states.points.items[i];
        if (!chain.rows.items[i].count && mpq_sgn(point->weight)) {
            if (machine_value(machine, guard, point->values) == term_truth(false))
                mixture_add(machine, &output, point->values, loop->next, point->weight);
            else
                mpq_add(leak->unresolved, leak->unresolved, point->weight);
        }
        row_release(&chain.rows.items[i]);
    }
    release(chain.rows.items);
    mixture_release(&chain.states);
    return output;
}
