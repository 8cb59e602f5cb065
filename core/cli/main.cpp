#include <fstream>
#include <iostream>
#include <string>

#include "cli/report.hpp"
#include "cli/requests.hpp"
#include "host/meter.hpp"

namespace upto::cli {
namespace {

void print(std::ostream& output, const Json& json) {
  output << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n' << std::flush;
}

Status run(const Options& options) {
  Engine engine(&programMeter());
  if (options.command == "api") {
    for (std::string line; std::getline(std::cin, line);)
      std::cout << engine.request(line) << '\n' << std::flush;
    return holds;
  }
  const Json response = engine.answer(requestFor(options, engine));
  options.json ? print(std::cout, response) : report(response, options);
  if (response.contains("certificate")) {
    std::ofstream file(options.certificate);
    print(file, response["certificate"]);
    if (!file) throw Error(ErrorCode::request, "cannot write " + options.certificate);
  }
  if (!std::cout.flush()) throw Error(ErrorCode::request, "cannot write to standard output");
  return statusOf(response);
}

} // namespace
} // namespace upto::cli

int main(int count, char** arguments) {
  try {
    std::ios::sync_with_stdio(false);
    upto::cli::Options options;
    if (const auto status = upto::cli::readOptions(count, arguments, options)) return *status;
    return upto::cli::run(options);
  } catch (const std::exception& error) {
    std::cerr << "upto: error: " << error.what() << '\n';
    return upto::cli::broken;
  }
}
