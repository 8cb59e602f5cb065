#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/budget.hpp"
#include "model/error.hpp"

namespace upto::gre {

struct Token {
  // clang-format off
  enum Kind : std::uint8_t {
    name, mu, plus, empty, times, caret, wedge, negation, ellipsis,
    open, close, openAngle, closeAngle, openSquare, closeSquare, openBrace, closeBrace,
    dot, colon, comma, semicolon, equal, below, other, end
  };
  // clang-format on
  Kind kind = end;
  bool quoted = false;
  bool startsLine = false;
  std::string value = {};
  std::string_view source = {};

  [[nodiscard]] bool is(std::string_view word) const { return kind == name && !quoted && value == word; }
};

/// All tokens of a text, and a place among them.
class Tokens {
public:
  Tokens(std::string_view text, Budget& budget);

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  const Token& next();
  bool take(Token::Kind kind);
  bool take(std::string_view word);
  /// `what` completes "expected …".
  const Token& expect(Token::Kind kind, const std::string& what);
  void expect(std::string_view word);
  /// Whether the next token is past the end of a statement that fills a line.
  [[nodiscard]] bool atLineEnd() const;

  [[nodiscard]] std::size_t position() const { return at_; }
  void seek(std::size_t position) { at_ = position; }
  /// The text from the start of `first` to the end of the last token taken.
  [[nodiscard]] std::string_view since(std::string_view first) const;

  [[nodiscard]] Place locate(std::string_view part) const;
  [[noreturn]] void fail(std::string_view part, const std::string& message,
                         ErrorCode code = ErrorCode::parse) const;
  [[noreturn]] void failExpecting(const std::string& what) const;

private:
  std::string_view text_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
};

/// A name as it must be written to be read as that name and as nothing else.
std::string spellName(std::string_view name);

} // namespace upto::gre
