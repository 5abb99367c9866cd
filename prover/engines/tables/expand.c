#include "engines/tables/expand.h"

#include "program/commands.h"

enum { OUTCOME_WORK = 3, MAX_INLINE_OUTCOMES = 64, MAX_EDGES = 1 << 30 };

static uint32_t node_of_row(Chain *chain, const Statement *statement, const Word *row) {
    StatementNodes *place = &chain->places[statement->number];
    uint32_t number = rows_add(&place->rows, row);
    place->arrivals++;
    if (number < place->nodes.count)
        return place->nodes.items[number];
    uint32_t node = (uint32_t)chain->nodes.count;
    PUSH(place->nodes, node);
    PUSH(chain->nodes,
         (ChainNode){statement->number, number, statement->number ? UNEXPLORED : 0, 0});
    PUSH(chain->masses, 0);
    if (statement->kind == WHILE)
        PUSH(chain->queue, node);
    else if (statement->number)
        PUSH(chain->samplings, node);
    chain->flow->machine.work += NODE_WORK + place->rows.width;
    return node;
}

static void save(const WordMachine *machine, const Statement *statement, Word *row) {
    for (size_t i = 0; i < statement->keys.count; i++)
        row[i] = machine->state[statement->keys.items[i]];
}

static void restore(WordMachine *machine, const Statement *statement, const Word *row) {
    for (size_t i = 0; i < statement->keys.count; i++)
        machine->state[statement->keys.items[i]] = row[i];
}

static void record_outcome(Chain *chain, Term outcome) {
    WordMachine *machine = &chain->flow->machine;
    PUSH(chain->outcomes, outcome);
    chain->failed |= mpq_sgn(outcome->number) < 0 && !chain->allows_negatives;
    if (!chain->stops_at_hit || !mpq_sgn(outcome->number))
        return;
    EACH_VALUE(slot, *code_reads(chain->flow->end->codes[0])) {
        Word word = machine->state[slot];
        if (!word_is_unset(word))
            PUSH(chain->hit,
                 (Binding){machine->variables.items[slot], machine_term(machine, word)});
    }
    chain->failed = true;
}

// A whole outcome is its own key, so that no term need be built for it.
static uint32_t node_of_end(Chain *chain) {
    WordMachine *machine = &chain->flow->machine;
    const Statement *end = chain->flow->end;
    Term outcome = NULL;
    Word key = 0;
    if (end->command->sort == SORT_INTEGER)
        key = machine_compute(machine, end->codes[0]);
    else
        outcome = machine_number(machine, end->codes[0]);
    if (!machine_require(machine, key) || machine->trouble)
        return NO_NODE;
    uint32_t node = node_of_row(chain, end, outcome ? &(Word){outcome->id} : &key);
    if (chain->nodes.items[node].row == chain->outcomes.count)
        record_outcome(chain, outcome ? outcome : machine_term(machine, key));
    return node;
}

// A forgotten value is traced to its loop as well as to its variable.
static void forget(WordMachine *machine, const Statement *loop) {
    EACH_VALUE(slot, loop->forgets)
        if (!word_is_unset(machine->state[slot]))
            machine->state[slot] =
                -WORD_LIMIT - (Word)(loop->number * machine->variables.count + slot);
}

// Runs up to the end, a sampling, or a loop whose guard holds. `last` is the number of the
// statement before, which is above a loop's if that is entered from outside.
static const Statement *run_straight(WordMachine *machine, uint32_t last, const Statement *at) {
    for (;; machine->work++) {
        const Statement *next = at->next;
        if (at->matters && at->kind == ASSIGN) {
            machine_assign(machine, at->target, at->codes[1]);
        } else if (at->matters && at->kind == IF) {
            next = at->branches[!machine_compute(machine, at->codes[0])];
        } else if (at->matters && (at->kind != WHILE || machine_compute(machine, at->codes[0]))) {
            if (last > at->number)
                forget(machine, at);
            return at;
        }
        last = at->number;
        at = next;
    }
}

// NO_NODE after trouble.
static uint32_t node_at(Chain *chain, const Statement *at) {
    WordMachine *machine = &chain->flow->machine;
    machine->work += OUTCOME_WORK;
    if (machine->trouble)
        return NO_NODE;
    if (!at->number)
        return node_of_end(chain);
    Word row[at->keys.count + 1];
    save(machine, at, row);
    for (size_t i = 0; chain->images && at->kind == WHILE && i < at->keys.count; i++) {
        uint32_t slot = at->keys.items[i];
        if (chain->images[slot])
            row[i] = machine_carry(machine, chain->images[slot]);
        chain->changed_by_fold[slot] |= row[i] != machine->state[slot];
    }
    return node_of_row(chain, at, row);
}

static uint32_t run_on(Chain *chain, const Statement *sampling) {
    return node_at(chain, run_straight(&chain->flow->machine, sampling->number, sampling->next));
}

