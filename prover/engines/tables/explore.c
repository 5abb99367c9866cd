// The order in which a chain's nodes are found.
#include "algebra/normal.h"
#include "engines/tables/cells.h"
#include "engines/tables/expand.h"

static void forget_nodes(Chain *chain) {
    for (size_t i = 0; i < chain->flow->statements.count; i++) {
        StatementNodes *place = &chain->places[i];
        rows_clear(&place->rows);
        place->rows.width = i ? chain->flow->statements.items[i]->keys.count : 1;
        place->nodes.count = place->arrivals = 0;
    }
    chain->roots.count = chain->nodes.count = chain->edges.count = chain->outcomes.count = 0;
    chain->samplings.count = chain->queue.count = chain->neglected.count = 0;
    chain->masses.count = chain->queue_start = chain->rounds = 0;
    map_clear(&chain->hidden);
    chain_weight(chain, term_long(1), term_long(1));
}

// Where the start values are too many, their images may be few.
static bool list_starts(Chain *chain, Context *context, size_t limit) {
    WordMachine *machine = &chain->flow->machine;
    Term known = known_of_cells(chain->flow, &context->source->scope,
                                TERM(AND, chain->given, context->theorem->where), chain->needed);
    chain->start_folds = (Folds){0};
    if (start_list(&chain->start, context, machine, known, chain->needed, limit))
        return true;
    Term needed = term_make(ADD, chain->needed.count, chain->needed.items);
    for (size_t i = 0; i < chain->folds.variables.count; i++) {
        Term variable = chain->folds.variables.items[i];
        Term range = image_range(variable, chain->folds.images.items[i]);
        if (!range || !occurs(variable, needed))
            continue;
        Terms others = TERMS_FOR(fact, conjuncts_of(normalise(known)),
                                 occurs(variable, fact) ? term_truth(true) : fact);
        known = TERM(AND, term_collect(AND, &others), range);
        folds_add(&chain->start_folds, chain->folds, i);
        chain->changed_by_fold[machine_slot(machine, variable)] = true;
    }
    return chain->start_folds.variables.count &&
           start_list(&chain->start, context, machine, known, chain->needed, limit);
}

static bool find_roots(Chain *chain, Context *context, const Budget *budget) {
    WordMachine *machine = &chain->flow->machine;
    const Start *start = &chain->start;
    bool listed =
        list_starts(chain, context, budget->left / (NODE_WORK + chain->flow->statements.count));
    forget_nodes(chain); // only now are the keys known
    if (!listed)
        return false;
    for (uint32_t state = 0; state < start->states.count && !chain->failed; state++) {
        machine_reset(machine);
        for (size_t i = 0; i < start->variables.count; i++)
            machine->state[machine_slot(machine, start->variables.items[i])] =
                rows_at(&start->states, state)[i];
        uint32_t root = expand_start(chain);
        if (root == NO_NODE)
            break;
        PUSH(chain->roots, root);
        chain->masses.items[root] = 1;
    }
    return true;
}

// Samplings come first, so that only nodes of loops are left open.
static ChainState explore_nodes(Chain *chain, Budget *budget) {
    WordMachine *machine = &chain->flow->machine;
    Budget spare = *budget;
    size_t next_sampling = 0;
    while (!machine->trouble && !chain->failed) {
        budget_spend(budget->left ? budget : &spare, machine->work);
        machine->work = 0;
        if (next_sampling < chain->samplings.count) {
            if (!spare.left)
                return CHAIN_TOO_BIG;
            chain->blocked = !expand_node(chain, chain->samplings.items[next_sampling], spare.left);
            if (chain->blocked)
                return CHAIN_TOO_BIG;
            next_sampling++;
            continue;
        }
        chain->samplings.count = next_sampling = 0;
        if (chain->queue_start == chain->queue.count)
            return chain->neglected.count ? CHAIN_OPEN : CHAIN_CLOSED;
        if (!budget->left)
            return CHAIN_OPEN;
        if (chain->queue_start >= chain->layer_end) {
            chain->layer_end = chain->queue.count;
            chain->rounds++;
        }
        uint32_t node = chain->queue.items[chain->queue_start];
        if (chain->masses.items[node] < chain->threshold)
            PUSH(chain->neglected, node);
        else if (!chain_hides(chain, node))
            chain->blocked = !expand_node(chain, node, spare.left);
        if (chain->blocked)
            return CHAIN_TOO_BIG;
        chain->queue_start++;
    }
    return CHAIN_FAILED;
}

// Drops what is explored from the lists of the search, and gives the neglected another chance.
static void resume(Chain *chain, double threshold) {
    KEEP_IF(node, chain->samplings, chain->nodes.items[node].first == UNEXPLORED);
    Numbers waiting = chain->neglected;
    for (size_t i = chain->queue_start; i < chain->queue.count; i++)
        PUSH(waiting, chain->queue.items[i]);
    chain->neglected = (Numbers){chain->queue.items, 0, chain->queue.capacity};
    chain->queue = waiting;
    chain->queue_start = chain->layer_end = 0;
    chain->threshold = threshold;
    chain->blocked = false;
}

// Makes up for what a run lacked. False if nothing can.
static bool mend(Chain *chain, Context *context) {
    WordMachine *machine = &chain->flow->machine;
    if (machine->trouble == TROUBLE_UNSET && machine->missing < machine->variables.count) {
        PUSH(chain->needed, machine->variables.items[machine->missing]);
        return true;
    }
    chain->doubtful = NULL;
    if (machine->trouble == TROUBLE_CELL)
        return flow_track(chain->flow, &context->source->scope, machine->untracked);
    if (machine->trouble == TROUBLE_UNSET)
        stop_forgetting(chain, machine->missing);
    return machine->trouble == TROUBLE_UNSET;
}

// A variable is listed only once a run reads its start value, and a cell is tracked once it is
// read; the search then starts again.
ChainState chain_explore(Chain *chain, Context *context, double threshold, Budget *budget) {
    WordMachine *machine = &chain->flow->machine;
    while (!chain->failed) {
        chain->started = chain->started || find_roots(chain, context, budget);
        Statement *doubtful = chain->doubtful;
        chain->doubtful = NULL;
        if (!chain->started && !doubtful)
            return CHAIN_TOO_BIG;
        if (!chain->started) {
            doubtful->splits = false;
            chain->needed.count--;
            continue;
        }
        resume(chain, threshold);
        ChainState state = explore_nodes(chain, budget);
        if (!machine->trouble)
            return state;
        chain->failed = !mend(chain, context);
        chain->started = false;
    }
    return CHAIN_FAILED;
}
