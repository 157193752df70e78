#include "ui/widgets/banner_shelf.h"

#include "ui/widgets/banner.h"

#include <QEvent>
#include <QVBoxLayout>

#include <algorithm>

namespace lc {

BannerShelf::BannerShelf(QWidget *host, Place place, const QList<QWidget *> &banners)
    : QWidget(host), m_place(place)
{
    // Neither the pointer's shape nor its clicks are the host's here.
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->setSizeConstraint(QLayout::SetNoConstraint);
    for (QWidget *banner : banners)
        column->addWidget(banner);
    for (const Banner *banner : findChildren<Banner *>())
        connect(banner, &Banner::closed, this, [this] { setRoom(0); });
    host->installEventFilter(this);
    follow();
}

bool BannerShelf::event(QEvent *event)
{
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show)
        follow();
    else if (event->type() == QEvent::Enter && m_place == Place::AtFoot)
        setRoom(height());
    return QWidget::event(event);
}

bool BannerShelf::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        follow();
    // Queued, since the pointer also leaves a host that is half destroyed.
    if (event->type() == QEvent::Leave)
        QMetaObject::invokeMethod(this, &BannerShelf::follow, Qt::QueuedConnection);
    return false;
}

void BannerShelf::follow()
{
    constexpr int margin = 4;
    const QRect area = parentWidget()->rect().adjusted(margin, margin, -margin, 0);
    const int needed =
        std::clamp(layout()->totalHeightForWidth(area.width()), 0, std::max(area.height(), 0));
    const int top = m_place == Place::AtFoot ? area.bottom() + 1 - needed : area.top();
    setGeometry(area.left(), top, area.width(), needed);
    raise();
    emit covered(needed > 0 ? needed + 2 * margin : 0);
    if (needed < m_room && (underMouse() || !parentWidget()->underMouse()))
        setRoom(needed);
}

void BannerShelf::setRoom(int room)
{
    if (std::exchange(m_room, room) != room)
        parentWidget()->setContentsMargins(0, 0, 0, room);
}

} // namespace lc
