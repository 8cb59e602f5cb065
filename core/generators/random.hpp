#pragma once

#include <cstdint>
#include <string>

namespace upto {

/// The model of Tabakov and Vardi, "Experimental evaluation of classical automata constructions" (LPAR 2005).
struct RandomModel {
  std::uint32_t states = 1;
  /// Transitions for each state and letter.
  double density = 2;
  /// The share of accepting states. The start state always accepts.
  double accepting = 0.5;
  std::uint32_t seed = 1;
};

constexpr std::uint32_t mostRandomStates = 100'000;
constexpr double highestDensity = 20;

/// `upto` text in three paragraphs: two automata over a and b, and the goal that the first is included in the
/// second. A model gives the same text on every machine.
std::string writeRandomPair(const RandomModel& model);

} // namespace upto
