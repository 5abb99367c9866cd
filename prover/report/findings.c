#include "report/findings.h"

#include "algebra/arrays.h"
#include "base/each.h"
#include "base/numbers.h"
#include "printer.h"
#include "tactics/questions.h"

static char *measured(Term name, Term value) {
    return formatted("%s %s %s", term_brief(name), value->sort == SORT_FORMULA ? "is" : "=",
                     value_for_people(value, false));
}

Names value_lines(const Theorem *theorem, Terms values) {
    Names lines = {0};
    for (size_t i = 0; i < values.count; i++) {
        Term question = question_of(theorem, i);
        PUSH(lines,
             formatted("%s %s %s", term_brief(question->args[0]), kind_spelling(question->kind),
                       value_for_people(values.items[i], false)));
    }
    return lines;
}

static char *value_json(Term value) {
    return text_for_json(value->kind == NUMBER ? number_exact(value->number) : term_text(value));
}

static const char *values_text(Bindings bindings) {
    Text text = {0};
    EACH_VALUE(binding, bindings)
        if (!is_hidden(binding.name))
            text_format(&text, "%s%s = %s", text.length ? ", " : "", term_text(binding.name),
                        binding_value_text(binding.value));
    return text.length ? text.bytes : "every variable is 0";
}

static Names input_lines(const Counterexample *example, bool probabilistic) {
    Names lines = {0};
    if (example->parameters.count)
        PUSH(lines, formatted("parameters: %s", values_text(example->parameters)));
    if (probabilistic)
        PUSH(lines, example->input.count ? "input distribution:"
                                         : "input distribution: empty, of total weight 0");
    EACH_VALUE(state, example->input) {
        const char *values = values_text(state.values);
        PUSH(lines, probabilistic ? formatted("  with weight %s: %s",
                                              value_for_people(state.weight, false), values)
                                  : formatted("input state: %s", values));
    }
    return lines;
}

Names counterexample_lines(const Counterexample *example, bool probabilistic) {
    Names lines = input_lines(example, probabilistic);
    if (example->final.count)
        PUSH(lines, formatted("a run ends in: %s", values_text(example->final)));
    EACH_VALUE(side, example->sides)
        if (side.name != side.value)
            PUSH(lines, formatted("then %s", measured(side.name, side.value)));
    if (example->reason)
        PUSH(lines, example->reason);
    return lines;
}

// Each cell that differs from the rest has a key, and "A[*]" stands for the rest.
static void add_array_json(Text *text, Binding array) {
    EACH_VALUE(cell, array_cells(array.name, array.value))
        text_format(text, "%s: %s, ", text_for_json(term_text(cell.name)), value_json(cell.value));
    text_format(text, "%s: %s", text_for_json(formatted("%s[*]", term_text(array.name))),
                value_json(array_filling(array.value)));
}

static char *bindings_json(Bindings bindings) {
    Text text = {0};
    Map listed = {0};
    text_add(&text, "{");
    EACH_VALUE(binding, bindings) {
        if (is_hidden(binding.name) || !map_mark(&listed, binding.name->id))
            continue;
        text_add(&text, listed.count > 1 ? ", " : "");
        if (binding.name->sort == SORT_ARRAY)
            add_array_json(&text, binding);
        else
            text_format(&text, "%s: %s", text_for_json(term_text(binding.name)),
                        value_json(binding.value));
    }
    text_add(&text, "}");
    return text.bytes;
}

char *counterexample_json(const Counterexample *example) {
    Text text = {0};
    text_format(&text, "{\"parameters\": %s, \"input\": [", bindings_json(example->parameters));
    for (size_t i = 0; i < example->input.count; i++)
        text_format(&text, "%s{\"weight\": %s, \"state\": %s}", i ? ", " : "",
                    value_json(example->input.items[i].weight),
                    bindings_json(example->input.items[i].values));
    text_add(&text, "]");
    if (example->final.count)
        text_format(&text, ", \"final\": %s", bindings_json(example->final));
    text_format(&text, ", \"sides\": %s", bindings_json(example->sides));
    if (example->reason)
        text_format(&text, ", \"reason\": %s", text_for_json(example->reason));
    text_add(&text, "}");
    return text.bytes;
}
