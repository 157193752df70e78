#include "ui/review/review_page.h"

#include "core/base/text.h"
#include "core/models/point_table_model.h"
#include "core/recording/corrected_copy.h"
#include "core/recording/csv_import.h"
#include "core/recording/export_columns.h"
#include "core/recording/recording.h"
#include "ui/export/export_dialog.h"
#include "ui/review/correction_menu.h"
#include "ui/review/event_list.h"
#include "ui/trend/readable_choice.h"
#include "ui/trend/trend_pane.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/code_page_chooser.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/one_line.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTemporaryDir>

#include <algorithm>
#include <map>

namespace lc {
namespace {

std::vector<Series> everySeriesOf(const Recording &recording)
{
    std::vector<Series> series;
    for (const Source &source : recording.sources())
        series.insert(series.end(), source.series.begin(), source.series.end());
    // Raw counts from before a range was named go last, so that the table opens on what is wanted.
    const std::vector<SeriesKey> early = earlyRawSeries(recording);
    std::ranges::stable_partition(
        series, [&](const Series &one) { return std::ranges::count(early, one.key()) == 0; });
    return series;
}

} // namespace

ReviewPage::ReviewPage(QWidget *parent)
    : QWidget(parent), m_title(headingLabel({})), m_summary(hintLabel({})),
      m_showEvents(new QPushButton(icon("note"), {})), m_banner(new Banner), m_pane(new TrendPane),
      m_events(new EventList), m_codePage(new CodePageChooser),
      m_corrections(new CorrectionMenu(*m_pane, *m_events, this)),
      m_correct(new QPushButton(icon("edit"), tr("&Correct")))
{
    layOut();
    connect(m_showEvents, &QPushButton::toggled, m_events, &QWidget::setVisible);
    connect(m_events, &EventList::eventActivated, this, [this](const Event &chosen) {
        // A correction may have been made days after the last reading.
        const std::optional<TimeSpan> span = m_recording->span();
        if (chosen.kind != EventKind::Setup || (span && chosen.time <= span->to))
            m_pane->jumpTo(chosen.time);
    });
    connect(m_corrections, &CorrectionMenu::decided, this, &ReviewPage::correct);
    connect(m_corrections, &CorrectionMenu::refused, this,
            [this](const QString &why) { m_banner->showMessage(Tone::Warning, why); });
    connect(m_pane->points(), &PointTableModel::shownChanged, this, &ReviewPage::showSummary);
    connect(m_codePage, &CodePageChooser::chosen, this, [this](const TextFile &file) {
        closeRecording();
        m_title->setText(QFileInfo(file.path()).fileName());
        importCsvFile(file);
    });
    connect(m_pane, &TrendPane::exportRequested, this, &ReviewPage::exportSpan);
    // Queued, since the banner changes the layout in the middle of which a redraw may come.
    connect(m_pane->view(), &TrendView::redrawn, this, &ReviewPage::warnOfDamage,
            Qt::QueuedConnection);
    closeRecording();
}

ReviewPage::~ReviewPage()
{
    closeRecording();
}

void ReviewPage::open(const QString &path)
{
    closeRecording();
    const QFileInfo file(path);
    m_title->setText(file.fileName());
    if (QStringList{u"csv"_s, u"tsv"_s, u"txt"_s}.contains(file.suffix(), Qt::CaseInsensitive))
        importCsvFile(path);
    else
        showRecording(path, path);
}

QString ReviewPage::recordingPath() const
{
    return m_recording ? m_recording->path() : QString();
}

void ReviewPage::closeRecording()
{
    delete m_task;
    qDeleteAll(findChildren<ExportDialog *>());
    m_corrections->setRecording(nullptr);
    m_correct->hide();
    m_pane->setHistory(nullptr);
    m_pane->setSeries({});
    m_pane->setEvents({});
    m_pane->hide();
    m_events->events()->setEvents({});
    m_events->hide();
    m_showEvents->setChecked(false);
    m_showEvents->hide();
    m_recording.reset();
    m_importFolder.reset();
    m_path.clear();
    m_damageShown = false;
    m_title->clear();
    m_summary->clear();
    m_codePage->showFile();
    m_banner->clear();
}

void ReviewPage::layOut()
{
    auto *back = new QPushButton(icon("back"), tr("Recordings"));
    back->setObjectName(u"back"_s);
    back->setToolTip(tr("Close this recording and go to the list"));
    connect(back, &QPushButton::clicked, this, [this] {
        closeRecording();
        emit closed();
    });
    m_summary->setObjectName(u"summary"_s);
    m_showEvents->setCheckable(true);
    m_correct->setObjectName(u"correct"_s);
    m_correct->setToolTip(tr("Correct names, scales and notes. The readings stay as they are."));
    m_correct->setMenu(m_corrections);
    auto *names = new QVBoxLayout;
    names->setSpacing(0);
    for (QLabel *label : {m_title, m_summary}) {
        keepToOneLine(label);
        names->addWidget(label);
    }
    auto *head = new QHBoxLayout;
    head->setSpacing(12);
    head->addWidget(back);
    head->addLayout(names, 1);
    head->addWidget(m_correct);
    head->addWidget(m_showEvents);

    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_pane);
    splitter->addWidget(m_events);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({500, 104});

