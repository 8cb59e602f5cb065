#pragma once

#include <string>
#include <string_view>

namespace upto::ccs {

/// Whether the text starts as a JSON object does, or a list of them.
bool isProject(std::string_view text);

/// The program in a project that CAAL has saved: the string under `ccs`. Throws Error.
std::string programOfProject(std::string_view text);

} // namespace upto::ccs
