#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace upto {

/// A set of small numbers that is emptied in constant time.
class Marks {
public:
  explicit Marks(std::size_t size) : stamps_(size, 0) {}

  void clear() {
    if (++now_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    now_ = 1;
  }
  [[nodiscard]] bool has(std::uint32_t number) const { return stamps_[number] == now_; }
  /// Answers whether the number is new.
  bool add(std::uint32_t number) {
    const bool isNew = !has(number);
    stamps_[number] = now_;
    return isNew;
  }

private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

} // namespace upto
