#pragma once

#include "core/loopcheck/report_content.h"

#include <QDialog>

#include <memory>

class QLineEdit;
class QProgressBar;
class QPushButton;

namespace lc {

class Banner;
class History;

/// Makes the PDF that is handed to the customer.
class ReportDialog : public QDialog
{
    Q_OBJECT

public:
    /// For the job in hand. Each device's parameters are read first.
    explicit ReportDialog(Station &station, QWidget *parent = nullptr);
    /// For a past job, with whatever its recording holds.
    explicit ReportDialog(const QString &recordingPath, QWidget *parent = nullptr);
    ~ReportDialog() override;

    /// While parameters are being read, this only cancels that.
    void reject() override;

signals:
    void written(const QString &path);

private:
    explicit ReportDialog(QWidget *parent);
    void fillIn(const SiteInfo &info);
    void suggestPath();
    void browse();
    void make();
    void readNext(QStringList devices);
    void write(ReportContent content, History &history);
    void setBusy(bool busy);
    SiteInfo typedInfo() const;

    Station *m_station = nullptr;
    std::unique_ptr<Recording> m_recording;
    ReportContent m_past;
    QWidget *m_form;
    QLineEdit *m_site;
    QLineEdit *m_technician;
    QLineEdit *m_path;
    QProgressBar *m_progress;
    Banner *m_banner;
    QPushButton *m_make;
    QPushButton *m_close;
    /// Exists while parameters are being read. Answers that come after it has gone are dropped.
    std::unique_ptr<QObject> m_reading;
    QMap<QString, QString> m_remarks; ///< By device id.
    QString m_target;
    QString m_mayReplace;
};

} // namespace lc
