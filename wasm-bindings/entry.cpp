// The C entry points. The loader writes bytes where upto_reserve says, then hands them over as a request
// or as a file.

#include <emscripten.h>

#include <new>
#include <string>
#include <utility>

#include "api/engine.hpp"
#include "host/meter.hpp"

// clang-format off
EM_JS(int, tellProgress, (const char* json, std::size_t size), {
  return Module["onProgress"] && Module["onProgress"](json, size) ? 1 : 0;
});
// clang-format on

namespace {

struct Session {
  upto::Engine engine{&upto::programMeter()};
  std::string input;
  std::string response;
};

Session& session() {
  static Session session;
  return session;
}

bool goesOn(std::string_view progress) {
  return tellProgress(progress.data(), progress.size()) == 0;
}

} // namespace

extern "C" {

/// Null if there is no room.
EMSCRIPTEN_KEEPALIVE char* upto_reserve(std::size_t size) {
  try {
    std::string().swap(session().response);
    session().input.resize(size);
    return session().input.data();
  } catch (const std::exception&) {
    return nullptr;
  }
}

EMSCRIPTEN_KEEPALIVE const char* upto_request() {
  session().response = session().engine.request(std::exchange(session().input, {}), goesOn);
  return session().response.data();
}

EMSCRIPTEN_KEEPALIVE std::size_t upto_response_size() {
  return session().response.size();
}

/// 0 if there is no room.
EMSCRIPTEN_KEEPALIVE std::uint32_t upto_store() {
  try {
    return session().engine.store(std::exchange(session().input, {}));
  } catch (const std::exception&) {
    return 0;
  }
}

EMSCRIPTEN_KEEPALIVE void upto_release(std::uint32_t file) {
  session().engine.release(file);
}
}
