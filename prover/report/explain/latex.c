// The report as a LaTeX document, with one inference for each step about a program.
#include "base/each.h"
#include "report/explain/report.h"
#include "report/notation.h"

#include <string.h>

// An inference is one box, which must fit on a page.
enum { PREMISES_SHOWN = 6, DEEPEST_INDENT = 12, LINE_BYTES = 4000 };

static const char preamble[] =
    "\\documentclass[10pt]{article}\n"
    "\\usepackage[a4paper,margin=2cm]{geometry}\n"
    "\\usepackage{amsmath,amssymb}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setcounter{secnumdepth}{0}\n"
    "\\raggedright\\raggedbottom\n"
    "\\binoppenalty=300 \\relpenalty=200\n"
    "\\newcommand{\\row}[2]{\\par\\hangindent=6em\\makebox[6em][l]{\\textsf{#1}}#2\\par}\n"
    "\\newcommand{\\indented}[2]{\\par\\hangindent=\\dimexpr#1em+2em\\relax\\hspace*{#1em}#2\\par}"
    "\n"
    "\\newcommand{\\why}[1]{\\quad{\\footnotesize\\textsf{#1}}}\n"
    "% A line of an inference: as wide as its text, or a paragraph if that is too wide.\n"
    "\\newsavebox{\\linebox}\n"
    "\\newcommand{\\fitted}[1]{\\sbox{\\linebox}{#1}\\ifdim\\wd\\linebox>0.82\\linewidth\n"
    "  \\parbox{0.82\\linewidth}{\\centering\\strut#1\\strut}\\else\\usebox{\\linebox}\\fi}\n"
    "\\newcommand{\\inference}[3]{\\par\\medskip{\\centering\n"
    "  $\\dfrac{\\begin{tabular}{@{}c@{}}#2\\end{tabular}}{\\fitted{\\strut#3}}$"
    "~\\textsf{\\small#1}\\par}\\medskip}\n"
    "\\begin{document}\n";

static void add_wrapped(Text *out, const char *before, const char *text, const char *after) {
    text_add(out, before);
    add_escaped(out, MEDIUM_LATEX, text);
    text_add(out, after);
}

static void add_content(Text *out, const char *formula, const char *remark) {
    if (formula) {
        text_add(out, "$");
        add_formula(out, MEDIUM_LATEX, formula, NULL);
        text_add(out, "$");
    }
    if (remark)
        add_wrapped(out, formula ? "\\why{" : "{", remark, "}");
}

static void add_rows(Text *out, ReportRows rows) {
    EACH_VALUE(row, rows) {
        add_wrapped(out, "\\row{", row.label ? row.label : "", "}{");
        add_content(out, row.formula, row.remark);
        text_add(out, "}\n");
    }
}

static bool starts_chain(const Item *item) {
    return item->children.count && item->children.items[0]->kind == ITEM_EQUATION;
}

static void add_claim(Text *out, const Item *item) {
    add_wrapped(out, "{\\footnotesize(", item->step->name, ")}~");
    add_content(out, item->claim, NULL);
}

static void add_inference(Text *out, const Item *item) {
    add_wrapped(out, "\\inference{", item->step->rule, "}{");
    size_t count = 0;
    EACH_VALUE(premise, item->children) {
        if (premise->indirect || ++count > PREMISES_SHOWN)
            continue;
        text_add(out, count > 1 ? "\\\\\n  \\fitted{" : "\\fitted{");
        add_claim(out, premise);
        if (premise->kind == ITEM_CONDITION)
            add_wrapped(out, "\\why{", premise->step->rule, "}");
        text_add(out, "}");
    }
    if (count > PREMISES_SHOWN)
        text_format(out, "\\\\\n  and %zu more", count - PREMISES_SHOWN);
    if (item->kind == ITEM_CONDITION && item->remark)
        add_wrapped(out, "\\fitted{\\footnotesize ", item->remark, "}");
    text_add(out, "}\n  {");
    add_claim(out, item);
    text_add(out, "}\n");
}

