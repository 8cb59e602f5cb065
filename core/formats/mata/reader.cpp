// The format of the Mata library: a section such as `@NFA-explicit`, `%` keys, and `source symbol target`.

#include <algorithm>

#include "formats/mata/bits.hpp"
#include "formats/readers.hpp"

namespace upto {
namespace {

/// Passes over comments. A backslash at the end of a line continues it.
std::string_view nextLine(Lines& lines) {
  std::string_view line = lines.next();
  while (line.starts_with('#')) line = lines.next();
  while (line.ends_with('\\')) {
    const std::string_view more = lines.next();
    if (more.empty()) break;
    line = {line.data(), static_cast<std::size_t>(more.data() + more.size() - line.data())};
  }
  return line;
}

struct Word {
  std::string_view source;
  std::string value;
};

class MataReader {
public:
  MataReader(std::string_view text, const ReadOptions& options, Budget& budget)
      : lines_(text), builder_(text, options, budget), bits_(builder_) {}

  Document read() {
    readSection(nextLine(lines_));
    for (std::string_view line = nextLine(lines_); !line.empty(); line = nextLine(lines_)) {
      if (line.starts_with('@'))
        builder_.fail(line, "this file holds several automata: put each in a file of its own");
      split(line);
      if (line.starts_with('%'))
        readKey();
      else if (!words_.empty())
        readTransition(line);
    }
    if (hasBits_) bits_.finish();
    for (const std::string_view formula : initial_)
      for (const State state : statesOf(formula)) builder_.start(state);
    for (const std::string_view formula : final_)
      for (const State state : statesOf(formula)) builder_.accept(state);
    if (builder_.document.system.starts.empty())
      builder_.warn("no-start", "This automaton has no start state.");
    return builder_.finish();
  }

private:
  void readSection(std::string_view line) {
    line = line.substr(0, line.find_first_of(" #"));
    if (!line.starts_with('@')) builder_.fail(line, "expected '@NFA-explicit' or '@NFA-bits'");
    const std::string type = lowerCase(line.substr(1, 3));
    const std::string_view symbols = line.substr(1 + type.size());
    hasBits_ = symbols == "-bits";
    if ((type == "nfa" || type == "dfa") && (hasBits_ || symbols.empty() || symbols == "-explicit")) return;
    std::string what = "a section " + cited(line);
    if (type == "afa") what = "an alternating automaton";
    if (type == "nft") what = "a transducer";
    if (type == "nta") what = "a tree automaton";
    if (type == "nfa" && symbols == "-intervals") what = "an automaton over intervals";
    builder_.fail(line, "this is " + what + ". Of .mata files, Upto reads @NFA-explicit and @NFA-bits");
  }

  void split(std::string_view rest) {
    words_.clear();
    for (rest = trimmed(rest); !rest.empty() && rest.front() != '#'; rest = trimmed(rest)) {
      builder_.budget().spend();
      Word word = rest.front() == '"' ? quotedWord(rest) : bareWord(rest);
      rest.remove_prefix(word.source.size());
      if (word.source != "\\") words_.push_back(std::move(word));
    }
  }

  static Word bareWord(std::string_view rest) {
    std::size_t end = 1;
    while (end < rest.size() && !isBlank(rest[end]) && !isLineEnd(rest[end])) ++end;
    if (end > 1 && rest[end - 1] == '\\' && end < rest.size() && isLineEnd(rest[end])) --end;
    return {rest.substr(0, end), std::string(rest.substr(0, end))};
  }

  [[nodiscard]] Word quotedWord(std::string_view rest) const {
    std::string value;
    for (std::size_t at = 1; at < rest.size(); ++at) {
      if (rest[at] == '"') return {rest.substr(0, at + 1), value};
      if (rest.substr(at).starts_with("\\\"") || rest.substr(at).starts_with("\\\\")) ++at;
      value += rest[at];
    }
    builder_.fail(rest, "expected a closing quote before the line ends");
  }

  /// The text of the words from `first` to `last`.
  [[nodiscard]] std::string_view stretch(std::size_t first, std::size_t last) const {
    const char* begin = words_[first].source.data();
    return {begin, static_cast<std::size_t>(words_[last].source.data() - begin) + words_[last].source.size()};
  }

