# Install rules and CPack settings. Each system's own part is beside its files in packaging/.
include(GNUInstallDirs)

set(LOOPCHECK_ID local.loopcheck.Loopcheck)
set(CPACK_PACKAGE_VENDOR ${PROJECT_NAME})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

# Copies Qt's libraries and plugins to where the programs were installed.
function(loopcheck_deploy_qt program command_line)
    set(script ${PROJECT_BINARY_DIR}/deploy_qt.cmake)
    file(GENERATE OUTPUT ${script} CONTENT "include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE \"${program}\"
    ADDITIONAL_EXECUTABLES \"${command_line}\" GENERATE_QT_CONF)\n")
    install(SCRIPT ${script})
endfunction()

if(WIN32)
    include(packaging/windows/Package.cmake)
elseif(APPLE)
    include(packaging/macos/Package.cmake)
else()
    include(packaging/linux/Package.cmake)
endif()

include(CPack)
