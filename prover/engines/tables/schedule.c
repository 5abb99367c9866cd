#include "engines/tables/schedule.h"

#include "bounds.h"

enum {
    SAMPLES = 4096,    // about how many rows of a table are looked at to judge its ranges
    ROWS_PER_CUT = 32, // bands that cut ranges more often cost more than checkpoints
    NO_TURN = INT32_MAX,
};

typedef struct {
    Group *group;
    const StatementNodes *place;
    uint32_t height; // of its highest node
} Member;

typedef struct {
    const Chain *chain;
    Order *order;
    LIST(Member) members;
    uint32_t deepest;  // the nodes in a band's longest path, and in that between two checkpoints
    uint32_t *heights; // by node: its longest path along the order
} Schedule;

// About how deep the checker's evaluation goes between two nodes.
static uint32_t levels_of_node(const Flow *flow) {
    uint32_t per_call = 10 + (uint32_t)flow->machine.variables.count / 2, levels = 2 * per_call;
    EACH_VALUE(statement, flow->statements) {
        levels += per_call + (statement->branches[0] ? 0 : 2 * statement->command->depth);
        if (statement->command->traits & HAS_ARRAY) // a cell is read as a choice among all
            levels += 2 * (uint32_t)flow->machine.cells.count;
    }
    return levels;
}

// An edge against the order leads to a listed cell, so it does not count.
static uint32_t above_successors(const Schedule *schedule, uint32_t at, const uint32_t *heights) {
    uint32_t height = 0;
    EACH_VALUE(edge, node_edges(schedule->chain, schedule->order->nodes[at]))
        if (schedule->order->positions[edge.to] < at && heights[edge.to] >= height)
            height = heights[edge.to] + 1;
    return height;
}

static void add_member(Schedule *schedule, Group *group, const StatementNodes *place) {
    Member member = {group, place, (uint32_t)MOST(node, group->nodes, schedule->heights[node])};
    PUSH(schedule->members, member);
    MOVE_LAST_BACK(other, schedule->members, other.height > member.height);
}

typedef struct {
    size_t joined; // rows that are followed by another in the range of a key
    size_t cut;    // those of them that are in another band than it
} RangeCounts;

static RangeCounts sample_ranges(const Schedule *schedule, Member member, uint32_t key) {
    const Rows *rows = &member.place->rows;
    Numbers nodes = member.group->nodes;
    size_t stride = nodes.count / SAMPLES + 1;
    RangeCounts ranges = {0};
    Word row[rows->width];
    for (size_t first = 0; first + stride <= nodes.count; first += stride) {
        uint32_t node = nodes.items[first + hash_mix(1, first) % stride];
        for (size_t i = 0; i < rows->width; i++)
            row[i] = rows_at(rows, schedule->chain->nodes.items[node].row)[i] + (i == key);
        uint32_t next = rows_find(rows, row);
        if (next == NO_ROW)
            continue;
        ranges.joined += stride;
        if (schedule->heights[node] / schedule->deepest !=
            schedule->heights[member.place->nodes.items[next]] / schedule->deepest)
            ranges.cut += stride;
    }
    return ranges;
}

// Chooses the key that saves the most lines, and returns how many lines bands would add.
static size_t choose_last_key(const Schedule *schedule, Member member) {
    RangeCounts best = {0};
    for (uint32_t key = 0; key < member.place->rows.width; key++) {
        if (member.group->pattern[key])
            continue;
        RangeCounts ranges = sample_ranges(schedule, member, key);
        if (ranges.joined >= best.joined) {
            best = ranges;
            member.group->last_key = key;
        }
    }
    return best.cut;
}

