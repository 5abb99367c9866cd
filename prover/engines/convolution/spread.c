#include "engines/convolution/spread.h"

#include "base/each.h"

#include <stdlib.h>
#include <string.h>

enum {
    WIDEST_LAYER = 1 << 22,
    MOST_BANDS = 30000, // the checker derives a cell through a chain of up to one cell a band
    COST_OF_A_LAYER = 50,
    COST_OF_A_TEST = 10,
};

// The masses of the counter's values low, low + 1, …, for one value of the other variables.
typedef struct {
    Word low;
    size_t count;
    Mass *masses;
} Layer;

// A distribution of states before a statement. Dead variables are 0, and so is the counter's slot.
typedef struct {
    const Statement *at;
    Rows others;
    LIST(Layer) layers;
} Cloud;

typedef struct {
    Spreader *spreader;
    Mass negligible;
    Spread result;
    Rows *seen; // by loop: the values of the other variables in all earlier rounds
} SpreadRun;

static bool spend(SpreadRun *run, size_t work) {
    run->result.completed = run->result.completed && budget_take(&run->spreader->budget, work);
    return run->result.completed;
}

static Cloud cloud_at(const SpreadRun *run, const Statement *statement) {
    return (Cloud){statement, .others.width = run->spreader->flow->machine.variables.count};
}

static void cloud_release(Cloud *cloud) {
    for (size_t i = 0; i < cloud->layers.count; i++)
        release(cloud->layers.items[i].masses);
    release(cloud->layers.items);
    rows_clear(&cloud->others);
}

// Widens the layer, with some room to spare, so that it holds low … end - 1.
static bool cover(SpreadRun *run, Layer *layer, Word low, Word end) {
    Word old_end = layer->low + (Word)layer->count, spare = (Word)layer->count / 4;
    if (layer->count) {
        low = low < layer->low ? low - spare : layer->low;
        end = end > old_end ? end + spare : old_end;
    }
    size_t count = (size_t)(end - low);
    if (count == layer->count)
        return true;
    run->result.completed &= count <= WIDEST_LAYER && -LARGEST_VALUE <= low && end <= LARGEST_VALUE;
    if (!spend(run, count))
        return false;
    Mass *masses = allocate(count, sizeof *masses);
    if (layer->count)
        memcpy(masses + (layer->low - low), layer->masses, layer->count * sizeof *masses);
    release(layer->masses);
    *layer = (Layer){low, count, masses};
    return true;
}

// Adds `weight` times the layer, with these values of the other variables.
static void pour(SpreadRun *run, Cloud *cloud, const Word *state, Layer layer, Mass weight) {
    uint32_t counter = run->spreader->counter;
    Word others[MOST_VARIABLES];
    for (uint32_t slot = 0; slot < cloud->others.width; slot++) {
        others[slot] = slot != counter && is_live(cloud->at, slot) ? state[slot] : 0;
        run->result.completed &= labs(others[slot]) <= LARGEST_VALUE;
    }
    if (!layer.count || !spend(run, COST_OF_A_LAYER + layer.count))
        return;
    uint32_t number = rows_add(&cloud->others, others);
    if (number == cloud->layers.count)
        PUSH(cloud->layers, (Layer){0});
    Layer *target = &cloud->layers.items[number];
    bool live = is_live(cloud->at, counter);
    Word low = live ? layer.low : 0;
    if (!cover(run, target, low, low + (live ? (Word)layer.count : 1)))
        return;
    Mass *masses = target->masses + (low - target->low);
    for (size_t i = 0; i < layer.count; i++)
        masses[live ? i : 0] += weight * layer.masses[i];
}

static Layer part_of(Layer layer, size_t first, size_t count) {
    return (Layer){layer.low + (Word)first, count, layer.masses + first};
}

// Cuts off as much of both ends as has at most that mass at each, which is added to `dropped`.
static Layer trimmed(Layer layer, Mass negligible, Mass *dropped) {
    size_t first = 0, end = layer.count;
    Mass below = 0, above = 0;
    while (first < end && below + layer.masses[first] <= negligible)
        below += layer.masses[first++];
    while (first < end && above + layer.masses[end - 1] <= negligible)
        above += layer.masses[--end];
    *dropped += below + above;
    return part_of(layer, first, end - first);
}

// `part` is a single value of the counter, unless that shifts.
static void apply_stretch(SpreadRun *run, Stretch *stretch, const Word *others, Layer part,
                          Cloud *out) {
    Spreader *spreader = run->spreader;
    Word state[MOST_VARIABLES], next[MOST_VARIABLES];
    memcpy(state, others, out->others.width * sizeof *others);
    state[spreader->counter] = part.low;
    const Kernel *kernel = stretch_kernel(spreader->flow, stretch, state, &spreader->path_budget);
    run->result.completed &= kernel != NULL;
    for (size_t i = 0; kernel && i < kernel->count && run->result.completed; i++) {
        Tap tap = kernel->items[i];
        for (size_t slot = 0; slot < out->others.width; slot++)
            next[slot] = tap.values[slot] + (stretch->shifts[slot] ? state[slot] : 0);
        part.low = next[spreader->counter];
        pour(run, out, next, part, tap.weight);
    }
}

static Cloud run_stretch(SpreadRun *run, Stretch *stretch, Cloud in) {
    Cloud out = cloud_at(run, stretch->last->next);
    for (uint32_t i = 0; i < in.layers.count && run->result.completed; i++) {
        Layer layer = trimmed(in.layers.items[i], 0, &run->result.dropped);
        size_t step = stretch->shifts[run->spreader->counter] ? layer.count : 1;
        for (size_t first = 0; first < layer.count && run->result.completed; first += step)
            apply_stretch(run, stretch, rows_at(&in.others, i), part_of(layer, first, step), &out);
    }
    cloud_release(&in);
    return out;
}