// Puts the weights over one denominator. False if they are no distribution.
static bool find_weights(Chain *chain, const Statement *sample) {
    StatementNodes *place = &chain->places[sample->number];
    size_t count = sample->command->count / 2;
    bool changed = false;
    while (place->chances.count < count)
        PUSH(place->chances, NULL);
    for (size_t i = 0; i < count; i++) {
        Term chance = machine_number(&chain->flow->machine, sample->codes[2 * i + 1]);
        changed |= chance != place->chances.items[i];
        place->chances.items[i] = chance;
    }
    if (!changed)
        return place->weights.count;
    place->weights.count = 0;
    if (SOME(chance, place->chances, !chance || mpq_sgn(chance->number) < 0))
        return false;
    if (!term_is_long(term_make(ADD, count, place->chances.items), 1))
        return false;
    Term common = term_long(1);
    for (size_t i = 0; i < count; i++) {
        Term scaled = TERM(MULTIPLY, common, place->chances.items[i]);
        common = TERM(MULTIPLY, common, term_mpz(mpq_denref(scaled->number)));
    }
    for (size_t i = 0; i < count; i++)
        PUSH(place->weights,
             chain_weight(chain, TERM(MULTIPLY, common, place->chances.items[i]), common));
    chain->flow->machine.work += 100 * count;
    return true;
}

static void follow_sample(Chain *chain, const Statement *sample, const Word *row) {
    WordMachine *machine = &chain->flow->machine;
    const StatementNodes *place = &chain->places[sample->number];
    if (!find_weights(chain, sample)) {
        chain->failed |= !machine->trouble && weights_condition(sample->command)->kind == TRUTH;
        return;
    }
    for (size_t i = 0; i < place->weights.count; i++) {
        if (!mpq_sgn(place->chances.items[i]->number))
            continue;
        restore(machine, sample, row);
        machine->state[sample->target] = machine_carry(machine, sample->codes[2 * i + 2]);
        PUSH(chain->edges, (Edge){run_on(chain, sample), place->weights.items[i]});
    }
}

typedef struct {
    Word low, count; // `count` is WORD_LIMIT where the ends are long
} Outcomes;

static Outcomes outcomes_of(WordMachine *machine, const Statement *sampling) {
    if (sampling->kind == SAMPLE)
        return (Outcomes){0, sampling->command->count / 2};
    if (sampling->splits)
        return (Outcomes){0, (Word)sampling->thresholds.count + 1};
    Word low = machine_compute(machine, sampling->codes[1]);
    Word high = machine_compute(machine, sampling->codes[2]);
    if (!machine_require(machine, low) || !machine_require(machine, high))
        return (Outcomes){0};
    if (!word_is_plain(low) || !word_is_plain(high))
        return (Outcomes){0, WORD_LIMIT};
    return (Outcomes){low, high < low ? 0 : high - low + 1};
}

static uint32_t uniform_weight(Chain *chain, Word times, Word count) {
    uint64_t key = (uint64_t)1 << 63 | (uint64_t)times << 31 | (uint64_t)count;
    return *REMEMBERED(&chain->weight_numbers, key,
                       ALLOCATED(chain_weight(chain, term_long(times), term_long(count))));
}

// Until the last outcome, an edge's weight counts the outcomes that take it.
static void follow_uniform(Chain *chain, const Statement *uniform, const Word *row,
                           Outcomes range) {
    WordMachine *machine = &chain->flow->machine;
    size_t first = chain->edges.count;
    for (Word i = 0; i < range.count; i++) {
        restore(machine, uniform, row);
        machine->state[uniform->target] = range.low + i;
        uint32_t to = run_on(chain, uniform);
        if (to == NO_NODE)
            return;
        while (chain->last_edges.count <= to)
            PUSH(chain->last_edges, 0);
        uint32_t *edge = &chain->last_edges.items[to];
        if (*edge < first || *edge >= chain->edges.count || chain->edges.items[*edge].to != to) {
            *edge = (uint32_t)chain->edges.count;
            PUSH(chain->edges, (Edge){to, 0});
        }
        chain->edges.items[*edge].weight++;
    }
    for (size_t i = first; i < chain->edges.count; i++)
        chain->edges.items[i].weight =
            uniform_weight(chain, chain->edges.items[i].weight, range.count);
}

static void set_integer(const WordMachine *machine, mpz_ptr integer, Word word) {
    if (word >= WORD_LIMIT)
        mpz_set(integer, mpq_numref(machine_term(machine, word)->number));
    else
        mpz_set_si(integer, word);
}

static bool word_below(const WordMachine *machine, Word a, Word b) {
    if (a < WORD_LIMIT && b < WORD_LIMIT)
        return a < b;
    return mpq_cmp(machine_term(machine, a)->number, machine_term(machine, b)->number) < 0;
}

