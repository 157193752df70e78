add_executable(bench-scan main.cpp)
target_link_libraries(bench-scan PRIVATE lc_simulator)
