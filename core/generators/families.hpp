#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace upto {

/// Questions that grow with a number n, on which one algorithm wins and another loses.
struct Family {
  const char* name;
  const char* title;
  const char* explanation;
  const char* semantics;
  /// The largest n for a slider: every algorithm still answers, or meets a short limit, at once.
  std::uint32_t mostShown;
  /// `upto` text with a goal.
  std::string (*write)(std::uint32_t n);
};

constexpr std::uint32_t largestFamilyMember = 1000;

std::span<const Family> families();

} // namespace upto
