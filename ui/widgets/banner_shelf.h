#pragma once

#include <QWidget>

namespace lc {

/// Holds banners that come and go by themselves. It lies over another widget and takes no room
/// from it, so that nothing moves under the pointer.
class BannerShelf : public QWidget
{
    Q_OBJECT

public:
    enum class Place {
        /// Over the top of a picture, which has no controls to hide, and which draws itself below
        /// what is covered().
        OverPicture,
        /// Over the foot of a page. The page makes room once the pointer is on the shelf, and
        /// takes the room back once the pointer has left it.
        AtFoot,
    };

    BannerShelf(QWidget *host, Place place, const QList<QWidget *> &banners);

signals:
    /// How much of the host's height the banners take.
    void covered(int height);

protected:
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void follow();
    void setRoom(int room);

    Place m_place;
    int m_room = 0;
};

} // namespace lc
