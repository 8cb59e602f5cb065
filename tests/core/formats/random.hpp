#pragma once

#include <random>
#include <string>
#include <vector>

#include "formats/builder.hpp"

namespace upto::testing {

class Dice {
public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }
  bool oneIn(std::size_t bound) { return below(bound) == 0; }
  std::string among(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }

  /// Made of what means something in one format or another.
  std::string awkwardName() {
    static const std::vector<std::string> pieces{
        "a",  "b", "i", "0",   "1",  " ",   "\"",    "\\",    "\\n",    "\\N",    "\n",       "\r",
        "\t", ",", ";", "#",   "//", "/",   "|",     "-",     "->",     "→",      "τ",        "ε",
        "λ",  "(", ")", "[",   "]",  "{",   "<b>",   "&amp;", "&",      "'",      "’",        "“",
        "”",  "%", "@", ".",   "*",  "+",   ":",     "=",     "\u00A0", "\u200B", "\u2028",   "\x01",
        "é",  "𝑎", "ﬁ", "tau", "!",  "]]>", "start", "node",  "[a-z]",  ", 1) (", "__start0", {'\0'}};
    std::string name;
    for (auto count = oneIn(30) ? 0 : 1 + below(3); count > 0; --count) name += among(pieces);
    return name;
  }

private:
  std::mt19937 engine_;
};

struct Features {
  bool oneStart = false;
  bool weights = false;
};

inline Document randomDocument(Dice& dice, Features features) {
  Budget budget;
  const ReadOptions options;
  Builder builder("", options, budget);
  System& system = builder.document.system;
  for (auto count = 1 + dice.below(6); count > 0; --count) builder.state(dice.awkwardName());
  const auto anyState = [&] { return dice.below(system.states.size()); };
  for (auto count = dice.below(10); count > 0; --count) {
    const Transition made{anyState(), dice.oneIn(5) ? tau : builder.action(dice.awkwardName()), anyState()};
    builder.add(made.source, made.action, made.target);
    if (features.weights) system.weights.push_back({made, "1", dice.among({"10", "12", "300"}), {}});
  }
  for (auto count = features.oneStart ? 1 : dice.below(3); count > 0; --count) builder.start(anyState());
  for (State state = 0; state < system.states.size(); ++state) {
    if (dice.oneIn(3)) builder.accept(state);
    builder.place(state, {dice.below(4000) / 4.0, dice.below(4000) / 4.0});
  }
  return builder.finish();
}

} // namespace upto::testing
