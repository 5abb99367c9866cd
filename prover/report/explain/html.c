// The report as one page that needs no other file.
#include "report/explain/report.h"

#include "base/each.h"
#include "report/notation.h"

// CMake makes these from page.css and page.js.
static const char style[] = {
#include "page.css.inc"
};
static const char script[] = {
#include "page.js.inc"
};

enum { UNFOLDED_ITEMS = 60, UNFOLDED_PROOFS = 20, UNFOLDED_NAMES = 8 };

typedef struct {
    Text out;
    size_t chapter;
    Map links;    // from a name to its anchor
    Map anchored; // the numbers of the steps that the chapter shows
    size_t items;
} Page;

static void add_wrapped(Page *page, const char *before, const char *text, const char *after) {
    text_add(&page->out, before);
    add_escaped(&page->out, MEDIUM_HTML, text);
    text_add(&page->out, after);
}

static void add_content(Page *page, const char *formula, const char *remark) {
    if (formula) {
        text_add(&page->out, "<span class=\"math\">");
        add_formula(&page->out, MEDIUM_HTML, formula, &page->links);
        text_add(&page->out, "</span>");
    }
    if (remark)
        add_wrapped(page, formula ? " <span class=\"remark\">" : "<span>", remark, "</span>");
}

static void add_rows(Page *page, ReportRows rows) {
    text_add(&page->out, "<dl>\n");
    EACH_VALUE(row, rows) {
        add_wrapped(page, "<dt>", row.label ? row.label : "", "</dt><dd>");
        add_content(page, row.formula, row.remark);
        text_add(&page->out, "</dd>\n");
    }
    text_add(&page->out, "</dl>\n");
}

// The first item that shows a step's claim is the one that others link to.
static void find_anchors(Page *page, const Item *item) {
    if ((item->kind == ITEM_STEP || item->kind == ITEM_CONDITION) &&
        !map_get(&page->anchored, item->step->number))
        map_put(&page->anchored, item->step->number, item);
    for (size_t i = 0; i < item->children.count; i++)
        find_anchors(page, item->children.items[i]);
}

static void add_label(Page *page, const Item *item) {
    const Item *anchor = map_get(&page->anchored, item->step->number);
    add_wrapped(page, "<span class=\"rule\">", item->step->rule, "</span>");
    if (anchor && anchor != item)
        add_wrapped(
            page,
            formatted("<a class=\"name\" href=\"#t%zu-s%zu\">", page->chapter, item->step->number),
            item->step->name, "</a>");
    else
        add_wrapped(page, "<span class=\"name\">", item->step->name, "</span>");
}

static void add_item(Page *page, const Item *item) {
    static const char *const classes[] = {"step", "equation", "condition", "reference", "remark"};
    bool folds = item->children.count;
    bool minor = item->kind == ITEM_CONDITION ||
                 (item->kind == ITEM_EQUATION && !item->step->premises.count);
    bool open = !minor && page->items++ < UNFOLDED_ITEMS;
    text_format(&page->out, folds ? "<details class=\"%s\"" : "<div class=\"leaf %s\"",
                classes[item->kind]);
    if (item->step && map_get(&page->anchored, item->step->number) == item)
        text_format(&page->out, " id=\"t%zu-s%zu\"", page->chapter, item->step->number);
    text_add(&page->out, !folds ? ">" : open ? " open><summary>" : "><summary>");
    if (item->step && item->kind != ITEM_EQUATION)
        add_label(page, item);
    add_content(page, item->formula, item->remark);
    if (item->kind == ITEM_EQUATION)
        add_label(page, item);
    text_add(&page->out, folds ? "</summary><div class=\"premises\">\n" : "");
    for (size_t i = 0; i < item->children.count; i++)
        add_item(page, item->children.items[i]);
    text_add(&page->out, folds ? "</div></details>\n" : "</div>\n");
}

