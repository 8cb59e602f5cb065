#pragma once

// Sequences lie end to end in one array and are known by dense numbers, so that equal sequences are equal
// numbers and a million of them cost three allocations. Nothing is ever removed.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

namespace upto {

inline std::uint64_t mixBits(std::uint64_t bits) {
  bits *= 0x9E3779B97F4A7C15ULL;
  return bits ^ (bits >> 32U);
}

inline std::uint32_t hashBytes(std::span<const std::byte> bytes) {
  std::uint64_t hash = bytes.size();
  std::uint64_t word = 0;
  for (; bytes.size() >= sizeof word; bytes = bytes.subspan(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    hash = mixBits(hash ^ word);
  }
  word = 0;
  for (const std::byte byte : bytes) word = word << 8U | std::to_integer<std::uint64_t>(byte);
  return static_cast<std::uint32_t>(mixBits(mixBits(hash ^ word)));
}

template <class T>
class Interner {
  static_assert(std::has_unique_object_representations_v<T>, "items are hashed as bytes");

public:
  using Id = std::uint32_t;

  /// `items` must not point into this interner. Spans from operator[] do not survive the call.
  Id intern(std::span<const T> items) {
    const std::uint32_t hash = hashBytes(std::as_bytes(items));
    Slot& slot = slots_[slotOf(items, hash)];
    if (slot.id != vacant) return slot.id;
    const Id id = size();
    items_.insert(items_.end(), items.begin(), items.end());
    ends_.push_back(items_.size());
    slot = {hash, id};
    if (ends_.size() * 2 > slots_.size()) grow();
    return id;
  }

  [[nodiscard]] std::optional<Id> find(std::span<const T> items) const {
    const Id id = slots_[slotOf(items, hashBytes(std::as_bytes(items)))].id;
    return id == vacant ? std::nullopt : std::optional(id);
  }

  std::span<const T> operator[](Id id) const {
    return {items_.data() + ends_[id], ends_[id + 1] - ends_[id]};
  }
  [[nodiscard]] Id size() const { return static_cast<Id>(ends_.size() - 1); }

private:
  static constexpr Id vacant = UINT32_MAX;
  struct Slot {
    std::uint32_t hash = 0;
    Id id = vacant;
  };

  [[nodiscard]] std::size_t slotOf(std::span<const T> items, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
      const Slot& slot = slots_[at];
      if (slot.id == vacant) return at;
      if (slot.hash != hash) continue;
      const auto known = (*this)[slot.id];
      if (std::equal(known.begin(), known.end(), items.begin(), items.end())) return at;
    }
  }

  void grow() {
    std::vector<Slot> larger(slots_.size() * 2);
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : slots_) {
      if (slot.id == vacant) continue;
      std::size_t at = slot.hash & mask;
      while (larger[at].id != vacant) at = (at + 1) & mask;
      larger[at] = slot;
    }
    slots_.swap(larger);
  }

  std::vector<T> items_;
  std::vector<std::size_t> ends_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

} // namespace upto
