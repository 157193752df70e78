#include "core/loopcheck/customer_sheet.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/program.h"
#include "core/devices/nhr1340/registers.h"

#include <QRegularExpression>

#include <algorithm>

namespace lc {
namespace {

QString plainWordsFor(Unverified kind, const QString &notice)
{
    switch (kind) {
    case Unverified::RtdScaling:
        return Tr::tr("Temperatures: their conversion from the module's counts to °C.");
    case Unverified::PanelLayout:
        return Tr::tr("All readings and states: their names, scales and signs.");
    case Unverified::HexScale:
        return Tr::tr("Readings: their conversion from the module's hexadecimal counts.");
    case Unverified::RtdRange:
        break; // It is plain enough, and names its channels.
    }
    return notice;
}

void takeUnverifiedNotices(CustomerSheet &result)
{
    DeviceSheet &sheet = result.sheet;
    const QRegularExpression flag(u" ?[(（]--[a-z-]+[)）]"_s);
    for (QString notice : std::exchange(sheet.notices, {})) {
        if (sheet.unverified.contains(notice))
            result.unverified << plainWordsFor(sheet.unverified.value(notice), notice);
        else
            sheet.notices << notice.remove(flag);
    }
}

void dropUnusedSegments(std::vector<ParameterLine> &lines)
{
    // In every language a value begins with its number.
    ParameterValues values;
    const QRegularExpression number(u"^-?[0-9.]+"_s);
    for (const ParameterLine &line : lines) {
        if (const QRegularExpressionMatch match = number.match(line.value); match.hasMatch())
            values[line.name] = match.captured().toDouble();
    }
    const nhr1340::Program program = nhr1340::Program::fromValues(values);
    QStringList unused;
    for (int row = program.length(); row < std::ssize(program.segments); ++row)
        unused << nhr1340::targetSymbol(row) << nhr1340::timeSymbol(row);
    std::erase_if(lines, [&](const ParameterLine &line) { return unused.contains(line.name); });
}

} // namespace

CustomerSheet forCustomer(DeviceSheet sheet)
{
    CustomerSheet result{std::move(sheet), {}};
    takeUnverifiedNotices(result);
    dropUnusedSegments(result.sheet.parameters);
    QStringList names;
    for (const ParameterLine &line : result.sheet.parameters) {
        if (!line.caution.isEmpty())
            names << line.name;
    }
    if (!names.isEmpty()) {
        result.unverified << Tr::tr("The parameters marked *, which are %1: their meaning or "
                                    "decimal places.")
                                 .arg(names.join(u", "_s));
    }
    return result;
}

} // namespace lc
