#pragma once

#include <QPointer>
#include <QStackedWidget>

#include <map>
#include <memory>

namespace lc {

class DevicePage;
class LiveDevice;
class LivePage;
class RecordingsPage;
class ReviewPage;
class StartPage;
class Workspace;

/// The pages in the middle of the window. Each is built when it is first wanted.
class PageStack : public QStackedWidget
{
    Q_OBJECT

public:
    explicit PageStack(Workspace &workspace, QWidget *parent = nullptr);
    ~PageStack() override;

    StartPage *start() const { return m_start; }
    /// With null, all devices together, or the start page if there are none.
    void showDevice(LiveDevice *device);
    void showRecordings();
    void review(const QString &path);

    DevicePage *pageOf(LiveDevice &device);
    /// The one on screen or behind the tab on screen; null on any other page.
    LivePage *currentLive() const;
    /// Null unless a recording is on screen.
    ReviewPage *currentReview() const;
    bool showsRecordings() const;

signals:
    void checklistWanted();
    void listeningWanted(lc::LiveDevice *device);
    void reviewOpened();
    void jobWanted(const QString &path);
    void additionWanted(const QString &recording);

private:
    void turnTo(QWidget *page);
    void closeReview();

    Workspace &m_workspace;
    StartPage *m_start;
    QPointer<LivePage> m_overview;
    RecordingsPage *m_recordings = nullptr;
    ReviewPage *m_review = nullptr;
    std::map<const LiveDevice *, std::unique_ptr<DevicePage>> m_devices;
};

} // namespace lc
