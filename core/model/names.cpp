#include "model/names.hpp"

#include <charconv>

namespace upto {

Names Names::numbered(std::uint32_t count) {
  Names names;
  names.numbered_ = count;
  return names;
}

std::optional<std::uint32_t> Names::findNumbered(std::string_view name) const {
  if (numbered_ == 0 || name.empty() || (name.size() > 1 && name.front() == '0')) return std::nullopt;
  std::uint32_t number = 0;
  const char* end = name.data() + name.size();
  const auto read = std::from_chars(name.data(), end, number);
  if (read.ec != std::errc() || read.ptr != end || number >= numbered_) return std::nullopt;
  return number;
}

std::uint32_t Names::intern(std::string_view name) {
  if (const auto number = findNumbered(name)) return *number;
  return numbered_ + spelt_.intern({name.data(), name.size()});
}

std::optional<std::uint32_t> Names::find(std::string_view name) const {
  if (const auto number = findNumbered(name)) return number;
  if (const auto id = spelt_.find({name.data(), name.size()})) return numbered_ + *id;
  return std::nullopt;
}

std::string Names::operator[](std::uint32_t number) const {
  if (number < numbered_) return std::to_string(number);
  const auto letters = spelt_[number - numbered_];
  return {letters.begin(), letters.end()};
}

} // namespace upto
