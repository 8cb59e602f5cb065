// The three families and the ladder of Caltais, "Coalgebraic tools for bisimilarity and decorated trace
// semantics" (2013).

#include "generators/families.hpp"

#include <array>

namespace upto {
namespace {

std::string named(const std::string& stem, std::uint32_t index) {
  return stem + std::to_string(index);
}

std::string arrow(const std::string& from, const char* label, const std::string& to) {
  return from + " -" + label + "-> " + to + "\n";
}

/// Both sides diverge once the letter n places before a b was a b too.
std::string writeFirst(std::uint32_t n) {
  const auto countdown = [&](const std::string& stem, const std::string& end) {
    std::string text;
    for (std::uint32_t at = 1; at < n; ++at) text += arrow(named(stem, at), "a+b", named(stem, at + 1));
    return text + arrow(named(stem, n), "b", end) + arrow(end, "tau", end) + "\n";
  };
  return "x -a+b-> x\nx -b-> x1\n" + countdown("x", "u") + "y -a+b-> y z\nz -a-> y\ny z -b-> y1\n" +
         countdown("y", "v") + "check: x = y\n";
}

std::string writeSecond(std::uint32_t n) {
  const auto chain = [&](const std::string& stem) {
    std::string text;
    for (std::uint32_t at = n; at > 1; --at) text += arrow(named(stem, at), "a+b", named(stem, at - 1));
    return text + arrow(named(stem, 1), "b", stem) + arrow(stem, "a+b", stem) + "\n";
  };
  return chain("x") + chain("y") + "check: " + named("x", n) + " = " + named("y", n) + "\n";
}

std::string writeThird(std::uint32_t n) {
  std::string text;
  std::string starts;
  for (std::uint32_t length = 1; length <= n; ++length) {
    const std::string stem = named("x", length) + "_";
    for (std::uint32_t at = 0; at < length; ++at)
      text += arrow(named(stem, at), "a", named(stem, (at + 1) % length));
    starts += named(stem, 0) + " ";
  }
  return text + "u -a-> u\n\ncheck: " + starts + "= u\n";
}

std::string writeLadder(std::uint32_t n) {
  std::string text = "x -a-> x u1\nx -b-> x v1\n";
  for (std::uint32_t rung = 1; rung <= n; ++rung) {
    const std::string u = named("u", rung);
    const std::string v = named("v", rung);
    const std::string both = named("u", rung) + " " + v;
    text += arrow(u, "a", rung < n ? u + named(" u", rung + 1) : u) + arrow(u, "b", both) +
            arrow(v, "a", both) + arrow(v, "b", rung < n ? v + named(" v", rung + 1) : v);
  }
  return text + "y -a+b-> y\n\ncheck: x = y\n";
}

constexpr std::array table{
    Family{"family1", "HKC wins",
           "The minimal machine has 2ⁿ + 1 states, so whatever builds it loses. HKC needs n + 2 pairs.",
           "must", 12, writeFirst},
    Family{"family2", "Brzozowski loses",
           "The system is deterministic and its minimal machine has n + 2 states, but its reversal has 2ⁿ⁺¹ "
           "− 1.",
           "failure", 12, writeSecond},
    Family{"family3", "Brzozowski wins",
           "Cycles of length 1 to n come back together only after lcm(1, …, n) steps, and HKC takes them "
           "all. Reversed, they are one state.",
           "failure", 10, writeThird},
    Family{"ladder", "The ladder",
           "Determinising gives (n + 1)² sets. Up to congruence, n + 2 pairs are enough.", "failure", 20,
           writeLadder},
};

} // namespace

std::span<const Family> families() {
  return table;
}

} // namespace upto
