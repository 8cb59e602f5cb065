#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/error.hpp"
#include "model/system.hpp"

namespace upto {

enum class Relation : std::uint8_t { equivalence, inclusion };

/// What a text itself asks. An inclusion always reads from left to right.
struct Goal {
  std::vector<State> left;
  std::vector<State> right;
  Relation relation = Relation::equivalence;
};

struct Point {
  double x = 0;
  double y = 0;
};

/// What a reader makes of a text.
struct Document {
  std::string format;
  System system;
  std::optional<Goal> goal;
  std::vector<std::optional<Point>> positions; ///< empty, or one for each state
  std::vector<bool> auxiliary;                 ///< empty, or for each state whether the reader made it up
  std::vector<Warning> warnings;
};

} // namespace upto
