#include "engines/tables/order.h"

#include "engines/tables/system.h"

enum { PLACED = INT32_MAX };

typedef struct {
    uint32_t node, edge;
    uint32_t number;   // of its visit
    uint32_t finished; // how many nodes were waiting for their component at its visit
} Frame;

// Tarjan's search, without recursion.
typedef struct {
    const Chain *chain;
    Order order;
    uint32_t *lows; // 0 until a node is visited
    uint32_t visits;
    LIST(Frame) path;
    Numbers finished;
} ComponentSearch;

static void enter(ComponentSearch *search, uint32_t node) {
    search->lows[node] = ++search->visits;
    PUSH(search->path, (Frame){node, 0, search->visits, (uint32_t)search->finished.count});
}

static bool has_own_edge(const Chain *chain, uint32_t node) {
    return SOME(edge, node_edges(chain, node), edge.to == node);
}

static void leave(ComponentSearch *search, Frame frame) {
    PUSH(search->finished, frame.node);
    if (search->lows[frame.node] != frame.number)
        return;
    Order *order = &search->order;
    uint32_t first = order->count;
    for (size_t i = frame.finished; i < search->finished.count; i++) {
        uint32_t node = search->finished.items[i];
        search->lows[node] = PLACED;
        order->positions[node] = order->count;
        order->nodes[order->count++] = node;
    }
    search->finished.count = frame.finished;
    if (order->count - first > 1 || has_own_edge(search->chain, frame.node))
        PUSH(order->cycles, (Component){first, order->count, NULL});
}

static void search_from(ComponentSearch *search, uint32_t root) {
    enter(search, root);
    while (search->path.count) {
        Frame *frame = &search->path.items[search->path.count - 1];
        Edges edges = node_edges(search->chain, frame->node);
        if (frame->edge >= edges.count) {
            leave(search, search->path.items[--search->path.count]);
            continue;
        }
        uint32_t to = edges.items[frame->edge].to;
        if (!search->lows[to]) {
            enter(search, to);
            continue;
        }
        if (search->lows[to] < search->lows[frame->node])
            search->lows[frame->node] = search->lows[to];
        frame->edge++;
    }
}

// What no cycle leads to goes to the end of the order, layer by layer. That is how the nodes were
// numbered, so the solvers then read their memory almost in sequence.
static void place_sources(ComponentSearch *search) {
    const Chain *chain = search->chain;
    Order *order = &search->order;
    uint32_t *arrivals = search->lows;
    uint32_t count = (uint32_t)chain->nodes.count;
    uint32_t free = count;
    for (uint32_t node = 0; node < count; node++)
        EACH_VALUE(edge, node_edges(chain, node))
            arrivals[edge.to]++;
    for (uint32_t node = 0; node < count; node++)
        if (!arrivals[node])
            order->nodes[--free] = node;
    for (uint32_t at = count; at-- > free;) {
        uint32_t node = order->nodes[at];
        order->positions[node] = at;
        EACH_VALUE(edge, node_edges(chain, node))
            if (!--arrivals[edge.to])
                order->nodes[--free] = edge.to;
    }
    for (uint32_t node = 0; node < count; node++)
        search->lows[node] = arrivals[node] ? 0 : PLACED;
}

Order order_of(const Chain *chain) {
    size_t count = chain->nodes.count;
    ComponentSearch search = {.chain = chain, .lows = allocate(count + 1, sizeof(uint32_t))};
    search.order.nodes = allocate(count + 1, sizeof(uint32_t));
    search.order.positions = allocate(count + 1, sizeof(uint32_t));
    place_sources(&search);
    for (uint32_t node = 0; node < count; node++)
        if (!search.lows[node])
            search_from(&search, node);
    search.order.count = (uint32_t)count;
    release(search.lows);
    release(search.path.items);
    release(search.finished.items);
    return search.order;
}

void order_clear(Order *order) {
    for (size_t i = 0; i < order->cycles.count; i++)
        system_release(order->cycles.items[i].system);
    release(order->cycles.items);
    release(order->checkpoints.items);
    release(order->bands);
    release(order->nodes);
    release(order->positions);
    *order = (Order){0};
}
