#include <filesystem>

#include "../../fuzz/exercise.hpp"
#include "formats/random.hpp"
#include "formats/reading.hpp"

using namespace upto;
using namespace upto::testing;

namespace {

std::string mutated(std::string text, Dice& dice) {
  const std::size_t at = dice.below(text.size());
  const std::size_t length = 1 + dice.below(8);
  switch (dice.below(5)) {
    case 0:
      return text.erase(at, length);
    case 1:
      return text.insert(at, dice.awkwardName());
    case 2:
      return text.insert(at, text.substr(dice.below(text.size()), length));
    case 3:
      return text.replace(at, 1, 1, static_cast<char>(dice.below(256)));
    default:
      return text.substr(0, at);
  }
}

} // namespace

TEST_CASE("every reader survives the fuzzers' seeds and mutations of them") {
  for (const Format& format : formats()) {
    const std::string name(format.name);
    std::set<std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator("tests/fuzz/seeds/" + name))
      files.insert(entry.path().filename());
    Dice dice(1);
    unsigned wereRead = 0;
    for (const std::string& file : files) {
      const std::string original = seed(std::string(name).append("/").append(file));
      for (std::size_t round = 0; round < 300 / files.size(); ++round) {
        const std::string text = round == 0 ? original : mutated(original, dice);
        INFO(name << "\n" << text);
        REQUIRE_NOTHROW(wereRead += fuzz::exerciseReader(name, text) ? 1 : 0);
      }
    }
    INFO(name);
    CHECK(wereRead >= 5);
  }
}
