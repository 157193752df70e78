find_package(Qt6 REQUIRED COMPONENTS SerialBus)

add_executable(bench-wire main.cpp)
target_link_libraries(bench-wire PRIVATE lc_ui Qt6::SerialBus)
