#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "model/interner.hpp"

namespace upto {

/// Distinct names for the numbers 0, 1, 2, …
class Names {
public:
  Names() = default;
  /// The first `count` numbers are their own names, at no cost in memory.
  static Names numbered(std::uint32_t count);

  /// The number of `name`, which is the next free one if the name is new.
  std::uint32_t intern(std::string_view name);
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const;
  std::string operator[](std::uint32_t number) const;
  [[nodiscard]] std::uint32_t size() const { return numbered_ + spelt_.size(); }

private:
  [[nodiscard]] std::optional<std::uint32_t> findNumbered(std::string_view name) const;

  std::uint32_t numbered_ = 0;
  Interner<char> spelt_;
};

} // namespace upto
