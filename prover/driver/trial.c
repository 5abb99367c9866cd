#include "driver/trial.h"

#include "base/attempt.h"
#include "base/process.h"
#include "base/terminal.h"
#include "comment.h"
#include "driver/certificate/certificate.h"
#include "driver/pool.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum {
    MESSAGE_WARNING,
    MESSAGE_NOTE,
    MESSAGE_PROBLEM,
    MESSAGE_LINE,
    MESSAGE_VALUE,
    MESSAGE_COUNTEREXAMPLE,
    MESSAGE_DERIVATION,
    MESSAGE_VERDICT, // the last
} MessageKind;

// Text of that length follows, and a NUL. `number` is an offset in the source, or a verdict.
typedef struct {
    size_t kind, number, length;
} Header;

typedef struct {
    const Outline *outline;
    Trials trials;
    Allowance allowance;
    Wording wording;
    Map warnings_shown;
} Session;

static int channel_to_parent; // for `send_exhaustion`, which gets no argument

static void send(MessageKind kind, size_t number, const char *text) {
    Header header = {kind, number, strlen(text)};
    if (write_all(channel_to_parent, (const char *)&header, sizeof header) ||
        write_all(channel_to_parent, text, header.length + 1))
        _exit(EXIT_FAILURE);
}

static void send_remark(RemarkKind kind, size_t offset, const char *message) {
    send(kind == REMARK_WARNING ? MESSAGE_WARNING : MESSAGE_NOTE, offset, message);
}

static void send_exhaustion(void) {
    send(MESSAGE_PROBLEM, 0, "the search ran out of memory; a larger --max-memory may help");
    _exit(EXIT_FAILURE);
}

typedef struct {
    const Outline *outline;
    Wording wording;
    Context context;
} TheoremTask;

static void prove_and_send(void *argument) {
    TheoremTask *task = argument;
    const Theorem *theorem = task->context.theorem;
    Result result = prove_theorem(&task->context);
    Names lines = {0};
    if (result.verdict == VERDICT_PROVED) {
        send(MESSAGE_DERIVATION, 0, certificate_entry(task->outline, theorem, &result).bytes);
        for (size_t i = 0; i < result.values.count; i++)
            send(MESSAGE_VALUE, 0, mpq_get_str(NULL, 10, result.values.items[i]->number));
        lines = task->wording.value_lines(theorem, result.values);
    } else if (result.verdict == VERDICT_REFUTED && result.counterexample) {
        if (result.roots.count)
            send(MESSAGE_DERIVATION, 0, lemmas_entry(task->outline, theorem, result.roots).bytes);
        send(MESSAGE_COUNTEREXAMPLE, 0, task->wording.counterexample_json(result.counterexample));
        lines = task->wording.counterexample_lines(result.counterexample, theorem->probabilistic);
    }
    for (size_t i = 0; i < lines.count; i++)
        send(MESSAGE_LINE, 0, lines.items[i]);
    send(MESSAGE_VERDICT, result.verdict, "");
}

static int work(void *context, size_t job, int channel) {
    const Session *session = context;
    TheoremTask task = {
        session->outline,
        session->wording,
        {session->outline->source, session->trials.items[job].theorem, .remark = send_remark}};
    channel_to_parent = channel;
    dup2(STDERR_FILENO, STDOUT_FILENO); // what a library prints must not spoil the JSON
    Steering steering = session->allowance.steering;
    task.context.steering = &steering;
    terms_freeze();
    memory_configure(session->allowance.bytes, send_exhaustion);
    size_t threads = session->allowance.at_once / session->trials.count;
    this_process.threads = threads ? threads : 1;
    const char *problem = search_attempt(&task.context, prove_and_send, &task);
    if (problem)
        send(MESSAGE_PROBLEM, 0, formatted("the search was given up: %s", problem));
    fflush(stdout);
    return problem ? EXIT_FAILURE : EXIT_SUCCESS;
}

