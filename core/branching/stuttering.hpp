#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/blocks.hpp"
#include "model/budget.hpp"
#include "model/graph.hpp"

namespace upto::branching {

/// A partition and how it came about.
struct History {
  std::vector<std::uint32_t> blocks; ///< by state, dense
  Lineage lineage;
};

/// Branching bisimilarity within `colours`, on a graph without a cycle of `tau`s inside a colour.
/// In the lineage, each split is a round of its own.
History refineBranching(const Graph& graph, std::span<const std::uint32_t> colours, Budget& budget);

} // namespace upto::branching
