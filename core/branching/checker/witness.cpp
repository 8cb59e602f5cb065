// A formula shows a difference if the semantics preserves it, and it holds on one side and not on the other.

#include <algorithm>
#include <array>
#include <optional>

#include "branching/checker/checker.hpp"
#include "branching/checker/claim.hpp"

namespace upto::branching::checker {
namespace {

using Kind = Claim::Kind;
using Part = Claim::Part;

/// Whether a state that simulates another satisfies the claim whenever the other does.
bool isPreservedBySimulation(const Claim& claim, bool ready) {
  std::vector<std::array<bool, 2>> preserved; // as it is, and negated
  const auto is = [&](Part part) { return preserved[part.node].at(part.negated ? 1 : 0); };
  for (const Claim::Node& node : claim.nodes) {
    const bool asksForAction = node.kind == Kind::step && node.first.node == 0;
    if (node.kind == Kind::truth || node.kind == Kind::accepting)
      preserved.push_back({true, node.kind == Kind::truth});
    else if (node.kind == Kind::both)
      preserved.push_back({is(node.first) && is(node.second), is(!node.first) && is(!node.second)});
    else
      preserved.push_back({is(node.first), ready && asksForAction});
  }
  return is(claim.root);
}

/// Whether equivalent states agree on the claim. A single step may only come straight after `tau`s. For weak
/// bisimilarity, `tau`s must follow it too; for branching bisimilarity, it may have conditions beside it.
bool ignoresSilentSteps(const Claim& claim, bool weak) {
  enum class Fit : std::uint8_t { nowhere, afterTaus, anywhere };
  std::vector<Fit> fits;
  const auto fit = [&](Part part) {
    return part.negated && fits[part.node] != Fit::anywhere ? Fit::nowhere : fits[part.node];
  };
  const auto fitOf = [&](const Claim::Node& node) {
    if (node.kind == Kind::truth) return Fit::anywhere;
    if (node.kind == Kind::accepting || fit(node.first) == Fit::nowhere) return Fit::nowhere;
    if (node.kind == Kind::anyTaus) return Fit::anywhere;
    if (node.kind == Kind::both) {
      const Fit worse = std::min(fit(node.first), fit(node.second));
      const bool hasCondition = std::max(fit(node.first), fit(node.second)) == Fit::anywhere;
      return worse == Fit::anywhere || (!weak && hasCondition) ? worse : Fit::nowhere;
    }
    const bool countsTaus = node.kind == Kind::step && node.action == tau;
    const bool tausFollow = !node.first.negated && claim.nodes[node.first.node].kind == Kind::anyTaus;
    return fit(node.first) == Fit::anywhere && !countsTaus && (!weak || tausFollow) ? Fit::afterTaus
                                                                                    : Fit::nowhere;
  };
  for (const Claim::Node& node : claim.nodes) fits.push_back(fitOf(node));
  return fit(claim.root) == Fit::anywhere;
}

bool isPreserved(const Claim& claim, Notion notion) {
  if (notion == Notion::bisimilarity) return true;
  if (notion == Notion::simulation || notion == Notion::readySimulation)
    return isPreservedBySimulation(claim, notion == Notion::readySimulation);
  return ignoresSilentSteps(claim, notion == Notion::weakBisimilarity);
}

/// Finds, from the whole to its parts, the states at which each node matters, and then from the parts to the
/// whole, those of them at which it holds.
class Evaluation {
public:
  Evaluation(const Claim& claim, const Question& question, Budget& budget)
      : system_(question.system),
        budget_(budget),
        states_(claim.nodes.size()),
        marked_(system_.graph.stateCount()) {
    ask(claim.root, question.left);
    ask(claim.root, question.right);
    for (std::size_t node = claim.nodes.size(); node-- > firstCompound;)
      passDown(claim.nodes[node], states_[node]);
    for (std::size_t node = firstCompound; node < claim.nodes.size(); ++node)
      keepTrue(claim.nodes[node], states_[node]);
  }

  [[nodiscard]] bool holds(Part part, State state) const {
    if (part.node < firstCompound) return (part.node == 0 || system_.accepting[state]) != part.negated;
    return std::binary_search(states_[part.node].begin(), states_[part.node].end(), state) != part.negated;
  }

private:
  static constexpr std::size_t firstCompound = 2;