static void add_chain(Text *out, const Item *item) {
    add_wrapped(out, "\\medskip\\indented{0}{{\\footnotesize(", item->step->name, ")}~");
    add_content(out, item->formula, NULL);
    text_add(out, "}\\nopagebreak\n");
    EACH_VALUE(line, item->children) {
        text_add(out, "\\indented{3}{");
        if (line->kind == ITEM_EQUATION) {
            add_content(out, line->formula,
                        formatted("by %s (%s)", line->step->rule, line->step->name));
        } else {
            text_add(out, "using ");
            add_claim(out, line);
            add_wrapped(out, "\\why{", line->step->rule, "}");
        }
        text_add(out, "}\n");
    }
    text_add(out, "\\medskip\n");
}

// The conclusion comes first, then the inferences for its premises.
static void add_item(Text *out, const Item *item, bool is_root) {
    if (item->kind == ITEM_STEP && starts_chain(item))
        add_chain(out, item);
    else if (item->kind == ITEM_STEP || (item->kind == ITEM_CONDITION && is_root))
        add_inference(out, item);
    else if (item->kind == ITEM_REMARK)
        add_wrapped(out, "\\par ", item->remark, "\\par\n");
    for (size_t i = 0; i < item->children.count; i++)
        add_item(out, item->children.items[i], false);
}

static void add_indented(Text *out, size_t depth, const char *formula, const char *remark) {
    text_format(out, "\\indented{%zu}{", depth);
    add_content(out, formula, remark);
    text_add(out, "}\n");
}

static void add_proof(Text *out, const Chapter *chapter) {
    add_wrapped(out, "\n\\section{Proof of ", chapter->name, "}\n\\subsection{Derivation}\n");
    EACH_VALUE(tree, chapter->trees)
        add_item(out, tree, true);
    for (size_t i = 0; i < chapter->listings.count; i++) {
        const Listing *listing = &chapter->listings.items[i];
        text_add(out, i ? "\\medskip\n" : "\\subsection{Annotated program}\n");
        if (listing->caption)
            add_wrapped(out, "", listing->caption, "\\par\\smallskip\n");
        EACH_VALUE(line, listing->lines) {
            size_t depth = line.depth < DEEPEST_INDENT ? line.depth : DEEPEST_INDENT;
            add_indented(out, 2 * depth + (line.is_assertion ? 3 : 0), line.formula, NULL);
        }
    }
    text_add(out, chapter->names.count ? "\\subsection{Names}\n" : "");
    EACH_VALUE(name, chapter->names)
        add_indented(out, 0, name.formula, name.remark);
    EACH(table, chapter->tables) {
        text_add(out, table == chapter->tables.items ? "\\subsection{Tables}\n" : "\\medskip\n");
        add_rows(out, table->description);
        for (size_t j = 0; j < table->first_rows.count; j++)
            add_wrapped(out, j ? "\\row{}{\\texttt{" : "\\row{Rows}{\\texttt{",
                        table->first_rows.items[j], "}}\n");
    }
}

// TeX reads a line at a time into a buffer of fixed size. Every \allowbreak may end a line.
static Text with_short_lines(Text text) {
    static const char seam[] = "\\allowbreak";
    Text out = {0};
    for (size_t at = 0, column = 0; at < text.length; at++) {
        if (column > LINE_BYTES && strncmp(text.bytes + at, seam, sizeof seam - 1) == 0) {
            text_add(&out, "%\n");
            column = 0;
        }
        text_append(&out, text.bytes + at, 1);
        column = text.bytes[at] == '\n' ? 0 : column + 1;
    }
    return out;
}

Text report_latex(const Report *report) {
    Text out = {0};
    text_format(&out, "%s\\section{Proof report}\n", preamble);
    add_rows(&out, report->summary);
    EACH(chapter, report->chapters) {
        add_wrapped(&out, "\\subsection{Theorem ", chapter->name, "");
        add_wrapped(&out, " \\textmd{(", chapter->logic, ")}}\n");
        add_rows(&out, chapter->summary);
    }
    for (size_t i = 0; i < report->chapters.count; i++)
        add_proof(&out, &report->chapters.items[i]);
    text_add(&out, "\\end{document}\n");
    return with_short_lines(out);
}
