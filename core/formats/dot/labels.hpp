#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/dot/syntax.hpp"

namespace upto::dot {

/// The text that Graphviz shows for a label: `\n` is a line end, and `\N` is `id`.
std::string shown(std::string_view label, std::string_view id);

/// The actions that the label of a link stands for.
std::vector<Action> actionsOf(const Link& link, const Drawing& drawing, Builder& builder);

struct MooreLabel {
  std::string name;
  std::string output;
};

/// For `s0|1`, `{s0|1}` and `0 / a`.
std::optional<MooreLabel> asMoore(std::string_view text);

} // namespace upto::dot
