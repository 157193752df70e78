#include "ui/report/report_dialog.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/loopcheck/job_record.h"
#include "core/loopcheck/results_csv.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "core/site/station.h"
#include "ui/export/export_form.h"
#include "ui/report/details_form.h"
#include "ui/report/report_defaults.h"
#include "ui/report/report_pdf.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/desktop.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace lc {

ReportDialog::ReportDialog(QWidget *parent)
    : QDialog(parent), m_form(new QWidget), m_details(new DetailsForm), m_path(new QLineEdit),
      m_progress(new QProgressBar), m_banner(new Banner),
      m_make(new QPushButton(tr("&Make the PDF"))),
      m_csv(new QPushButton(tr("&Export results as CSV…"))), m_close(new QPushButton)
{
    setWindowTitle(tr("Commissioning report"));
    auto *browseButton = new QPushButton(tr("&Browse…"));
    browseButton->setAutoDefault(false);
    m_path->setObjectName(u"path"_s);
    auto *pathLabel = new QLabel(tr("&File"));
    pathLabel->setBuddy(m_path);
    auto *pathRow = new QHBoxLayout;
    pathRow->addWidget(pathLabel);
    pathRow->addWidget(m_path, 1);
    pathRow->addWidget(browseButton);
    auto *scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_details);
    auto *form = new QVBoxLayout(m_form);
    form->setContentsMargins({});
    form->addWidget(scroller, 1);
    form->addLayout(pathRow);

    m_make->setObjectName(u"make"_s);
    m_close->setObjectName(u"close"_s);
    makePrimary(m_make);
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_make, QDialogButtonBox::AcceptRole);
    m_csv->setObjectName(u"csv"_s);
    m_csv->setAutoDefault(false);
    buttons->addButton(m_csv, QDialogButtonBox::ResetRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    m_banner->setClosable(false);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_progress->setAccessibleName(tr("Devices read"));

    auto *column = new QVBoxLayout(this);
    column->setSpacing(12);
    column->addWidget(hintLabel(tr("The loop check, each device's settings, the changes made, line "
                                   "quality and trends, with room for signatures.")));
    column->addWidget(m_form, 1);
    column->addWidget(m_banner);
    column->addWidget(m_progress);
    column->addWidget(buttons);
    m_make->setDefault(true);
    setBusy(false);
    resize(fontMetrics().horizontalAdvance(u'0') * 100, fontMetrics().height() * 33);

    connect(m_details, &DetailsForm::siteChanged, this, &ReportDialog::suggestPath);
    connect(m_details, &DetailsForm::edited, this, &ReportDialog::showDoubts);
    connect(m_details, &DetailsForm::refused, this,
            [this](const QString &why) { m_banner->showMessage(Tone::Bad, why); });
    connect(m_csv, &QPushButton::clicked, this, &ReportDialog::chooseCsv);
    connect(browseButton, &QPushButton::clicked, this, &ReportDialog::browse);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::make);
    connect(buttons, &QDialogButtonBox::rejected, this, &ReportDialog::reject);
}

ReportDialog::ReportDialog(Station &station, QWidget *parent) : ReportDialog(parent)
{
    m_station = &station;
    m_content = gatherReport(station);
    fillIn(m_content.info, m_content.details);
}

ReportDialog::ReportDialog(const QString &recordingPath, QWidget *parent) : ReportDialog(parent)
{
    const Result<std::unique_ptr<Recording>> opened = Recording::open(recordingPath);
    const Result<ReportContent> content = opened ? gatherReport(**opened) : opened.error();
    if (!content) {
        m_banner->showMessage(Tone::Bad, content.error().message);
        m_form->setEnabled(false);
        m_make->setEnabled(false);
        m_csv->setEnabled(false);
        return;
    }
    m_content = *content;
    fillIn(m_content.info, m_content.details);
}

ReportDialog::~ReportDialog() = default;

void ReportDialog::reject()
{
    if (m_task) {
        m_task->cancel();
        return;
    }
    if (m_reading) {
        setBusy(false);
        m_banner->showMessage(Tone::Info, tr("Cancelled. No file was written."));
        return;
    }
    const Result<JobDetails> details = m_details->details();
    const bool same =
        details && *details == m_content.details && m_details->info() == m_content.info;
    if (const Status kept = same || !m_station ? Status() : keepTyped(); !kept) {
        m_banner->showMessage(Tone::Bad, kept.error().message);
        m_banner->addButton(tr("Close without keeping"), [this] { done(Rejected); });
        return;
    }
    QDialog::reject();
}

