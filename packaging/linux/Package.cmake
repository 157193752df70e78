set(here ${CMAKE_CURRENT_LIST_DIR})
set(share ${CMAKE_INSTALL_DATADIR})
set(documents ${share}/doc/loopcheck)

install(TARGETS loopcheck loopcheck-cli)
install(FILES resources/icons/loopcheck.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${here}/loopcheck.desktop DESTINATION ${share}/applications)
install(FILES ${here}/loopcheck.xml DESTINATION ${share}/mime/packages)
install(FILES ${here}/copyright DESTINATION ${documents})
install(FILES README.md DESTINATION ${documents} OPTIONAL)
install(DIRECTORY docs DESTINATION ${documents})

configure_file(${here}/metainfo.xml.in ${LOOPCHECK_ID}.metainfo.xml @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/${LOOPCHECK_ID}.metainfo.xml DESTINATION ${share}/metainfo)

foreach(program loopcheck loopcheck-cli)
    set(page ${PROJECT_BINARY_DIR}/${program}.1)
    configure_file(${here}/${program}.1.in ${page} @ONLY)
    file(ARCHIVE_CREATE OUTPUT ${page}.gz PATHS ${page} FORMAT raw COMPRESSION GZip)
    install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

if(NOT CPACK_PACKAGE_CONTACT)
    execute_process(COMMAND git log -1 "--format=%cn <%ce>" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        OUTPUT_VARIABLE CPACK_PACKAGE_CONTACT OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Loopcheck finds instruments on a serial line or a network, sets them up,
trends and records their readings, checks loops and exports CSV.
It has a window and a command line.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, libqt6svg6, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "fonts-noto-cjk | fonts-wqy-microhei, qt6-wayland, hicolor-icon-theme, shared-mime-info")
