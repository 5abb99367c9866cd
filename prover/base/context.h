// The theorem being proved, and the way to tell the user about the search.
//
// Each theorem is proved in a process of its own, so nothing here is ever released.
#pragma once

#include "source.h"

typedef enum {
    REMARK_WARNING, // always shown
    REMARK_NOTE,    // shown if the verdict is `unknown`
} RemarkKind;

typedef struct {
    const Source *source;
    const Theorem *theorem;
    // Gets each remark at once, because the process may be ended when its time is up.
    void (*remark)(RemarkKind kind, size_t offset, const char *message);
    Map remarks_made;
    Map memories;
    bool numbers_explode; // the program's numbers outgrow the limits, so the search is rationed
    bool within_ration;
    unsigned rations_spent;
} Context;

// The offset is a place in the source. A remark that was made before is dropped.
void context_remark(Context *context, RemarkKind kind, size_t offset, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

// What a module keeps for this theorem: `size` bytes, zeroed at first. `owner` is the address of
// any of the module's static objects.
void *context_memory(Context *context, const void *owner, size_t size);

// The place of a loop, or else that of the theorem.
size_t context_place(const Context *context, Term loop);

typedef LIST(Hint) Hints;
Hints context_hints(const Context *context, Term loop, HintKind kind);
