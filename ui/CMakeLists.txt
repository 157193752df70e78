add_library(lc_ui STATIC ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
loopcheck_sources(lc_ui headers_ui .)
target_link_libraries(lc_ui PUBLIC lc_models lc_simulator Qt6::Widgets Qt6::Charts Qt6::Svg)
