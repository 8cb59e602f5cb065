#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace upto {

/// Classes of numbers, each alone until it is first named.
class UnionFind {
public:
  /// Answers whether they were in different classes.
  bool unite(std::uint32_t a, std::uint32_t b) {
    while (parents_.size() <= std::max(a, b)) parents_.push_back(static_cast<std::uint32_t>(parents_.size()));
    a = root(a);
    b = root(b);
    parents_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

  bool together(std::uint32_t a, std::uint32_t b) {
    return a == b || (std::max(a, b) < parents_.size() && root(a) == root(b));
  }

private:
  std::uint32_t root(std::uint32_t number) {
    while (parents_[number] != number) {
      parents_[number] = parents_[parents_[number]];
      number = parents_[number];
    }
    return number;
  }

  std::vector<std::uint32_t> parents_;
};

} // namespace upto
