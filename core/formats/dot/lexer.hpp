#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/cursor.hpp"

namespace upto::dot {

struct Token {
  enum Kind : std::uint8_t { bare, quoted, html, symbol, end };
  Kind kind = end;
  std::string_view source;
  /// A name without its quotes, or a symbol in plain characters. The escapes of labels are still in it.
  std::string value;

  [[nodiscard]] bool isName() const { return kind < symbol; }
  [[nodiscard]] bool is(std::string_view wanted) const { return kind == symbol && value == wanted; }
  [[nodiscard]] bool isKeyword(std::string_view wanted) const;
};

/// Cuts DOT into tokens, passing over blanks and comments. Throws Error.
class Lexer : private Cursor {
public:
  explicit Lexer(std::string_view text) : Cursor(text) {}
  Token next();

private:
  void skipSpace();
  void readBare(std::string& name);
  void readQuoted(std::string& name);
  void readHtml(std::string& name);
};

} // namespace upto::dot
