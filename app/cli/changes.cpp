#include "app/cli/changes.h"

#include "app/cli/arguments.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/parameters/backup.h"
#include "core/platform/process.h"

namespace lc::cli {
namespace {

QString previewOf(const Change &change)
{
    const QString raw = change.parameter.formatRaw(change.after);
    return raw.isEmpty() ? change.text() : Tr::tr("%1 (raw: %2)").arg(change.text(), raw);
}

} // namespace

QCommandLineOption yesOption()
{
    return {u"yes"_s, Tr::tr("Write without asking.")};
}

Result<Exit> confirmAndApply(const Connection &device, const ChangePlan &plan,
                             const Arguments &arguments)
{
    for (const Change &change : plan.changes)
        say(previewOf(change));
    for (const QString &warning : plan.warnings)
        say(warning);
    if (plan.changes.empty()) {
        print(Tr::tr("Nothing to write: the device has these values already."));
        return Exit::Done;
    }
    if (!arguments.has(u"yes"_s) && !confirm(Tr::tr("Write these changes?")))
        return Error{ErrorKind::Invalid, Tr::tr("Nothing was written. Answer y, or give --yes.")};

    // Ctrl+C now ends the work between two changes, with any lock put back and a full report.
    catchInterrupts();
    const ChangeReport report = applyChanges(
        *device.driver, *device.bus, plan, automaticBackup(device.config.type, device.config.name),
        [](double /*fraction*/) { return !interruptCaught(); });
    if (!report.backupPath.isEmpty())
        say(Tr::tr("The old values are saved in %1").arg(report.backupPath));
    QStringList details;
    for (const ChangeResult &result : report.results) {
        print(u"%1  %2"_s.arg(result.change.text(), result.text()));
        if (!result.succeeded() && !result.detail.isEmpty())
            details << result.detail;
    }
    if (!report.succeeded())
        return Error{ErrorKind::Refused, (details << report.summary()).join(u' ')};
    return Exit::Done;
}

} // namespace lc::cli