    auto *column = new QVBoxLayout(this);
    column->addLayout(head);
    column->addWidget(m_banner);
    column->addWidget(m_codePage);
    column->addWidget(splitter, 1);
    column->addStretch();
}

void ReviewPage::importCsvFile(const TextFile &file)
{
    const QString &path = file.path();
    const auto folder = std::make_shared<QTemporaryDir>();
    if (!folder->isValid()) {
        m_banner->showMessage(Tone::Bad, tr("Reading a CSV file needs room in the temporary folder "
                                            "(%1). Free some disk space and try again.")
                                             .arg(folder->errorString()));
        return;
    }
    // Named after the file, since an export takes its name from the recording's.
    const QString copy =
        folder->filePath(QFileInfo(path).completeBaseName().left(70) + u".lcrec"_s);
    m_task = BackgroundTask::run(
        this, tr("Reading %1…").arg(QFileInfo(path).fileName()),
        [file, copy](const Progress &progress) { return importCsv(file, copy, progress); },
        [this, file, copy, folder](const Result<qint64> &rows) {
            m_task.clear();
            m_codePage->showFile(file);
            if (rows) {
                m_importFolder = folder;
                showRecording(copy, file.path());
            } else if (rows.failedWith(ErrorKind::Cancelled)) {
                m_banner->showMessage(Tone::Info, tr("Reading the file was cancelled."));
            } else {
                m_banner->showMessage(Tone::Bad, rows.error().message);
            }
        });
}

void ReviewPage::showRecording(const QString &recordingPath, const QString &shownPath)
{
    auto recording = Recording::open(recordingPath);
    if (!recording) {
        m_banner->showMessage(Tone::Bad, recording.error().message);
        return;
    }
    m_recording = std::move(*recording);
    m_path = shownPath;

    // The page has no size yet when it is first shown. Bars, captions and events take the rest.
    const int line = fontMetrics().height();
    const int strips = std::clamp((window()->height() - 18 * line) / (9 * line), 2, 6);
    m_pane->setLive(false);
    m_pane->setHistory(m_recording.get());
    showContent(readableChoice(everySeriesOf(*m_recording), *m_recording, strips));
    m_pane->show();
    m_pane->view()->setFocus();
    m_correct->show();
    m_banner->showMessage(Tone::Warning, m_recording->shortfall());
    emit opened(shownPath);
}

