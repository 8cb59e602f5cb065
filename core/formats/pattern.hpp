#pragma once

// A regular expression on an arrow becomes states without silent steps, which strong semantics would see.
// This is Glushkov's position automaton, in which positions with the same followers share a state.

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "formats/builder.hpp"

namespace upto {

/// An expression is a sequence of these in postfix order.
struct PatternStep {
  enum Kind : std::uint8_t { letter, emptyWord, noWord, choice, sequence, star, plus };
  Kind kind = letter;
  Action action = tau;
};

class Pattern {
public:
  Pattern(std::span<const PatternStep> steps, Budget& budget);

  /// Adds paths from each source to `target` that spell the expression's words, but for the empty one.
  void connect(std::span<const State> sources, State target, std::string_view part, Builder& builder) const;
  [[nodiscard]] bool hasEmptyWord() const { return hasEmptyWord_; }

private:
  /// Edges lead to inner states by their index, or to `none` for the target.
  std::vector<Edge> entry_;
  std::vector<std::vector<Edge>> inner_;
  bool hasEmptyWord_ = false;
};

} // namespace upto
