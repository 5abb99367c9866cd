#include "driver/audit.h"

#include "base/each.h"
#include "base/terminal.h"
#include "bounds.h"
#include "comment.h"
#include "driver/pool.h"
#include "failure.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

// A job exits with this plus its CheckVerdict. It sends its message, which is empty if there is
// none, and then its warnings, each with a NUL.
enum { FIRST_VERDICT_CODE = 10 };

static void audit_lone_source(Audit *audit) {
    const char *path = audit->filing.source;
    const Source *source = source_at(path);
    if (!source || source->own_theorems)
        PUSH(audit->warnings,
             formatted("%s: warning: this source has no certificate %s, %s", text_for_line(path),
                       text_for_line(certificate_beside(path)),
                       source ? "so its theorems are not proved" : "and cannot be read"));
}

static bool assumes_something(const Theorem *theorem) {
    return theorem->where != term_truth(true) || theorem->pre != term_truth(true);
}

// A change that bears on a statement is rejected before this, so what is left is only warned of.
static void note_stale_imports(Audit *audit, const Source *certified, const Source *stated) {
    for (const Input *file = stated->input.next; file; file = file->next) {
        const Input *held = certified->input.next;
        while (held && held->path != file->path)
            held = held->next;
        if (!held || strcmp(held->text.bytes, file->text.bytes) != 0)
            PUSH(audit->warnings,
                 formatted("%s: warning: this certificate is stale: it %s the imported file %s; "
                           "prove the source again",
                           text_for_line(audit->filing.certificate),
                           held ? "holds another text of" : "lacks", text_for_line(file->name)));
    }
}

// `stated` is the source beside the certificate, if there is one.
static void note_gaps(Audit *audit, const Check *check, const Source *stated) {
    const char *name = text_for_line(audit->filing.certificate);
    if (!stated)
        PUSH(audit->warnings,
             formatted("%s: warning: no source lies beside this certificate, so its statements "
                       "were compared with nothing",
                       name));
    else
        note_stale_imports(audit, check->source, stated);
    const Input *input = &(stated ? stated : check->source)->input; // the one that people read
    EACH_VALUE(comment, comment_warnings(input))
        PUSH(audit->warnings,
             formatted("%s: warning: %s", stated ? input_place(input, comment.offset) : name,
                       comment.text));
    for (size_t i = 0; i < check->source->theorems.count; i++) {
        const Theorem *theorem = &check->source->theorems.items[i];
        const Accepted *accepted = check_find(check, theorem);
        if (stated && !theorem->imported && !source_theorem(stated, theorem->name))
            PUSH(audit->warnings, formatted("%s: warning: theorem %s is not in the source %s", name,
                                            theorem->name, text_for_line(stated->input.name)));
        if (accepted && assumes_something(theorem) && !accepted->has_witness)
            PUSH(audit->warnings,
                 formatted("%s: warning: theorem %s has no witness, so it may be that nothing "
                           "satisfies its assumptions",
                           name, theorem->name));
    }
}

static Check unread(const char *path, const char *cause) {
    return (Check){.verdict = CHECK_FAILED,
                   .message =
                       formatted("phl recheck: cannot read %s: %s", text_for_line(path), cause)};
}

static Check audit_certificate(Audit *audit) {
    Filing filing = audit->filing;
    Text text = {0};
    int error = text_load(&text, filing.certificate, MAX_CERTIFICATE_BYTES);
    if (error && error != EFBIG) // which is for the checker to reject
        return unread(filing.certificate, strerror(error));
    Check check = check_whole((Submission){text, filing.certificate, filing.source, 0, false});
    if (check.verdict != CHECK_ACCEPTED)
        return check;
    const Source *stated = filing.source ? source_at(filing.source) : NULL;
    if (filing.source && !stated)
        return unread(filing.source, "phl-check accepts it, but to phl it is no source");
    if (stated)
        check_require_all(&check, stated);
    if (check.verdict == CHECK_ACCEPTED)
        note_gaps(audit, &check, stated);
    return check;
}

static int work(void *context, size_t job, int channel) {
    Audit audit = {.filing = ((const Auditor *)context)->archive.items[job]};
    Check check = {.verdict = CHECK_ACCEPTED};
    if (audit.filing.certificate)
        check = audit_certificate(&audit);
    else
        audit_lone_source(&audit);
    const char *message = check.message ? check.message : "";
    int error = write_all(channel, message, strlen(message) + 1);
    for (size_t i = 0; !error && i < audit.warnings.count; i++)
        error = write_all(channel, audit.warnings.items[i], strlen(audit.warnings.items[i]) + 1);
    return error ? EXIT_FAILURE : FIRST_VERDICT_CODE + (int)check.verdict;
}

static void finish(void *context, size_t job, Ending ending) {
    const Auditor *auditor = context;
    Audit audit = {auditor->archive.items[job], CHECK_FAILED, .seconds = ending.seconds};
    int verdict = ending.code - FIRST_VERDICT_CODE;
    if (ending.timed_out) {
        audit.message = "phl-check ran out of time; a longer --timeout may help";
    } else if (verdict != CHECK_ACCEPTED && verdict != CHECK_REJECTED && verdict != CHECK_FAILED) {
        audit.message = formatted("phl recheck: the check %s", ending_text(ending));
    } else {
        const char *said = ending.output.bytes, *end = said + ending.output.length;
        audit.verdict = (CheckVerdict)verdict;
        audit.message = *said ? said : NULL;
        for (said += strlen(said) + 1; said < end; said += strlen(said) + 1)
            PUSH(audit.warnings, said);
    }
    if (audit.filing.certificate || audit.message || audit.warnings.count)
        auditor->take(auditor->context, &audit);
    release((void *)audit.warnings.items);
}

static const char *name_of(void *context, size_t job) {
    return filing_path(((const Auditor *)context)->archive.items[job]);
}

void audit_archive(Auditor *auditor) {
    pool_run(&(Pool){auditor->archive.count, auditor->at_once, auditor->seconds, auditor, work,
                     finish, "checking", name_of});
}