void ReviewPage::showContent(const std::vector<Series> &series)
{
    const std::vector<Event> events = m_recording->events();
    m_corrections->setRecording(m_recording.get(), m_importFolder != nullptr);
    m_pane->setSeries(series);
    m_pane->setEvents(events);
    m_pane->setSimulated(std::ranges::any_of(m_recording->sources(), &Source::simulated));
    m_events->events()->setSources(m_recording->sources());
    m_events->events()->setEvents(events);
    m_showEvents->setText(tr("&Events (%1)").arg(events.size()));
    if (m_showEvents->isHidden())
        m_showEvents->setChecked(!events.empty());
    m_showEvents->setVisible(!events.empty());
    showSummary();
}

void ReviewPage::showSummary()
{
    QStringList facts;
    if (m_pane->view()->content().simulated)
        facts << tr("Simulated");
    if (const Corrections made = m_recording->corrections();
        !made.empty() && made.back().kind != Correction::Kind::Restore)
        facts << tr("Corrected");
    if (const std::optional<TimeSpan> span = m_recording->span())
        facts << spanText(*span)
              << lengthText(std::chrono::round<std::chrono::seconds>(span->length()));
    const std::vector<Series> series = m_pane->points()->series();
    const auto drawn =
        std::ranges::count_if(series, [](const Series &one) { return one.style.visible; });
    if (drawn < std::ssize(series))
        facts << tr("%1 of %2 points ticked").arg(drawn).arg(series.size());
    QStringList devices;
    for (const Source &source : m_recording->sources())
        devices << source.name;
    facts << tr("Readings: %1").arg(locale().toString(m_recording->readingCount()))
          << devices.join(u", "_s);
    m_summary->setText(facts.join(u"  ·  "_s));
}

void ReviewPage::correct(const Corrections &added)
{
    if (added.empty() || !m_recording)
        return;
    if (m_task) {
        m_banner->showMessage(Tone::Warning, tr("The last correction is still being saved. Make "
                                                "this one again in a moment."));
        return;
    }
    m_task = BackgroundTask::run(
        this, tr("Correcting %1…").arg(m_title->text()),
        [file = m_recording->path(), added](const Progress &progress) {
            return CorrectedCopy::prepare(file, added, progress);
        },
        [this, added](const Result<std::unique_ptr<CorrectedCopy>> &copy) {
            m_task.clear();
            if (copy)
                takeCorrected(**copy, added);
            else
                m_banner->showMessage(Tone::Bad, copy.error().message);
        });
}

/// The span, the cursors and the ticks stay as they are.
void ReviewPage::takeCorrected(CorrectedCopy &copy, const Corrections &added)
{
    const QString file = m_recording->path();
    qDeleteAll(findChildren<ExportDialog *>());
    m_recording.reset();
    const Status replaced = copy.replaceOriginal();
    auto reopened = Recording::open(file);
    m_recording = reopened ? std::move(*reopened) : nullptr;
    m_pane->view()->editContent().history = m_recording.get();
    if (!reopened) {
        closeRecording();
        m_banner->showMessage(Tone::Bad, reopened.error().message);
        return;
    }
    std::map<SeriesKey, bool> ticked;
    for (const Series &one : m_pane->points()->series())
        ticked[one.key()] = one.style.visible;
    std::vector<Series> series = everySeriesOf(*m_recording);
    for (Series &one : series)
        one.style.visible = ticked[one.key()];
    showContent(series);
    if (!replaced) {
        m_banner->showMessage(Tone::Bad, replaced.error().message);
        return;
    }
    m_damageShown = false;
    m_banner->showMessage(Tone::Warning, m_recording->shortfall());
    emit corrected(file, added);
}

void ReviewPage::warnOfDamage()
{
    if (m_recording && m_recording->damageSeen() && !std::exchange(m_damageShown, true)) {
        const QString damage = tr("Part of this recording is damaged and is left out. If you have "
                                  "another copy, try that.");
        m_banner->showMessage(Tone::Warning, (damage + u' ' + m_recording->shortfall()).trimmed());
    }
}

void ReviewPage::exportSpan(std::optional<TimeSpan> betweenCursors)
{
    auto *dialog =
        new ExportDialog(m_recording->path(), {m_pane->visibleSpan(), betweenCursors}, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace lc