  static bool isOfFormula(const Word& word) {
    return word.source.front() != '"' && (word.source.find_first_of("&|!()") != std::string_view::npos ||
                                          word.source == "\\true" || word.source == "\\false");
  }

  void readKey() {
    const std::string key = lowerCase(words_.front().value);
    const auto values = std::span(words_).subspan(1);
    if (key == "%initial" || key == "%final") {
      const bool isConstant =
          values.size() == 1 && (values[0].source == "true" || values[0].source == "false");
      if (isConstant || std::any_of(values.begin(), values.end(), isOfFormula))
        (key == "%initial" ? initial_ : final_).push_back(stretch(1, values.size()));
      else if (key == "%initial")
        for (const Word& word : values) builder_.start(builder_.state(word.value));
      else
        for (const Word& word : values) builder_.accept(builder_.state(word.value));
    } else if (key == "%states" || key == "%states-enum") {
      for (const Word& word : values) builder_.state(word.value);
    } else if (key == "%epsilon") {
      if (hasTransitions_) builder_.fail(words_.front().source, "expected '%Epsilon' before the transitions");
      for (const Word& word : values) silent_.intern(word.value);
    } else if (!key.starts_with("%alphabet") && !key.starts_with("%states-") && key != "%name") {
      builder_.warn("unknown-key", "The line " + cited(words_.front().value) + " was not read.",
                    words_.front().source);
    }
  }

  void readTransition(std::string_view line) {
    if (words_.size() < 3 || (words_.size() > 3 && !hasBits_))
      builder_.fail(line, std::string("expected a transition 'source symbol target'") +
                              (words_.size() > 3 ? ": a Boolean formula needs the section '@NFA-bits'" : ""));
    if (hasBits_ && isOfFormula(words_.back()))
      builder_.fail(line, "expected a target state after the formula");
    hasTransitions_ = true;
    const State source = builder_.state(words_.front().value);
    const State target = builder_.state(words_.back().value);
    const Word& symbol = words_[1];
    if (words_.size() == 3 && (symbol.source == "()" || silent_.find(symbol.value)))
      builder_.add(source, tau, target);
    else if (hasBits_)
      bits_.add(source, stretch(1, words_.size() - 2), target);
    else
      builder_.add(source, builder_.action(symbol.value), target);
  }

  /// Mata writes a set as `p | q`, or by what it lacks, as `!r & !s`.
  std::vector<State> statesOf(std::string_view text) {
    Names& states = builder_.document.system.states;
    // Names such as `(p,q)` only look like a formula.
    split(text);
    std::vector<State> named;
    for (const Word& word : words_)
      if (const auto state = states.find(word.value)) named.push_back(*state);
    if (named.size() == words_.size()) return named;
    const mata::Formula formula(text, states, builder_);
    if (auto listed = formula.asDisjunction()) return std::move(*listed);
    const auto literals = formula.asConjunction();
    std::vector<bool> lacking(states.size());
    std::vector<State> found;
    for (const mata::Literal literal : literals.value_or(std::vector<mata::Literal>{})) {
      if (literal.positive)
        found.push_back(literal.variable);
      else
        lacking[literal.variable] = true;
    }
    if (!literals || found.size() > 1)
      builder_.fail(text,
                    "this formula is one of an alternating automaton: expected states as in 'p q', 'p | q' "
                    "or '!p & !q'");
    builder_.imply(states.size(), text);
    if (found.empty())
      for (State state = 0; state < states.size(); ++state) found.push_back(state);
    std::erase_if(found, [&](State state) { return lacking[state]; });
    return found;
  }

  Lines lines_;
  Builder builder_;
  mata::BitTransitions bits_;
  bool hasBits_ = false;
  bool hasTransitions_ = false;
  std::vector<Word> words_;
  Names silent_;
  /// Formulas wait until all states are known.
  std::vector<std::string_view> initial_;
  std::vector<std::string_view> final_;
};

} // namespace

bool looksLikeMata(std::string_view text) {
  Lines lines(text);
  const std::string_view line = nextLine(lines);
  const std::string type = lowerCase(line.substr(0, 4));
  return (type == "@nfa" || type == "@dfa" || type == "@afa" || type == "@nft" || type == "@nta") &&
         !contains(line, "->");
}

Document readMata(std::string_view text, const ReadOptions& options, Budget& budget) {
  return MataReader(text, options, budget).read();
}

} // namespace upto
