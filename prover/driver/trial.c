#include "driver/trial.h"

#include "base/attempt.h"
#include "base/each.h"
#include "base/process.h"
#include "base/terminal.h"
#include "base/wording.h"
#include "comment.h"
#include "driver/certificate/certificate.h"
#include "driver/pool.h"
#include "logic/witness/disproof.h"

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
    MESSAGE_EVIDENCE, // one after the verdict replaces one before it
    MESSAGE_VERDICT,
} MessageKind;

// Text of that length follows, and a NUL. `number` is an offset in the source, a verdict or a Keep.
typedef struct {
    size_t kind, number, length;
} Header;

typedef struct {
    const Outline *outline;
    Trials trials;
    Allowance allowance;
    Wording wording;
    LIST(Trial *) wave; // those that are being tried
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
    const Trial *trial;
    Context context;
} TheoremTask;

static Term number_of(const char *fraction) {
    SCOPED_MPQ(number);
    mpq_set_str(number, fraction, 10);
    return term_number(number);
}

static Lemmas proved_lemmas(Context *context, const Trial *trial) {
    Lemmas lemmas = {0};
    for (size_t i = 0; i < trial->lemmas.count; i++) {
        const Citation *citation = &trial->theorem->citations.items[i];
        Terms values = TERMS_FOR(value, trial->lemmas.items[i]->values, number_of(value));
        if (trial->lemmas.items[i]->verdict == VERDICT_PROVED)
            PUSH(lemmas, lemma_of(context->source, citation, values));
        else
            context_remark(context, REMARK_WARNING, citation->offset,
                           "'%s' is not proved, so it is not used", citation->name);
    }
    return lemmas;
}

static void send_lines(Names lines) {
    EACH_VALUE(line, lines)
        send(MESSAGE_LINE, 0, line);
}

static void send_proof(TheoremTask *task, const Result *result) {
    const Theorem *theorem = task->trial->theorem;
    send(MESSAGE_EVIDENCE, theorem->denied ? KEEP_OPPOSITE : KEEP_THEOREM,
         certificate_entry(task->outline, theorem, result).bytes);
    EACH_VALUE(value, result->values)
        send(MESSAGE_VALUE, 0, mpq_get_str(NULL, 10, value->number));
    Theorem shown = *theorem;
    shown.post = result->values.count ? wording_games(&task->context, shown.post) : shown.post;
    send_lines(task->wording.value_lines(&shown, result->values));
    if (theorem->denied)
        send(MESSAGE_LINE, 0, "the statement has a proof, so there is no counterexample");
    send(MESSAGE_VERDICT, theorem->denied ? VERDICT_REFUTED : VERDICT_PROVED, "");
}

// A theorem is refuted at once, so that it stays so if the time runs out before there is a
// disproof.
static void send_refutation(TheoremTask *task, const Result *result) {
    const Theorem *theorem = task->trial->theorem;
    const Counterexample *example = result->counterexample;
    Counterexample shown = *example;
    shown.sides = (Bindings){0};
    EACH_VALUE(side, example->sides)
        PUSH(shown.sides, (Binding){wording_games(&task->context, side.name), side.value});
    send(MESSAGE_COUNTEREXAMPLE, 0, task->wording.counterexample_json(&shown));
    send_lines(task->wording.counterexample_lines(&shown, theorem->probabilistic));
    if (theorem->denied) {
        send(MESSAGE_NOTE, theorem->start,
             "a counterexample was found, but no derivation for it that phl-check could confirm; "
             "'theorem' in the place of 'disprove' shows it");
    } else {
        if (result->roots.count)
            send(MESSAGE_EVIDENCE, KEEP_ASSUMPTIONS,
                 lemmas_entry(task->outline, theorem, result->roots).bytes);
        send(MESSAGE_VERDICT, VERDICT_REFUTED, "");
    }
    Result disproof = {.witness = disproof_of(&task->context, example)};
    if (disproof.witness)
        send(MESSAGE_EVIDENCE, theorem->denied ? KEEP_THEOREM : KEEP_OPPOSITE,
             certificate_entry(task->outline, theorem, &disproof).bytes);
    if (theorem->denied)
        send(MESSAGE_VERDICT, disproof.witness ? VERDICT_PROVED : VERDICT_UNKNOWN, "");
}

