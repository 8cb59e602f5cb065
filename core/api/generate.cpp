#include "api/operations.hpp"
#include "formats/text.hpp"
#include "generators/families.hpp"

namespace upto::operations {

Json generate(const Fields& request, Context& /*context*/) {
  const std::string name = request.required("family");
  Strings known;
  for (const Family& family : families()) {
    known.emplace_back(family.name);
    if (family.name != name) continue;
    const std::uint32_t n = request.count("n").value_or(0);
    if (n < 1 || n > largestFamilyMember)
      throw request.mustBe("n", "a whole number from 1 to " + std::to_string(largestFamilyMember));
    return {{"text", family.write(n)}, {"semantics", family.semantics}};
  }
  throw Error(ErrorCode::request, cited(name) + " is not a family. Choose " + alternatives(known));
}

} // namespace upto::operations
