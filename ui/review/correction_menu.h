#pragma once

#include "core/recording/correction.h"

#include <QMenu>

namespace lc {

class EventList;
class Recording;
class TrendPane;

/// Asks what to correct in a recording, starting from the point or the note that is selected.
class CorrectionMenu : public QMenu
{
    Q_OBJECT

public:
    /// Its dialogs open over `page`.
    CorrectionMenu(TrendPane &pane, EventList &events, QWidget *page);

    /// Not owned. Null also closes the dialogs, whose answers would be about another file.
    void setRecording(const Recording *recording, bool fromCsv = false);

signals:
    void decided(const lc::Corrections &corrections);
    void refused(const QString &why);

private:
    bool mayCorrect();
    std::optional<Series> seriesOf(const std::optional<SeriesKey> &key) const;
    std::optional<Event> currentNote() const;
    void offerWhatApplies();
    void editPoint(const std::optional<SeriesKey> &key);
    void renameDevice();
    void editNote(const std::optional<Event> &before);
    void removeNote();
    void restore();

    TrendPane &m_pane;
    EventList &m_events;
    const Recording *m_recording = nullptr;
    bool m_fromCsv = false;
    QAction *m_point;
    QAction *m_device;
    QAction *m_editNote;
    QAction *m_removeNote;
    QAction *m_restore;
};

} // namespace lc
