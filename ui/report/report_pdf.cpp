#include "ui/report/report_pdf.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/loopcheck/taken_recording.h"
#include "core/recording/joined_history.h"
#include "core/recording/recording.h"
#include "ui/report/logo.h"
#include "ui/report/report_look.h"
#include "ui/report/report_sections.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

namespace lc {
namespace {

// In points, on A4.
constexpr QRectF reportBody(50, 56, 495, 726);
constexpr qsizetype longestFooterName = 40;

/// Widens the content's period to theirs, and adds a doubt for each that is missing or not whole.
JoinedHistory openRecordings(ReportContent &content)
{
    JoinedHistory history;
    for (const QString &path : std::as_const(content.recordings)) {
        const QString name = QFileInfo(path).fileName();
        Result<std::unique_ptr<Recording>> opened = Recording::open(path);
        if (opened) {
            if (const QString shortfall = (*opened)->shortfall(); !shortfall.isEmpty())
                content.doubts << shortfall;
            if ((*opened)->damageSeen())
                content.doubts << Tr::tr("Part of the recording %1 is damaged.").arg(name);
            history.add(underJobsIds(std::move(*opened), content.takenIn));
        } else {
            content.doubts
                << Tr::tr("The trend lacks the recording %1, which cannot be opened.").arg(name);
        }
    }
    content.doubts.removeDuplicates();
    if (const std::optional<TimeSpan> all = history.span()) {
        const TimeSpan known = content.period.value_or(*all);
        content.period = {std::min(known.from, all->from), std::max(known.to, all->to)};
    }
    return history;
}

/// The logo stands in the top right corner, beside the title.
void paintLogo(QPainter &painter, const QImage &logo)
{
    if (logo.isNull())
        return;
    const QSizeF size =
        QSizeF(logo.size()).scaled(QSizeF(150, 42) * PageFlow::unit, Qt::KeepAspectRatio);
    const QPointF corner(reportBody.width() * PageFlow::unit - size.width(), -6 * PageFlow::unit);
    painter.drawImage(QRectF(corner, size), logo);
}

void paintMargins(QPainter &painter, const ReportContent &content, int page, int pages)
{
    const double width = reportBody.width() * PageFlow::unit;
    const auto box = [&](double top, double height) {
        return QRectF(0, top * PageFlow::unit, width, height * PageFlow::unit);
    };
    if (content.simulated()) {
        Ink mark = toned(Tr::tr("SIMULATED DATA: this report proves nothing about a real "
                                "installation"),
                         Tone::Warning);
        mark.alignment = Qt::AlignCenter;
        painter.fillRect(box(-30, 17), washOf(Tone::Warning));
        PageFlow::draw(painter, box(-30, 17), mark);
    }
    const QString &name = content.info.name;
    QStringList parts = {
        name.size() > longestFooterName ? name.left(longestFooterName) + u'…' : name,
        toLocalTime(content.made).toString(u"yyyy-MM-dd"), u"Loopcheck %1"_s.arg(programVersion())};
    parts.removeAll(QString());
    Ink left = muted(parts.join(u"  ·  "_s));
    Ink right = atRight(muted(Tr::tr("Page %1 of %2").arg(page).arg(pages)));
    left.size = right.size = 7.5;
    const QRectF foot = box(reportBody.height() + 16, 12);
    PageFlow::draw(painter, foot, left);
    PageFlow::draw(painter, foot, right);
}

PageFlow flowOf(const ReportContent &content, History &history)
{
    PageFlow flow(reportBody.size());
    if (!addFirstPage(flow, content))
        addFindingsInFull(flow, content);
    addComments(flow, content);
    addUnverified(flow, content);
    addSignatures(flow, content);
    addChannelSummary(flow, content);
    addChannelDetails(flow, content);
    addNotes(flow, content);
    addChanges(flow, content);
    addDeviceSheets(flow, content);
    addLineQuality(flow, content);
    addTrends(flow, content, history);
    return flow;
}

} // namespace

Result<int> writeReport(ReportContent content, const QString &path, const Progress &progress)
{
    const auto goOn = [&progress](double fraction) { return !progress || progress(fraction); };
    const Error cancelled{ErrorKind::Cancelled, Tr::tr("Cancelled. No file was written.")};
    JoinedHistory history = openRecordings(content);
    const std::vector<PageFlow::Page> pages =
        flowOf(content, history).pages([&](double fraction) { return goOn(0.25 * fraction); });
    if (pages.empty())
        return cancelled;
    const int count = static_cast<int>(pages.size());

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(Tr::tr("Commissioning report: %1").arg(content.info.name));
    writer.setCreator(u"Loopcheck %1"_s.arg(programVersion()));
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(72 * PageFlow::unit);
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.translate(reportBody.topLeft() * PageFlow::unit);
    paintLogo(painter, logoImage(content.details.logo));
    for (int page = 0; page < count; ++page) {
        if (!goOn(0.25 + 0.7 * page / count))
            return cancelled;
        if (page > 0)
            writer.newPage();
        pages[page](painter);
        paintMargins(painter, content, page + 1, count);
    }
    painter.end();
    if (!goOn(1))
        return cancelled;
    if (const Status written = writeWholeFile(path, buffer.data()); !written)
        return written.error();
    return count;
}

} // namespace lc
