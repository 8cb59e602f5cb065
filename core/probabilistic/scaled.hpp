#pragma once

#include "probabilistic/machine.hpp"

namespace upto::probabilistic {

/// A vector as whole numbers over one denominator. Along a long word that saves cancelling each entry at each
/// step.
struct Scaled {
  Vector numerators;
  Rational denominator{1};

  [[nodiscard]] Scaled after(const Exact& field, const Machine& machine, Action action) const;
  [[nodiscard]] Vector output(const Exact& field, const Machine& machine) const;
};

Scaled scaled(const Exact& field, const Vector& vector);

/// Whether the starts agree after every word shorter than the machine has states, and so after all words.
/// It gives up, with false, if there are more than a few words of some length, as there are on most machines
/// with two actions.
bool agreeOnShortWords(const Machine& machine, Budget& budget);

} // namespace upto::probabilistic
