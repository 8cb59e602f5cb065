#include "model/names.hpp"

#include <charconv>

namespace upto {

Names Names::numbered(std::uint32_t count) {
  Names names;
  names.numbered_ = count;
  return names;
}

Names Names::sideBySide(Names first, Names second) {
  first.primes_ = "′";
  for (const Names* names : {&first, &second}) {
    for (std::uint32_t id = 0; id < names->spelt_.size(); ++id) {
      const std::string_view name(names->spelt_[id].data(), names->spelt_[id].size());
      while (name.ends_with(first.primes_)) first.primes_ += "′";
    }
  }
  first.second_ = std::make_shared<const Names>(std::move(second));
  return first;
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

std::optional<std::uint32_t> Names::findOwn(std::string_view name) const {
  if (const auto number = findNumbered(name)) return number;
  if (const auto id = spelt_.find({name.data(), name.size()})) return numbered_ + *id;
  return std::nullopt;
}

std::string Names::own(std::uint32_t number) const {
  if (number < numbered_) return std::to_string(number);
  const auto letters = spelt_[number - numbered_];
  return {letters.begin(), letters.end()};
}

std::optional<std::uint32_t> Names::find(std::string_view name) const {
  const auto number = findOwn(name);
  if (number || !second_) return number;
  if (name.ends_with(primes_)) {
    name.remove_suffix(primes_.size());
    if (!findOwn(name)) return std::nullopt;
  }
  const auto inSecond = second_->findOwn(name);
  return inSecond ? std::optional(ownSize() + *inSecond) : std::nullopt;
}

std::string Names::asWritten(std::uint32_t number) const {
  return number < ownSize() ? own(number) : second_->own(number - ownSize());
}

std::string Names::operator[](std::uint32_t number) const {
  std::string name = asWritten(number);
  if (number >= ownSize() && findOwn(name)) name += primes_;
  return name;
}

} // namespace upto
