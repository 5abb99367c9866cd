#include "engines/invariants/forward.h"

#include "base/attempt.h"
#include "engines/invariants/annotation.h"

enum { PATHS = 8, MAX_FACT_SIZE = 200 };

static bool is_handy(Term formula) {
    return (formula->traits & HAS_ARRAY || !(formula->traits & HAS_QUANTIFIER)) &&
           formula->size <= MAX_FACT_SIZE;
}

typedef struct {
    Annotation annotation;
    const ProgramPoint *loop; // if its invariant is wanted
    bool follows_arrays;      // whether to guess what the command leaves in arrays
    Step proof;
} InferenceTask;

static void infer(void *context) {
    InferenceTask *task = context;
    Annotation *annotation = &task->annotation;
    propose_hints(annotation);
    propose_by_analysis(annotation, !task->loop);
    if (task->follows_arrays)
        propose_progress(annotation);
    EACH_VALUE(cut, annotation->cuts)
        KEEP_IF(fact, cut->facts, fact.origin <= FROM_HINT || is_handy(fact.formula));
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

static bool has_array_hints(const Context *context, Term command) {
    return command->kind == WHILE && SOME(hint, context_hints(context, command, HINT_INVARIANT),
                                          hint.term->traits & HAS_ARRAY);
}

static Step solve(Context *context, Term pre, Term command, bool wants_invariant) {
    typedef Map Proofs[2];
    Map *known = *CONTEXT_LOCAL(context, Proofs) + wants_invariant;
    uint64_t key = (uint64_t)pre->id << 32 | command->id;
    InferenceTask task = {.proof = map_get(known, key)};
    if (task.proof)
        return task.proof;
    // Guesses about arrays can be more than the solver can bear, and must not cost the other facts.
    bool guesses =
        (pre->traits | command->traits) & HAS_ARRAY && !has_array_hints(context, command);
    for (int round = !guesses; round < 2 && !task.proof; round++) {
        task.annotation = annotation_new(context, pre, command, NULL, PATHS);
        task.loop = wants_invariant ? task.annotation.start->after : NULL;
        task.follows_arrays = round == 0;
        if (search_attempt(context, infer, &task))
            task.proof = NULL;
    }
    if (!task.proof)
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
