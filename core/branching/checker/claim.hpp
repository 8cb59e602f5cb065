#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "model/budget.hpp"
#include "model/system.hpp"

namespace upto::branching::checker {

/// A formula as read from its text, in the fewest operators. Each node comes after its parts.
struct Claim {
  struct Part {
    std::uint32_t node = 0;
    bool negated = false;

    Part operator!() const { return {node, !negated}; }
  };
  enum class Kind : std::uint8_t {
    truth,
    accepting,
    both,
    step,    ///< one edge with the action
    anyTaus, ///< none included
    atMostOneTau
  };
  struct Node {
    Kind kind = Kind::truth;
    Action action = tau;
    Part first = {};
    Part second = {};
  };

  std::vector<Node> nodes{{Kind::truth}, {Kind::accepting}};
  Part root;
};

/// Throws Rejection.
Claim readClaim(std::string_view text, const System& system, Budget& budget);

} // namespace upto::branching::checker
