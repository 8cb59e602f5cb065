// After Jansen, Groote, Keiren and Wijs, "An O(m log n) algorithm for branching bisimilarity on labelled
// transition systems" (TACAS 2020). A `tau` inside a block is inert, and a state without one is a bottom
// state. A slice is stable when every bottom state of its block has an edge in it. If not, the block splits
// into the states that reach the slice by inert steps and those that avoid it. The two are searched for in
// turns, and only the half that is complete first is moved.
//
// Departures: there are no constellations, since the edges into each new block are simply pulled out of their
// slices; the searches are balanced by edges, not states; and new bottom states are found out by counting.

#include "branching/stuttering.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "branching/slices.hpp"
#include "model/interner.hpp"

namespace upto::branching {
namespace {

class Stuttering {
public:
  Stuttering(const Graph& graph, std::span<const std::uint32_t> colours, Budget& budget);
  History run() &&;

private:
  struct Node {
    std::uint32_t block = 0;
    std::uint32_t place = 0; ///< in `order_`
    std::uint32_t inertEdges = 0;
    std::uint32_t scratch = 0;
    std::uint32_t firstCell = 0;
    std::uint32_t endCell = 0;
    std::uint32_t firstIncoming = 0; ///< the `tau`s come first, by source
    std::uint32_t endSilent = 0;

    [[nodiscard]] bool isBottom() const { return inertEdges == 0; }
  };
  struct Block {
    std::uint32_t begin = 0; ///< in `order_`, bottom states first
    std::uint32_t endBottom = 0;
    std::uint32_t end = 0;

    [[nodiscard]] std::uint32_t bottoms() const { return endBottom - begin; }
    [[nodiscard]] bool isSingle() const { return end - begin == 1; }
  };
  struct Incoming {
    State source;
    std::uint32_t cell; ///< `none` while the edge is inert
  };
  struct Search {
    std::vector<State> found;
    std::size_t expanded = 0;
    std::uint64_t weight = 0;
  };
  struct Splitter {
    std::uint32_t slice;
    std::uint32_t rest; ///< what the slice was pulled out of, if anything is left of that
  };
  struct Pulled {
    std::uint32_t incoming;
    std::uint32_t next;
  };
  /// Marks in `Node::scratch`. Below them it counts.
  static constexpr std::uint32_t reaches = none;
  static constexpr std::uint32_t hasNewCell = 1U << 31U;

  void placeStates(std::span<const std::uint32_t> colours);
  Action indexEdges();
  void sliceByAction(Action actions);

  void pullEdgesInto(std::uint32_t block);
  void pull(std::uint32_t first);
  std::uint32_t pullCell(Incoming edge, std::uint32_t edges);
  void splitThreeWays(Splitter splitter);
  void settle();

  Splitter stabilise(Splitter splitter);
  Splitter split(Splitter splitter, std::uint32_t nextBottomCell, std::uint32_t nextBottomPlace);
  void add(Search& search, State state);
  void addReaching(State state);
  void expandReaching();
  void expandAvoiding(std::uint32_t slice);

  std::uint32_t moveOut(std::uint32_t parent, std::span<const State> states);
  void retireCells(State state);
  void cutEdgesFrom(std::span<const State> sources, std::uint32_t targetBlock);
  void cutEdgesInto(std::span<const State> targets, std::uint32_t sourceBlock);
  void cut(Incoming& edge, std::uint32_t& slice);

  std::uint32_t addCell(State state, std::uint32_t slice, std::uint32_t edges);
  void put(State state, std::uint32_t place) { order_[nodes_[state].place = place] = state; }
  std::span<Incoming> silentInto(State state) {
    const Node& node = nodes_[state];
    return std::span(incoming_).subspan(node.firstIncoming, node.endSilent - node.firstIncoming);
  }

  const Graph& graph_;
  Budget& budget_;
  std::vector<Node> nodes_; ///< one more than there are states
  std::vector<State> order_;
  std::vector<Block> blocks_;
  std::vector<Incoming> incoming_;
  Slices slices_;
  Lineage lineage_;

