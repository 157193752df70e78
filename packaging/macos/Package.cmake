set(here ${CMAKE_CURRENT_LIST_DIR})
set(contents Loopcheck.app/Contents)

configure_file(${here}/Info.plist.in Info.plist @ONLY)
set_target_properties(loopcheck PROPERTIES OUTPUT_NAME Loopcheck
    MACOSX_BUNDLE_INFO_PLIST ${PROJECT_BINARY_DIR}/Info.plist)
set_target_properties(loopcheck loopcheck-cli PROPERTIES
    INSTALL_RPATH @executable_path/../Frameworks)

install(TARGETS loopcheck BUNDLE DESTINATION .)
install(TARGETS loopcheck-cli RUNTIME DESTINATION ${contents}/MacOS)
install(FILES ${here}/loopcheck.icns LICENSE DESTINATION ${contents}/Resources)
loopcheck_deploy_qt(Loopcheck.app ${contents}/MacOS/loopcheck-cli)

# Apple silicon runs only signed code, and deploying Qt breaks the linker's signature.
install(CODE [[execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND codesign --force --deep --sign -
    "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/Loopcheck.app")]])

set(CPACK_GENERATOR DragNDrop)
