#include "ui/shell/page_stack.h"

#include "ui/live/device_page.h"
#include "ui/live/live_page.h"
#include "ui/review/recordings_page.h"
#include "ui/review/review_page.h"
#include "ui/shell/start_page.h"
#include "ui/site/workspace.h"

namespace lc {

PageStack::PageStack(Workspace &workspace, QWidget *parent)
    : QStackedWidget(parent), m_workspace(workspace), m_start(new StartPage)
{
    addWidget(m_start);
    // The docks may take the room that the pages would like to have.
    setMinimumSize(480, 150);
    connect(&workspace.station(), &Station::deviceRemoved, this,
            [this](const LiveDevice *device) { m_devices.erase(device); });
    connect(&workspace.station(), &Station::cleared, this, [this] { delete m_overview; });
}

PageStack::~PageStack()
{
    blockSignals(true);
}

void PageStack::showDevice(LiveDevice *device)
{
    closeReview();
    if (device != nullptr) {
        turnTo(pageOf(*device));
    } else if (m_workspace.station().devices().empty()) {
        turnTo(m_start);
    } else {
        if (!m_overview) {
            m_overview = new LivePage(m_workspace, nullptr);
            addWidget(m_overview);
        }
        turnTo(m_overview);
    }
}

void PageStack::showRecordings()
{
    if (m_recordings == nullptr) {
        m_recordings = new RecordingsPage(&m_workspace.job());
        addWidget(m_recordings);
        connect(m_recordings, &RecordingsPage::openRequested, this, &PageStack::review);
        connect(m_recordings, &RecordingsPage::jobRequested, this, &PageStack::jobWanted);
        connect(m_recordings, &RecordingsPage::additionRequested, this, &PageStack::additionWanted);
    }
    turnTo(m_recordings);
    m_recordings->setFocus();
}

void PageStack::review(const QString &path)
{
    if (m_review == nullptr) {
        m_review = new ReviewPage;
        addWidget(m_review);
        connect(m_review, &ReviewPage::opened, this, &PageStack::reviewOpened);
        connect(m_review, &ReviewPage::closed, this, &PageStack::showRecordings);
    }
    turnTo(m_review);
    m_review->open(path);
}

DevicePage *PageStack::pageOf(LiveDevice &device)
{
    std::unique_ptr<DevicePage> &page = m_devices[&device];
    if (!page) {
        page = std::make_unique<DevicePage>(m_workspace, device);
        addWidget(page.get());
        connect(page.get(), &DevicePage::checklistWanted, this, &PageStack::checklistWanted);
        connect(page.get(), &DevicePage::listeningWanted, this, &PageStack::listeningWanted);
    }
    return page.get();
}

LivePage *PageStack::currentLive() const
{
    const auto *page = qobject_cast<DevicePage *>(currentWidget());
    return page != nullptr ? page->live() : qobject_cast<LivePage *>(currentWidget());
}

ReviewPage *PageStack::currentReview() const
{
    return qobject_cast<ReviewPage *>(currentWidget());
}

bool PageStack::showsRecordings() const
{
    return currentWidget() == m_recordings || currentWidget() == m_review;
}

void PageStack::turnTo(QWidget *page)
{
    // Hiding a page would pass its focus to the device list, which then chooses a page of its own.
    const bool focused = page != currentWidget() && isAncestorOf(window()->focusWidget());
    if (focused)
        setFocus();
    setCurrentWidget(page);
    if (focused)
        page->setFocus();
}

void PageStack::closeReview()
{
    if (m_review != nullptr && currentWidget() == m_review) {
        const QSignalBlocker blocker(m_review);
        m_review->closeRecording();
    }
}

} // namespace lc
