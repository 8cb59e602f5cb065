#include "formats/upto/script.hpp"

#include <algorithm>
#include <array>

namespace upto::notation {
namespace {

std::string_view between(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}

const char* endOf(std::string_view part) {
  return part.data() + part.size();
}

/// Takes one `;` along with the statement.
void eraseStatement(std::string& line, std::size_t begin, std::size_t end) {
  const auto pastBlanks = [&](std::size_t at) {
    return std::min(line.find_first_not_of(" \t", at), line.size());
  };
  const std::size_t next = pastBlanks(end);
  const std::size_t previous = std::string_view(line).substr(0, begin).find_last_not_of(" \t");
  if (next < line.size() && line[next] == ';')
    end = pastBlanks(next + 1);
  else if (previous != std::string::npos && line[previous] == ';')
    begin = previous;
  else
    end = next;
  line.erase(begin, end - begin);
}

std::ptrdiff_t rankOf(Statement::Kind kind) {
  constexpr std::array order{Statement::version, Statement::states, Statement::arrows,  Statement::start,
                             Statement::accept,  Statement::check,  Statement::position};
  return std::find(order.begin(), order.end(), kind) - order.begin();
}

void appendApart(std::string& text, std::string_view more) {
  const auto separates = [](char c) { return contains(" \t,+|:<=>-", {&c, 1}); };
  if (!text.empty() && !more.empty() && !separates(text.back()) && !separates(more.front())) text += ' ';
  text += more;
}

} // namespace

Script::Script(std::string_view text, Budget& budget) : budget_(budget) {
  // A mistake gets its place in the whole text from this pass.
  const std::string visible = withoutInvisibles(text);
  Parser parser(visible, budget);
  for (Statement statement; parser.next(statement);) budget.spend();
  while (!text.empty()) {
    const std::size_t length = std::min(text.find_first_of("\r\n"), text.size());
    Line& line = lines_.emplace_back();
    line.written = text.substr(0, length);
    line.text = withoutInvisibles(line.written);
    line.end = text.substr(length, text.substr(length).starts_with("\r\n") ? 2 : 1);
    text.remove_prefix(length + line.end.size());
    parse(line);
  }
  if (!lines_.empty() && !lines_.front().end.empty()) lineEnd_ = lines_.front().end;
}

void Script::parse(Line& line) {
  line.statements.clear();
  Parser parser(line.text, budget_);
  for (Statement statement; parser.next(statement);) line.statements.push_back(statement);
}

std::string Script::text() const {
  std::string text;
  for (const Line& line : lines_) text.append(line.written).append(line.end);
  return text;
}

bool Script::has(const Test& test) const {
  budget_.spend(lines_.size());
  return std::any_of(lines_.begin(), lines_.end(), [&](const Line& line) {
    return std::any_of(line.statements.begin(), line.statements.end(), std::cref(test));
  });
}

void Script::rewrite(const Rewrite& rewrite) {
  budget_.spend(lines_.size());
  for (auto line = lines_.begin(); line != lines_.end();) {
    std::optional<std::string> changed;
    // From the right, so that the offsets still to be used stay true.
    for (auto statement = line->statements.rbegin(); statement != line->statements.rend(); ++statement) {
      const auto text = rewrite(*statement);
      if (!text) continue;
      if (!changed) changed = line->text;
      budget_.spend(changed->size() / 16);
      const auto begin = static_cast<std::size_t>(statement->source.data() - line->text.data());
      if (text->empty())
        eraseStatement(*changed, begin, begin + statement->source.size());
      else
        changed->replace(begin, statement->source.size(), *text);
    }
    if (changed && trimmed(*changed).empty()) {
      line = lines_.erase(line);
      continue;
    }
    if (changed) {
      line->written = line->text = std::move(*changed);
      parse(*line);
    }
    ++line;
  }
}

std::optional<Script::Position> Script::afterLast(const Test& test) {
  for (auto line = lines_.rbegin(); line != lines_.rend(); ++line) {
    budget_.spend();
    if (std::any_of(line->statements.begin(), line->statements.end(), std::cref(test))) return line.base();
  }
  return std::nullopt;
}

Script::Position Script::usualPlace(Statement::Kind kind) {
  if (kind == Statement::version) return lines_.begin();
  if (const auto place =
          afterLast([&](const Statement& other) { return rankOf(other.kind) <= rankOf(kind); }))
    return *place;
  return std::find_if(lines_.begin(), lines_.end(),
                      [](const Line& line) { return !line.statements.empty(); });
}

void Script::add(const std::string& statement, const Test& akin) {
  std::list<Line> added{{statement, statement, lineEnd_, {}}};
  parse(added.front());
  auto place = akin ? afterLast(akin) : std::nullopt;
  if (!place) place = usualPlace(added.front().statements.front().kind);
  if (*place == lines_.end() && !lines_.empty() && lines_.back().end.empty()) lines_.back().end = lineEnd_;
  lines_.splice(*place, added);
}

std::string spliced(const Statement& statement, const std::vector<Splice>& splices) {
  std::string text;
  const char* copied = statement.source.data();
  for (const Splice& splice : splices) {
    appendApart(text, between(copied, splice.part.data()));
    appendApart(text, splice.text);
    copied = endOf(splice.part);
  }
  appendApart(text, between(copied, endOf(statement.source)));
  return text;
}

Splice keeping(const std::vector<std::string_view>& items, const std::vector<bool>& kept) {
  Splice splice{between(items.front().data(), endOf(items.back())), ""};
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (!kept[at]) continue;
    if (!splice.text.empty()) splice.text += between(endOf(items[at - 1]), items[at].data());
    appendApart(splice.text, items[at]);
  }
  return splice;
}

} // namespace upto::notation
