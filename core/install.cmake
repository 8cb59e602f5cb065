# The program, and the library for find_package(upto).
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/upto)

set_target_properties(upto_core PROPERTIES EXPORT_NAME upto OUTPUT_NAME upto)
target_compile_features(upto_core INTERFACE cxx_std_17)
install(TARGETS upto)
install(TARGETS upto_core EXPORT upto INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES api/engine.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/upto)
install(FILES ../LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(EXPORT upto NAMESPACE upto:: FILE upto-config.cmake DESTINATION ${package_folder})

write_basic_package_version_file(upto-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/upto-config-version.cmake DESTINATION ${package_folder})