static void prove_and_send(void *argument) {
    TheoremTask *task = argument;
    Result result = prove_theorem(&task->context, proved_lemmas(&task->context, task->trial));
    switch (result.verdict) {
    case VERDICT_PROVED: send_proof(task, &result); break;
    case VERDICT_REFUTED: send_refutation(task, &result); break;
    case VERDICT_UNKNOWN: send(MESSAGE_VERDICT, VERDICT_UNKNOWN, ""); break;
    }
}

static int work(void *context, size_t job, int channel) {
    const Session *session = context;
    const Trial *trial = session->wave.items[job];
    TheoremTask task = {session->outline,
                        session->wording,
                        trial,
                        {session->outline->source, trial->theorem, .remark = send_remark}};
    channel_to_parent = channel;
    dup2(STDERR_FILENO, STDOUT_FILENO); // what a library prints must not spoil the JSON
    Steering steering = session->allowance.steering;
    task.context.steering = &steering;
    terms_freeze();
    memory_configure(session->allowance.bytes, send_exhaustion);
    size_t threads = session->allowance.at_once / session->wave.count;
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
    if (map_mark(&session->warnings_shown, key))
        fprintf(stderr, "%s\n",
                input_message(&session->outline->source->input, offset, "warning", text));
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
    case MESSAGE_VALUE: PUSH(trial->values, formatted("%s", text)); break; // later jobs read it
    case MESSAGE_COUNTEREXAMPLE: trial->counterexample_json = text; break;
    case MESSAGE_EVIDENCE:
        trial->fallback = trial->evidence;
        trial->evidence = (Evidence){{text, header.length, 0}, (Keep)header.number};
        break;
    case MESSAGE_VERDICT: trial->verdict = (Verdict)header.number; break;
    }
}

static void finish(void *context, size_t job, Ending ending) {
    Session *session = context;
    Trial *trial = session->wave.items[job];
    trial->verdict = VERDICT_UNKNOWN;
    trial->seconds = ending.seconds;
    Header header = {0};
    bool has_verdict = false;
    for (size_t at = 0; ending.output.length - at >= sizeof header; at += header.length + 1) {
        memcpy(&header, ending.output.bytes + at, sizeof header);
        at += sizeof header;
        if (ending.output.length - at <= header.length)
            break; // the process was ended within this message
        take_message(session, trial, header, ending.output.bytes + at);
        has_verdict |= header.kind == MESSAGE_VERDICT;
    }
    if (has_verdict)
        return;
    trial->evidence = (Evidence){0};
    if (trial->problem)
        return;
    trial->problem = ending.timed_out
                         ? formatted("the time of %g s ran out; a longer --timeout may help",
                                     session->allowance.seconds)
                         : formatted("internal error: the search %s", ending_text(ending));
}

static const char *name_of(void *context, size_t job) {
    return ((const Session *)context)->wave.items[job]->theorem->name;
}

// Each goes to the first theorem that ends after it, or to the last.
static void warn_of_comments(Session *session) {
    Trials trials = session->trials;
    EACH_VALUE(warning, comment_warnings(&session->outline->source->input)) {
        size_t at = 0;
        while (at + 1 < trials.count && trials.items[at].theorem->end < warning.offset)
            at++;
        show_warning(session, warning.offset, warning.text);
        PUSH(trials.items[at].warnings, placed(session, warning.offset, warning.text));
    }
}

void trials_run(const Outline *outline, Trials trials, Allowance allowance, Wording wording) {
    Session session = {outline, trials, allowance, wording, {0}, {0}};
    warn_of_comments(&session);
    for (size_t depth = 0; !depth || session.wave.count; depth++) {
        session.wave.count = 0;
        EACH(trial, trials)
            if (trial->depth == depth)
                PUSH(session.wave, trial);
        pool_run(&(Pool){session.wave.count, allowance.at_once, allowance.seconds, &session, work,
                         finish, "proving", name_of});
    }
}
