find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
find_library(QCUSTOMPLOT_LIBRARY QCustomPlotQt6 REQUIRED)

add_executable(bench-trend main.cpp)
target_compile_definitions(bench-trend PRIVATE QCUSTOMPLOT_USE_LIBRARY)
# QCustomPlot's header uses foreach.
target_compile_options(bench-trend PRIVATE -UQT_NO_FOREACH)
target_link_libraries(bench-trend PRIVATE lc_ui lc_test_support Qt6::PrintSupport
                      ${QCUSTOMPLOT_LIBRARY})
