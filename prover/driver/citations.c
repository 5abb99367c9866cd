#include "driver/citations.h"

#include "base/each.h"
#include "driver/certificate/certificate.h"

static size_t position_of(const Source *source, const char *name) {
    return (size_t)(source_theorem(source, name) - source->theorems.items);
}

// A theorem cites only earlier ones.
Trials trials_for(const Source *source, const Theorem *only) {
    size_t count = source->theorems.count;
    SCOPED bool *wanted = allocate(count, sizeof *wanted);
    for (size_t i = count; i--;) {
        const Theorem *theorem = &source->theorems.items[i];
        wanted[i] |= only ? theorem == only : !theorem->imported;
        EACH_VALUE(citation, theorem->citations)
            wanted[position_of(source, citation.name)] |= wanted[i];
    }
    Trials trials = {allocate(count, sizeof(Trial)), 0, count};
    SCOPED Trial **by_position = allocate(count, sizeof(Trial *));
    for (size_t i = 0; i < count; i++) {
        if (!wanted[i])
            continue;
        Trial *trial = by_position[i] = &trials.items[trials.count++];
        trial->theorem = &source->theorems.items[i];
        EACH_VALUE(citation, trial->theorem->citations) {
            Trial *lemma = by_position[position_of(source, citation.name)];
            PUSH(trial->lemmas, lemma);
            trial->depth = trial->depth > lemma->depth ? trial->depth : lemma->depth + 1;
        }
    }
    return trials;
}

Text trials_certificate(const Outline *outline, Trial *const *trials, size_t count) {
    const Source *source = outline->source;
    const Theorem *first = source->theorems.items, *spare = NULL;
    SCOPED const Trial **chosen = allocate(source->theorems.count, sizeof(Trial *));
    for (size_t i = 0; i < count; i++)
        chosen[trials[i]->theorem - first] = trials[i];
    bool has_own = false;
    for (size_t i = source->theorems.count; i--;) {
        spare = first[i].imported ? spare : &first[i];
        if (!chosen[i])
            continue;
        has_own |= !first[i].imported;
        EACH_VALUE(lemma, chosen[i]->lemmas)
            if (lemma->evidence.keep == KEEP_THEOREM)
                chosen[lemma->theorem - first] = lemma;
    }
    Trial filler = {.evidence.keep = KEEP_ASSUMPTIONS};
    if (!has_own) { // which a certificate must have
        filler.evidence.entry = lemmas_entry(outline, spare, NO_STEPS);
        chosen[spare - first] = &filler;
    }
    SCOPED Keep *kept = allocate(source->theorems.count, sizeof *kept);
    SCOPED LIST(Text) entries = {0};
    for (size_t i = 0; i < source->theorems.count; i++) {
        if (chosen[i]) {
            kept[i] = chosen[i]->evidence.keep;
            PUSH(entries, chosen[i]->evidence.entry);
        }
    }
    return certificate_of(outline_excerpt(outline, kept), entries.count, entries.items);
}
