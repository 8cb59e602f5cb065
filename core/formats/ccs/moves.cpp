#include "formats/ccs/moves.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace upto::ccs {

Moves::Moves(Program& program, Budget& budget)
    : program_(program), terms_(program.terms), budget_(budget), nameOf_(terms_.count(), none) {
  for (const Process process : program.order) {
    const Term body = program.bodies[process];
    const bool isComposite = terms_.kindOf(body) == Terms::parallel || terms_.kindOf(body) == Terms::mapped;
    if (isComposite && nameOf_[body] == none) nameOf_[body] = terms_.makeConstant(process);
  }
}

Term Moves::folded(Term term) const {
  return term < nameOf_.size() && nameOf_[term] != none ? nameOf_[term] : term;
}

std::span<const Edge> Moves::known(Term term) const {
  return std::span(remembered_).subspan(known_[term].begin, known_[term].end - known_[term].begin);
}

std::span<const Term> Moves::premises(Term term) const {
  const auto parts = terms_.partsOf(term);
  switch (terms_.kindOf(term)) {
    case Terms::prefix:
      return {};
    case Terms::constant:
      return {&program_.bodies[parts[0]], 1};
    case Terms::mapped:
      return terms_.kindOf(parts[1]) == Terms::parallel ? terms_.partsOf(parts[1]) : parts.subspan(1);
    default:
      return parts;
  }
}

void Moves::learnPremises(Term term) {
  for (waiting_ = {term};;) {
    const Term next = waiting_.back();
    const std::size_t count = waiting_.size();
    budget_.spend();
    for (const Term premise : premises(next))
      if (!isKnown(premise)) waiting_.push_back(premise);
    if (waiting_.size() > count) continue;
    if (count == 1) return;
    waiting_.pop_back();
    if (isKnown(next)) continue;
    derive(next);
    known_.resize(terms_.count());
    known_[next].begin = static_cast<std::uint32_t>(remembered_.size());
    remembered_.insert(remembered_.end(), found_.begin(), found_.end());
    known_[next].end = static_cast<std::uint32_t>(remembered_.size());
  }
}

std::span<const Edge> Moves::of(Term term) {
  learnPremises(term);
  derive(term);
  return found_;
}

void Moves::add(Label label, Term target, Mapping mapping) {
  budget_.spend();
  if (mapping != none) {
    const Term plain = folded(terms_.makeMapped(mapping, target));
    const bool mayFoldWithin = terms_.kindOf(plain) == Terms::mapped && folded(target) != target;
    target = mayFoldWithin ? folded(terms_.makeMapped(mapping, folded(target))) : plain;
  }
  found_.push_back({label, folded(target)});
  if (used() + found_.size() > most_) throw TooLarge{};
}

void Moves::derive(Term term) {
  found_.clear();
  const Terms::Kind kind = terms_.kindOf(term);
  const auto parts = terms_.partsOf(term);
  if (kind == Terms::prefix) {
    add(parts[0], parts[1], none);
  } else if (kind == Terms::parallel) {
    deriveParallel(term, none);
  } else if (kind == Terms::mapped && terms_.kindOf(parts[1]) == Terms::parallel) {
    deriveParallel(parts[1], parts[0]);
  } else if (kind == Terms::mapped) {
    const Mapping mapping = parts[0];
    for (const Edge move : known(parts[1]))
      if (const Label label = terms_.apply(mapping, move.action); label != none)
        add(label, move.target, mapping);
  } else {
    for (const Term premise : premises(term))
      for (const Edge move : known(premise)) add(move.action, move.target, none);
  }
  std::sort(found_.begin(), found_.end());
  found_.erase(std::unique(found_.begin(), found_.end()), found_.end());
}

void Moves::deriveParallel(Term term, Mapping mapping) {
  const auto parts = terms_.partsOf(term);
  components_.assign(parts.begin(), parts.end());
  offers_.clear();
  for (std::uint32_t component = 0; component < components_.size(); ++component) {
    for (const Edge move : known(components_[component]))
      offers_.push_back({move.action, component, move.target});
    if (used() + offers_.size() > most_) throw TooLarge{};
  }
  budget_.spend(components_.size() + offers_.size());
  const auto byLabel = [](const Offer& a, const Offer& b) { return a.label < b.label; };
  std::sort(offers_.begin(), offers_.end(), [](const Offer& a, const Offer& b) {
    return std::tie(a.label, a.component, a.target) < std::tie(b.label, b.component, b.target);
  });
  for (const Offer& offer : offers_) {
    const Term resting = std::exchange(components_[offer.component], offer.target);
    if (const Label label = mapping == none ? offer.label : terms_.apply(mapping, offer.label); label != none)
      add(label, terms_.makeParallel(components_), mapping);
    if (offer.label != tau && offer.label % 2 == 0) {
      const auto partners =
          std::equal_range(offers_.begin(), offers_.end(), Offer{offer.label + 1, 0, 0}, byLabel);
      for (auto partner = partners.first; partner != partners.second; ++partner) {
        budget_.spend();
        if (partner->component == offer.component) continue;
        const Term waiting = std::exchange(components_[partner->component], partner->target);
        add(tau, terms_.makeParallel(components_), mapping);
        components_[partner->component] = waiting;
      }
    }
    components_[offer.component] = resting;
  }
}

} // namespace upto::ccs
