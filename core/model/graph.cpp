#include "model/graph.hpp"

#include <algorithm>
#include <numeric>

namespace upto {

template <class ForEachTransition>
void Graph::fill(State states, std::size_t count, ForEachTransition forEach) {
  ends_.assign(std::size_t{states} + 1, 0);
  forEach([&](Transition transition) { ++ends_[transition.source + 1]; });
  std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
  edges_.resize(count);
  // Filling moves each row's beginning to its end; the pass below moves it back while it drops duplicates.
  forEach([&](Transition transition) {
    edges_[ends_[transition.source]++] = {transition.action, transition.target};
  });

  std::uint32_t begin = 0;
  std::uint32_t kept = 0;
  for (State state = 0; state < states; ++state) {
    const std::uint32_t end = ends_[state];
    std::sort(edges_.data() + begin, edges_.data() + end);
    ends_[state] = kept;
    for (std::uint32_t at = begin; at < end; ++at)
      if (kept == ends_[state] || edges_[at] != edges_[kept - 1]) edges_[kept++] = edges_[at];
    begin = end;
  }
  ends_[states] = kept;
  edges_.resize(kept);
}

Graph::Graph(State states, std::span<const Transition> transitions) {
  fill(states, transitions.size(), [&](auto visit) {
    for (const Transition& transition : transitions) visit(transition);
  });
}

void Graph::addState(std::span<const Edge> edges) {
  const auto row = edges_.insert(edges_.end(), edges.begin(), edges.end());
  if (std::adjacent_find(row, edges_.end(), [](Edge a, Edge b) { return !(a < b); }) != edges_.end()) {
    std::sort(row, edges_.end());
    edges_.erase(std::unique(row, edges_.end()), edges_.end());
  }
  ends_.push_back(static_cast<std::uint32_t>(edges_.size()));
}

void Graph::reserve(State states, std::size_t edges) {
  ends_.reserve(std::size_t{states} + 1);
  edges_.reserve(edges);
}

std::span<const Edge> Graph::from(State state, Action action) const {
  const auto row = from(state);
  const Edge* end = row.data() + row.size();
  const Edge* first = std::lower_bound(row.data(), end, Edge{action, 0});
  const Edge* last = std::upper_bound(first, end, Edge{action, none});
  return {first, static_cast<std::size_t>(last - first)};
}

Graph Graph::reversed() const {
  Graph result;
  result.fill(stateCount(), edgeCount(), [&](auto visit) {
    for (State state = 0; state < stateCount(); ++state)
      for (const Edge edge : from(state)) visit({edge.target, edge.action, state});
  });
  return result;
}

std::vector<State> Graph::reachable(std::span<const State> roots) const {
  std::vector<bool> seen(stateCount());
  std::vector<State> found;
  const auto visit = [&](State state) {
    if (!seen[state]) found.push_back(state);
    seen[state] = true;
  };
  for (const State root : roots) visit(root);
  for (std::size_t next = 0; next != found.size();)
    for (const Edge edge : from(found[next++])) visit(edge.target);
  return found;
}

} // namespace upto
