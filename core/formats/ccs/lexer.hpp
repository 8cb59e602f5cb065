#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/cursor.hpp"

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
class Lexer : private Cursor {
public:
  explicit Lexer(std::string_view text) : Cursor(text) {}
  Token next();

private:
  void readName(Token& token);
};

} // namespace upto::ccs
