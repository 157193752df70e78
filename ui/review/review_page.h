#pragma once

#include "core/base/time.h"
#include "core/recording/correction.h"

#include <QPointer>
#include <QWidget>

#include <memory>
#include <optional>

class QLabel;
class QPushButton;
class QTemporaryDir;

namespace lc {

class BackgroundTask;
class Banner;
class CodePageChooser;
class CorrectedCopy;
class CorrectionMenu;
class EventList;
class Recording;
class TextFile;
class TrendPane;

/// Shows a past recording, or a CSV file that was exported from one.
class ReviewPage : public QWidget
{
    Q_OBJECT

public:
    explicit ReviewPage(QWidget *parent = nullptr);
    ~ReviewPage() override;

    /// Replaces what was open. A CSV file is read in the background; errors show in the banner.
    void open(const QString &path);
    /// Lets go of the file.
    void closeRecording();

    /// Empty while nothing is open.
    QString path() const { return m_path; }
    /// Differs from path() for a CSV file, which is read into a temporary recording.
    QString recordingPath() const;
    TrendPane *pane() const { return m_pane; }

signals:
    void opened(const QString &path);
    /// The file has these now, and the page shows them.
    void corrected(const QString &path, const lc::Corrections &added);
    /// The user closed the recording, and wants the list again.
    void closed();

private:
    void layOut();
    void importCsvFile(const TextFile &file);
    void showRecording(const QString &recordingPath, const QString &shownPath);
    void showContent(const std::vector<Series> &series);
    void showSummary();
    void correct(const Corrections &added);
    void takeCorrected(CorrectedCopy &copy, const Corrections &added);
    void warnOfDamage();
    void exportSpan(std::optional<TimeSpan> betweenCursors);

    QString m_path;
    std::shared_ptr<QTemporaryDir> m_importFolder;
    std::unique_ptr<Recording> m_recording;
    QPointer<BackgroundTask> m_task; ///< An import or a correction.
    bool m_damageShown = false;
    QLabel *m_title;
    QLabel *m_summary;
    QPushButton *m_showEvents;
    Banner *m_banner;
    TrendPane *m_pane;
    EventList *m_events;
    CodePageChooser *m_codePage;
    CorrectionMenu *m_corrections;
    QPushButton *m_correct;
};

} // namespace lc
