// A command as a graph of statements, with the variables that can still matter at each.
#pragma once

#include "term.h"

// What makes a variable live.
typedef enum {
    LIVE_IF_OBSERVED, // its value can reach an observed one, or decide whether the run ends
    // The same, with parameters as variables too. Weights that are no literals are always read.
    LIVE_WITH_PARAMETERS,
    LIVE_IF_READ, // some path reads it before writing it, for whatever purpose
} Liveness;

// The point before a command that is no sequence, or else the end.
typedef struct Vertex {
    Term command;             // NULL at the end
    Term rest;                // this command with those after it in its block
    struct Vertex *sibling;   // the next in the block, or NULL
    struct Vertex *next;      // where a run goes on
    struct Vertex *blocks[2]; // the branches of `if`, or the body of a loop
    size_t number;            // its position in `vertices`
    size_t target;            // the slot that a write sets
    LIST(size_t) reads;       // slots, other than those that its blocks read
    bool matters;             // false if running it changes nothing that is live, and surely ends
    uint64_t *live;           // before it, a bit for each slot
} Vertex;

// The graph owns its vertices.
typedef struct {
    Terms variables;         // by slot
    Map slots;               // from a variable's id to a size_t
    LIST(Vertex *) vertices; // each comes after those that it holds, and those that follow it
    Vertex *entry, *end;
    Liveness liveness;
    bool observes_all;
} Graph;

// `first` get the first slots. The `observed` variables are read at the end, or all if it is NULL.
Graph graph_new(Term command, Terms first, const Terms *observed, Liveness liveness);
void graph_release(Graph *graph);

bool variable_is_live(const Graph *graph, const Vertex *vertex, Term variable);

static inline bool slot_is_live(const Vertex *vertex, size_t slot) {
    return vertex->live[slot / 64] >> slot % 64 & 1;
}
