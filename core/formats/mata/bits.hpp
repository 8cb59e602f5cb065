#pragma once

// A letter is a value for every variable, and is named by its conjunction, as in `(a1 & !a2)`. The coarser
// minterms of one file's formulas would be fewer, but would not match the letters of another file.

#include <string>
#include <string_view>
#include <vector>

#include "formats/mata/formula.hpp"

namespace upto::mata {

class BitTransitions {
public:
  explicit BitTransitions(Builder& builder) : builder_(builder) {}

  void add(State source, std::string_view formula, State target);
  /// Gives the builder a transition for each letter.
  void finish();

private:
  struct Symbol {
    Formula formula;
    std::string_view source;
    std::size_t uses = 0;
  };

  std::vector<Action> lettersOf(const Symbol& symbol);
  Action letter(const std::vector<bool>& values);

  Builder& builder_;
  Names variables_;
  std::vector<std::uint32_t> rank_; ///< by variable, in the order of their names
  Names spellings_;
  std::vector<Symbol> symbols_;
  std::vector<Transition> written_;  ///< their actions are symbols
  std::vector<Action> ofAssignment_; ///< or `none`
};

} // namespace upto::mata
