#pragma once

#include <cstdint>
#include <initializer_list>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/error.hpp"

namespace upto {

using Json = nlohmann::json;

/// An object of a request. A field of the wrong type is a `request` error that names it; null is absent.
class Fields {
public:
  /// `path` is how messages name the object: "" for the request itself.
  Fields(const Json& json, std::string path);

  [[nodiscard]] bool has(const char* key) const { return find(key) != nullptr; }
  [[nodiscard]] const Json* find(const char* key) const;

  /// The view lives as long as the request.
  [[nodiscard]] std::optional<std::string_view> text(const char* key) const;
  [[nodiscard]] std::string required(const char* key) const;
  /// The index of the field's value in `choices`.
  [[nodiscard]] std::optional<std::size_t> choice(const char* key,
                                                  std::initializer_list<std::string_view> choices) const;
  [[nodiscard]] std::optional<bool> flag(const char* key) const;
  [[nodiscard]] std::optional<double> number(const char* key) const;
  /// A whole number from 0 to 2³² − 1.
  [[nodiscard]] std::optional<std::uint32_t> count(const char* key) const;
  [[nodiscard]] std::optional<std::vector<std::uint32_t>> counts(const char* key) const;
  [[nodiscard]] std::optional<std::vector<std::string>> strings(const char* key) const;
  [[nodiscard]] std::optional<std::vector<std::vector<std::string>>> table(const char* key) const;
  /// An absent object has no fields, and an absent list no objects.
  [[nodiscard]] Fields object(const char* key) const;
  [[nodiscard]] std::vector<Fields> objects(const char* key) const;
  [[nodiscard]] std::vector<std::string> keys() const;

  /// "'left.states' must be `expected`"
  [[nodiscard]] Error mustBe(const char* key, const std::string& expected) const;
  [[nodiscard]] Error missing(const char* key) const;
  /// "left.states"
  [[nodiscard]] std::string pathOf(const char* key) const;

private:
  const Json* json_;
  std::string path_;
};

/// "a, b or c"
std::string alternatives(const std::vector<std::string>& names);

} // namespace upto
