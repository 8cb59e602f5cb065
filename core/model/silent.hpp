#pragma once

#include <cstdint>
#include <vector>

#include "model/budget.hpp"
#include "model/graph.hpp"

namespace upto {

/// The strongly connected components of the `tau` edges.
struct SilentComponents {
  /// By state. A `tau` never leads to a component with a higher number.
  std::vector<std::uint32_t> component;
  /// By component: whether it holds a cycle.
  std::vector<bool> cyclic;
  /// By component: whether `tau`s lead from it to a cycle.
  std::vector<bool> divergent;

  [[nodiscard]] bool diverges(State state) const { return divergent[component[state]]; }
  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(cyclic.size()); }
};

/// Tarjan's algorithm, without recursion.
SilentComponents silentComponents(const Graph& graph, Budget& budget);

} // namespace upto
