#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "model/graph.hpp"
#include "model/interner.hpp"

namespace upto {

/// A flat hash table from pairs of numbers to numbers. The pair (none, none) cannot be a key.
class PairTable {
public:
  /// The pair's value, `none` at first. The reference does not survive the next call.
  std::uint32_t& operator()(std::uint32_t first, std::uint32_t second) {
    if (used_ * 2 >= slots_.size()) grow();
    Slot& slot = slots_[slotOf(first, second)];
    if (slot.isVacant()) {
      slot = {first, second, none};
      ++used_;
    }
    return slot.value;
  }

  [[nodiscard]] std::uint32_t find(std::uint32_t first, std::uint32_t second) const {
    return slots_[slotOf(first, second)].value;
  }

private:
  struct Slot {
    std::uint32_t first = none;
    std::uint32_t second = none;
    std::uint32_t value = none;

    [[nodiscard]] bool isVacant() const { return (first & second) == none; }
  };

  [[nodiscard]] std::size_t slotOf(std::uint32_t first, std::uint32_t second) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = mixBits(mixBits(std::uint64_t{first} << 32U | second)) & mask;
    while (!slots_[at].isVacant() && (slots_[at].first != first || slots_[at].second != second))
      at = (at + 1) & mask;
    return at;
  }

  void grow() {
    std::vector<Slot> old(slots_.size() * 2);
    old.swap(slots_);
    for (const Slot& slot : old)
      if (!slot.isVacant()) slots_[slotOf(slot.first, slot.second)] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t used_ = 0;
};

} // namespace upto
