#pragma once

#include <cstdint>

namespace upto {

enum class Relation : std::uint8_t { equivalence, inclusion };

} // namespace upto
