#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace upto::ccs {

struct Token {
  enum Kind : std::uint8_t { name, coName, symbol, end };
  Kind kind = end;
  std::string_view source;
  /// In plain characters. That of a `coName` is without its apostrophe.
  std::string value;

  [[nodiscard]] bool is(std::string_view wanted) const { return kind == symbol && value == wanted; }
  [[nodiscard]] bool isWord(std::string_view wanted) const { return kind == name && value == wanted; }
};

/// Cuts CCS into tokens, passing over blanks and comments.
class Lexer {
public:
  explicit Lexer(std::string_view text) : text_(text) {}
  Token next();

private:
  /// The next character as it looks, or 0 at the end.
  [[nodiscard]] char32_t peek() const;
  void skip();
  void readName(Token& token);

  std::string_view text_;
  std::size_t at_ = 0;
};

} // namespace upto::ccs
