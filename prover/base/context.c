#include "base/context.h"

Context *context_for(Context *context, Theorem theorem) {
    Theorem *lasting = ALLOCATED(theorem);
    return ALLOCATED((Context){.source = context->source,
                               .theorem = lasting,
                               .remark = context->remark,
                               .steering = context->steering,
                               .subgoals = context->subgoals,
                               .assertions = context->assertions,
                               .outer = context,
                               .numbers_explode = context->numbers_explode});
}

void context_remark(Context *context, RemarkKind kind, size_t offset, const char *format, ...) {
    SCOPED Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    const char *text = name_intern(message.bytes, message.length);
    uint64_t key = hash_mix(NAME_KEY(text), offset) | 1;
    if (!context->remark)
        return;
    while (context->outer)
        context = context->outer;
    if (map_mark(&context->remarks_made, key))
        context->remark(kind, offset, text);
}

void *context_local(Context *context, const char *place, size_t size) {
    return REMEMBERED(&context->locals, (uintptr_t)place, allocate(1, size));
}

// Equal loops are one term wherever they stand. The hints of other theorems are out of sight, and
// the nearest comes first.
Hints context_hints(const Context *context, Term loop, HintKind kind) {
    Hints found = {0};
    for (size_t i = context->theorem->hints_end; i-- > 0;) {
        Hint hint = context->source->hints.items[i];
        if (hint.loop == loop && hint.kind == kind &&
            (!hint.theorem || hint.theorem == context->theorem->name))
            PUSH(found, hint);
    }
    return found;
}

size_t context_place(const Context *context, Term loop) {
    Hints places = context_hints(context, loop, HINT_NONE);
    return places.count ? places.items[0].offset : context->theorem->start;
}
