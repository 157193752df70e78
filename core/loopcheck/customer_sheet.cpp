#include "core/loopcheck/customer_sheet.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/program.h"
#include "core/devices/nhr1340/registers.h"

#include <QRegularExpression>

#include <algorithm>

namespace lc {
namespace {

/// A job holds its notices as text, in the language of their day, so they are known by their words.
struct Rewording {
    QStringView english;
    QStringView chinese;
    QString plainly; ///< Empty for a notice that is plain enough.
};

std::vector<Rewording> rewordings()
{
    return {{u"The scaling of counts to °C", u"码值到 °C 的换算",
             Tr::tr("Temperatures: their conversion from the module's counts to °C.")},
            {u"Names, scales and signs come from", u"名称、系数和正负号取自",
             Tr::tr("All readings and states: their names, scales and signs.")},
            {u"the scale of hex readings", u"十六进制读数的刻度",
             Tr::tr("Readings: their conversion from the module's hexadecimal counts.")},
            {u"is taken from related products", u"参照同类产品得出", {}}};
}

void takeUnverifiedNotices(CustomerSheet &result)
{
    const std::vector<Rewording> known = rewordings();
    const QRegularExpression flag(u" ?[(（]--[a-z-]+[)）]"_s);
    for (QString notice : std::exchange(result.sheet.notices, {})) {
        const auto found = std::ranges::find_if(known, [&](const Rewording &one) {
            return notice.contains(one.english) || notice.contains(one.chinese);
        });
        if (found == known.end())
            result.sheet.notices << notice.remove(flag);
        else
            result.unverified << (found->plainly.isEmpty() ? notice : found->plainly);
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
