#pragma once

#include "core/base/series.h"
#include "core/base/time.h"

#include <QWidget>

#include <optional>

namespace lc {

class LiveDevice;
class TrendPane;
class Workspace;

/// The live table and trend of one device, or of all.
class LivePage : public QWidget
{
    Q_OBJECT

public:
    /// With no device it shows every device of the site.
    LivePage(Workspace &workspace, LiveDevice *only, QWidget *parent = nullptr);

    TrendPane *pane() const { return m_pane; }
    void exportCsv();

protected:
    void showEvent(QShowEvent *event) override;

private:
    std::vector<LiveDevice *> shownDevices() const;
    bool shows(const QString &deviceId) const;
    void follow(LiveDevice *device);
    void showSeries();
    void showEvents();
    void markStale();
    void editPoint(const SeriesKey &key);

    Workspace &m_workspace;
    LiveDevice *m_only;
    TrendPane *m_pane;
};

} // namespace lc
