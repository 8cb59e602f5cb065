#pragma once

// The transitions of `upto` text as they are written, which is how a drawing shows and edits them.

#include <string>
#include <string_view>
#include <vector>

#include "formats/upto/syntax.hpp"

namespace upto::notation {

struct Arrow {
  std::string from;
  std::string to;
  std::string label;   ///< in the syntax of labels
  std::string caption; ///< without quotes, and with τ
};

/// In the order of the text. An arrow that is written twice is listed once, unless it has a probability.
std::vector<Arrow> arrowsOf(std::string_view text, Budget& budget);

/// One spelling for all ways to space and quote a label.
std::string spellLabel(const Label& label);

struct TypedLabel {
  std::string spelling;
  bool hasProbability = false;
};

/// The alternatives in what a user types on an arrow. What is no label is the name of an action.
std::vector<TypedLabel> readTypedLabels(std::string_view typed, Budget& budget);

} // namespace upto::notation