static void add_listing(Page *page, const Listing *listing) {
    if (listing->caption)
        add_wrapped(page, "<div class=\"remark\">", listing->caption, "</div>");
    text_add(&page->out, "<div class=\"listing\">\n");
    EACH_VALUE(line, listing->lines) {
        text_format(&page->out, "<div%s style=\"margin-left:%zuem\">",
                    line.is_assertion ? " class=\"assertion\"" : "",
                    2 * line.depth + line.is_assertion);
        add_content(page, line.formula, NULL);
        text_add(&page->out, "</div>\n");
    }
    text_add(&page->out, "</div>\n");
}

static void enter_chapter(Page *page, const Report *report, size_t number) {
    const Chapter *chapter = &report->chapters.items[number];
    page->chapter = number + 1;
    page->items = 0;
    map_clear(&page->links);
    map_clear(&page->anchored);
    for (size_t i = 0; i < chapter->names.count; i++)
        if (chapter->names.items[i].label)
            map_put(&page->links, NAME_KEY(chapter->names.items[i].label),
                    formatted("t%zu-n%zu", page->chapter, i + 1));
}

static void add_proof(Page *page, const Chapter *chapter, bool open) {
    Text *out = &page->out;
    text_format(out, "<details class=\"proof\" id=\"t%zu\"%s>", page->chapter, open ? " open" : "");
    add_wrapped(page, "<summary><h2>Proof of ", chapter->name, "</h2></summary>\n");
    text_add(out, "<h3>Derivation<button data-action=\"unfold\">unfold all</button>"
                  "<button data-action=\"fold\">fold all</button></h3>\n<div class=\"tree\">\n");
    EACH_VALUE(tree, chapter->trees)
        find_anchors(page, tree);
    EACH_VALUE(tree, chapter->trees)
        add_item(page, tree);
    text_add(out, chapter->listings.count ? "</div>\n<h3>Annotated program</h3>\n" : "</div>\n");
    for (size_t i = 0; i < chapter->listings.count; i++)
        add_listing(page, &chapter->listings.items[i]);
    if (chapter->names.count)
        text_format(out, "<details%s><summary><h3>Names</h3></summary>\n",
                    chapter->names.count <= UNFOLDED_NAMES ? " open" : "");
    for (size_t i = 0; i < chapter->names.count; i++) {
        text_format(out, "<div class=\"definition\" id=\"t%zu-n%zu\">", page->chapter, i + 1);
        add_content(page, chapter->names.items[i].formula, chapter->names.items[i].remark);
        text_add(out, "</div>\n");
    }
    text_add(out, chapter->names.count ? "</details>\n" : "");
    text_add(out, chapter->tables.count ? "<h3>Tables</h3>\n" : "");
    EACH(table, chapter->tables) {
        add_rows(page, table->description);
        text_add(out, "<pre>\n");
        EACH_VALUE(first_row, table->first_rows)
            add_wrapped(page, "", first_row, "\n");
        text_add(out, "</pre>\n");
    }
    text_add(out, "</details>\n");
}

Text report_html(const Report *report) {
    Page page = {0};
    Text *out = &page.out;
    text_add(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    add_wrapped(&page, "<title>", report->file, "</title>\n");
    text_format(out, "<style>\n%s</style>\n</head>\n<body>\n<h1>Proof report</h1>\n", style);
    add_rows(&page, report->summary);
    for (size_t i = 0; i < report->chapters.count; i++) {
        enter_chapter(&page, report, i);
        text_format(out, "<section class=\"card\"><h2><a href=\"#t%zu\">", page.chapter);
        add_wrapped(&page, "", report->chapters.items[i].name, "</a>");
        add_wrapped(&page, " <small>", report->chapters.items[i].logic, "</small></h2>\n");
        add_rows(&page, report->chapters.items[i].summary);
        text_add(out, "</section>\n");
    }
    for (size_t i = 0; i < report->chapters.count; i++) {
        enter_chapter(&page, report, i);
        add_proof(&page, &report->chapters.items[i], i < UNFOLDED_PROOFS);
    }
    for (const Input *file = report->source; file; file = file->next) {
        add_wrapped(&page, "<details class=\"proof\"><summary><h2>",
                    file->path ? file->path : "Source", "</h2></summary><pre>\n");
        add_wrapped(&page, "", file->text.bytes, "</pre></details>\n");
    }
    text_format(out, "<script>\n%s</script>\n</body>\n</html>\n", script);
    return page.out;
}
