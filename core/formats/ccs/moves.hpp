#pragma once

// Milner's rules. The moves of a state's components are remembered, as many states share them, and those
// that a restriction forbids are dropped before their targets are made.

#include <cstdint>
#include <span>
#include <vector>

#include "formats/ccs/program.hpp"

namespace upto::ccs {

/// The terms or the moves have outgrown their room.
struct TooLarge {};

class Moves {
public:
  Moves(Program& program, Budget& budget);

  /// Each edge is a label and a term. They are sorted, and last until the next call. Throws TooLarge.
  std::span<const Edge> of(Term term);
  /// Allows this many more parts of terms, and remembered moves.
  void allow(std::uint64_t room) { most_ = used() + room; }

private:
  struct Stretch {
    std::uint32_t begin = none;
    std::uint32_t end = none;
  };
  struct Offer {
    Label label;
    std::uint32_t component;
    Term target;
  };

  [[nodiscard]] std::uint64_t used() const { return terms_.size() + remembered_.size(); }
  [[nodiscard]] bool isKnown(Term term) const { return term < known_.size() && known_[term].begin != none; }
  [[nodiscard]] std::span<const Edge> known(Term term) const;
  /// The terms whose moves those of `term` are made of.
  [[nodiscard]] std::span<const Term> premises(Term term) const;
  void learnPremises(Term term);

  /// Fills `found_`. The premises' moves are known.
  void derive(Term term);
  void deriveParallel(Term term, Mapping mapping);
  void add(Label label, Term target, Mapping mapping);
  /// The process that is defined as `term`, if there is one: a cycle then closes at its name.
  [[nodiscard]] Term folded(Term term) const;

  Program& program_;
  Terms& terms_;
  Budget& budget_;
  std::uint64_t most_ = 0;
  std::vector<Term> nameOf_;
  std::vector<Stretch> known_;
  std::vector<Edge> remembered_;
  std::vector<Edge> found_;
  std::vector<Term> waiting_;
  std::vector<Term> components_;
  std::vector<Offer> offers_;
};

} // namespace upto::ccs
