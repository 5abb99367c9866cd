// A program with assertions at its cuts: the start, the end, each loop's guard, and enough other
// points that few paths lead from one cut to the next.
//
// Assertions begin as candidates from any source. `annotation_settle` drops those that are not
// proved from the others, and `annotation_derive` turns what is left into a derivation.
#pragma once

#include "base/bindings.h"
#include "engines/invariants/knowledge.h"
#include "program/graph.h"
#include "tactics/wp/wp.h"

// The earlier an origin stands here, the more a fact of it is worth keeping in a proof.
typedef enum {
    FROM_STATEMENT, // the theorem's own assertions
    FROM_ASSERTION, // an `assert`, which may belong to an equal command elsewhere
    FROM_HINT,      // the user's hints
    FROM_ANALYSIS,  // the forward analysis of ranges
    FROM_GOAL,      // the postcondition, carried backwards
    FROM_GUESS,     // runs, templates and unrollings
} Origin;

// A point of the program.
typedef struct ProgramPoint ProgramPoint;

// A candidate for one conjunct of the assertion at a cut.
typedef struct {
    Term formula, normal;
    Origin origin;
    size_t offset; // of a hint
    bool dropped;
    bool on_entry;              // it was dropped on a path from outside its loop
    const ProgramPoint *source; // the cut at which that path starts
    const Bindings *failure;    // optional: a state there from which it fails
} CutFact;

typedef LIST(ProgramPoint *) ProgramPoints;

// The point before a command that is no sequence, or else the start or the end.
struct ProgramPoint {
    Term command;
    const Vertex *vertex;
    ProgramPoint *blocks[2]; // the first places of a loop's body, or of branches that hold cuts
    ProgramPoint *next;      // in the same block, or NULL
    ProgramPoint *after;     // where control goes when the command is done
    size_t number, end;      // in the order of the text; `end` is past those within the command
    bool is_cut;
    LIST(CutFact) facts;
    AbstractState known; // of a loop, once it has been analysed
};

// The paths that leave a cut under one guard, up to the cuts where they arrive.
typedef struct {
    ProgramPoint *source, *first;
    Term guard;
    ProgramPoints targets;
    bool settled;
} Segment;

// A triple, with its cuts and their candidates.
typedef struct {
    Context *context;
    Calculus calculus;
    Term pre, command, post; // `post` is NULL if any will do
    Graph graph;
    ProgramPoint *start, *end;
    ProgramPoints cuts; // in the order of the text
    LIST(Segment) segments;
    unsigned effort; // of the solver
} Annotation;

// A cut is put where more than `paths` have gathered. Only the start and the end have facts yet.
Annotation annotation_new(Context *context, Term pre, Term command, Term post, size_t paths);

bool place_is_loop(const ProgramPoint *place);
void place_propose(ProgramPoint *place, Term formula,
                   Origin origin);            // each conjunct, unless it is known
Terms place_facts(const ProgramPoint *place); // those that are not dropped
Term place_assertion(const ProgramPoint *place);

// Whether some path from the place reads the variable before it writes it, or the end may read it.
bool place_reads(const Annotation *annotation, const ProgramPoint *place, Term variable);

// The weakest condition for `formula` to hold whenever the segment arrives at `target`, or NULL.
Term segment_demand(Annotation *annotation, const Segment *segment, const ProgramPoint *target,
                    Term formula);

// Sources of candidates.
void propose_hints(Annotation *annotation);
void propose_by_analysis(Annotation *annotation, bool relates_exits);
void propose_from_goal(Annotation *annotation);
// For arrays, quantifiers and sums: forwards from what loops do, and backwards from the goal.
void propose_progress(Annotation *annotation);
void propose_up_to_frontiers(Annotation *annotation, bool cuts); // or else the goals whole
void propose_partial_goals(Annotation *annotation);
void propose_from_runs(Annotation *annotation, unsigned effort);
bool propose_visits(Annotation *annotation, size_t limit); // false if there are more visits
// After `annotation_settle` has failed: an inequality at each loop that gives one more part of
// `post`. False if none is found.
bool propose_by_synthesis(Annotation *annotation, unsigned effort);
void propose_unrollings(Annotation *annotation, size_t rounds);

// Gives dropped facts another chance, and drops until each follows. False if one of `post` is lost.
bool annotation_settle(Annotation *annotation);
// Drops facts that `post` does not need, if they are few enough to try.
void annotation_trim(Annotation *annotation);
void annotation_warn_of_hints(Annotation *annotation);
void annotation_note_failure(Annotation *annotation);

// {pre} command {the assertion at the end}, or NULL.
Step annotation_derive(Annotation *annotation);
// {invariant and B} C {invariant}, or NULL.
Step annotation_derive_round(Annotation *annotation, const ProgramPoint *loop);
