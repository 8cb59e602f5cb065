#include "expressions/syntax/syntax.hpp"

#include <utility>

namespace upto::gre {
namespace {

class Speller {
public:
  Speller(const Syntax& syntax, Dialect dialect) : syntax_(syntax), dialect_(dialect) {}

  Phrase spell(std::uint32_t root, std::size_t limit) {
    frames_.push_back({syntax_[root].end});
    for (std::uint32_t at = root; !frames_.empty();) {
      Frame& frame = frames_.back();
      if (at == frame.end) {
        phrase_ += math(frame.closer);
        frames_.pop_back();
        continue;
      }
      if (std::exchange(frame.started, true)) phrase_ += math(separator());
      if (at - root >= limit) return phrase_ += math("…");
      at = dialect_ == Dialect::process ? spellProcess(at) : spellNode(at);
    }
    return std::move(phrase_);
  }

private:
  struct Frame {
    std::uint32_t end = 0;
    const char* closer = "";
    bool crowded = false; ///< a μ in it would reach too far
    bool started = false;
  };

  [[nodiscard]] const char* separator() const {
    if (dialect_ == Dialect::formula) return " ∧ ";
    return dialect_ == Dialect::process ? " + " : " ⊕ ";
  }

  std::uint32_t enter(std::uint32_t at, const Phrase& opener, const char* closer, bool crowded = false) {
    phrase_ += opener;
    frames_.push_back({syntax_[at].end, closer, crowded || syntax_.hasManySummands(at)});
    return at + 1;
  }

  std::uint32_t enterPrefix(std::uint32_t at, const Phrase& prefix) {
    const bool many = syntax_.hasManySummands(at);
    return enter(at, {prefix, math(many ? "(" : "")}, many ? ")" : "", true);
  }

  std::uint32_t enterBinder(std::uint32_t at) {
    const bool outer = frames_.back().crowded;
    const bool inner = dialect_ == Dialect::process && syntax_.hasManySummands(at);
    const char* afterDot = dialect_ == Dialect::process ? "" : " ";
    const char* closer = outer || inner ? ")" : "";
    return enter(at,
                 {math(outer ? "(" : ""), keyword("μ"), math(spellName(syntax_[at].name) + "."),
                  math(inner ? "(" : afterDot)},
                 outer && inner ? "))" : closer);
  }

  std::uint32_t leaf(std::uint32_t at, const Phrase& phrase) {
    phrase_ += phrase;
    return syntax_[at].end;
  }

  std::uint32_t spellProcess(std::uint32_t at) {
    switch (syntax_[at].form) {
      case Form::empty:
        return leaf(at, math("Ω"));
      case Form::sumLeft:
        return leaf(at, math("✓"));
      case Form::sumRight:
        if (syntax_[at + 1].form != Form::letter) return leaf(at, math("δ"));
        return enterPrefix(at + 2, {ofAction(spellName(syntax_[at + 1].name)), math(".")});
      default:
        return spellNode(at);
    }
  }

  [[nodiscard]] std::string spellElement(const std::string& name) const {
    const bool taken = dialect_ == Dialect::formula && (name == "⊥" || name == "⊤" || name.starts_with("φ"));
    return taken && spellName(name) == name ? '"' + name + '"' : spellName(name);
  }

  std::uint32_t spellNode(std::uint32_t at) {
    const Node& node = syntax_[at];
    // clang-format off
    switch (node.form) {
      case Form::empty: return leaf(at, math(dialect_ == Dialect::formula ? "…" : "∅"));
      case Form::unspecified: return leaf(at, math("⊥"));
      case Form::inconsistent: return leaf(at, math("⊤"));
      case Form::element: return leaf(at, math(spellElement(node.name)));
      case Form::variable:
      case Form::name: return leaf(at, math(spellName(node.name)));
      case Form::sum: return enter(at, {}, "", frames_.back().crowded);
      case Form::fix: return enterBinder(at);
      case Form::negation: return enterPrefix(at, keyword("¬"));
      case Form::letter: return enter(at, {ofAction(spellName(node.name)), math("(")}, ")");
      case Form::pairLeft: return enter(at, {keyword("l"), math("⟨")}, "⟩");
      case Form::pairRight: return enter(at, {keyword("r"), math("⟨")}, "⟩");
      case Form::sumLeft: return enter(at, {keyword("l"), math("[")}, "]");
      case Form::sumRight: return enter(at, {keyword("r"), math("[")}, "]");
      case Form::singleton: return enter(at, math("{"), "}");
      case Form::bareAngle: break;
    }
    // clang-format on
    return enter(at, math("⟨"), "⟩");
  }

  const Syntax& syntax_;
  Dialect dialect_;
  std::vector<Frame> frames_;
  Phrase phrase_;
};

} // namespace

std::uint32_t Syntax::open(Form form, std::string name, std::string_view source) {
  open_.push_back(size());
  nodes_.push_back({form, 0, std::move(name), source});
  return open_.back();
}

Node& Syntax::close() {
  Node& node = nodes_[open_.back()];
  open_.pop_back();
  node.end = size();
  return node;
}

void Syntax::leaf(Form form, std::string name, std::string_view source) {
  nodes_.push_back({form, size() + 1, std::move(name), source});
}

bool Syntax::hasManySummands(std::uint32_t index) const {
  for (const std::uint32_t end = nodes_[index].end; ++index < end;) {
    if (nodes_[index].end < end) return true;
    if (nodes_[index].form != Form::sum) break;
  }
  return false;
}

Phrase spellSyntax(const Syntax& syntax, std::uint32_t root, Dialect dialect, std::size_t limit) {
  return Speller(syntax, dialect).spell(root, limit);
}

} // namespace upto::gre