// Sorts the last values of the intervals, and returns their number. The range's first follows them.
static size_t find_ends(Chain *chain, const Statement *uniform, Word *ends) {
    WordMachine *machine = &chain->flow->machine;
    size_t count = 0;
    Word low = machine_compute(machine, uniform->codes[1]);
    Word high = machine_compute(machine, uniform->codes[2]);
    if (!machine_require(machine, low) || !machine_require(machine, high) || machine->trouble ||
        word_below(machine, high, low))
        return 0;
    ends[count++] = high;
    for (size_t i = 0; i < uniform->thresholds.count; i++) {
        Word end = machine_compute(machine, uniform->thresholds.items[i]);
        if (!machine_require(machine, end) || machine->trouble) {
            chain->doubtful = chain->flow->statements.items[uniform->number];
            return 0;
        }
        if (word_below(machine, end, low) || !word_below(machine, end, high))
            continue;
        size_t at = count++;
        for (; at && word_below(machine, end, ends[at - 1]); at--)
            ends[at] = ends[at - 1];
        ends[at] = end;
    }
    ends[count] = low;
    return count;
}

// The last value of each interval stands for all of it.
static void follow_intervals(Chain *chain, const Statement *uniform, const Word *row) {
    WordMachine *machine = &chain->flow->machine;
    Word ends[uniform->thresholds.count + 2];
    size_t count = find_ends(chain, uniform, ends);
    if (!count)
        return;
    mpz_ptr done = chain->integers[0], size = chain->integers[1], length = chain->integers[2];
    set_integer(machine, done, ends[count]);
    mpz_sub_ui(done, done, 1);
    set_integer(machine, size, ends[count - 1]);
    mpz_sub(size, size, done);
    bool small = mpz_sizeinbase(size, 2) <= 30;
    Word *widest = &chain->places[uniform->number].widest;
    *widest = !small ? WORD_LIMIT : mpz_cmp_si(size, *widest) > 0 ? mpz_get_si(size) : *widest;
    for (size_t i = 0; i < count; i++) {
        set_integer(machine, length, ends[i]);
        mpz_sub(length, length, done);
        mpz_add(done, done, length);
        if (!mpz_sgn(length))
            continue;
        uint32_t weight = small ? uniform_weight(chain, mpz_get_si(length), mpz_get_si(size))
                                : chain_weight(chain, term_mpz(length), term_mpz(size));
        restore(machine, uniform, row);
        machine->state[uniform->target] = ends[i];
        PUSH(chain->edges, (Edge){run_on(chain, uniform), weight});
    }
}

bool expand_node(Chain *chain, uint32_t node, size_t work_left) {
    WordMachine *machine = &chain->flow->machine;
    const Statement *own = node_statement(chain, node);
    restore(machine, own, rows_at(&chain->places[own->number].rows, chain->nodes.items[node].row));
    const Statement *at =
        own->kind == WHILE ? run_straight(machine, own->number, own->branches[0]) : own;
    bool samples = at->kind == SAMPLE || at->kind == UNIFORM;
    Outcomes outcomes = samples ? outcomes_of(machine, at) : (Outcomes){0};
    size_t first = chain->edges.count;
    Word row[at->keys.count + 1];
    save(machine, at, row);
    if (!samples || (at != own && outcomes.count > MAX_INLINE_OUTCOMES))
        PUSH(chain->edges, (Edge){node_at(chain, at), 0});
    else if ((size_t)outcomes.count > work_left / OUTCOME_WORK + MAX_INLINE_OUTCOMES ||
             first + (size_t)outcomes.count > MAX_EDGES)
        return false;
    else if (at->kind == SAMPLE)
        follow_sample(chain, at, row);
    else if (at->splits)
        follow_intervals(chain, at, row);
    else
        follow_uniform(chain, at, row, outcomes);
    chain->nodes.items[node].first = (uint32_t)first;
    chain->nodes.items[node].count = (uint32_t)(chain->edges.count - first);
    for (size_t i = first; i < chain->edges.count && !machine->trouble; i++) {
        Edge edge = chain->edges.items[i];
        chain->masses.items[edge.to] +=
            chain->masses.items[node] * chain->weights.items[edge.weight].value;
    }
    return true;
}

uint32_t expand_start(Chain *chain) {
    return node_at(chain, run_straight(&chain->flow->machine, UINT32_MAX, chain->flow->entry));
}

void stop_forgetting(Chain *chain, size_t origin) {
    size_t slots = chain->flow->machine.variables.count;
    Numbers *forgets = &chain->flow->statements.items[origin / slots]->forgets;
    for (size_t i = 0; i < forgets->count; i++)
        if (forgets->items[i] == origin % slots)
            forgets->items[i] = forgets->items[--forgets->count];
}
