#include "report/junit.h"

#include "base/terminal.h"
#include "report/notation.h"

#include <string.h>

static void add_outcome(Text *xml, const char *element, const char *message) {
    text_format(xml, "<%s message=\"", element);
    add_escaped(xml, MEDIUM_HTML, formatted("%.*s", (int)strcspn(message, "\n"), message));
    text_add(xml, "\">");
    add_escaped(xml, MEDIUM_HTML, message);
    text_format(xml, "</%s>", element);
}

void junit_add(Junit *junit, const Audit *audit, bool strict) {
    Text *xml = &junit->cases, warnings = {0};
    for (size_t i = 0; i < audit->warnings.count; i++)
        text_format(&warnings, "%s\n", audit->warnings.items[i]);
    junit->tests++;
    text_add(xml, "  <testcase classname=\"phl-check\" name=\"");
    add_escaped(xml, MEDIUM_HTML, text_for_line(filing_path(audit->filing)));
    text_format(xml, "\" time=\"%.3f\">", audit->seconds);
    if (audit->verdict == CHECK_FAILED) {
        junit->errors++;
        add_outcome(xml, "error", audit->message);
    } else if (audit->message || (warnings.length && strict)) {
        junit->failures++;
        add_outcome(xml, "failure", audit->message ? audit->message : warnings.bytes);
    } else if (warnings.length && !audit->filing.certificate) {
        junit->skipped++;
        add_outcome(xml, "skipped", warnings.bytes);
    } else if (warnings.length) {
        text_add(xml, "<system-err>");
        add_escaped(xml, MEDIUM_HTML, warnings.bytes);
        text_add(xml, "</system-err>");
    }
    text_add(xml, "</testcase>\n");
    release(warnings.bytes);
}

Text junit_text(const Junit *junit) {
    Text xml = {0};
    text_format(&xml,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<testsuite name=\"phl recheck\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" "
                "skipped=\"%zu\">\n%s</testsuite>\n",
                junit->tests, junit->failures, junit->errors, junit->skipped,
                junit->cases.length ? junit->cases.bytes : "");
    return xml;
}
