// The Markov chain of a command, found by running it from each start state.
//
// A node is a statement with the values of its live variables: a loop whose guard holds, a sampling
// at which runs may meet, or the end with the value of the post.
#pragma once

#include "base/budget.h"
#include "engines/tables/folds.h"
#include "engines/tables/start.h"

// The work of exploring, and again of solving.
static inline size_t work_at(unsigned effort) {
    return effort == 0 ? 1000000 : effort == 1 ? 100000000 : 700000000;
}

// All edges of one node have the same denominator.
typedef struct {
    mpz_srcptr numerator, denominator;
    double value;
} Weight;

// A transition: the number of its target, and that of its weight.
typedef struct {
    uint32_t to, weight;
} Edge;

typedef LIST(Edge) Edges;

enum { UNEXPLORED = INT32_MAX }; // in place of a node's first edge

// A state of the chain: a statement, and a row of values there.
typedef struct {
    uint32_t statement, row;
    uint32_t first, count; // of its edges; `first` may be UNEXPLORED
} ChainNode;

// The nodes at one statement.
typedef struct {
    Rows rows;
    Numbers nodes; // by row
    size_t arrivals;
    Word widest;     // the most values that a `uniform` had
    Terms chances;   // of a sampling, as last seen
    Numbers weights; // for those chances
} StatementNodes;

// How far exploring has come.
typedef enum {
    CHAIN_CLOSED,  // every node is explored
    CHAIN_OPEN,    // some nodes of loops are not
    CHAIN_TOO_BIG, // within the budget
    CHAIN_FAILED,  // with any budget
} ChainState;

// The nodes and edges found so far, and the search for more.
typedef struct {
    Flow *flow;
    Term given;
    Folds folds;
    Code **images;         // by slot: what the node of a loop keeps of a variable, if not all of it
    bool *changed_by_fold; // by slot
    Terms needed;          // the variables whose start values were read
    Statement *doubtful;   // a `uniform` whose threshold read the last of them, perhaps in vain
    Start start;
    Folds start_folds;      // the start states are about these images
    Numbers roots;          // by start state
    StatementNodes *places; // by statement
    LIST(ChainNode) nodes;
    Edges edges;
    LIST(Weight) weights;
    Map weight_numbers;
    Terms outcomes; // the values of the post, by row of the end

    bool allows_negatives;
    bool stops_at_hit; // exploring ends at the first outcome that is not 0
    Bindings hit;      // the variables of the post there

    // The search: nodes of loops wait in `queue`, and those below `threshold` in `neglected`.
    Numbers samplings, queue, neglected;
    size_t queue_start, layer_end;
    size_t rounds;       // layers of the queue that have been begun
    LIST(double) masses; // a rough chance to reach each node
    double threshold;
    Numbers last_edges; // by node, to join the outcomes of `uniform`
    mpz_t integers[3];  // scratch
    bool started, failed;
    bool blocked; // the last search stopped at a `uniform` with too many values

    Map hidden; // nodes of loops, plus one, that only lead to the row which stands for them
} Chain;

Chain *chain_new(Context *context, Term given, Term command, Term post);

// Before the first search. False if there is nothing to fold.
bool chain_fold(Chain *chain, const Scope *scope);
Folds chain_folds(const Chain *chain); // those that have made a difference

// Goes on from where the last call stopped. Nodes that are less likely than `threshold` are left.
ChainState chain_explore(Chain *chain, Context *context, double threshold, Budget *budget);

uint32_t chain_weight(Chain *chain, Term numerator, Term denominator);

static inline const Statement *node_statement(const Chain *chain, uint32_t node) {
    return chain->flow->statements.items[chain->nodes.items[node].statement];
}

// Of the weights of its edges, which share one.
static inline mpz_srcptr node_denominator(const Chain *chain, uint32_t node) {
    return chain->weights.items[chain->edges.items[chain->nodes.items[node].first].weight]
        .denominator;
}

// A view of the chain's own array.
static inline Edges node_edges(const Chain *chain, uint32_t node) {
    ChainNode own = chain->nodes.items[node];
    return (Edges){own.count ? chain->edges.items + own.first : NULL, own.count, 0};
}

// The value of the post, or NULL if the node is not an end.
static inline Term node_outcome(const Chain *chain, uint32_t node) {
    ChainNode found = chain->nodes.items[node];
    return found.statement ? NULL : chain->outcomes.items[found.row];
}

static inline bool chain_hides(const Chain *chain, uint32_t node) {
    return chain->hidden.count && map_get(&chain->hidden, node + 1);
}

static inline bool node_is_row(const Chain *chain, uint32_t node) {
    return node_statement(chain, node)->kind == WHILE &&
           chain->nodes.items[node].first != UNEXPLORED && !chain_hides(chain, node);
}
