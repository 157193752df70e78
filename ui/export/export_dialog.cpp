#include "ui/export/export_dialog.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/recording/export_columns.h"
#include "core/recording/recording.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/desktop.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace lc {
namespace {

constexpr const char *folderSetting = "export/folder";

QString exportFolder()
{
    // The last one may have been on a USB stick.
    const QString last = QSettings().value(folderSetting).toString();
    return QFileInfo(last).isDir() ? last : userFolder(u"Exports"_s);
}

/// Empty if no device is simulated.
QString simulatedNotice(const std::vector<Source> &sources)
{
    QStringList names;
    for (const Source &source : sources) {
        if (source.simulated)
            names << source.name;
    }
    if (names.isEmpty())
        return {};
    return std::ranges::all_of(sources, &Source::simulated)
               ? ExportDialog::tr("These readings are simulated.")
               : ExportDialog::tr("The readings of %1 are simulated.").arg(names.join(u", "_s));
}

QLabel *simulatedLabel(const QString &notice)
{
    QLabel *label = hintLabel(notice);
    label->setObjectName(u"simulated"_s);
    setTone(label, Tone::Warning);
    return label;
}

} // namespace

ExportDialog::ExportDialog(const QString &recordingPath, const ExportSpans &spans, QWidget *parent)
    : QDialog(parent), m_banner(new Banner), m_estimate(hintLabel({})),
      m_export(new QPushButton(tr("&Export"))), m_close(new QPushButton(tr("Close")))
{
    setWindowTitle(tr("Export as CSV"));
    setMinimumWidth(640);
    auto *column = new QVBoxLayout(this);
    column->setSpacing(12);
    auto opened = Recording::open(recordingPath);
    if (opened && !(*opened)->shortfall().isEmpty()) {
        auto *shortfall = new Banner;
        column->addWidget(shortfall);
        shortfall->showMessage(Tone::Warning, (*opened)->shortfall());
    }
    if (!opened) {
        m_banner->showMessage(Tone::Bad, opened.error().message);
    } else if ((*opened)->span()) {
        m_recording = std::move(*opened);
        m_form = new ExportForm(*m_recording, spans);
        connect(m_form, &ExportForm::changed, this, &ExportDialog::showEstimate);
        column->addWidget(m_form, 1);
        column->addLayout(buildPathRow());
        showEstimate();
    } else {
        m_banner->showMessage(Tone::Info, tr("There are no readings to export yet."));
    }
    m_banner->setClosable(false);
    column->addWidget(m_banner);

    m_estimate->setObjectName(u"estimate"_s);
    m_export->setObjectName(u"export"_s);
    m_export->setEnabled(m_recording != nullptr);
    makePrimary(m_export);
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_export, QDialogButtonBox::AcceptRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::checkAndExport);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);
    auto *foot = new QHBoxLayout;
    if (const QString notice = m_recording ? simulatedNotice(m_recording->sources()) : QString();
        !notice.isEmpty())
        foot->addWidget(simulatedLabel(notice), 1);
    foot->addWidget(m_estimate, 1);
    foot->addWidget(buttons);
    column->addLayout(foot);
    m_export->setDefault(true);
    m_export->setFocus();
}

ExportDialog::~ExportDialog() = default;

QLayout *ExportDialog::buildPathRow()
{
    m_path = new QLineEdit(QDir::toNativeSeparators(
        unusedPath(exportFolder(), QFileInfo(m_recording->path()).completeBaseName(), u"csv"_s)));
    m_path->setObjectName(u"path"_s);
    connect(m_path, &QLineEdit::textChanged, this, &ExportDialog::showEstimate);
    auto *label = new QLabel(tr("&File"));
    label->setBuddy(m_path);
    auto *button = new QPushButton(tr("&Browse…"));
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, &ExportDialog::browse);
    auto *row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(label);
    row->addWidget(m_path, 1);
    row->addWidget(button);
    return row;
}

QString ExportDialog::chosenPath() const
{
    const QString typed = QDir::fromNativeSeparators(m_path->text().trimmed());
    if (QFileInfo(typed).fileName().isEmpty())
        return {};
    const QFileInfo file(QDir(exportFolder()), typed);
    if (file.isDir())
        return {};
    return file.suffix().isEmpty() ? file.absoluteFilePath() + u".csv"_s : file.absoluteFilePath();
}

