#pragma once

// Expressions, δ and bisimilarity straight from their definitions: named variables, substitution by copying,
// Empty and Plus by their table, and the greatest fixed point over all pairs.

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace upto::naive {

/// `kind` is one of I(d), B, x, +, ^ and P. B is the subsets of two bits, and the alphabet is {a, b}.
struct Functor {
  char kind = 'I';
  std::vector<Functor> parts = {};

  [[nodiscard]] std::string text() const {
    if (kind == 'I' || kind == 'B') return kind == 'I' ? "Id" : "B";
    if (kind == '^') return "(" + parts[0].text() + "^A)";
    if (kind == 'P') return "(P " + parts[0].text() + ")";
    return "(" + parts[0].text() + " " + kind + " " + parts[1].text() + ")";
  }
};

/// `head` is phi, (+), mu, name, element, or an opening bracket such as `l<` or `a(`.
struct Expression {
  std::string head = "phi";
  std::string name = {};
  std::vector<Expression> parts = {};

  [[nodiscard]] std::string text() const {
    if (parts.empty()) return name.empty() ? head : name;
    if (head == "(+)") return parts[0].text() + " (+) " + parts[1].text();
    if (head == "mu") return "(\\mu " + name + " . " + parts[0].text() + ")";
    return head + parts[0].text() + ">])}"[std::string("<[({").find(head.back())];
  }

  [[nodiscard]] Expression with(const std::string& variable, const Expression& value) const {
    if (name == variable) return head == "name" ? value : *this;
    Expression result{head, name};
    for (const Expression& part : parts) result.parts.push_back(part.with(variable, value));
    return result;
  }
};

/// `tag` is an element's bits; for a sum 0 (⊥), 1 (left), 2 (right) or 3 (⊤).
struct Value {
  unsigned tag = 0;
  std::vector<Value> parts = {};
  std::map<std::string, Expression> summands = {}; ///< of a state
  std::size_t state = 0;
};

class Coalgebra {
public:
  Coalgebra(Functor functor, std::map<std::string, Expression> equations)
      : functor_(std::move(functor)), equations_(std::move(equations)) {}

  /// Answers false if there are more than `limit` states.
  bool explore(std::size_t limit) {
    for (const auto& equation : equations_) {
      Value start = derive({'I'}, {"name", equation.first});
      number({'I'}, start);
    }
    while (derivatives_.size() < states_.size()) {
      if (states_.size() > limit) return false;
      Value value = empty(functor_);
      for (const auto& summand : states_[derivatives_.size()].summands)
        value = plus(functor_, value, derive(functor_, summand.second));
      number(functor_, value);
      derivatives_.push_back(value);
    }
    related_.assign(states_.size(), std::vector<bool>(states_.size(), true));
    for (bool changed = true; changed;) {
      changed = false;
      for (std::size_t a = 0; a < states_.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
          if (!related_[a][b] || lifts(functor_, derivatives_[a], derivatives_[b])) continue;
          related_[a][b] = related_[b][a] = false;
          changed = true;
        }
      }
    }
    return true;
  }

  [[nodiscard]] bool bisimilar(const std::string& left, const std::string& right) const {
    return related_[numbers_.at({left})][numbers_.at({right})];
  }

private:
  static const Functor& partOf(const Functor& functor, const Value& value, std::size_t at) {
    if (functor.kind == '+') return functor.parts[value.tag - 1];
    return functor.parts[functor.kind == 'x' ? at : 0];
  }

  static Value empty(const Functor& functor) {
    Value value;
    if (functor.kind == 'x' || functor.kind == '^')
      for (const std::size_t at : {0, 1}) value.parts.push_back(empty(partOf(functor, value, at)));
    return value;
  }

  static Value plus(const Functor& functor, Value a, const Value& b) {
    if (functor.kind == '+' && (a.tag == 0 || b.tag == 0)) return a.tag == 0 ? b : a;
    if (functor.kind == '+' && (a.tag | b.tag) == 3) return {3};
    a.tag |= b.tag;
    a.summands.insert(b.summands.begin(), b.summands.end());
    for (std::size_t at = 0; at < b.parts.size(); ++at) {
      if (functor.kind == 'P')
        a.parts.push_back(b.parts[at]);
      else
        a.parts[at] = plus(partOf(functor, a, at), a.parts[at], b.parts[at]);
    }
    return a;
  }

  [[nodiscard]] Value derive(const Functor& functor, const Expression& expression) const {
    const auto& parts = expression.parts;
    const std::string& head = expression.head;
    if (head == "phi") return empty(functor);
    if (head == "(+)") return plus(functor, derive(functor, parts[0]), derive(functor, parts[1]));
    if (functor.kind == 'I') return {0, {}, {{expression.text(), expression}}};
    if (head == "mu") return derive(functor, parts[0].with(expression.name, expression));
    if (head == "name") return derive(functor, equations_.at(expression.name));
    if (head == "element") return {static_cast<unsigned>(expression.name[0] - '0')};
    const unsigned second = head[0] == 'r' || head[0] == 'b' ? 1 : 0;
    if (functor.kind == 'P') return {0, {derive(functor.parts[0], parts[0])}};
    if (functor.kind == '+') return {second + 1, {derive(functor.parts[second], parts[0])}};
    Value value = empty(functor);
    value.parts[second] = derive(partOf(functor, value, second), parts[0]);
    return value;
  }

  void number(const Functor& functor, Value& value) {
    for (std::size_t at = 0; at < value.parts.size(); ++at)
      number(partOf(functor, value, at), value.parts[at]);
    if (functor.kind != 'I') return;
    std::set<std::string> key;
    for (const auto& summand : value.summands) key.insert(summand.first);
    value.state = numbers_.emplace(key, states_.size()).first->second;
    if (value.state == states_.size()) states_.push_back(value);
  }

  [[nodiscard]] bool lifts(const Functor& functor, const Value& a, const Value& b) const {
    if (functor.kind == 'I') return related_[a.state][b.state];
    if (functor.kind == 'P') return covers(functor.parts[0], a, b) && covers(functor.parts[0], b, a);
    if (a.tag != b.tag) return false;
    for (std::size_t at = 0; at < a.parts.size(); ++at)
      if (!lifts(partOf(functor, a, at), a.parts[at], b.parts[at])) return false;
    return true;
  }

  [[nodiscard]] bool covers(const Functor& functor, const Value& a, const Value& b) const {
    for (const Value& one : a.parts)
      if (std::none_of(b.parts.begin(), b.parts.end(),
                       [&](const Value& other) { return lifts(functor, one, other); }))
        return false;
    return true;
  }

  Functor functor_;
  std::map<std::string, Expression> equations_;
  std::map<std::set<std::string>, std::size_t> numbers_;
  std::vector<Value> states_;
  std::vector<Value> derivatives_;
  std::vector<std::vector<bool>> related_;
};

} // namespace upto::naive
