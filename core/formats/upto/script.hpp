#pragma once

// `upto` text as lines of statements. A change to a statement leaves every other byte as it was, and only
// its line is parsed again.

#include <functional>
#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/upto/syntax.hpp"

namespace upto::notation {

class Script {
public:
  using Test = std::function<bool(const Statement&)>;
  /// A statement's new text, which is empty to remove it, or nothing to leave it.
  using Rewrite = std::function<std::optional<std::string>(const Statement&)>;

  /// Throws Error if the text has a mistake of syntax.
  Script(std::string_view text, Budget& budget);

  [[nodiscard]] std::string text() const;
  [[nodiscard]] bool has(const Test& test) const;
  void rewrite(const Rewrite& rewrite);
  /// Adds a line after the last that is `akin`, or else where statements of its kind usually stand.
  void add(const std::string& statement, const Test& akin = nullptr);

private:
  /// The statements point into the text, so lines must not move.
  struct Line {
    std::string written;
    std::string text; ///< without invisible characters, as the reader sees it
    std::string end;
    std::vector<Statement> statements;
  };
  using Position = std::list<Line>::iterator;

  void parse(Line& line);
  std::optional<Position> afterLast(const Test& test);
  Position usualPlace(Statement::Kind kind);

  Budget& budget_;
  std::list<Line> lines_;
  std::string lineEnd_ = "\n";
};

/// A new text for a part of a statement.
struct Splice {
  std::string_view part;
  std::string text;
};

/// The statement's text after the splices, which are in order. Names that would touch get a blank between.
std::string spliced(const Statement& statement, const std::vector<Splice>& splices);

/// Replaces a list by those of its items that are `kept`, with the separators that they had.
Splice keeping(const std::vector<std::string_view>& items, const std::vector<bool>& kept);

} // namespace upto::notation