  Search reaching_;
  Search avoiding_;
  std::vector<State> counted_;
  std::vector<std::uint32_t> firstPulled_; ///< by action
  std::vector<Action> pulledActions_;
  std::vector<Pulled> pulled_;
  std::vector<Splitter> splitters_;
};

Stuttering::Stuttering(const Graph& graph, std::span<const std::uint32_t> colours, Budget& budget)
    : graph_(graph),
      budget_(budget),
      nodes_(std::size_t{graph.stateCount()} + 1),
      order_(graph.stateCount()),
      incoming_(graph.edgeCount()),
      slices_(graph.edgeCount()) {
  placeStates(denseColours(graph.stateCount(), colours));
  sliceByAction(indexEdges());
}

void Stuttering::placeStates(std::span<const std::uint32_t> colours) {
  blocks_.resize(classCount(colours));
  for (State state = 0; state < graph_.stateCount(); ++state) {
    nodes_[state].block = colours[state];
    ++blocks_[colours[state]].end;
    for (const Edge edge : graph_.from(state)) {
      if (edge.action != tau) break;
      if (colours[edge.target] == colours[state]) ++nodes_[state].inertEdges;
    }
  }
  std::uint32_t begin = 0;
  for (Block& block : blocks_) {
    block = {begin, begin, begin + block.end};
    begin = block.end;
    slices_.addBlock();
    lineage_.add(none, 0);
  }
  std::vector<Block> free = blocks_;
  for (State state = 0; state < graph_.stateCount(); ++state) {
    const std::uint32_t block = colours[state];
    put(state, nodes_[state].isBottom() ? blocks_[block].endBottom++ : --free[block].end);
  }
}

Action Stuttering::indexEdges() {
  Action actions = 0;
  for (State state = 0; state < graph_.stateCount(); ++state) {
    budget_.spend(1 + graph_.from(state).size());
    for (const Edge edge : graph_.from(state)) {
      ++(edge.action == tau ? nodes_[edge.target].endSilent : nodes_[edge.target].scratch);
      actions = std::max(actions, edge.action + 1);
    }
  }
  // Until the edges are in, `endSilent` and `scratch` are the places of the next silent and visible one.
  std::uint32_t begin = 0;
  for (State state = 0; state < nodes_.size(); ++state) {
    Node& node = nodes_[state];
    node.firstCell = node.endCell = graph_.firstEdge(state);
    node.firstIncoming = begin;
    begin += std::exchange(node.endSilent, begin);
    begin += std::exchange(node.scratch, begin);
  }
  return actions;
}

void Stuttering::sliceByAction(Action actions) {
  firstPulled_.assign(actions, none);
  Interner<std::uint32_t> known;
  std::vector<std::uint32_t> latest(actions, none);
  for (State state = 0; state < graph_.stateCount(); ++state) {
    const std::uint32_t block = nodes_[state].block;
    std::uint32_t cell = none;
    budget_.spend(1 + graph_.from(state).size());
    for (const Edge edge : graph_.from(state)) {
      Node& target = nodes_[edge.target];
      Incoming& incoming = incoming_[edge.action == tau ? target.endSilent++ : target.scratch++];
      incoming = {state, none};
      if ((edge.action == tau && target.block == block) || blocks_[block].isSingle()) continue;
      std::uint32_t& slice = latest[edge.action];
      if (slice == none || slices_[slice].block != block) {
        const std::uint32_t count = known.size();
        slice = known.intern(std::array{block, edge.action});
        if (slice == count) slices_.add(block, edge.action); // which numbers them in the same order
      }
      if (cell == none || slices_.cell(cell).slice != slice) cell = addCell(state, slice, 0);
      ++slices_.cell(cell).edges;
      incoming.cell = cell;
    }
  }
  for (Node& node : nodes_) node.scratch = 0;
}

std::uint32_t Stuttering::addCell(State state, std::uint32_t slice, std::uint32_t edges) {
  const std::uint32_t cell = nodes_[state].endCell++;
  slices_.cell(cell) = {state, edges, 0, none, none, none};
  slices_.link(cell, slice, nodes_[state].isBottom());
  return cell;
}

History Stuttering::run() && {
  for (std::uint32_t block = 0; block < blocks_.size(); ++block) slices_.recheck(block);
  settle();
  // What stays behind in a slice leads into a single block in the end, so block 0 needs no turn.
  for (std::uint32_t block = 1; block < blocks_.size(); ++block) {
    budget_.report({"refining", blocks_.size(), "blocks"});
    pullEdgesInto(block);
  }
  for (State state = 0; state < order_.size(); ++state) order_[state] = nodes_[state].block;
  return {std::move(order_), std::move(lineage_)};
}

void Stuttering::pullEdgesInto(std::uint32_t block) {
  for (std::uint32_t place = blocks_[block].begin; place < blocks_[block].end; ++place) {
    const std::uint32_t begin = nodes_[order_[place]].firstIncoming;
    const std::uint32_t end = nodes_[order_[place] + 1].firstIncoming;
    budget_.spend(1 + end - begin);
    for (std::uint32_t at = begin; at < end; ++at) {
      if (incoming_[at].cell == none) continue;
      const std::uint32_t slice = slices_.cell(incoming_[at].cell).slice;
      if (slice == none) continue;
      const Action action = slices_[slice].action;
      if (firstPulled_[action] == none) pulledActions_.push_back(action);
      pulled_.push_back({at, std::exchange(firstPulled_[action], sizeOf(pulled_))});
    }
  }
  // One action at a time, so that no block has two splitters.
  for (const Action action : pulledActions_) {
    pull(std::exchange(firstPulled_[action], none));
    for (const Splitter splitter : splitters_) splitThreeWays(splitter);
    splitters_.clear();
    settle();
  }
  pulledActions_.clear();
  pulled_.clear();
}

void Stuttering::pull(std::uint32_t first) {
  for (std::uint32_t at = first; at != none; at = pulled_[at].next) {
    const Incoming edge = incoming_[pulled_[at].incoming];
    const Slices::Cell& cell = slices_.cell(edge.cell);
    if (cell.slice == none) continue;
    if (cell.edges == 1) {
      pullCell(edge, 1);
      continue;
    }
    ++nodes_[edge.source].scratch;
    counted_.push_back(pulled_[at].incoming);
  }
  for (const std::uint32_t at : counted_) {
    Incoming& edge = incoming_[at];
    std::uint32_t& scratch = nodes_[edge.source].scratch;
    if (scratch < hasNewCell) scratch = hasNewCell + pullCell(edge, scratch);
    edge.cell = scratch - hasNewCell;
  }
  for (const std::uint32_t at : counted_) nodes_[incoming_[at].source].scratch = 0;
  counted_.clear();
  // A slice that has moved as a whole is as stable as it was.
  for (const std::uint32_t rest : slices_.twinned())
    if (!slices_[rest].empty()) splitters_.push_back({slices_[rest].twin, rest});
  slices_.tidy();
}

std::uint32_t Stuttering::pullCell(Incoming edge, std::uint32_t edges) {
  Slices::Cell& cell = slices_.cell(edge.cell);
  const Node& node = nodes_[edge.source];
  const std::uint32_t twin = slices_.twin(cell.slice, node.block);
  if (edges < cell.edges) {
    cell.edges -= edges;
    return addCell(edge.source, twin, edges);
  }
  cell.movedWhole = 1;
  slices_.unlink(edge.cell, node.isBottom());
  slices_.link(edge.cell, twin, node.isBottom());
  return edge.cell;
}

// Among the states that reach the pulled edges, every bottom state has one, so its cell tells whether it also
// has an edge in the rest. Among the others, the rest is as stable as it was.
void Stuttering::splitThreeWays(Splitter splitter) {
  const auto [slice, rest] = stabilise(splitter);
  if (rest == none) return;
  for (std::uint32_t at = slices_[slice].firstBottom; at != none; at = slices_.cell(at).next)
    if (slices_.cell(at).movedWhole != 0) add(avoiding_, slices_.cell(at).state);
  if (!avoiding_.found.empty()) split({rest, none}, slices_[rest].firstBottom, none);
}

// Only new bottom states have edges in an urgent slice, so it parts them from the old before they are
// checked.
void Stuttering::settle() {
  for (;;) {
    budget_.spend();
    if (const std::uint32_t urgent = slices_.nextUrgent(); urgent != none) {
      const std::uint32_t slice = stabilise({urgent, none}).slice;
      if (slice != none) slices_.recheck(slices_[slice].block);
    } else if (const std::uint32_t unchecked = slices_.nextUnchecked(); unchecked != none) {
      stabilise({unchecked, none});
    } else {
      return;
    }
  }
}

Stuttering::Splitter Stuttering::stabilise(Splitter splitter) {
  const Slices::Slice& slice = slices_[splitter.slice];
  if (slice.bottoms == blocks_[slice.block].bottoms()) return splitter;
  for (std::uint32_t at = slice.firstBottom; at != none; at = slices_.cell(at).next)
    addReaching(slices_.cell(at).state);
  return split(splitter, none, blocks_[slice.block].begin);
}

// One search has all its bottom states already. The other takes them as it goes: from the slice's cells, or
// from the block's places. Answers with the two slices as they are in the half that reaches the splitter.
Stuttering::Splitter Stuttering::split(Splitter splitter, std::uint32_t nextBottomCell,
                                       std::uint32_t nextBottomPlace) {
  const std::uint32_t block = slices_[splitter.slice].block;
  std::uint32_t nextOtherCell = slices_[splitter.slice].firstOther;
  for (;;) {
    if (reaching_.weight <= avoiding_.weight) {
      std::uint32_t& next = nextBottomCell != none ? nextBottomCell : nextOtherCell;
      if (next != none)
        addReaching(slices_.cell(std::exchange(next, slices_.cell(next).next)).state);
      else if (reaching_.expanded < reaching_.found.size())
        expandReaching();
      else
        break;
    } else if (nextBottomPlace < blocks_[block].endBottom) {
      const State state = order_[nextBottomPlace++];
      if (nodes_[state].scratch != reaches) add(avoiding_, state);
    } else if (avoiding_.expanded < avoiding_.found.size()) {
      expandAvoiding(splitter.slice);
    } else {
      break;
    }
  }
  for (const State state : reaching_.found) nodes_[state].scratch = 0;
  for (const State state : counted_) nodes_[state].scratch = 0;
  counted_.clear();

  const bool reachingMoves = reaching_.weight <= avoiding_.weight;
  const std::vector<State>& moved = (reachingMoves ? reaching_ : avoiding_).found;
  budget_.spend(reaching_.found.size() + avoiding_.found.size() +
                std::min(reaching_.weight, avoiding_.weight));
  const bool checked = slices_.isChecked(block);
  const std::uint32_t child = moveOut(block, moved);
  for (std::uint32_t* slice : {&splitter.slice, &splitter.rest})
    if (*slice != none)
      *slice = reachingMoves ? slices_[*slice].twin : slices_[*slice].empty() ? none : *slice;
  slices_.tidy();
  if (!checked) slices_.recheck(child);
  if (!blocks_[reachingMoves ? child : block].isSingle()) {
    if (reachingMoves)
      cutEdgesFrom(moved, block);
    else
      cutEdgesInto(moved, block);
  }
  for (Search* search : {&reaching_, &avoiding_}) {
    search->found.clear();
    search->weight = search->expanded = 0;
  }
  return splitter;
}

void Stuttering::add(Search& search, State state) {
  const Node& node = nodes_[state];
  const Node& next = nodes_[state + 1];
  search.found.push_back(state);
  search.weight += 1 + (next.firstCell - node.firstCell) + (next.firstIncoming - node.firstIncoming);
}

void Stuttering::addReaching(State state) {
  if (std::exchange(nodes_[state].scratch, reaches) != reaches) add(reaching_, state);
}

void Stuttering::expandReaching() {
  const State state = reaching_.found[reaching_.expanded++];
  for (const Incoming edge : silentInto(state))
    if (edge.cell == none && nodes_[edge.source].block == nodes_[state].block) addReaching(edge.source);
}

// A state avoids the slice if all its inert successors do and it has no edge in it.
void Stuttering::expandAvoiding(std::uint32_t slice) {
  const State state = avoiding_.found[avoiding_.expanded++];
  for (const Incoming edge : silentInto(state)) {
    if (edge.cell != none) continue;
    Node& source = nodes_[edge.source];
    if (source.block != nodes_[state].block || source.scratch == reaches) continue;
    if (source.scratch++ == 0) counted_.push_back(edge.source);
    if (source.scratch < source.inertEdges) continue;
    std::uint32_t cell = source.firstCell;
    while (cell < source.endCell && slices_.cell(cell).slice != slice) ++cell;
    if (cell == source.endCell) add(avoiding_, edge.source);
  }
}

std::uint32_t Stuttering::moveOut(std::uint32_t parent, std::span<const State> states) {
  const std::uint32_t child = sizeOf(blocks_);
  slices_.addBlock();
  lineage_.add(parent, child);
  Block& rest = blocks_[parent];
  const std::uint32_t end = rest.end;
  for (const State state : states) {
    Node& node = nodes_[state];
    node.block = child;
    std::uint32_t hole = node.place;
    if (node.isBottom()) {
      put(order_[--rest.endBottom], hole);
      hole = rest.endBottom;
    }
    if (--rest.end != hole) put(order_[rest.end], hole);
    if (states.size() == 1) continue;
    for (std::uint32_t cell = node.firstCell; cell < node.endCell; ++cell) {
      const std::uint32_t twin = slices_.twin(slices_.cell(cell).slice, child);
      slices_.unlink(cell, node.isBottom());
      slices_.link(cell, twin, node.isBottom());
    }
  }
  if (states.size() == 1) retireCells(states[0]);
  if (rest.isSingle()) retireCells(order_[rest.begin]);

  Block block{rest.end, rest.end, end};
  std::uint32_t firstOther = end;
  for (const State state : states) put(state, nodes_[state].isBottom() ? block.endBottom++ : --firstOther);
  blocks_.push_back(block);
  return child;
}

// A block of one state never splits, so nothing needs to be known about its edges.
void Stuttering::retireCells(State state) {
  const Node& node = nodes_[state];
  for (std::uint32_t cell = node.firstCell; cell < node.endCell; ++cell)
    slices_.retire(cell, node.isBottom());
}

void Stuttering::cutEdgesFrom(std::span<const State> sources, std::uint32_t targetBlock) {
  std::uint32_t slice = none;
  for (const State source : sources) {
    if (nodes_[source].isBottom()) continue;
    for (const Edge edge : graph_.from(source)) {
      if (edge.action != tau) break;
      if (nodes_[edge.target].block != targetBlock) continue;
      const auto edges = silentInto(edge.target);
      const auto isBefore = [&](Incoming other) { return other.source < source; };
      cut(*std::partition_point(edges.begin(), edges.end(), isBefore), slice);
    }
  }
}

void Stuttering::cutEdgesInto(std::span<const State> targets, std::uint32_t sourceBlock) {
  std::uint32_t slice = none;
  for (const State target : targets)
    for (Incoming& edge : silentInto(target))
      if (edge.cell == none && nodes_[edge.source].block == sourceBlock) cut(edge, slice);
}

// The edge is inert no longer, and joins `slice`, which is made if it is `none`.
void Stuttering::cut(Incoming& edge, std::uint32_t& slice) {
  Node& node = nodes_[edge.source];
  if (slice == none) {
    slice = slices_.add(node.block, tau);
    slices_.makeUrgent(slice);
  }
  const bool hasCell = node.endCell > node.firstCell && slices_.cell(node.endCell - 1).slice == slice;
  edge.cell = hasCell ? node.endCell - 1 : addCell(edge.source, slice, 0);
  ++slices_.cell(edge.cell).edges;
  if (--node.inertEdges > 0) return;

  const std::uint32_t place = blocks_[node.block].endBottom++;
  put(order_[place], node.place);
  put(edge.source, place);
  for (std::uint32_t cell = node.firstCell; cell < node.endCell; ++cell) {
    slices_.unlink(cell, false);
    slices_.link(cell, slices_.cell(cell).slice, true);
  }
}

} // namespace

History refineBranching(const Graph& graph, std::span<const std::uint32_t> colours, Budget& budget) {
  return Stuttering(graph, colours, budget).run();
}

} // namespace upto::branching
