#pragma once

#include "core/loopcheck/report_content.h"
#include "ui/widgets/theme.h"

#include <QDialog>

#include <memory>

class QLineEdit;
class QProgressBar;
class QPushButton;

namespace lc {

class BackgroundTask;
class Banner;
class DetailsForm;

/// Makes the PDF that is handed to the customer, and the CSV of its results.
class ReportDialog : public QDialog
{
    Q_OBJECT

public:
    /// For the job in hand. Each device's parameters are read first.
    explicit ReportDialog(Station &station, QWidget *parent = nullptr);
    /// For a past job, with whatever its recording holds.
    explicit ReportDialog(const QString &recordingPath, QWidget *parent = nullptr);
    ~ReportDialog() override;

    /// While a report is being made, this only cancels that. What was typed stays with the job.
    void reject() override;

signals:
    void written(const QString &path);

private:
    explicit ReportDialog(QWidget *parent);
    void fillIn(SiteInfo info, JobDetails details);
    void showDoubts();
    Status keepTyped();
    void suggestPath();
    void browse();
    void make();
    void chooseCsv();
    void exportCsv(const QString &path);
    void readNext(QStringList devices);
    void write(ReportContent content);
    void showWritten(const Result<int> &pages, const QStringList &unread);
    /// Returns whether the work succeeded, and otherwise says why not.
    bool endTask(const Status &outcome);
    void showSaved(const QString &path, Tone tone, const QString &text);
    void setBusy(bool busy);

    Station *m_station = nullptr;
    /// As the dialog opened, with what the form showed or last kept. It is all of a past job.
    ReportContent m_content;
    QWidget *m_form;
    DetailsForm *m_details;
    QLineEdit *m_path;
    QProgressBar *m_progress;
    Banner *m_banner;
    QPushButton *m_make;
    QPushButton *m_csv;
    QPushButton *m_close;
    /// Exists while it is busy. Answers that come after it has gone are dropped.
    std::unique_ptr<QObject> m_reading;
    BackgroundTask *m_task = nullptr; ///< While a file is being made.
    QMap<QString, QString> m_remarks; ///< By device id.
    QString m_target;
    QString m_mayReplace;
};

} // namespace lc
