cmake_minimum_required(VERSION 3.22)
project(Loopcheck VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Commission, trend and record RS-485 and Ethernet instruments")

option(LOOPCHECK_TESTS "Build the tests" OFF)
option(LOOPCHECK_BENCHMARKS "Build the benchmarks" OFF)
option(LOOPCHECK_FUZZ "Build the fuzzers, which need Clang" OFF)
option(LOOPCHECK_STRICT "Treat warnings as errors" OFF)
set(LOOPCHECK_SANITIZE "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Network SerialPort Sql Charts Svg)

include(cmake/Toolchain.cmake)
include(cmake/Layers.cmake)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)

# The CSV reader's code pages. Windows converts them itself.
if(NOT WIN32)
    find_package(Iconv REQUIRED)
    target_link_libraries(lc_csv PRIVATE Iconv::Iconv)
endif()

include(cmake/Translations.cmake)
include(cmake/Packaging.cmake)

if(LOOPCHECK_TESTS)
    include(cmake/Tests.cmake)
endif()