// By node: whether it is a row that no table with an earlier turn leads to. The checker is done
// with the lower bands of such rows whenever it needs them.
static bool *find_timely(const Schedule *schedule) {
    const Chain *chain = schedule->chain;
    const Order *order = schedule->order;
    bool *timely = allocate(order->count, sizeof *timely);
    SCOPED uint32_t *turns = allocate(order->count, sizeof *turns);
    for (uint32_t node = 0; node < order->count; node++)
        turns[node] = NO_TURN;
    EACH_VALUE(member, schedule->members)
        EACH_VALUE(node, member.group->nodes) {
            turns[node] = member.group->turn;
            timely[node] = true;
        }
    for (uint32_t at = order->count; at-- > 0;) {
        uint32_t node = order->nodes[at];
        EACH_VALUE(edge, node_edges(chain, node))
            if (order->positions[edge.to] < at && turns[node] < turns[edge.to]) {
                turns[edge.to] = turns[node];
                timely[edge.to] = false;
            }
    }
    return timely;
}

static void find_checkpoints(const Schedule *schedule, bool banded) {
    Order *order = schedule->order;
    SCOPED bool *timely = banded ? find_timely(schedule) : NULL;
    SCOPED uint32_t *depths = allocate(order->count, sizeof *depths);
    for (uint32_t at = 0; at < order->count; at++) {
        uint32_t node = order->nodes[at];
        uint32_t depth = timely && timely[node] ? 0 : above_successors(schedule, at, depths);
        if (depth > schedule->deepest && node_is_row(schedule->chain, node))
            PUSH(order->checkpoints, node);
        else
            depths[node] = depth;
    }
}

// The highest band comes first, and each keeps its order.
static void sort_by_band(Member member, const uint32_t *bands, uint32_t highest) {
    Numbers *nodes = &member.group->nodes;
    SCOPED uint32_t *starts = allocate(highest + 2, sizeof *starts);
    uint32_t *sorted = allocate(nodes->count, sizeof *sorted);
    for (size_t i = 0; i < nodes->count; i++)
        starts[highest - bands[nodes->items[i]] + 1]++;
    for (uint32_t band = 0; band < highest; band++)
        starts[band + 1] += starts[band];
    for (size_t i = 0; i < nodes->count; i++)
        sorted[starts[highest - bands[nodes->items[i]]]++] = nodes->items[i];
    release(nodes->items);
    *nodes = (Numbers){sorted, nodes->count, nodes->count};
}

static void make_bands(const Schedule *schedule) {
    Order *order = schedule->order;
    order->bands = allocate(order->count, sizeof *order->bands);
    for (uint32_t node = 0; node < order->count; node++)
        order->bands[node] = schedule->heights[node] / schedule->deepest;
    EACH_VALUE(member, schedule->members)
        sort_by_band(member, order->bands, member.height / schedule->deepest);
}

void schedule_rows(const Chain *chain, Groups *layout, Order *order) {
    // A band and a path between checkpoints may add up, and the levels are only an estimate.
    Schedule schedule = {.chain = chain,
                         .order = order,
                         .deepest = 1 + MAX_EVALUATION_DEPTH / 4 / levels_of_node(chain->flow),
                         .heights = allocate(order->count + 1, sizeof(uint32_t))};
    for (uint32_t at = 0; at < order->count; at++)
        schedule.heights[order->nodes[at]] = above_successors(&schedule, at, schedule.heights);
    for (size_t i = 0; i < chain->flow->statements.count; i++)
        for (size_t j = 0; j < layout[i].count; j++)
            add_member(&schedule, &layout[i].items[j], &chain->places[i]);
    size_t cuts = 0;
    bool deep = false;
    for (uint32_t turn = 0; turn < schedule.members.count; turn++) {
        schedule.members.items[turn].group->turn = turn;
        cuts += choose_last_key(&schedule, schedule.members.items[turn]);
        deep |= schedule.members.items[turn].height > schedule.deepest;
    }
    bool banded = deep && cuts <= order->count / ROWS_PER_CUT;
    if (banded)
        make_bands(&schedule);
    if (deep)
        find_checkpoints(&schedule, banded);
    release(schedule.heights);
    release(schedule.members.items);
}
