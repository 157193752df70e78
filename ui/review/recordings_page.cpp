#include "ui/review/recordings_page.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/jobs/job_keeper.h"
#include "ui/site/recent_files.h"
#include "ui/trend/ticks.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/desktop.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace lc {
namespace {

enum ListColumn { Began, Length, Readings, Size, FileName, Devices };

QStringList recordingFolders()
{
    QStringList folders{userFolder(u"Recordings"_s)};
    for (const QString &job : usualJobFiles() + recentJobs())
        folders << QFileInfo(job).absolutePath();
    folders.removeDuplicates();
    return folders;
}

QTreeWidgetItem *itemFor(const RecordingSummary &recording)
{
    const QLocale locale;
    auto *item = new QTreeWidgetItem;
    item->setData(Began, Qt::UserRole, recording.path);
    item->setText(Began, toLocalTime(recording.began).toString(u"yyyy-MM-dd HH:mm:ss"));
    item->setText(Size, locale.formattedDataSize(recording.bytes, 1, QLocale::DataSizeSIFormat));
    item->setText(FileName, QFileInfo(recording.path).completeBaseName());
    if (recording.span) {
        item->setText(
            Length, lengthText(std::chrono::ceil<std::chrono::seconds>(recording.span->length())));
    }
    if (recording.inCloud) {
        item->setIcon(Began, icon("import", Tone::Neutral));
        item->setText(Devices, RecordingsPage::tr("In the cloud. Opening it downloads it."));
    } else if (recording.problem.isEmpty()) {
        QString devices = recording.deviceNames.join(u", "_s);
        if (recording.simulated)
            devices = RecordingsPage::tr("Simulated: %1").arg(devices);
        item->setIcon(Began, icon(recording.simulated ? "demo" : "trend", Tone::Neutral));
        item->setText(Readings, locale.toString(recording.readingCount));
        item->setText(Devices, devices);
        if (recording.incomplete) {
            item->setIcon(Began, toneIcon(Tone::Warning));
            item->setText(Devices, RecordingsPage::tr("Incomplete. %1").arg(devices));
        }
    } else {
        item->setIcon(Began, toneIcon(Tone::Warning));
        item->setText(Devices, recording.problem);
    }
    item->setToolTip(Devices, plainToolTip(item->text(Devices)));
    item->setToolTip(FileName, plainToolTip(QDir::toNativeSeparators(recording.path)));
    return item;
}

} // namespace

RecordingsPage::RecordingsPage(const JobKeeper *job, QWidget *parent)
    : QWidget(parent), m_job(job), m_list(new QTreeWidget), m_hint(hintLabel({})),
      m_open(new QPushButton(tr("&Open"))), m_openJob(new QPushButton(tr("Continue its &job"))),
      m_add(new QPushButton(tr("Add to &this job")))
{
    buildList();
    setFocusProxy(m_list);
    m_open->setObjectName(u"open"_s);
    m_openJob->setObjectName(u"continueJob"_s);
    m_add->setObjectName(u"addToJob"_s);
    m_add->setToolTip(tr("Takes its results, writes and notes into the job in hand"));
    showChoice();
    makePrimary(m_open);
    auto *another = new QPushButton(icon("import"), tr("Open &another file…"));
    another->setToolTip(tr("A recording from elsewhere, or a CSV file that Loopcheck exported"));
    auto *folder = new QPushButton(icon("folder"), tr("&Show in folder"));
    connect(m_open, &QPushButton::clicked, this, &RecordingsPage::openCurrent);
    connect(another, &QPushButton::clicked, this, &RecordingsPage::openAnother);
    connect(folder, &QPushButton::clicked, this, [this] {
        if (currentPath().isEmpty())
            openWithSystem(userFolder({}));
        else
            showInFolder(currentPath());
    });
    connect(m_openJob, &QPushButton::clicked, this, [this] { emit jobRequested(currentJob()); });
    connect(m_add, &QPushButton::clicked, this, [this] { emit additionRequested(currentPath()); });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &RecordingsPage::showChoice);

    auto *head = new QHBoxLayout;
    head->addWidget(headingLabel(tr("Recordings")), 1);
    head->addWidget(folder);
    head->addWidget(another);
    auto *foot = new QHBoxLayout;
    foot->addStretch();
    foot->addWidget(m_add);
    foot->addWidget(m_openJob);
    foot->addWidget(m_open);
    auto *column = new QVBoxLayout(this);
    column->addLayout(head);
    column->addWidget(m_hint);
    column->addWidget(m_list, 1);
    column->addLayout(foot);
}

void RecordingsPage::refresh()
{
    delete m_listing;
    m_listing = BackgroundTask::run(
        this, tr("Looking through the recordings…"),
        [folders = recordingFolders()](const Progress &progress) {
            return listRecordings(folders, progress);
        },
        [this](const std::vector<RecordingSummary> &recordings) { showRecordings(recordings); });
}

void RecordingsPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    refresh();
}

void RecordingsPage::buildList()
{
    m_list->setAccessibleName(tr("Recordings"));
    m_list->setHeaderLabels(
        {tr("Began"), tr("Length"), tr("Readings"), tr("Size"), tr("File"), tr("Devices")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    fitColumns(m_list, {.texts = {FileName}, .optional = {Size}});
    connect(m_list, &QTreeWidget::itemActivated, this, &RecordingsPage::openCurrent);
}

void RecordingsPage::showRecordings(const std::vector<RecordingSummary> &recordings)
{
    const QString chosen = currentPath();
    m_list->clear();
    for (const RecordingSummary &recording : recordings) {
        QTreeWidgetItem *item = itemFor(recording);
        m_list->addTopLevelItem(item);
        if (!m_list->currentItem() || recording.path == chosen)
            m_list->setCurrentItem(item);
    }
    showChoice();
    const QString hint =
        recordings.empty()
            ? tr("There are none yet. Loopcheck records by itself whenever a device is "
                 "connected, into its job's folder under %1.")
            : tr("Loopcheck records by itself whenever a device is connected, into its job's "
                 "folder under %1.");
    m_hint->setText(hint.arg(QDir::toNativeSeparators(userFolder(u"Jobs"_s))));
}

QString RecordingsPage::currentPath() const
{
    const QTreeWidgetItem *item = m_list->currentItem();
    return item ? item->data(Began, Qt::UserRole).toString() : QString();
}

QString RecordingsPage::currentJob() const
{
    const QString job =
        currentPath().isEmpty() ? QString() : jobFileAt(QFileInfo(currentPath()).path());
    return QFileInfo::exists(job) ? job : QString();
}

void RecordingsPage::showChoice()
{
    m_open->setEnabled(!currentPath().isEmpty());
    const bool inHand = m_job != nullptr && m_job->hasBegun();
    const bool own = inHand && !currentJob().isEmpty() && currentJob() == m_job->path();
    m_openJob->setEnabled(!currentJob().isEmpty() && !own);
    m_add->setEnabled(!currentPath().isEmpty() && inHand && !own);
}

void RecordingsPage::openCurrent()
{
    if (const QString path = currentPath(); !path.isEmpty())
        emit openRequested(path);
}

void RecordingsPage::openAnother()
{
    auto *dialog = new QFileDialog(this, tr("Open a recording"), userFolder({}));
    dialog->setNameFilters(
        {tr("Recordings and CSV files (*.lcrec *.csv *.tsv *.txt)"), tr("All files (*)")});
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &RecordingsPage::openRequested);
    dialog->open();
}

} // namespace lc