// Theorems that share a program share its warnings, which are shown once.
static void show_warning(Session *session, size_t offset, const char *text) {
    uint64_t key = hash_mix(NAME_KEY(name_intern(text, strlen(text))), offset) | 1;
    if (!map_get(&session->warnings_shown, key))
        fprintf(stderr, "%s\n",
                input_message(&session->outline->source->input, offset, "warning", text));
    map_put(&session->warnings_shown, key, text);
}

static char *placed(const Session *session, size_t offset, const char *text) {
    return formatted("%s: %s", input_place(&session->outline->source->input, offset), text);
}

// A note gives its cause, and details after a `;`. Newer details replace the older.
static void add_note(Trial *trial, const char *note, const char *message) {
    size_t length = strlen(note) - strlen(message + strcspn(message, ";"));
    for (size_t i = 0; note[length] && i < trial->notes.count; i++)
        if (strncmp(trial->notes.items[i], note, length + 1) == 0) {
            trial->notes.items[i] = note;
            return;
        }
    PUSH(trial->notes, note);
}

static void take_message(Session *session, Trial *trial, Header header, char *text) {
    switch ((MessageKind)header.kind) {
    case MESSAGE_WARNING:
        show_warning(session, header.number, text);
        PUSH(trial->warnings, placed(session, header.number, text));
        break;
    case MESSAGE_NOTE: add_note(trial, placed(session, header.number, text), text); break;
    case MESSAGE_PROBLEM: trial->problem = text; break;
    case MESSAGE_LINE: PUSH(trial->lines, text); break;
    case MESSAGE_VALUE: PUSH(trial->values, text); break;
    case MESSAGE_COUNTEREXAMPLE: trial->counterexample_json = text; break;
    case MESSAGE_DERIVATION: trial->derivation = (Text){text, header.length, 0}; break;
    case MESSAGE_VERDICT: trial->verdict = (Verdict)header.number; break;
    }
}

static void finish(void *context, size_t job, Ending ending) {
    Session *session = context;
    Trial *trial = &session->trials.items[job];
    trial->verdict = VERDICT_UNKNOWN;
    trial->seconds = ending.seconds;
    Header header = {0};
    for (size_t at = 0; ending.output.length - at >= sizeof header; at += header.length + 1) {
        memcpy(&header, ending.output.bytes + at, sizeof header);
        at += sizeof header;
        if (ending.output.length - at <= header.length)
            break; // the process was ended within this message
        take_message(session, trial, header, ending.output.bytes + at);
    }
    if (header.kind == MESSAGE_VERDICT)
        return;
    trial->derivation = (Text){0};
    if (trial->problem)
        return;
    trial->problem = ending.timed_out
                         ? formatted("the time of %g s ran out; a longer --timeout may help",
                                     session->allowance.seconds)
                         : formatted("internal error: the search %s", ending_text(ending));
}

static const char *name_of(void *context, size_t job) {
    return ((const Session *)context)->trials.items[job].theorem->name;
}

// Each goes to the first theorem that ends after it, or to the last.
static void warn_of_comments(Session *session) {
    Warnings warnings = comment_warnings(&session->outline->source->input);
    Trials trials = session->trials;
    for (size_t i = 0, at = 0; i < warnings.count && trials.count; i++) {
        Warning warning = warnings.items[i];
        while (at + 1 < trials.count && trials.items[at].theorem->end < warning.offset)
            at++;
        show_warning(session, warning.offset, warning.text);
        PUSH(trials.items[at].warnings, placed(session, warning.offset, warning.text));
    }
}

void trials_run(const Outline *outline, Trials trials, Allowance allowance, Wording wording) {
    Session session = {outline, trials, allowance, wording, {0}};
    warn_of_comments(&session);
    pool_run(&(Pool){trials.count, allowance.at_once, allowance.seconds, &session, work, finish,
                     "proving", name_of});
}
