add_executable(bench-recording main.cpp)
target_link_libraries(bench-recording PRIVATE lc_recording)
