#include "base/bindings.h"

#include "base/scoped.h"
#include "printer.h"

#include <string.h>

Term zero_of(Term name) {
    return name->sort == SORT_ARRAY ? TERM(FILL, term_long(0)) : term_long(0);
}

bool is_hidden(Term name) {
    return name->kind == VARIABLE && strchr(name->symbol->name, '@');
}

Term bindings_find(Bindings bindings, Term name) {
    EACH(binding, bindings)
        if (binding->name == name)
            return binding->value;
    return NULL;
}

Term bindings_get(Bindings bindings, Term name) {
    Term value = bindings_find(bindings, name);
    return value ? value : zero_of(name);
}

void bindings_set(Bindings *bindings, Term name, Term value) {
    for (size_t i = 0; i < bindings->count; i++)
        if (bindings->items[i].name == name) {
            bindings->items[i].value = value;
            return;
        }
    PUSH(*bindings, (Binding){name, value});
}

Bindings bindings_joined(Bindings first, Bindings second) {
    Bindings joined = LIST_FOR(Bindings, binding, first, binding);
    for (size_t i = 0; i < second.count; i++)
        bindings_set(&joined, second.items[i].name, second.items[i].value);
    return joined;
}

// Adds the cells, the innermost first, and returns the value of the others.
static Term add_cells(Text *text, Term array) {
    if (array->kind == FILL)
        return array->args[0];
    Term filling = add_cells(text, array->args[0]);
    size_t last = array->count - 1;
    for (size_t i = 1; i < last; i++)
        text_format(text, "%s%s", i > 1 ? ", " : last > 2 ? "(" : "", term_text(array->args[i]));
    text_format(text, "%s: %s, ", last > 2 ? ")" : "", term_text(array->args[last]));
    return filling;
}

char *binding_value_text(Term value) {
    if (value->sort != SORT_ARRAY)
        return term_text(value);
    Text text = {0};
    text_add(&text, "{");
    Term filling = add_cells(&text, value);
    text_format(&text, "%s %s}", value->kind == FILL ? "all" : "else", term_text(filling));
    return text.bytes;
}

const char *shown_name(Term variable) {
    const char *name = variable->symbol->name, *mark = strchr(name, '@');
    if (mark && strcmp(mark, "@drawn") == 0)
        return formatted("%.*s[...]", (int)(mark - name), name);
    return mark ? mark + 1 : name;
}

char *bindings_text(Bindings bindings) {
    Text text = {0};
    for (size_t i = 0; i < bindings.count; i++) {
        Term named = bindings.items[i].name;
        SCOPED char *name =
            is_hidden(named) ? formatted("%s", shown_name(named)) : term_brief(named);
        Term listed = bindings.items[i].value;
        SCOPED char *value =
            listed->sort == SORT_ARRAY ? binding_value_text(listed) : term_brief(listed);
        text_format(&text, "%s%s = %s", i ? ", " : "", name, value);
    }
    if (!bindings.count)
        text_add(&text, "any state");
    return text.bytes;
}

Bindings bindings_for(Terms names, Bindings state) {
    return LIST_FOR(Bindings, name, names, (Binding){name, bindings_get(state, name)});
}
