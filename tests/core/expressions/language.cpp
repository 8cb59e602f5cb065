#include "expressions/asking.hpp"

using namespace upto;
using namespace upto::testing;

namespace {

const std::string bits = "(jslt B is 0 1 bottom 0 . 0 v 0 = 0 . 0 v 1 = 1 . 1 v 1 = 1 . endjslt)\n";

void checkGre(const std::string& text, const std::string& start, const std::string& words) {
  checkRefused(text, start, words, "gre");
}

std::string noteOf(const Document& document, const std::string& title) {
  for (const Note& note : document.notes)
    if (note.title == title) return note.body.text();
  return "no such note";
}

std::string functorOf(const std::string& formula) {
  const std::string note = noteOf(read("functor: " + formula + "\nX = phi"), "Functor");
  return note.substr(0, note.find(','));
}

bool sameTerm(const std::string& goal) {
  const Document document = read("functor: stream\ncheck: " + goal);
  return document.goal.value().left == document.goal.value().right;
}

/// The words whose letter `n` from the end is a: 2ⁿ derivatives.
std::string hugeEquations(unsigned n) {
  std::string text = "H = r<a(H + T1) + b(H)>\nT" + std::to_string(n) + " = l<1>\n";
  for (unsigned at = 1; at < n; ++at) {
    const std::string next = "T" + std::to_string(at + 1);
    text.append("T" + std::to_string(at)).append(" = r<a(" + next).append(") + b(" + next).append(")>\n");
  }
  return text + "G = r<a(G + T1) + b(G)>\n";
}

} // namespace

TEST_CASE("the syntax of the thesis's tool is read with its commands and sorts") {
  CHECK(bisimilar("in functorizer.maude .\n" + bits +
                  "(alph A is a b endalph) --- the inputs\n(functor (B x Id)^A .)\n(axioms on .)\n"
                  "(set goal \\mu X:FixpVar . a(r<X:FixpVar>)(+)b(r< X >) =\n phi .)\n"
                  "(generate coalgebra .)\n(coinduction .)"));
  CHECK(bisimilar("(functor P Id .) (set goal \\{ phi \\} = { phi } (+) {phi} .)"));
  CHECK_FALSE(bisimilar(bits + "(functor B × Id .)(set goal µx. r⟨x⟩ ⊕ l⟨1⟩ = ∅ .)"));
  checkGre(bits + "(alph A is a b endalph)\n(functor (B x Id)^A .)\n(set goal b(<phi>) = phi .)",
           "type 4:13-4:18", "type B × Id");
}

TEST_CASE("in a functor ^ binds tightest, then P, x and +") {
  CHECK(functorOf("B + P Id^A x Id") == "B + ((P (Idᴬ)) × Id)");
  CHECK(functorOf("B x B x Id") == "B × (B × Id)");
  CHECK(functorOf("1 + (𝒫 Id)ᴬ") == functorOf("lts"));
  CHECK(functorOf("Mealy") == "(B × Id)ᴬ");
  CHECK(bisimilar("functor: Id\ncheck: μx. ∅ = ∅"));
  CHECK_FALSE(bisimilar("functor: B\ncheck: μx. 1 = 0"));
  checkGre("functor: steam\nX = phi", "type 1:10-1:15", "presets stream, mealy");
  checkGre("functor: Id^B\nX = phi", "type 1:13", "is a lattice");
  checkGre("functor: B x\nX = phi", "type 2:1", "not a declared lattice");
  checkGre("functor: B Id\nX = phi", "parse 1:12", "end of the functor");
  checkGre("(functor B x Id .)\n(set goal phi = phi .)", "type 1:10", "not a declared lattice");
  checkGre("check: l<1> = phi", "parse 1:9", "need a functor");
}

TEST_CASE("a lattice must be one") {
  const std::string rest = " endjslt)\n(functor B .)(set goal 0 = 0 .)";
  checkGre("(jslt B is 0 1 bottom 0 . 0 v 0 = 0 ." + rest, "type 1:7", "0 v 1 is not given");
  checkGre("(jslt B is 0 1 bottom 0 . 0 v 1 = 0 ." + rest, "type 1:27-1:36", "0 is the bottom");
  checkGre("(jslt B is 0 1 bottom 0 . 1 v 1 = 0 ." + rest, "type 1:27", "its own join");
  checkGre("(jslt B is 0 1 bottom 0 . 0 v 2 = 1 ." + rest, "type 1:31", "not an element");
  const std::string three = "(jslt B is 0 p q s bottom 0 . 0 v p = p . 0 v q = q . 0 v s = s .\n";
  checkGre(three + "p v q = q . q v s = s . p v s = p ." + rest, "type 2:", ") v ");
  checkGre(three + "p v q = q . q v p = p ." + rest, "type 2:13", "an earlier join");
  checkGre("lattice B: 0 < p q < s t\nfunctor: B\nX = 0", "type 1:12-1:25",
           "p and q have no least upper bound");
  checkGre("lattice B: p q < 1\nfunctor: B\nX = p", "type 1:12", "no element is below");
  checkGre("lattice B: p < q < p\nfunctor: B\nX = p", "type 1:12", "each below the other");
  CHECK(bisimilar("lattice: 0 < p < 1, 0 < q < 1\nfunctor: B\ncheck: p + q = 1"));
}

