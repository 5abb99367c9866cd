// The theorem being proved, and the way to tell the user about the search.
//
// Each theorem is proved in a process of its own, so nothing here is ever released.
#pragma once

#include "base/each.h"
#include "source.h"

// When the user is shown a remark.
typedef enum {
    REMARK_WARNING, // always shown
    REMARK_NOTE,    // shown if the verdict is `unknown`
} RemarkKind;

typedef struct Steering Steering; // base/strategy.h
typedef struct Subgoals Subgoals; // tactics/goals.h

typedef LIST(Hint) Hints;

// All that the search for one theorem keeps.
typedef struct Context {
    const Source *source;
    const Theorem *theorem;
    // Gets each remark at once, because the process may be ended when its time is up.
    void (*remark)(RemarkKind kind, size_t offset, const char *message);
    Steering *steering;       // optional
    const Subgoals *subgoals; // engines need it
    Hints assertions;         // those that may be tried; `after` is one statement
    struct Context *outer;    // optional: the one that this was made from
    Map remarks_made;
    Map locals;
    bool numbers_explode; // the program's numbers outgrow the limits, so the search is rationed
    bool within_ration;
    unsigned rations_spent;
} Context;

// A context for another statement, on the way to this one's theorem. It remembers nothing yet.
Context *context_for(Context *context, Theorem theorem);

// The offset is a place in the source. A remark that was made before is dropped.
void context_remark(Context *context, RemarkKind kind, size_t offset, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
#define context_warn(context, ...) context_remark(context, REMARK_WARNING, __VA_ARGS__)
#define context_note(context, ...) context_remark(context, REMARK_NOTE, __VA_ARGS__)

// Like a static variable of that type, but one for each context: a pointer to it, zeroed at first.
// Each use of the macro has its own, which is told by its place in the source.
#define CONTEXT_LOCAL(context, Type)                                                               \
    ((Type *)context_local(context, SOURCE_PLACE(__LINE__), sizeof(Type)))
#define SOURCE_PLACE(line) __FILE__ ":" QUOTED(line)
#define QUOTED(text) #text
void *context_local(Context *context, const char *place, size_t size);

// The place of a loop, or else that of the theorem.
size_t context_place(const Context *context, Term loop);

Hints context_hints(const Context *context, Term loop, HintKind kind);
