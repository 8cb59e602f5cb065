# The libraries are header-only. Each is linked into a folder of the build tree, because Emscripten must not
# see the rest of the system's headers.
set(linked_headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${linked_headers})
foreach(header nlohmann/json.hpp boost/multiprecision/cpp_int.hpp CLI/CLI.hpp rapidxml/rapidxml.hpp)
  string(REGEX REPLACE "/.*" "" folder ${header})
  find_path(UPTO_${folder}_INCLUDE ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${UPTO_${folder}_INCLUDE}/${folder} ${linked_headers}/${folder} SYMBOLIC)
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "^${CMAKE_CURRENT_SOURCE_DIR}/(cli|host)/")
add_library(upto_core STATIC ${sources})
target_include_directories(upto_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(upto_core SYSTEM PUBLIC $<BUILD_INTERFACE:${linked_headers}>)
target_compile_definitions(upto_core PRIVATE UPTO_VERSION="${PROJECT_VERSION}")

# With CMAKE_UNITY_BUILD each folder is one translation unit, which makes a cold build several times quicker.
set_target_properties(upto_core PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
  file(RELATIVE_PATH folder ${CMAKE_CURRENT_SOURCE_DIR} ${source})
  string(REGEX REPLACE "/.*" "" folder ${folder})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()

if(NOT EMSCRIPTEN)
  file(GLOB program CONFIGURE_DEPENDS cli/*.cpp host/*.cpp)
  add_executable(upto ${program})
  target_link_libraries(upto PRIVATE upto_core)
  target_compile_definitions(upto PRIVATE UPTO_VERSION="${PROJECT_VERSION}")
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT UPTO_SANITIZE)
    # Loading these takes longer than a small question does.
    target_link_options(upto PRIVATE -static-libstdc++ -static-libgcc)
  endif()
  # It runs once, and CLI11 is slow to optimise.
  set_source_files_properties(cli/options.cpp PROPERTIES COMPILE_OPTIONS -O0)
  include(install.cmake)
endif()