  void ask(Part part, std::span<const State> states) {
    budget_.spend(1 + states.size());
    if (part.node >= firstCompound)
      states_[part.node].insert(states_[part.node].end(), states.begin(), states.end());
  }

  void passDown(const Claim::Node& node, std::vector<State>& states) {
    std::sort(states.begin(), states.end());
    states.erase(std::unique(states.begin(), states.end()), states.end());
    if (node.kind == Kind::anyTaus) spread(states, system_.graph, nullptr);
    if (node.kind != Kind::step) ask(node.first, states);
    if (node.kind == Kind::both) ask(node.second, states);
    if (node.kind != Kind::step && node.kind != Kind::atMostOneTau) return;
    for (const State state : states)
      for (const Edge& edge : system_.graph.from(state, node.action)) ask(node.first, {&edge.target, 1});
  }

  void keepTrue(const Claim::Node& node, std::vector<State>& states) {
    budget_.spend(states.size());
    const std::vector<State> asked = node.kind == Kind::anyTaus ? states : std::vector<State>();
    std::erase_if(states, [&](State state) { return !holdsAtOnce(node, state); });
    if (node.kind != Kind::anyTaus) return;
    if (!reversed_) reversed_ = system_.graph.reversed();
    spread(states, *reversed_, &asked);
  }

  [[nodiscard]] bool holdsAtOnce(const Claim::Node& node, State state) const {
    if (node.kind == Kind::both) return holds(node.first, state) && holds(node.second, state);
    if (node.kind != Kind::step && holds(node.first, state)) return true;
    if (node.kind == Kind::anyTaus) return false;
    const auto edges = system_.graph.from(state, node.action);
    return std::any_of(edges.begin(), edges.end(), [&](Edge edge) { return holds(node.first, edge.target); });
  }

  /// Adds what the `tau`s of `graph` lead to, without leaving `within` if there is one.
  void spread(std::vector<State>& states, const Graph& graph, const std::vector<State>* within) {
    for (const State state : states) marked_[state] = true;
    for (std::size_t at = 0; at != states.size();) {
      for (const Edge edge : graph.from(states[at++], tau)) {
        budget_.spend();
        if (marked_[edge.target]) continue;
        if (within != nullptr && !std::binary_search(within->begin(), within->end(), edge.target)) continue;
        marked_[edge.target] = true;
        states.push_back(edge.target);
      }
    }
    for (const State state : states) marked_[state] = false;
    std::sort(states.begin(), states.end());
  }

  const System& system_;
  Budget& budget_;
  std::vector<std::vector<State>> states_; ///< by node, sorted
  std::vector<bool> marked_;
  std::optional<Graph> reversed_;
};

Phrase check(const Question& question, Notion notion, const Witness& witness, Budget& budget) {
  if (witness.kind != "formula" || !witness.formula || (witness.word && !witness.word->empty()))
    throw Rejection("A witness in branching time is of the kind 'formula', and has a formula and no word.");
  if (question.relation == Relation::inclusion && witness.side != Side::left)
    throw Rejection("Only something that the left side shows can refute an inclusion.");
  const Claim claim = readClaim(*witness.formula, question.system, budget);
  if (!isPreserved(claim, notion))
    throw Rejection("The formula asks for something that this semantics does not observe.");

  const Evaluation evaluation(claim, question, budget);
  const auto& own = question.states(witness.side);
  const State named = witness.state ? question.system.states.find(*witness.state).value_or(none) : none;
  const auto shows = [&](State state) {
    return (!witness.state || named == state) && evaluation.holds(claim.root, state);
  };
  if (std::none_of(own.begin(), own.end(), shows))
    throw Rejection({"The formula does not hold for ", witness.state ? "the given state of " : "",
                     question.name(witness.side), "."});
  const Side other = opposite(witness.side);
  for (const State state : question.states(other))
    if (evaluation.holds(claim.root, state))
      throw Rejection({"The formula also holds for ", question.name(other), "."});
  return {"The formula was evaluated on both sides: it holds for ", question.name(witness.side),
          " and not for ", question.name(other), "."};
}

} // namespace

Verification verify(const Question& question, Notion notion, const Witness& witness, Budget& budget) {
  try {
    return {true, check(question, notion, witness, budget)};
  } catch (const Rejection& rejection) {
    return {false, rejection.reason};
  }
}

} // namespace upto::branching::checker
