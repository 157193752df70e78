set(here ${CMAKE_CURRENT_LIST_DIR})

enable_language(RC)
configure_file(${here}/loopcheck.rc.in loopcheck.rc @ONLY)
foreach(program loopcheck loopcheck-cli)
    target_sources(${program} PRIVATE ${PROJECT_BINARY_DIR}/loopcheck.rc)
    if(MSVC)
        # The resource file holds the manifest, so that MinGW embeds it too.
        target_link_options(${program} PRIVATE /MANIFEST:NO)
    endif()
endforeach()

install(TARGETS loopcheck loopcheck-cli)
install(FILES LICENSE README.md DESTINATION .)
install(DIRECTORY docs DESTINATION .)
loopcheck_deploy_qt(bin/loopcheck.exe bin/loopcheck-cli.exe)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Loopcheck)
set(CPACK_PACKAGE_EXECUTABLES loopcheck Loopcheck)
set(CPACK_NSIS_MUI_ICON ${here}/loopcheck.ico)
set(CPACK_NSIS_MUI_UNIICON ${here}/loopcheck.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\loopcheck.exe]])
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)

macro(loopcheck_associate suffix description)
    set(key "Software\\Classes\\Loopcheck.${suffix}")
    set(program [[$INSTDIR\bin\loopcheck.exe]])
    string(APPEND CPACK_NSIS_EXTRA_INSTALL_COMMANDS "
        WriteRegStr SHCTX 'Software\\Classes\\.${suffix}' '' 'Loopcheck.${suffix}'
        WriteRegStr SHCTX '${key}' '' '${description}'
        WriteRegStr SHCTX '${key}\\DefaultIcon' '' '${program},0'
        WriteRegStr SHCTX '${key}\\shell\\open\\command' '' '\"${program}\" \"%1\"'")
    string(APPEND CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "
        DeleteRegKey SHCTX 'Software\\Classes\\.${suffix}'
        DeleteRegKey SHCTX '${key}'")
endmacro()
loopcheck_associate(lcrec "Loopcheck recording")
loopcheck_associate(lcsite "Loopcheck site file")
loopcheck_associate(lcjob "Loopcheck job")
