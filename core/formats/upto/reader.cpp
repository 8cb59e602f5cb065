#include <algorithm>

#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/upto/syntax.hpp"

namespace upto {
namespace {

using notation::Label;
using notation::Name;
using notation::Statement;

class UptoReader {
public:
  UptoReader(std::string_view text, const ReadOptions& options, Budget& budget)
      : parser_(text, budget), builder_(text, options, budget) {}

  Document read() {
    for (Statement statement; parser_.next(statement);) take(statement);
    if (check_) setGoal(*check_);
    for (const Expression& expression : expressions_) expand(expression);
    for (const auto& [name, point] : positions_)
      if (const auto state = builder_.document.system.states.find(name)) builder_.place(*state, point);
    if (!shortcuts_.empty()) takeShortcuts();
    for (const State state : accepting_) builder_.accept(state);
    return builder_.finish();
  }

private:
  /// These wait until all states are known, as the states that they make need names of their own.
  struct Expression {
    std::vector<State> sources;
    std::vector<State> targets;
    std::vector<PatternStep> steps;
    std::string_view source;
  };

  void resolve(const std::vector<Name>& names, std::vector<State>& states) {
    states.clear();
    for (const Name& name : names) states.push_back(builder_.state(name.value));
    if (states.size() < 2) return;
    std::sort(states.begin(), states.end());
    states.erase(std::unique(states.begin(), states.end()), states.end());
  }

  void take(const Statement& statement) {
    if (statement.kind == Statement::position) {
      positions_.emplace_back(statement.first.front().value, statement.point);
    } else if (statement.kind == Statement::check) {
      if (check_)
        builder_.fail(statement.source, "a text asks one question: remove this 'check:' or the first");
      check_ = statement;
    } else {
      resolve(statement.first, sources_);
      resolve(statement.second, targets_);
      if (statement.kind == Statement::accept)
        accepting_.insert(accepting_.end(), sources_.begin(), sources_.end());
      if (statement.kind == Statement::start)
        for (const State state : sources_) builder_.start(state);
      const std::uint64_t pairs = std::uint64_t{sources_.size()} * targets_.size();
      const std::uint64_t arrows = pairs * statement.labels.size();
      if (arrows > statement.source.size()) builder_.imply(arrows, statement.source);
      for (const Label& label : statement.labels) addArrows(label);
    }
  }

  void addArrows(const Label& label) {
    auto& weights = builder_.document.system.weights;
    if (!probabilistic_) probabilistic_ = label.probability.has_value();
    if (*probabilistic_ != label.probability.has_value())
      builder_.fail(label.source,
                    cited(label.source) + (label.probability ? " has a" : " has no") +
                        " probability, unlike the transitions before it: give each transition one, as in "
                        "a[1/2], or none",
                    ErrorCode::type);
    if (!label.steps.empty()) {
      expressions_.push_back({sources_, targets_, label.steps, label.source});
      for (PatternStep& step : expressions_.back().steps)
        if (step.kind == PatternStep::letter) step.action = builder_.action(label.actions[step.action]);
      return;
    }
    const Action action = builder_.action(label.action);
    const Place place = label.probability ? builder_.locate(label.source) : Place{};
    // Each weight keeps its digits, so long ones count for more.
    if (label.probability && sources_.size() * targets_.size() > 1)
      builder_.imply(std::uint64_t{sources_.size()} * targets_.size() * label.source.size(), label.source);
    for (const State source : sources_) {
      for (const State target : targets_) {
        builder_.add(source, action, target);
        if (label.probability)
          weights.push_back({{source, action, target},
                             label.probability->numerator,
                             label.probability->denominator,
                             place});
      }
    }
  }

  void setGoal(const Statement& check) {
    for (const auto* side : {&check.first, &check.second})
      for (const Name& name : *side)
        if (!builder_.document.system.states.find(name.value))
          builder_.warn(
              "unknown-state",
              "Only the question mentions " + cited(name.value) +
                  ", so it is a state that can do nothing. If that is meant, list it after 'states:'.",
              name.source);
    Goal goal;
    resolve(check.first, goal.left);
    resolve(check.second, goal.right);
    if (check.relation != notation::Token::equal) goal.relation = Relation::inclusion;
    if (check.relation == notation::Token::above) goal.left.swap(goal.right);
    builder_.document.goal = std::move(goal);
  }

  void expand(const Expression& expression) {
    const Pattern pattern(expression.steps, builder_.budget());
    for (const State target : expression.targets) {
      pattern.connect(expression.sources, target, expression.source, builder_);
      if (pattern.hasEmptyWord())
        for (const State source : expression.sources) shortcuts_.push_back({source, tau, target});
    }
  }

  /// A label with the empty word, such as `a*`, lets its source do and accept whatever its target does.
  void takeShortcuts() {
    const State count = builder_.document.system.states.size();
    const Graph shortcuts(count, shortcuts_);
    const Graph written = TransitionList(builder_.transitions).toGraph(count);
    std::vector<State> seenFrom(count, none);
    std::vector<State> waiting;
    for (State source = 0; source < count; ++source) {
      seenFrom[source] = source;
      for (waiting = {source}; !waiting.empty();) {
        const State state = waiting.back();
        waiting.pop_back();
        builder_.imply(shortcuts.from(state).size(), {});
        for (const Edge shortcut : shortcuts.from(state)) {
          if (std::exchange(seenFrom[shortcut.target], source) == source) continue;
          waiting.push_back(shortcut.target);
          builder_.imply(written.from(shortcut.target).size(), {});
          for (const Edge edge : written.from(shortcut.target))
            builder_.add(source, edge.action, edge.target);
        }
      }
    }
    accepting_ = shortcuts.reversed().reachable(accepting_);
  }

  notation::Parser parser_;
  Builder builder_;
  std::vector<State> sources_;
  std::vector<State> targets_;
  std::vector<State> accepting_;
  std::vector<Expression> expressions_;
  std::vector<Transition> shortcuts_;
  std::vector<std::pair<std::string, Point>> positions_;
  std::optional<Statement> check_;
  std::optional<bool> probabilistic_;
};

} // namespace

Document readUpto(std::string_view text, const ReadOptions& options, Budget& budget) {
  return UptoReader(text, options, budget).read();
}

} // namespace upto
