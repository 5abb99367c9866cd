#include "engines/tables/layout.h"

#include <string.h>

enum { MAX_GROUPS = 64 };

static Word pattern_of(Word word) {
    return word_is_plain(word) ? 0 : word_is_unset(word) ? NO_VALUE : LONG_VALUE;
}

static bool lacks_all_that_lacks(const Group *earlier, const Group *later, size_t width) {
    for (size_t i = 0; i < width; i++)
        if (later->pattern[i] == NO_VALUE && earlier->pattern[i] != NO_VALUE)
            return false;
    return true;
}

static void add_group(Groups *groups, const Word *pattern, size_t width) {
    Group group = {.pattern = allocate(width + 1, sizeof(Word))};
    memcpy(group.pattern, pattern, width * sizeof(Word));
    for (size_t i = 0; i < width; i++)
        group.unset += pattern[i] == NO_VALUE;
    PUSH(*groups, group);
}

// Returns whether any variable lacks a value.
static bool collect_groups(const Chain *chain, const StatementNodes *place, Groups *groups) {
    size_t width = place->rows.width;
    SCOPED_ROWS(patterns, width);
    Word pattern[width + 1];
    bool some_unset = false;
    for (uint32_t row = 0; row < place->rows.count && groups->count <= MAX_GROUPS; row++) {
        uint32_t node = place->nodes.items[row];
        if (!node_is_row(chain, node))
            continue;
        for (size_t i = 0; i < width; i++)
            pattern[i] = pattern_of(rows_at(&place->rows, row)[i]);
        uint32_t number = rows_add(&patterns, pattern);
        if (number == groups->count)
            add_group(groups, pattern, width);
        some_unset |= groups->items[number].unset > 0;
        PUSH(groups->items[number].nodes, node);
    }
    for (size_t i = 1; i < groups->count; i++)
        for (size_t j = i; j && groups->items[j].unset > groups->items[j - 1].unset; j--) {
            Group moved = groups->items[j];
            groups->items[j] = groups->items[j - 1];
            groups->items[j - 1] = moved;
        }
    return some_unset;
}

// The rows so far, each with NO_VALUE wherever its group has it.
typedef struct {
    Chain *chain;
    const StatementNodes *place;
    const Groups *groups;
    Rows rows;
    Numbers nodes;
} Index;

static void project(const Index *index, uint32_t node, const Group *group, Word *row) {
    const Word *own = rows_at(&index->place->rows, index->chain->nodes.items[node].row);
    for (size_t i = 0; i < index->rows.width; i++)
        row[i] = group->pattern[i] == NO_VALUE ? NO_VALUE : own[i];
}

static bool hide_if_found(Index *index, uint32_t node) {
    Chain *chain = index->chain;
    Word row[index->rows.width + 1];
    for (size_t i = 0; i < index->groups->count; i++) {
        project(index, node, &index->groups->items[i], row);
        uint32_t found = rows_find(&index->rows, row);
        if (found >= index->nodes.count)
            continue;
        chain->nodes.items[node].first = (uint32_t)chain->edges.count;
        chain->nodes.items[node].count = 1;
        PUSH(chain->edges, (Edge){index->nodes.items[found], 0});
        map_put(&chain->hidden, node + 1, chain);
        return true;
    }
    return false;
}

static void hide_repeats(Chain *chain, const StatementNodes *place, Groups *groups) {
    Index index = {chain, place, groups, {.width = place->rows.width}, {0}};
    Word row[place->rows.width + 1];
    EACH(group, *groups) {
        size_t kept = 0;
        EACH_VALUE(node, group->nodes) {
            if (hide_if_found(&index, node))
                continue;
            project(&index, node, group, row);
            rows_add(&index.rows, row);
            PUSH(index.nodes, node);
            group->nodes.items[kept++] = node;
        }
        group->nodes.count = kept;
    }
    for (size_t i = 0; i < place->nodes.count; i++)
        if (!node_is_row(chain, place->nodes.items[i]))
            hide_if_found(&index, place->nodes.items[i]);
    rows_clear(&index.rows);
    release(index.nodes.items);
}

bool is_common_key(Groups groups, size_t position) {
    return !SOME(group, groups, group.pattern[position]);
}

static void project_common(const Chain *chain, const StatementNodes *place, Groups groups,
                           uint32_t node, Word *row) {
    const Word *own = rows_at(&place->rows, chain->nodes.items[node].row);
    for (size_t i = 0; i < place->rows.width; i++)
        row[i] = is_common_key(groups, i) ? own[i] : 0;
}

// False if a later group's state would pass the screen.
static bool screen_group(const Chain *chain, const StatementNodes *place, Groups groups,
                         Group *group) {
    SCOPED_ROWS(passing, place->rows.width);
    Word row[passing.width + 1];
    for (const Group *later = group + 1; later < groups.items + groups.count; later++) {
        if (lacks_all_that_lacks(group, later, passing.width))
            continue;
        for (size_t i = passing.count ? group->nodes.count : 0; i < group->nodes.count; i++) {
            project_common(chain, place, groups, group->nodes.items[i], row);
            if (rows_add(&passing, row) == group->screen.count)
                PUSH(group->screen, group->nodes.items[i]);
        }
        EACH_VALUE(node, later->nodes) {
            project_common(chain, place, groups, node, row);
            if (rows_find(&passing, row) != NO_ROW)
                return false;
        }
    }
    return true;
}

Word key_of_word(const WordMachine *machine, Word word) {
    if (word < WORD_LIMIT)
        return word;
    return (Word)mpz_fdiv_ui(mpq_numref(machine_term(machine, word)->number), KEY_PRIME);
}

static bool keys_differ(const Chain *chain, const StatementNodes *place, const Group *group) {
    SCOPED_ROWS(keys, place->rows.width);
    Word row[keys.width + 1];
    bool some_long = false;
    for (size_t i = 0; i < keys.width; i++)
        some_long |= group->pattern[i] == LONG_VALUE;
    for (size_t i = 0; some_long && i < group->nodes.count; i++) {
        const Word *own = rows_at(&place->rows, chain->nodes.items[group->nodes.items[i]].row);
        for (size_t j = 0; j < keys.width; j++)
            row[j] = key_of_word(&chain->flow->machine, own[j]);
        rows_add(&keys, row);
    }
    return !some_long || keys.count == group->nodes.count;
}

static bool lay_out(Chain *chain, const StatementNodes *place, Groups *groups) {
    bool some_unset = collect_groups(chain, place, groups);
    if (groups->count > MAX_GROUPS)
        return false;
    if (some_unset)
        hide_repeats(chain, place, groups);
    KEEP_IF(group, *groups, group.nodes.count);
    EACH(group, *groups)
        if (!keys_differ(chain, place, group) || !screen_group(chain, place, *groups, group))
            return false;
    return true;
}

Groups *layout_of(Chain *chain) {
    Groups *layout = allocate(chain->flow->statements.count, sizeof *layout);
    for (size_t i = 0; i < chain->flow->statements.count; i++)
        if (chain->flow->statements.items[i]->kind == WHILE &&
            !lay_out(chain, &chain->places[i], &layout[i])) {
            layout_release(chain, layout);
            return NULL;
        }
    return layout;
}

void layout_release(const Chain *chain, Groups *layout) {
    for (size_t i = 0; layout && i < chain->flow->statements.count; i++) {
        for (size_t j = 0; j < layout[i].count; j++) {
            release(layout[i].items[j].pattern);
            release(layout[i].items[j].screen.items);
            release(layout[i].items[j].nodes.items);
        }
        release(layout[i].items);
    }
    release(layout);
}
