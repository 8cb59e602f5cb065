#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "model/budget.hpp"

namespace upto::xml {

struct Element {
  std::string_view name; ///< points into the text, so it serves as the element's place
  std::string text;
  std::vector<std::pair<std::string_view, std::string>> attributes;
  std::vector<Element> children;

  /// Null if there is none.
  [[nodiscard]] const Element* child(std::string_view wanted) const;
  /// Empty if there is none.
  [[nodiscard]] std::string_view textOf(std::string_view childName) const;
  [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
};

/// The root element. Entities that a document defines for itself are refused. Throws Error.
Element parse(std::string_view text, Budget& budget);

} // namespace upto::xml
