#include "api/fields.hpp"

#include <algorithm>
#include <cmath>

namespace upto {
namespace {

bool isCount(const Json& value) {
  if (!value.is_number()) return false;
  const auto number = value.get<double>();
  return number >= 0 && number <= UINT32_MAX && number == std::floor(number);
}

bool isListOf(const Json& value, bool (*isItem)(const Json&)) {
  return value.is_array() && std::all_of(value.begin(), value.end(), isItem);
}

bool isStrings(const Json& value) {
  return isListOf(value, [](const Json& item) { return item.is_string(); });
}

} // namespace

Fields::Fields(const Json& json, std::string path) : json_(&json), path_(std::move(path)) {
  if (!json.is_object())
    throw Error(ErrorCode::request, (path_.empty() ? "a request" : "'" + path_ + "'") + " must be an object");
}

const Json* Fields::find(const char* key) const {
  const auto found = json_->find(key);
  return found == json_->end() || found->is_null() ? nullptr : &*found;
}

std::string Fields::pathOf(const char* key) const {
  return path_.empty() ? key : path_ + "." + key;
}

Error Fields::mustBe(const char* key, const std::string& expected) const {
  return {ErrorCode::request, "'" + pathOf(key) + "' must be " + expected};
}

Error Fields::missing(const char* key) const {
  return {ErrorCode::request, "'" + pathOf(key) + "' is missing"};
}

std::optional<std::string_view> Fields::text(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_string()) throw mustBe(key, "a string");
  return value->get_ref<const std::string&>();
}

std::string Fields::required(const char* key) const {
  const auto value = text(key);
  if (!value) throw missing(key);
  return std::string(*value);
}

std::optional<std::size_t> Fields::choice(const char* key,
                                          std::initializer_list<std::string_view> choices) const {
  const auto value = text(key);
  if (!value) return std::nullopt;
  const auto* found = std::find(choices.begin(), choices.end(), *value);
  if (found == choices.end()) throw mustBe(key, alternatives({choices.begin(), choices.end()}));
  return static_cast<std::size_t>(found - choices.begin());
}

std::optional<bool> Fields::flag(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_boolean()) throw mustBe(key, "true or false");
  return value->get<bool>();
}

std::optional<double> Fields::number(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!value->is_number()) throw mustBe(key, "a number");
  return value->get<double>();
}

std::optional<std::uint32_t> Fields::count(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!isCount(*value)) throw mustBe(key, "a whole number from 0 to 4294967295");
  return value->get<std::uint32_t>();
}

std::optional<std::vector<std::uint32_t>> Fields::counts(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!isListOf(*value, isCount)) throw mustBe(key, "a list of whole numbers");
  return value->get<std::vector<std::uint32_t>>();
}

std::optional<std::vector<std::string>> Fields::strings(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!isStrings(*value)) throw mustBe(key, "a list of strings");
  return value->get<std::vector<std::string>>();
}

std::optional<std::vector<std::vector<std::string>>> Fields::table(const char* key) const {
  const Json* value = find(key);
  if (value == nullptr) return std::nullopt;
  if (!isListOf(*value, isStrings)) throw mustBe(key, "a list of lists of strings");
  return value->get<std::vector<std::vector<std::string>>>();
}

Fields Fields::object(const char* key) const {
  static const Json nothing = Json::object();
  const Json* value = find(key);
  return {value == nullptr ? nothing : *value, pathOf(key)};
}

std::vector<Fields> Fields::objects(const char* key) const {
  std::vector<Fields> items;
  const Json* value = find(key);
  if (value == nullptr) return items;
  if (!value->is_array()) throw mustBe(key, "a list");
  for (const Json& item : *value)
    items.emplace_back(item, pathOf(key) + "[" + std::to_string(items.size()) + "]");
  return items;
}

std::vector<std::string> Fields::keys() const {
  std::vector<std::string> keys;
  for (const auto& item : json_->items()) keys.push_back(item.key());
  return keys;
}

std::string alternatives(const std::vector<std::string>& names) {
  std::string text;
  for (std::size_t at = 0; at < names.size(); ++at) {
    if (at > 0) text += at + 1 == names.size() ? " or " : ", ";
    text += names[at];
  }
  return text;
}

} // namespace upto
