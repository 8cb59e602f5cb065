#include "model/transition_list.hpp"

#include <numeric>
#include <utility>

namespace upto {

void TransitionList::noteSource(State source) {
  const auto count = static_cast<std::uint32_t>(edges_.size());
  if (count == 0) firstSource_ = source;
  lastSource_ = source;
  if (sources_.empty() && source >= begins_.size()) return begins_.resize(std::size_t{source} + 1, count);
  if (sources_.empty()) {
    sources_.reserve(edges_.capacity());
    begins_.push_back(count);
    for (State state = 0; state + 1 < begins_.size(); ++state) sources_.resize(begins_[state + 1], state);
  }
  sources_.push_back(source);
}

Graph TransitionList::toGraph(State states) && {
  if (sources_.empty()) {
    begins_.resize(std::size_t{states} + 1, static_cast<std::uint32_t>(edges_.size()));
    return Graph::ofRows(std::move(begins_), std::move(edges_));
  }
  begins_.assign(std::size_t{states} + 1, 0);
  for (const State source : sources_) ++begins_[source];
  std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
  // Filling each row from its end leaves its beginning behind.
  std::vector<Edge> rows(edges_.size());
  for (std::size_t at = edges_.size(); at-- > 0;) rows[--begins_[sources_[at]]] = edges_[at];
  return Graph::ofRows(std::move(begins_), std::move(rows));
}

} // namespace upto