void ReportDialog::fillIn(SiteInfo info, JobDetails details)
{
    if (info.technician.isEmpty())
        info.technician = usualTechnician();
    if (details == JobDetails()) {
        details = usualDetails();
        // Today's calibrator need not be the one that a past job used.
        if (!m_station)
            details.calibrators.clear();
    }
    m_details->fillIn(info, details);
    m_content.info = info;
    m_content.details = details;
    suggestPath();
}

void ReportDialog::showDoubts()
{
    if (const Result<JobDetails> details = m_details->details(); details && !m_reading) {
        const QStringList doubts =
            m_content.doubts + calibratorProblems(*details, m_content.checkDays());
        m_banner->showMessage(Tone::Warning, doubts.join(u' '));
    }
}

Status ReportDialog::keepTyped()
{
    const Result<JobDetails> details = m_details->details();
    if (!details)
        return details.error();
    // A past job may be a colleague's, whose name and company are not this user's.
    const bool retyped = m_details->info().technician != m_content.info.technician ||
                         details->company != m_content.details.company ||
                         details->logo != m_content.details.logo;
    m_content.info = m_details->info();
    m_content.details = *details;
    if (m_station || retyped)
        rememberPeople(m_content.info.technician, *details);
    if (m_station) {
        rememberCalibrator(*details);
        m_station->setInfo(m_content.info);
        recordJob(*m_station, *details);
    }
    return {};
}

void ReportDialog::suggestPath()
{
    if (m_path->isModified())
        return;
    const QString stem =
        tr("Report %1 %2").arg(QDate::currentDate().toString(Qt::ISODate), m_details->info().name);
    m_path->setText(
        QDir::toNativeSeparators(unusedPath(userFolder(u"Reports"_s), stem.trimmed(), u"pdf"_s)));
}

void ReportDialog::browse()
{
    auto *dialog = new QFileDialog(this, windowTitle(), m_path->text(), tr("PDF files (*.pdf)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"pdf"_s);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
        m_mayReplace = path;
        m_path->setText(QDir::toNativeSeparators(path));
        m_path->setModified(true);
    });
    openDialog(dialog);
}

void ReportDialog::make()
{
    if (const Status kept = keepTyped(); !kept) {
        m_banner->showMessage(Tone::Bad, kept.error().message);
        return;
    }
    const QFileInfo typed(QDir(userFolder(u"Reports"_s)),
                          QDir::fromNativeSeparators(m_path->text().trimmed()));
    if (typed.fileName().isEmpty() || typed.isDir()) {
        m_banner->showMessage(Tone::Bad, tr("Type a name for the file, or choose Browse."));
        return;
    }
    // With this ending it can never take the place of a recording or a site file.
    m_target = typed.absoluteFilePath();
    if (!m_target.endsWith(u".pdf", Qt::CaseInsensitive))
        m_target += u".pdf"_s;
    if (QFileInfo::exists(m_target) && m_target != m_mayReplace) {
        m_banner->showMessage(Tone::Warning,
                              tr("%1 exists already. Replace it, or type another name.")
                                  .arg(QFileInfo(m_target).fileName()));
        m_banner->addButton(tr("Replace"), [this, path = m_target] {
            m_mayReplace = path;
            make();
        });
        return;
    }
    m_remarks.clear();
    if (!m_station) {
        write(m_content);
        return;
    }
    QStringList devices;
    for (const LiveDevice *device : m_station->devices()) {
        if (!device->configurable().parameters(device->parameterValues()).empty())
            devices << device->config().id;
    }
    m_progress->setRange(0, static_cast<int>(devices.size()));
    setBusy(true);
    readNext(devices);
}

