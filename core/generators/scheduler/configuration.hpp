#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace upto::scheduler {

/// A set of clients or of channels, one bit for each.
using Mask = std::uint16_t;
constexpr std::size_t mostMembers = 16;

constexpr Mask only(std::size_t member) {
  return static_cast<Mask>(1U << member);
}

/// Channels with their clients, as in `a(1,2),b(1)`. Both are known by their places in these lists.
struct Configuration {
  struct Member {
    std::string name;
    Mask partners = 0; ///< a channel's clients, or a client's channels
  };
  std::vector<Member> channels;
  std::vector<Member> clients; ///< by rising number
};

/// Throws a `parse` error with its column.
Configuration readConfiguration(std::string_view text);

} // namespace upto::scheduler
