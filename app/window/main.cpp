#include "core/base/application.h"
#include "core/base/text.h"
#include "core/platform/process.h"
#include "ui/shell/main_window.h"
#include "ui/shell/window_host.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char *argv[])
{
    using namespace lc;

    prepareProcess();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(u"Loopcheck"_s);
    QApplication::setApplicationName(u"Loopcheck"_s);
    QApplication::setApplicationVersion(programVersion());
    QApplication::setDesktopFileName(u"loopcheck"_s);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Commission, trend and record RS-485 and Ethernet instruments"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({u"demo"_s, Tr::tr("Start with simulated devices.")});
    parser.addPositionalArgument(
        u"FILE"_s, Tr::tr("A job, a site file, a recording or a CSV file."), u"[FILE]"_s);
    if (!parser.parse(QApplication::arguments())) {
        constexpr int wrongUsage = 2;
        qCritical("%s", qUtf8Printable(parser.errorText()));
        return wrongUsage;
    }
    parser.process(application);

    WindowHost host;
    if (parser.isSet(u"demo"_s))
        host.workspace().startDemo();
    if (!parser.positionalArguments().isEmpty())
        host.window().openFile(parser.positionalArguments().first());

    // A request to terminate, or Ctrl+C, then closes the recording properly.
    catchInterrupts();
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [] {
        if (interruptCaught())
            QApplication::exit();
    });
    watch.start(500ms);
    return QApplication::exec();
}
