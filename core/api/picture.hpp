#pragma once

// A system, or the part of it around some states, as the `Picture` of wasm-bindings/api/documents.ts.

#include <span>
#include <vector>

#include "api/fields.hpp"
#include "model/budget.hpp"
#include "model/system.hpp"

namespace upto {

/// A picture of `size` states has at most this many times as many transitions.
constexpr std::size_t transitionsPerState = 10;

/// At most `size` states: `roots`, what they reach, nearest first, and if there is room what reaches those.
std::vector<State> statesAround(const Graph& graph, std::span<const State> roots, std::size_t size,
                                Budget& budget);

/// `shown` is sorted. The picture's states are in that order.
Json encodePicture(const System& system, std::span<const State> shown, std::uint64_t mostTransitions,
                   Budget& budget);

} // namespace upto
