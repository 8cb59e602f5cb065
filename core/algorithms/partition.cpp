#include "algorithms/partition.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/interner.hpp"

namespace upto {
namespace {

template <class T>
std::uint32_t sizeOf(const std::vector<T>& items) {
  return static_cast<std::uint32_t>(items.size());
}

} // namespace

Refiner::Refiner(const Graph& graph, std::span<const std::uint32_t> initialColours, Budget& budget)
    : budget_(budget) {
  colour(graph.stateCount(), initialColours);
  index(graph);
}

void Refiner::colour(State states, std::span<const std::uint32_t> colours) {
  budget_.spend(states);
  groupOf_.assign(states, 0);
  if (states == 0) return;
  Interner<std::uint32_t> dense;
  for (State state = 0; state < colours.size(); ++state) {
    const bool repeats = state > 0 && colours[state] == colours[state - 1];
    groupOf_[state] = repeats ? groupOf_[state - 1] : dense.intern(colours.subspan(state, 1));
  }
  groups_.resize(std::max(dense.size(), 1U));
  for (const std::uint32_t group : groupOf_) ++groups_[group].size;

  std::uint32_t begin = 0;
  for (Group& group : groups_) {
    group.block = blockCount();
    blocks_.push_back({begin, begin});
    begin += group.size;
  }
  order_.resize(states);
  place_.resize(states);
  for (State state = 0; state < states; ++state) {
    place_[state] = blocks_[groupOf_[state]].end++;
    order_[place_[state]] = state;
  }
}

// The counts start as if all states were in block 0, from which the other colours have just split.
void Refiner::index(const Graph& graph) {
  const State states = graph.stateCount();
  Action lastAction = 0;
  incomingEnds_.assign(std::size_t{states} + 2, 0);
  for (State state = 0; state < states; ++state) {
    for (const Edge edge : graph.from(state)) {
      ++incomingEnds_[edge.target + 2];
      lastAction = std::max(lastAction, edge.action);
    }
  }
  std::partial_sum(incomingEnds_.begin(), incomingEnds_.end(), incomingEnds_.begin());
  incoming_.resize(graph.edgeCount());
  firstMark_.assign(2 * (std::size_t{lastAction} + 1), none);

  for (State state = 0; state < states; ++state) {
    const auto edges = graph.from(state);
    budget_.spend(1 + edges.size());
    for (std::uint32_t first = 0, last = 0; first < edges.size(); first = last) {
      const Action action = edges[first].action;
      while (last < edges.size() && edges[last].action == action) ++last;
      const std::uint32_t count = last - first == 1 ? none : sizeOf(counts_);
      if (count != none) counts_.push_back({last - first});
      for (const Edge edge : edges.subspan(first, last - first))
        incoming_[incomingEnds_[edge.target + 1]++] = {state, action, count};
      mark(state, 2 * action);
    }
  }
}

bool Refiner::step() {
  separateMarked(); // before the first round, states are marked with the actions that they have
  const std::uint32_t before = blockCount();
  for (std::uint32_t block = firstNewborn_; block < before; ++block) {
    markPredecessors(block);
    separateMarked();
  }
  firstNewborn_ = before;
  layOutGroups();
  numberGroups();
  if (blockCount() == before) return false;
  ++rounds_;
  return true;
}

void Refiner::markPredecessors(std::uint32_t block) {
  for (const State target : members(block)) {
    const std::uint32_t end = incomingEnds_[target + 1];
    budget_.spend(1 + end - incomingEnds_[target]);
    for (std::uint32_t at = incomingEnds_[target]; at < end; ++at) {
      Incoming& edge = incoming_[at];
      if (edge.count == none) {
        mark(edge.source, 2 * edge.action + 1);
      } else {
        ++counts_[edge.count].moved;
        counted_.push_back(&edge);
      }
    }
  }
  for (Incoming* edge : counted_) {
    const std::uint32_t old = edge->count;
    if (const std::uint32_t moved = std::exchange(counts_[old].moved, 0); moved != 0) {
      const bool all = moved == counts_[old].edges;
      mark(edge->source, 2 * edge->action + (all ? 1 : 0));
      if (!all) counts_[old].edges -= moved;
      counts_[old].successor = moved == 1 ? none : all ? old : sizeOf(counts_);
      if (moved > 1 && !all) counts_.push_back({moved});
    }
    edge->count = counts_[old].successor;
  }
  counted_.clear();
}

void Refiner::mark(State state, std::uint32_t reason) {
  if (firstMark_[reason] == none) reasons_.push_back(reason);
  marks_.push_back({state, firstMark_[reason]});
  firstMark_[reason] = sizeOf(marks_) - 1;
}

void Refiner::separateMarked() {
  for (const std::uint32_t reason : reasons_) {
    for (std::uint32_t at = std::exchange(firstMark_[reason], none); at != none; at = marks_[at].next)
      separate(marks_[at].state);
    for (const std::uint32_t group : linked_) {
      groups_[group].link = none;
      if (groups_[group].size == 0 && group >= blockCount()) vacantGroups_.push_back(group);
    }
    linked_.clear();
  }
  reasons_.clear();
  marks_.clear();
}

void Refiner::separate(State state) {
  const std::uint32_t from = groupOf_[state];
  if (groups_[from].link == none) {
    if (groups_[from].size == 1) return;
    if (vacantGroups_.empty()) {
      vacantGroups_.push_back(sizeOf(groups_));
      groups_.emplace_back();
    }
    groups_[from].link = vacantGroups_.back();
    groups_[vacantGroups_.back()].block = groups_[from].block;
    vacantGroups_.pop_back();
    linked_.push_back(from);
  }
  if (from < blockCount()) touched_.push_back(state);
  const std::uint32_t to = groups_[from].link;
  --groups_[from].size;
  ++groups_[to].size;
  groupOf_[state] = to;
}

// Each new group gets a stretch at the end of its block's, and becomes one of `parts_`.
void Refiner::layOutGroups() {
  for (const State state : touched_) {
    Group& group = groups_[groupOf_[state]];
    Block& block = blocks_[group.block];
    groupOf_[state] = group.block;
    if (group.size == block.end - block.begin && group.link == none) continue; // what is left is the group
    if (group.link == none) {
      group.link = block.end - group.size;
      parts_.push_back({group.link, block.end, group.block, rounds_ + 1});
      block.end = group.link;
    }
    const std::uint32_t to = group.link++;
    const State displaced = std::exchange(order_[to], state);
    order_[place_[state]] = displaced;
    place_[displaced] = place_[state];
    place_[state] = to;
  }
  touched_.clear();
  vacantGroups_.clear();
  for (std::size_t group = blocks_.size(); group < groups_.size(); ++group) {
    const Block& block = blocks_[groups_[group].block];
    groups_[groups_[group].block].size = block.end - block.begin;
  }
  groups_.resize(blocks_.size());
}

void Refiner::numberGroups() {
  for (Block part : parts_) {
    Block& parent = blocks_[part.parent];
    if (part.end - part.begin > parent.end - parent.begin) {
      std::swap(part.begin, parent.begin);
      std::swap(part.end, parent.end);
      groups_[part.parent].size = parent.end - parent.begin;
    }
    const std::uint32_t block = blockCount();
    blocks_.push_back(part);
    groups_.push_back({part.end - part.begin, block});
    for (const State state : members(block)) groupOf_[state] = block;
  }
  parts_.clear();
}

std::span<const State> Refiner::members(std::uint32_t block) const {
  return std::span(order_).subspan(blocks_[block].begin, blocks_[block].end - blocks_[block].begin);
}

std::uint32_t Refiner::blockAfter(std::uint32_t round, State state) const {
  std::uint32_t block = groupOf_[state];
  while (birth(block) > round) block = parent(block);
  return block;
}

std::uint32_t Refiner::separation(State one, State other) const {
  std::uint32_t younger = groupOf_[one];
  std::uint32_t older = groupOf_[other];
  std::uint32_t round = none;
  while (younger != older && round != 0) {
    if (younger < older) std::swap(younger, older);
    round = birth(younger);
    younger = parent(younger);
  }
  return round;
}

} // namespace upto