TEST_CASE("a type error points at the subterm and names the type") {
  checkGre("functor: stream\ncheck: r<l[1]> = phi", "type 2:10-2:14",
           "type B × Id, such as l<…> or r<…>, not 'l[1]'");
  checkGre("functor: stream\ncheck: l<1> + 1 = phi", "type 2:15-2:16", "type B × Id");
  checkGre("functor: stream\nX = l<2>", "type 2:7-2:8", "type B, such as one of {0, 1}");
  checkGre("functor: stream\nX = l<μY. 1>", "type 2:7-2:12", "type B");
  checkGre("functor: stream\nX = μY. l<Y>", "type 2:11-2:12", "type B");
  checkGre("functor: nfa\nX = r<a(X)>", "type 2:9-2:10", "type P Id");
  checkGre("functor: dfa\nalphabet: a b\nX = r<c(X)>", "type 3:7-3:11", "not a letter of A = {a, b}");
  checkGre("functor: stream\nX = (μY. r<Y>) + r<Y>", "type 2:20-2:21", "is free");
  checkGre("functor: stream\nX = μY. l<1> + Y", "type 2:16-2:17", "unguarded");
  checkGre("functor: stream\nX = μY. r<μZ. Y>", "type 2:15-2:16", "unguarded");
  checkGre("functor: stream\nX = Y\nY = l<1> + μZ. X", "type 3:16-3:17", "unguarded");
  checkGre("functor: process\nP = a.b", "type 2:7-2:8", "ends in ✓, δ or Ω");
}

TEST_CASE("a broken text is refused at its place") {
  checkGre("functor: stream\nX = r<l<1>", "parse 2:10", "to close the 'r<' of line 2, column 5");
  checkGre("functor: stream\nX = l<1> r<X>", "parse 2:10", "expected '+'");
  checkGre("functor: stream\nX = phi\nX = phi", "parse 3:1", "write 'check: X = …'");
  checkGre("functor: stream\ncheck: phi = phi\ncheck: phi = phi", "parse 3:8", "one goal");
  checkGre("functor: stream\ncheck: phi <= phi", "parse 2:12", "no inclusion");
  checkGre("functor: stream", "parse 1:10", "an equation");
  checkGre("", "parse 1:1", "an equation");
  const std::string whole =
      bits + "(alph A is a endalph)(functor (B x Id)^A .)(set goal \\mu X . a(r<X>) = phi .)";
  for (std::size_t size = 0; size < whole.size(); ++size)
    CHECK(refusalOf(whole.substr(0, size), "gre") != "no error");
}

TEST_CASE("terms are equal up to renaming, ACI and unit, and only up to those") {
  CHECK(sameTerm("μX. r<X + X> + l<1> = μY. l<1 + phi> + (phi + r<Y>)"));
  CHECK(sameTerm("μX. r<μX. r<X>> = μY. r<μZ. r<Z>>"));
  CHECK_FALSE(sameTerm("μX. r<μY. r<X>> = μX. r<μY. r<Y>>"));
  CHECK(read("functor: stream\nμX. r<X + X>").system.graph.stateCount() == 1);
}

TEST_CASE("processes are translated as the thesis has it") {
  const Document document = read("μx.(a.x + b.(δ + Ω) + c.✓) = μy. go.b.tick + delta");
  CHECK(document.format == "gre");
  CHECK(noteOf(document, "Translation") ==
        "e₁ ↦ μx. r[a({x})] ⊕ r[b({r[∅] ⊕ ∅})] ⊕ r[c({l[1]})]\ne₂ ↦ μy. r[go({r[b({l[1]})]})] ⊕ r[∅]");
  CHECK(factsOf("P = a.b.(δ + ✓)").count("P a b.(δ + ✓)") == 1);
  CHECK(bisimilar("a.δ + δ + Ω = a.δ"));
  CHECK_FALSE(bisimilar("δ = Ω"));
  CHECK_FALSE(bisimilar("a.(b.✓ + c.✓) = a.b.✓ + a.c.✓"));
  CHECK(bisimilar("(set goal \\mu x . a.a.x = \\mu y . a.y .)"));
}

