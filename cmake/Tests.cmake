# Adds the tests, and keeps them quick to build.
enable_testing()
find_package(Qt6 REQUIRED COMPONENTS Test)

# Qt also defines the checkout's path for QFINDTESTDATA, which we do not use. No other checkout
# could then share the compiler's cache.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# Optimising the tests themselves takes longer than running them.
if(NOT MSVC AND NOT LOOPCHECK_BENCHMARKS AND NOT LOOPCHECK_FUZZ)
    add_compile_options(-O0)
endif()

add_subdirectory(tests)
if(LOOPCHECK_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
