#include "generators/random.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

namespace upto {
namespace {

/// Floyd's way to draw `count` of the numbers below `bound`. The standard's distributions differ between
/// libraries, hence the remainder.
std::set<std::uint64_t> drawDistinct(double count, std::uint64_t bound, std::mt19937_64& random) {
  std::set<std::uint64_t> drawn;
  const auto wanted = static_cast<std::uint64_t>(std::llround(std::max(count, 0.0)));
  for (std::uint64_t last = bound - std::min(wanted, bound); last < bound; ++last)
    if (!drawn.insert(random() % (last + 1)).second) drawn.insert(last);
  return drawn;
}

std::string writeAutomaton(const std::string& stem, const RandomModel& model, std::mt19937_64& random) {
  const std::uint64_t states = model.states;
  const auto name = [&](std::uint64_t state) { return stem + std::to_string(state); };
  std::string text;
  for (const char* arrow : {" -a-> ", " -b-> "})
    for (const std::uint64_t pair : drawDistinct(model.density * model.states, states * states, random))
      text.append(name(pair / states)).append(arrow).append(name(pair % states)).append("\n");
  text.append("accept: ").append(name(0));
  for (const std::uint64_t state : drawDistinct(model.accepting * model.states - 1, states - 1, random))
    text.append(" ").append(name(state + 1));
  return text + "\n\n";
}

} // namespace

std::string writeRandomPair(const RandomModel& model) {
  std::mt19937_64 random(model.seed);
  const std::string first = writeAutomaton("x", model, random);
  return first + writeAutomaton("y", model, random) + "check: x0 <= y0\n";
}

} // namespace upto