TEST_CASE("the picture has outputs on its arrows") {
  CHECK(factsOf("functor: stream\nX = l<1> + r<Y>\nY = r<X>") == Facts{"start X", "X 1 Y", "Y 0 X"});
  CHECK(factsOf("functor: mealy\nX = a(l<1> + r<X>)") == Facts{"start X", "X a|1 X"});
  CHECK(factsOf("functor: nfa\nX = l<1> + r<a({X})>") == Facts{"start X", "accept X", "X a X"});
  CHECK(factsOf("P = a.✓") == Facts{"start P", "P a ✓", "✓ ↓ ✓ ✓"});
  CHECK(factsOf("functor: P (P Id)\nX = {{X}} + {phi}").size() == 3);
}

TEST_CASE("deep nesting is refused, and long sums and prefixes are not deep") {
  checkGre("functor: stream\nX = " + repeated("(", 100'000), "limit 2:10005", "10,000 levels");
  checkGre("functor: stream\nX = " + repeated("r<", 100'000), "limit", "10,000 levels");
  checkGre("functor: stream\nX = " + repeated("μY. ", 2'000) + "phi", "limit", "1,000 levels");
  checkGre("functor: " + repeated("(", 100'000) + "\nX = phi", "limit", "200 levels");
  checkGre("functor: " + repeated("P ", 1'000) + "Id\nX = phi", "limit", "100 parts");
  checkGre("alphabet: a b\nfunctor: Id" + repeated("^A", 40) + "\nX = phi", "limit", "100,000 parts");
  CHECK(bisimilar("functor: stream\ncheck: " + repeated("r<", 10'000) + "phi" + repeated(">", 10'000) +
                  " = phi"));
  CHECK(bisimilar("functor: stream\ncheck: " + repeated("l<1> + ", 30'000) + "r<phi> = l<1>"));
  const std::string prefix = repeated("a.", 12'000);
  CHECK_FALSE(bisimilar("μx." + prefix + "(b.x + ✓) = " + prefix + "δ"));
}

TEST_CASE("nested fixed points are shared, not copied") {
  constexpr unsigned depth = 150;
  std::string binders;
  std::string all = "l<1>";
  for (unsigned at = 0; at < depth; ++at) {
    binders += "μX" + std::to_string(at) + ". r<";
    all += " + r<X" + std::to_string(at) + ">";
  }
  const std::string nested = binders + all + repeated(">", depth);
  // Written out, the innermost fixed point would be over 2¹⁵⁰ symbols long.
  const std::string ones = "μY. l<1> + r<Y>";
  CHECK(bisimilar("functor: stream\ncheck: " + nested + " = " + repeated("r<", depth) + "l<1> + r<r<" + ones +
                  ">>" + repeated(">", depth)));
}

TEST_CASE("a huge coalgebra does not hide an early difference") {
  const auto workOn = [](const std::string& text) {
    const Document document = read(text);
    CHECK(warningsOf(document) == Facts{"picture-cut"});
    std::uint64_t work = 0;
    for (const char* algorithm : {"coinduction", "auto"}) {
      Budget budget;
      CHECK_FALSE(
          expressionDecider().check(questionOf(document, algorithm), Evidence::witness, budget).holds);
      work = std::max(work, budget.spent());
    }
    return work;
  };
  CHECK(workOn("functor: dfa\n" + hugeEquations(40) + "check: r<a(H) + b(r<b(l<1>)>)> = r<a(G)>") < 5'000);
  // The difference lies under a choice, and the huge part under another.
  std::string mixed = hugeEquations(40);
  for (std::size_t at = 0; (at = mixed.find("l<1>", at)) != std::string::npos; at += 4)
    mixed.replace(at, 4, "l<{∅}>");
  CHECK(workOn("functor: P Id x Id^A\n" + mixed + "E = l<{phi}>\n" +
               "check: l<{H} + {r<a(r<a(E)>)>}> = l<{G} + {r<a(r<b(E)>)>}>") < 100'000);
}

TEST_CASE("an expression is written with its declarations, or refused if it is too large") {
  CHECK(asExpression(read("x -a-> y\ny -b-> x y\naccept: y\nstart: x")) ==
        "functor: 2 × (P Id)ᴬ\nalphabet A: a b\n\nx = μx. r⟨a({μy. l⟨1⟩ ⊕ r⟨b({x})⟩ ⊕ r⟨b({y})⟩})⟩\n");
  CHECK(asExpression(read("P = a.Q + c.✓\nQ = b.P")) ==
        "functor: process\nalphabet A: a c b\n\nP = μP.(a.b.P + c.✓)\n");
  const std::string all = "a b c d e f g h i j k l m n";
  CHECK_THROWS_WITH(asExpression(read(all + " -a-> " + all)),
                    "the expression for this system is past the limit of 1,000,000 symbols");
}
