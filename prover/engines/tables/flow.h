// A command as a graph of compiled statements, with the variables that can matter at each.
#pragma once

#include "engines/tables/machine.h"
#include "program/graph.h"

// A node of the graph of a command.
typedef struct Statement {
    Kind kind;    // of a command that is no sequence; NUMBER for the end, where the post is read
    Term command; // the post at the end
    Term rest;    // this command with those after it in its block
    struct Statement *sibling;     // the next in the block, or NULL
    struct Statement *next;        // where a run goes on
    struct Statement *branches[2]; // the blocks of `if`, or the body of a loop
    uint32_t number;               // its position in `statements`
    uint32_t target;               // the slot that is assigned
    Code **codes;                  // by argument of the command
    bool matters;                  // false if running it changes nothing that is live
    const Vertex *vertex;          // with the same slots
    Numbers keys;                  // the live slots, for a sampling or a loop
    // For a loop: variables that it sets and never reads. Their old values would multiply its
    // states, so they lose them on entry, until a run shows that one is needed.
    Numbers forgets;
    // For a `uniform`: all values up to a threshold and above the one before lead to the same runs.
    bool splits;
    LIST(Code *) thresholds;
    bool sees_split; // the value of such a `uniform` is still live before it
} Statement;

// The graph of a command, and the machine that runs it.
typedef struct {
    WordMachine machine;
    LIST(Statement *) statements;
    Statement *entry, *end;
    size_t loops;
} Flow;

// The variables of `mentioned` get slots too.
Flow *flow_new(Term command, Term post, Term mentioned);

bool has_keys(const Statement *statement);
bool is_live(const Statement *statement, uint32_t slot); // not for the slot of a cell
