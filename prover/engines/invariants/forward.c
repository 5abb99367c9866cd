#include "engines/invariants/forward.h"

#include "base/attempt.h"
#include "engines/invariants/annotation.h"

enum { PATHS = 8, MAX_FACT_SIZE = 200 };

static void drop_unwieldy(ProgramPoint *place) {
    size_t kept = 0;
    for (size_t i = 0; i < place->facts.count; i++) {
        CutFact fact = place->facts.items[i];
        if (fact.origin <= FROM_HINT ||
            ((fact.formula->traits & HAS_ARRAY || !(fact.formula->traits & HAS_QUANTIFIER)) &&
             fact.formula->size <= MAX_FACT_SIZE))
            place->facts.items[kept++] = fact;
    }
    place->facts.count = kept;
}

typedef struct {
    Annotation annotation;
    const ProgramPoint *loop; // if its invariant is wanted
    Step proof;
} InferenceTask;

static void infer(void *context) {
    InferenceTask *task = context;
    Annotation *annotation = &task->annotation;
    propose_hints(annotation);
    propose_by_analysis(annotation, !task->loop);
    if ((annotation->command->traits | annotation->pre->traits) & HAS_ARRAY)
        propose_progress(annotation);
    for (size_t i = 0; i < annotation->cuts.count; i++)
        drop_unwieldy(annotation->cuts.items[i]);
    if (task->loop)
        annotation->end->facts.count = 0;
    // As a rule every candidate holds.
    task->proof = annotation_derive(annotation);
    if (!task->proof) {
        annotation_settle(annotation);
        task->proof = annotation_derive(annotation);
    }
    if (task->loop) {
        annotation_warn_of_hints(annotation);
        task->proof = task->proof ? annotation_derive_round(annotation, task->loop) : NULL;
    }
}

// With no facts at all, no side condition can fail.
static void infer_nothing(InferenceTask *task) {
    Annotation *annotation = &task->annotation;
    for (size_t i = 0; i < annotation->cuts.count; i++)
        annotation->cuts.items[i]->facts.count = 0;
    task->proof = task->loop ? annotation_derive_round(annotation, task->loop)
                             : annotation_derive(annotation);
}

static Step solve(Context *context, Term pre, Term command, bool wants_invariant) {
    typedef Map Proofs[2];
    Map *known = *CONTEXT_LOCAL(context, Proofs) + wants_invariant;
    uint64_t key = (uint64_t)pre->id << 32 | command->id;
    InferenceTask task = {.proof = map_get(known, key)};
    if (task.proof)
        return task.proof;
    task.annotation = annotation_new(context, pre, command, NULL, PATHS);
    task.loop = wants_invariant ? task.annotation.start->after : NULL;
    if (search_attempt(context, infer, &task) || !task.proof)
        infer_nothing(&task);
    map_put(known, key, task.proof);
    return task.proof;
}

Step hoare_forward(Context *context, Term pre, Term command) {
    return solve(context, pre, command, false);
}

Invariant hoare_invariant(Context *context, Term entry, Term loop) {
    Step keeps = solve(context, entry, loop, true);
    return (Invariant){keeps->claim.post, keeps};
}
