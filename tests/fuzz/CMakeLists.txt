# One libFuzzer program for each folder of seeds/, which holds a family of parsers' first inputs.
add_library(lc_fuzz_targets STATIC)
loopcheck_sources(lc_fuzz_targets headers_core targets)
target_link_libraries(lc_fuzz_targets PUBLIC lc_jobs)

file(GLOB names CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds seeds/*)
foreach(name IN LISTS names)
    add_executable(fuzz-${name} entry.cpp)
    target_compile_definitions(fuzz-${name} PRIVATE LOOPCHECK_FUZZ_TARGET="${name}")
    target_link_libraries(fuzz-${name} PRIVATE lc_fuzz_targets)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
endforeach()
