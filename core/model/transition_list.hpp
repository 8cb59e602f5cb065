#pragma once

// Tools write their files state by state. As long as sources come in order, they are kept as the beginnings
// of rows, and the edges become the graph's own without a copy.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "model/graph.hpp"

namespace upto {

/// Transitions as they are found, in any order and with duplicates, on their way to a graph.
class TransitionList {
public:
  void reserve(std::size_t count) { edges_.reserve(count); }

  void add(Transition transition) {
    if (transition.source != lastSource_ || !sources_.empty()) noteSource(transition.source);
    edges_.push_back({transition.action, transition.target});
  }

  [[nodiscard]] std::size_t size() const { return edges_.size(); }
  [[nodiscard]] bool empty() const { return edges_.empty(); }
  /// These two need a transition.
  [[nodiscard]] State firstSource() const { return firstSource_; }
  [[nodiscard]] Transition last() const { return {lastSource_, edges_.back().action, edges_.back().target}; }
  std::span<Edge> edges() { return edges_; }

  Graph toGraph(State states) &&;

private:
  void noteSource(State source);

  std::vector<Edge> edges_;
  std::vector<std::uint32_t> begins_; ///< by state, until a source comes out of order
  std::vector<State> sources_;        ///< by edge, from then on
  State firstSource_ = none;
  State lastSource_ = none;
};

} // namespace upto
