#pragma once

// From the documents of a request to two sets of states in one system.

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/context.hpp"

namespace upto {

/// The text that `source` holds or names. It lives as long as the request.
std::string_view readText(const Fields& source, Context& context);

/// Reads a source and passes its warnings on. They and its errors are marked with `owner`, the side whose
/// own document it is. `wanted` are the states that the request names.
std::shared_ptr<const Document> readSource(const Fields& source, Context& context, const Strings& wanted = {},
                                           std::optional<Side> owner = {});

SystemKind kindOf(const Document& document);

/// Some states of a document.
struct Operand {
  std::shared_ptr<const Document> document;
  std::vector<State> states;
  std::string name; ///< what sentences call it
};

/// A source that stands alone: its `states`, else its start states, else the left of its goal.
Operand readOperand(const Fields& source, Context& context, std::optional<Side> owner = {});

struct Sides {
  /// Its states are those of the left's document, then those of the right's if that is another.
  std::shared_ptr<const System> system;
  SystemKind kind = SystemKind::plain;
  /// The relation is that of the text's goal.
  Question question;
  /// Where the second document's states begin, or `none`.
  State second = none;
  /// Whether a side is a regular expression, and so stands for a language even if that is empty.
  bool regular = false;
};

Sides combine(const Operand& left, const Operand& right, const Strings& hide, Context& context);
Sides readSides(const Fields& request, Context& context);

} // namespace upto