void ExportDialog::browse()
{
    auto *dialog = new QFileDialog(this, windowTitle(), chosenPath(), tr("CSV files (*.csv)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"csv"_s);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
        m_mayReplace = path; // That dialog has asked already.
        m_path->setText(QDir::toNativeSeparators(path));
    });
    dialog->open();
}

void ExportDialog::showEstimate()
{
    const Result<ExportOptions> options = m_form->options();
    const qint64 rows = options ? estimateExportRows(*m_recording, *options) : 0;
    m_estimate->setText(options ? tr("Rows: about %1").arg(locale().toString(rows))
                                : options.error().message);
    if (rows < spreadsheetRowLimit) { // The header takes one.
        m_banner->clear();
        return;
    }
    m_banner->showMessage(Tone::Warning,
                          tr("A spreadsheet opens only the first %1 rows. Choose averages or a "
                             "shorter span, unless the file is for another program.")
                              .arg(locale().toString(spreadsheetRowLimit)));
}

void ExportDialog::checkAndExport()
{
    const Result<ExportOptions> options = m_form->options();
    const QString path = chosenPath();
    const QFileInfo file(path);
    if (!options) {
        m_banner->showMessage(Tone::Bad, options.error().message);
    } else if (path.isEmpty()) {
        m_banner->showMessage(Tone::Bad, tr("Type a name for the file, or choose Browse."));
    } else if (file.suffix().startsWith(u"lcrec", Qt::CaseInsensitive) ||
               file == QFileInfo(m_recording->path())) {
        m_banner->showMessage(Tone::Bad,
                              tr("That is the name of a recording. Choose one that ends in .csv."));
    } else if (file.exists() && path != m_mayReplace) {
        m_banner->showMessage(
            Tone::Warning,
            tr("%1 exists already. Replace it, or type another name.").arg(file.fileName()));
        m_banner->addButton(tr("Replace"), [this, path] {
            m_mayReplace = path;
            checkAndExport();
        });
    } else if (!m_busy) {
        startExport(*options, path);
    }
}

void ExportDialog::startExport(const ExportOptions &options, const QString &path)
{
    m_busy = true;
    m_mayReplace.clear();
    m_banner->clear();
    auto *task = BackgroundTask::run(
        this, tr("Exporting %1…").arg(QFileInfo(path).fileName()),
        [source = m_recording->path(), options, path](const Progress &progress) -> Result<Outcome> {
            // A recording belongs to the thread that opened it.
            const auto recording = Recording::open(source);
            if (!recording)
                return recording.error();
            const Result<qint64> rows = exportCsvFile(**recording, options, path, progress);
            const Result<ExportColumns> columns =
                rows ? exportColumns(**recording, options) : rows.error();
            if (!columns)
                return columns.error();
            return Outcome{*rows, columns->emptyNames()};
        },
        [this, path](const Result<Outcome> &outcome) { showOutcome(outcome, path); });
    connect(this, &QDialog::rejected, task, &BackgroundTask::cancel);
}

void ExportDialog::showOutcome(const Result<Outcome> &outcome, const QString &path)
{
    m_busy = false;
    if (outcome.failedWith(ErrorKind::Cancelled)) {
        m_banner->showMessage(Tone::Info, tr("The export was cancelled. No file was changed."));
        return;
    }
    if (!outcome) {
        m_banner->showMessage(Tone::Bad, outcome.error().message);
        return;
    }
    const QFileInfo file(path);
    QSettings().setValue(folderSetting, file.absolutePath());
    m_form->rememberFormat();
    const qint64 rows = outcome->rows;
    if (rows == 0) {
        m_banner->showMessage(Tone::Warning, tr("That span has no readings, so %1 holds only the "
                                                "header. Choose another span.")
                                                 .arg(file.fileName()));
    } else {
        QStringList said{
            tr("Exported to %1. Rows: %2.").arg(file.fileName(), locale().toString(rows))};
        if (rows >= spreadsheetRowLimit)
            said << tr("That is more than a spreadsheet can open.");
        if (!outcome->withoutColumn.isEmpty()) {
            said << Tr::tr("No value, so no column: %1. The status column says why.")
                        .arg(outcome->withoutColumn);
        }
        m_banner->showMessage(rows < spreadsheetRowLimit ? Tone::Good : Tone::Warning,
                              said.join(u' '));
        m_banner->addButton(tr("Open"), [path] { openWithSystem(path); });
        m_banner->addButton(tr("Show in folder"), [path] { showInFolder(path); });
        m_close->setFocus();
    }
    emit exported(path, rows);
}

} // namespace lc
