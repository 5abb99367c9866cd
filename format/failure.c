#include "failure.h"

#include "bounds.h"
#include "text.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf *innermost;
static char *last_message;
static FailureKind last_kind;

char *attempt(void (*work)(void *), void *context) {
    jmp_buf here;
    jmp_buf *outer = innermost;
    innermost = &here;
    if (setjmp(here)) {
        innermost = outer;
        return last_message;
    }
    work(context);
    innermost = outer;
    return NULL;
}

FailureKind last_failure(void) {
    return last_kind;
}

void fail_as(FailureKind kind, const char *format, ...) {
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    last_message = message.bytes;
    last_kind = kind;
    if (innermost)
        longjmp(*innermost, 1);
    fprintf(stderr, "internal error: %s\n", last_message);
    abort();
}

bool run_on_deep_stack(void *(*work)(void *), void *context) {
    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes))
        return false;
    bool ran = !pthread_attr_setstacksize(&attributes, STACK_BYTES) &&
               !pthread_create(&thread, &attributes, work, context) && !pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    return ran;
}
