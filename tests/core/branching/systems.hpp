#pragma once

#include <cstdint>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "model/system.hpp"

namespace upto::testing {

class Dice {
public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}
  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }

private:
  std::mt19937 engine_;
};

/// Anything from sparse to dense, with or without cycles, and from hardly any `tau` to hardly anything else.
inline std::vector<Transition> randomTransitions(Dice& dice, State states) {
  const std::uint32_t visible = 1 + dice.below(3);
  const std::uint32_t silentShare = dice.below(9);
  const bool forwards = dice.below(2) == 0;
  std::vector<Transition> transitions(dice.below(1 + states * (1 + dice.below(4))));
  for (Transition& transition : transitions) {
    const Action action = dice.below(10) < silentShare ? tau : 1 + dice.below(visible);
    const State source = dice.below(states);
    const bool ahead = forwards && action == tau;
    transition = {source, action, ahead ? source + dice.below(states - source) : dice.below(states)};
  }
  return transitions;
}

inline std::vector<std::uint32_t> randomColours(Dice& dice, State states) {
  const std::uint32_t count = 1 + dice.below(2) * dice.below(3);
  std::vector<std::uint32_t> colours(states);
  for (std::uint32_t& colour : colours) colour = UINT32_MAX - 1000 * dice.below(count);
  return colours;
}

inline Graph chain(State states, Action action) {
  std::vector<Transition> transitions;
  for (State state = 1; state < states; ++state) transitions.push_back({state - 1, action, state});
  return {states, transitions};
}

inline bool samePartition(std::span<const std::uint32_t> one, std::span<const std::uint32_t> other) {
  for (std::size_t x = 0; x < one.size(); ++x)
    for (std::size_t y = 0; y < x; ++y)
      if ((one[x] == one[y]) != (other[x] == other[y])) return false;
  return one.size() == other.size();
}

} // namespace upto::testing
