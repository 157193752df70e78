#pragma once

#include "ui/export/export_form.h"

#include <QDialog>

#include <memory>

class QLabel;
class QLineEdit;

namespace lc {

class Banner;

/// Exports a recording as CSV. It stays open afterwards, to say what it wrote and where.
class ExportDialog : public QDialog
{
    Q_OBJECT

public:
    /// The recording may be one that is being written; flush its recorder first.
    explicit ExportDialog(const QString &recordingPath, const ExportSpans &spans = {},
                          QWidget *parent = nullptr);
    ~ExportDialog() override;

signals:
    void exported(const QString &path, qint64 rows);

private:
    struct Outcome {
        qint64 rows = 0;
        QString withoutColumn; ///< The points that had no value.
    };

    QLayout *buildPathRow();
    QString chosenPath() const;
    void browse();
    void showEstimate();
    void checkAndExport();
    void startExport(const ExportOptions &options, const QString &path);
    void showOutcome(const Result<Outcome> &outcome, const QString &path);

    std::unique_ptr<Recording> m_recording;
    ExportForm *m_form = nullptr;
    QLineEdit *m_path = nullptr;
    Banner *m_banner;
    QLabel *m_estimate;
    QPushButton *m_export;
    QPushButton *m_close;
    QString m_mayReplace; ///< The path that the user has agreed to overwrite.
    bool m_busy = false;
};

} // namespace lc
