#include <iostream>
#include <string>

#include "api/engine.hpp"
#include "host/meter.hpp"

int main() {
  upto::Engine engine(&upto::programMeter());
  std::ios::sync_with_stdio(false);
  for (std::string line; std::getline(std::cin, line);) std::cout << engine.request(line) << std::endl;
}