void ReportDialog::chooseCsv()
{
    if (const Status kept = keepTyped(); !kept) {
        m_banner->showMessage(Tone::Bad, kept.error().message);
        return;
    }
    if (m_station)
        m_content = gatherReport(*m_station);
    if (!m_content.verdict.begun) {
        m_banner->showMessage(
            Tone::Info, tr("There are no results to export, since no channel has been checked."));
        return;
    }
    const QString stem =
        tr("Results %1 %2").arg(QDate::currentDate().toString(Qt::ISODate), m_content.info.name);
    auto *dialog = new QFileDialog(this, tr("Export results"),
                                   unusedPath(userFolder(u"Reports"_s), stem.trimmed(), u"csv"_s),
                                   tr("CSV files (*.csv)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"csv"_s);
    connect(dialog, &QFileDialog::fileSelected, this, &ReportDialog::exportCsv);
    openDialog(dialog);
}

void ReportDialog::exportCsv(const QString &path)
{
    // With this ending it can never take the place of a recording or a site file.
    if (!path.endsWith(u".csv", Qt::CaseInsensitive)) {
        m_banner->showMessage(Tone::Bad, tr("Choose a name that ends in .csv."));
        return;
    }
    const auto work = [content = m_content, path,
                       format = usualExportFormat(locale())](const Progress &progress) -> Status {
        const CsvWriter csv = resultsCsv(content, format.separator, format.decimalComma);
        if (!progress(1))
            return Error{ErrorKind::Cancelled, tr("Cancelled. No file was written.")};
        return csv.save(path);
    };
    setBusy(true);
    m_progress->hide();
    m_task = BackgroundTask::run(
        this, tr("Exporting the results…"), work, [this, path](const Status &saved) {
            if (endTask(saved))
                showSaved(path, Tone::Good, tr("Saved %1.").arg(QFileInfo(path).fileName()));
        });
}

void ReportDialog::readNext(QStringList devices)
{
    m_progress->setValue(m_progress->maximum() - static_cast<int>(devices.size()));
    LiveDevice *device = nullptr;
    while (!device && !devices.isEmpty())
        device = m_station->device(devices.takeFirst());
    if (!device) {
        setBusy(false);
        // The worker reads the trend from the file.
        if (Recorder *recorder = m_station->recorder())
            std::ignore = recorder->flush();
        write(gatherReport(*m_station));
        return;
    }
    m_banner->showMessage(Tone::Info,
                          tr("Reading the parameters of %1…").arg(device->config().name));
    // After a restart the device knows none, but the job may.
    const ReportDevice *known = m_content.find(device->config().id);
    const QString failure =
        device->parameterValues().isEmpty() && (!known || known->sheet.parameters.empty())
            ? tr("Its parameters could not be read. %1")
            : tr("Its parameters could not be read again, and are shown as last read. %1");
    device->readParameters(m_reading.get(), [this, devices, failure, id = device->config().id](
                                                const Result<ParameterValues> &values) {
        if (!values)
            m_remarks[id] = failure.arg(values.error().message);
        readNext(devices);
    });
}

void ReportDialog::write(ReportContent content)
{
    content.made = utcNow();
    QStringList unread;
    for (ReportDevice &device : content.devices) {
        device.remark = m_remarks.value(device.sheet.id);
        if (!device.remark.isEmpty())
            unread << device.sheet.name;
    }
    m_mayReplace.clear();
    m_banner->showMessage(Tone::Info, tr("Making the PDF…"));
    setBusy(true);
    m_progress->hide();
    m_task = BackgroundTask::run(
        this, tr("Making the PDF…"),
        [whole = std::move(content), path = m_target](const Progress &progress) {
            return writeReport(whole, path, progress);
        },
        [this, unread](const Result<int> &pages) { showWritten(pages, unread); });
}

void ReportDialog::showWritten(const Result<int> &pages, const QStringList &unread)
{
    if (!endTask(pages ? Status() : pages.error()))
        return;
    const QString name = QFileInfo(m_target).fileName();
    if (unread.isEmpty()) {
        showSaved(m_target, Tone::Good,
                  tr("Saved %1. Pages: %2.").arg(name, QString::number(*pages)));
    } else {
        showSaved(m_target, Tone::Warning,
                  tr("Saved %1. It notes that the parameters of %2 could not be read.")
                      .arg(name, locale().createSeparatedList(unread)));
    }
}

bool ReportDialog::endTask(const Status &outcome)
{
    m_task = nullptr;
    setBusy(false);
    if (!outcome) {
        m_banner->showMessage(outcome.failedWith(ErrorKind::Cancelled) ? Tone::Info : Tone::Bad,
                              outcome.error().message);
    }
    return outcome.ok();
}

void ReportDialog::showSaved(const QString &path, Tone tone, const QString &text)
{
    m_banner->showMessage(tone, text);
    QPushButton *open = m_banner->addButton(tr("Open"), [path] { openWithSystem(path); });
    m_banner->addButton(tr("Show in folder"), [path] { showInFolder(path); });
    open->setAutoDefault(true);
    open->setFocus();
    emit written(path);
}

void ReportDialog::setBusy(bool busy)
{
    m_reading = busy ? std::make_unique<QObject>() : nullptr;
    m_form->setEnabled(!busy);
    m_make->setEnabled(!busy);
    m_csv->setEnabled(!busy);
    m_progress->setVisible(busy);
    m_close->setText(busy ? tr("Cancel") : tr("Close"));
}

} // namespace lc
