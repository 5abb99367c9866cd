#include "base/terminal.h"

#include "base/scoped.h"
#include "text.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

static volatile sig_atomic_t progress_is_shown; // static, because a signal handler reads it

int write_all(int descriptor, const char *bytes, size_t length) {
    while (length) {
        ssize_t written = write(descriptor, bytes, length);
        if (written < 0 && errno != EINTR)
            return errno;
        bytes += written < 0 ? 0 : written;
        length -= written < 0 ? 0 : (size_t)written;
    }
    return 0;
}

static bool is_terminal(int descriptor) {
    const char *kind = getenv("TERM");
    return isatty(descriptor) && !(kind && strcmp(kind, "dumb") == 0);
}

const char *coloured(int descriptor, Colour colour, const char *text) {
    const char *refusal = getenv("NO_COLOR");
    if ((refusal && *refusal) || !is_terminal(descriptor))
        return text;
    return formatted("\033[1;%dm%s\033[0m", (int)colour, text);
}

void progress_show(const char *text) {
    if (!is_terminal(STDERR_FILENO))
        return;
    struct winsize size;
    size_t width = !ioctl(STDERR_FILENO, TIOCGWINSZ, &size) && size.ws_col ? size.ws_col : 80;
    SCOPED char *line = text_for_line(text);
    size_t length = strlen(line);
    length = length < width ? length : width - 1;
    while (length && ((unsigned char)line[length] & 0xc0) == 0x80)
        length--;
    progress_is_shown = true;
    fprintf(stderr, ERASE_LINE "%.*s", (int)length, line);
}

void progress_clear(void) {
    if (progress_is_shown)
        write_all(STDERR_FILENO, ERASE_LINE, strlen(ERASE_LINE));
    progress_is_shown = false;
}
