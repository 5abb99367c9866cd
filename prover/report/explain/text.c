// The report as plain text.
#include "base/each.h"
#include "report/explain/report.h"
#include "report/notation.h"

enum { LABEL_WIDTH = 13 };

static void add_content(Text *out, const char *formula, const char *remark) {
    if (formula)
        add_formula(out, MEDIUM_TEXT, formula, NULL);
    text_add(out, formula && remark ? "   " : "");
    if (remark)
        add_escaped(out, MEDIUM_TEXT, remark);
    text_add(out, "\n");
}

static void add_rows(Text *out, ReportRows rows, const char *margin) {
    EACH_VALUE(row, rows) {
        text_format(out, "%s%-*s", margin, LABEL_WIDTH, row.label ? row.label : "");
        add_content(out, row.formula, row.remark);
    }
}

static void add_item(Text *out, const Item *item, const char *margin, const char *branch,
                     const char *below) {
    text_format(out, "%s%s", margin, item->kind == ITEM_EQUATION ? "│  " : branch);
    if (item->step && item->kind != ITEM_EQUATION) {
        text_format(out, "%s (", item->step->rule);
        add_escaped(out, MEDIUM_TEXT, item->step->name);
        text_add(out, ")  ");
    }
    const char *remark = item->remark;
    if (item->step && item->kind == ITEM_EQUATION)
        remark = formatted("by %s (%s)", item->step->rule, item->step->name);
    add_content(out, item->formula, remark && item->formula ? formatted("[%s]", remark) : remark);
    char *inner = formatted("%s%s", margin, item->kind == ITEM_EQUATION ? "│    " : below);
    for (size_t i = 0; i < item->children.count; i++) {
        bool last = i + 1 == item->children.count;
        add_item(out, item->children.items[i], inner, last ? "└─ " : "├─ ", last ? "   " : "│  ");
    }
}

static void add_listing(Text *out, const Listing *listing) {
    text_format(out, "\nAnnotated program%s%s\n", listing->caption ? ". " : "",
                listing->caption ? listing->caption : "");
    EACH_VALUE(line, listing->lines) {
        text_format(out, "%*s", (int)(2 * line.depth + (line.is_assertion ? 6 : 2)), "");
        add_content(out, line.formula, NULL);
    }
}

static void add_chapter(Text *out, const Chapter *chapter) {
    text_format(out, "\n══ Proof of %s\n\nDerivation\n", chapter->name);
    for (size_t i = 0; i < chapter->trees.count; i++)
        add_item(out, chapter->trees.items[i], "  ", "", "");
    for (size_t i = 0; i < chapter->listings.count; i++)
        add_listing(out, &chapter->listings.items[i]);
    text_add(out, chapter->names.count ? "\nNames\n" : "");
    for (size_t i = 0; i < chapter->names.count; i++) {
        text_add(out, "  ");
        add_content(out, chapter->names.items[i].formula, chapter->names.items[i].remark);
    }
    EACH(table, chapter->tables) {
        text_add(out, table == chapter->tables.items ? "\nTables\n" : "\n");
        add_rows(out, table->description, "  ");
        for (size_t j = 0; j < table->first_rows.count; j++) {
            text_format(out, "  %-*s", LABEL_WIDTH, j ? "" : "Rows");
            add_content(out, NULL, table->first_rows.items[j]);
        }
    }
}

Text report_text(const Report *report) {
    Text out = {0};
    add_rows(&out, report->summary, "");
    EACH(chapter, report->chapters) {
        text_format(&out, "\nTheorem %s (%s)\n", chapter->name, chapter->logic);
        add_rows(&out, chapter->summary, "  ");
    }
    for (size_t i = 0; i < report->chapters.count; i++)
        add_chapter(&out, &report->chapters.items[i]);
    return out;
}
