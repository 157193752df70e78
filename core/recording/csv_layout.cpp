#include "core/recording/csv_layout.h"

#include "core/base/text.h"

#include <QSet>

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace lc {
namespace {

constexpr QStringView afterDevice = u" / ";
constexpr QStringView betweenSubjects = u", ";
constexpr QStringView beforeReason = u": ";
constexpr QStringView betweenReasons = u"; ";
constexpr QStringView delayEnding = u" / read after (ms)";

bool isDelayHeading(const QString &heading)
{
    return heading.endsWith(delayEnding, Qt::CaseInsensitive);
}

QString withUnit(const QString &name, const QString &unit)
{
    return unit.isEmpty() ? name : u"%1 (%2)"_s.arg(name, unit);
}

/// Adds " #2", " #3" and so on until the name, as `spell` writes it, is not taken.
template <typename Spell>
QString numbered(const QString &name, QSet<QString> &taken, Spell spell)
{
    QString candidate = name;
    for (int number = 2; taken.contains(spell(candidate).toLower()); ++number)
        candidate = u"%1 #%2"_s.arg(name, QString::number(number));
    taken.insert(spell(candidate).toLower());
    return candidate;
}

/// Splits "flow (m3/(h))" at the bracket that matches the last one.
std::pair<QString, QString> nameAndUnit(const QString &text)
{
    int depth = 0;
    for (qsizetype i = text.size() - 1; i > 1 && text.endsWith(u')'); --i) {
        if (text[i] == u')')
            ++depth;
        else if (text[i] == u'(' && --depth == 0)
            return text[i - 1] == u' ' ? std::pair(text.first(i - 1), text.sliced(i + 1).chopped(1))
                                       : std::pair(text, QString());
    }
    return {text, {}};
}

} // namespace

CsvLayout CsvLayout::forSeries(const std::vector<Series> &series, ExportLayout form)
{
    CsvLayout layout;
    QStringList ids;
    QSet<QString> names;
    for (const Series &one : series) {
        if (ids.contains(one.device))
            continue;
        ids.append(one.device);
        QString name = (one.deviceName.isEmpty() ? one.device : one.deviceName).simplified();
        name.replace(afterDevice.toString(), u"/"_s);
        layout.m_devices.append(numbered(name, names, std::identity()));
    }
    if (ids.size() == 1)
        layout.m_devices = {QString()};

    QSet<QString> headings{u"time"_s, u"status"_s};
    if (form == ExportLayout::PerInstant) {
        headings << simulatedHeading.toString();
        for (qsizetype device = 0; device < ids.size(); ++device)
            headings << layout.delayHeading(device).toLower();
    }
    for (const Series &one : series) {
        const qsizetype device = ids.indexOf(one.device);
        const QString prefix =
            ids.size() > 1 ? layout.m_devices[device] + afterDevice.toString() : QString();
        const QString unit = one.unit().simplified();
        const auto heading = [&](const QString &text) { return withUnit(prefix + text, unit); };
        const QString own = one.style.name.simplified();
        const QString name =
            numbered(own.isEmpty() ? one.point.id.simplified() : own, headings, heading);
        layout.m_columns.push_back({static_cast<std::size_t>(device), name, unit, heading(name)});
    }
    layout.chooseLabels();
    return layout;
}

CsvLayout CsvLayout::fromHeadings(const QStringList &headings)
{
    QStringList prefixes;
    for (const QString &heading : headings) {
        const QString name = nameAndUnit(heading).first;
        prefixes.append(name.left(std::max<qsizetype>(name.indexOf(afterDevice), 0)));
    }
    CsvLayout layout;
    layout.m_devices = prefixes;
    layout.m_devices.removeDuplicates();
    // Delays still hold when someone has added a column, or removed the other devices.
    const bool several = (layout.m_devices.size() > 1 && !prefixes.contains(QString())) ||
                         std::ranges::any_of(headings, isDelayHeading);
    if (!several)
        layout.m_devices = {QString()};

    for (qsizetype i = 0; i < headings.size(); ++i) {
        const QString &heading = headings[i];
        const auto [name, unit] = nameAndUnit(heading);
        Column column{0, name, unit, heading};
        if (several) {
            column.device = layout.m_devices.indexOf(prefixes[i]);
            if (!prefixes[i].isEmpty())
                column.name = name.sliced(prefixes[i].size() + afterDevice.size());
        }
        layout.m_columns.push_back(column);
    }
    layout.chooseLabels();
    return layout;
}

QString CsvLayout::delayHeading(std::size_t device) const
{
    return m_devices[static_cast<qsizetype>(device)] + delayEnding.toString();
}

QString CsvLayout::simulatedCell(const std::vector<bool> &simulated) const
{
    QStringList names;
    for (qsizetype device = 0; device < m_devices.size(); ++device) {
        if (simulated[device])
            names << m_devices[device];
    }
    return !names.isEmpty() && names == m_devices ? u"yes"_s : names.join(betweenReasons);
}

bool CsvLayout::isSimulated(std::size_t device, const QString &cell) const
{
    const auto enclosed = [](const QString &text) -> QString {
        return betweenReasons.toString() + text + betweenReasons.toString();
    };
    const QString &name = m_devices[static_cast<qsizetype>(device)];
    // With only one device's columns left, the table no longer says which of them that is.
    return cell.compare(u"yes", Qt::CaseInsensitive) == 0 ||
           (name.isEmpty() ? !cell.isEmpty()
                           : enclosed(cell).contains(enclosed(name), Qt::CaseInsensitive));
}

/// The heading without its unit, unless only the unit tells two columns apart.
void CsvLayout::chooseLabels()
{
    std::map<QString, int> uses;
    for (Column &column : m_columns) {
        column.label = nameAndUnit(column.heading).first;
        ++uses[column.label];
    }
    for (Column &column : m_columns) {
        if (uses[column.label] > 1)
            column.label = column.heading;
    }
}

QString CsvLayout::deviceStatus(std::size_t device, const Qualities &qualities) const
{
    std::map<Quality, QStringList> labels;
    for (std::size_t i = 0; i < m_columns.size(); ++i) {
        if (const std::optional<Quality> quality = qualities[i];
            quality && m_columns[i].device == device)
            labels[*quality].append(m_columns[i].label);
    }
    QStringList parts;
    for (const auto &[quality, named] : labels) {
        if (quality == Quality::Good)
            continue;
        const QString subject = labels.size() == 1 ? m_devices[static_cast<qsizetype>(device)]
                                                   : named.join(betweenSubjects);
        parts.append(subject.isEmpty() ? qualityKey(quality)
                                       : subject + beforeReason.toString() + qualityKey(quality));
    }
    return parts.join(betweenReasons);
}

QString CsvLayout::status(const Qualities &qualities) const
{
    std::vector<bool> hasGap(m_devices.size());
    for (std::size_t i = 0; i < m_columns.size(); ++i) {
        if (qualities[i].value_or(Quality::Good) != Quality::Good)
            hasGap[m_columns[i].device] = true;
    }
    QStringList parts;
    for (std::size_t device = 0; device < hasGap.size(); ++device) {
        if (hasGap[device])
            parts.append(deviceStatus(device, qualities));
    }
    return parts.join(betweenReasons);
}

/// Names may hold the very marks that separate them, so the longest known one wins. Returns its
/// length, or 0.
qsizetype CsvLayout::takeSubject(QStringView text, std::vector<std::size_t> &named) const
{
    const auto lengthOf = [text](const QString &name) -> qsizetype {
        const QStringView rest = text.startsWith(name) ? text.sliced(name.size()) : QStringView();
        return rest.startsWith(betweenSubjects) || rest.startsWith(beforeReason) ? name.size() : 0;
    };
    std::vector<qsizetype> lengths;
    lengths.reserve(m_columns.size());
    for (const Column &column : m_columns) {
        lengths.push_back(std::max(lengthOf(column.label),
                                   lengthOf(m_devices[static_cast<qsizetype>(column.device)])));
    }
    const qsizetype longest = lengths.empty() ? 0 : std::ranges::max(lengths);
    for (std::size_t i = 0; i < lengths.size() && longest > 0; ++i) {
        if (lengths[i] == longest)
            named.push_back(i);
    }
    return longest;
}

CsvLayout::Qualities CsvLayout::parseStatus(const QString &text) const
{
    Qualities qualities(m_columns.size(), qualityFromKey(text));
    std::vector<std::size_t> named;
    QStringView rest = text;
    while (!rest.isEmpty()) {
        rest = rest.sliced(takeSubject(rest, named));
        // What is left before the next mark is the name of a point that has no column.
        while (!rest.isEmpty() && !rest.startsWith(betweenSubjects) &&
               !rest.startsWith(beforeReason))
            rest = rest.sliced(1);
        const bool reasonFollows = rest.startsWith(beforeReason);
        rest = rest.mid((reasonFollows ? beforeReason : betweenSubjects).size());
        const QStringView word = rest.left(rest.indexOf(betweenReasons));
        const std::optional<Quality> reason = reasonFollows ? qualityFromKey(word) : std::nullopt;
        if (!reason)
            continue;
        for (const std::size_t column : std::exchange(named, {}))
            qualities[column] = reason;
        rest = rest.mid(word.size() + betweenReasons.size());
    }
    return qualities;
}

} // namespace lc