static WordMachine *machine_at(SpreadRun *run, const Word *others, Word counter) {
    WordMachine *machine = &run->spreader->flow->machine;
    memcpy(machine->state, others, machine->variables.count * sizeof *others);
    machine->state[run->spreader->counter] = counter;
    return machine;
}

// Sends each part of the layer to `ways[0]` or `ways[1]`, by the truth of the guard.
static void test_guard(SpreadRun *run, Code *guard, const Word *others, Layer layer,
                       Cloud *ways[2]) {
    bool varies = SOME(slot, *code_reads(guard), slot == run->spreader->counter);
    if (!spend(run, varies ? COST_OF_A_TEST * layer.count : 0))
        return;
    for (size_t first = 0, end = 0; first < layer.count; first = end) {
        Word truth = machine_compute(machine_at(run, others, layer.low + (Word)first), guard);
        end = varies ? first + 1 : layer.count;
        while (end < layer.count &&
               machine_compute(machine_at(run, others, layer.low + (Word)end), guard) == truth)
            end++;
        run->result.completed &= run->spreader->flow->machine.trouble == TROUBLE_NONE;
        pour(run, ways[truth != 0], others, part_of(layer, first, end - first), 1);
    }
}

// Returns what is kept. Gives up if the other variables repeat, for a cell would depend on itself.
static Layer record_band(SpreadRun *run, const Statement *loop, const Word *others, Layer layer) {
    Spread *result = &run->result;
    Rows *seen = &run->seen[loop->number];
    seen->width = run->spreader->flow->machine.variables.count;
    uint32_t earlier = seen->count;
    result->completed &= rows_add(seen, others) == earlier;
    layer = trimmed(layer, run->negligible, &result->dropped);
    if (!layer.count)
        return layer;
    for (size_t i = 0; i < layer.count; i++) // every row is followed, even one that no run reaches
        layer.masses[i] = layer.masses[i] > 0 ? layer.masses[i] : 0x1p-12000L;
    Word *copy = memcpy(allocate(seen->width, sizeof *copy), others, seen->width * sizeof *copy);
    PUSH(result->bands[loop->number], (Band){copy, layer.low, layer.low + (Word)layer.count - 1});
    result->rows += layer.count;
    result->band_count++;
    result->completed &=
        result->rows <= run->spreader->most_rows && result->band_count <= MOST_BANDS;
    return layer;
}

static Cloud run_block(SpreadRun *run, const Statement *statement, Cloud cloud);

static Cloud run_loop(SpreadRun *run, const Statement *loop, Cloud cloud) {
    Cloud exits = cloud_at(run, loop->next);
    while (cloud.layers.count && run->result.completed) {
        Cloud inside = cloud_at(run, loop->branches[0]);
        for (uint32_t i = 0; i < cloud.layers.count && run->result.completed; i++) {
            const Word *others = rows_at(&cloud.others, i);
            Layer kept = record_band(run, loop, others, cloud.layers.items[i]);
            test_guard(run, loop->codes[0], others, kept, (Cloud *[]){&exits, &inside});
        }
        cloud_release(&cloud);
        cloud = run_block(run, loop->branches[0], inside);
    }
    cloud_release(&cloud);
    return exits;
}

static Cloud run_block(SpreadRun *run, const Statement *statement, Cloud cloud) {
    Spreader *spreader = run->spreader;
    for (; statement && run->result.completed; statement = statement->sibling) {
        if (statement->kind == WHILE) {
            cloud = run_loop(run, statement, cloud);
            continue;
        }
        Stretch *stretch = REMEMBERED(&spreader->stretches, statement->number + 1,
                                      stretch_new(spreader->flow, statement, spreader->counter));
        cloud = run_stretch(run, stretch, cloud);
        statement = stretch->last;
    }
    return cloud;
}

static void measure(SpreadRun *run, const Cloud *cloud) {
    Code *post = run->spreader->flow->end->codes[0];
    for (uint32_t i = 0; i < cloud->layers.count; i++) {
        Layer layer = cloud->layers.items[i];
        for (size_t j = 0; j < layer.count && spend(run, COST_OF_A_TEST); j++) {
            WordMachine *machine = machine_at(run, rows_at(&cloud->others, i), layer.low + (Word)j);
            Term value = machine_number(machine, post);
            run->result.completed &= value != NULL;
            run->result.expected += value ? layer.masses[j] * mass_of_literal(value) : 0;
        }
    }
}

Spread spread(Spreader *spreader, Mass negligible) {
    Flow *flow = spreader->flow;
    size_t statements = flow->statements.count;
    SCOPED Rows *seen = allocate(statements, sizeof(Rows));
    SpreadRun run = {
        spreader, negligible, {true, .bands = allocate(statements, sizeof(Bands))}, seen};
    machine_reset(&flow->machine);
    Cloud cloud = cloud_at(&run, flow->entry);
    pour(&run, &cloud, spreader->start, (Layer){spreader->start[spreader->counter], 1, &(Mass){1}},
         1);
    cloud = run_block(&run, flow->entry, cloud);
    measure(&run, &cloud);
    cloud_release(&cloud);
    for (size_t i = 0; i < statements; i++)
        rows_clear(&seen[i]);
    return run.result;
}
