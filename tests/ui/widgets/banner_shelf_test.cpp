#include "ui/widgets/banner_shelf.h"

#include "ui/widgets/banner.h"

#include "tests/support/test.h"

#include <QApplication>
#include <QEnterEvent>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace lc {

class BannerShelfTest : public QObject
{
    Q_OBJECT

    struct Page : QWidget {
        Page()
        {
            auto *column = new QVBoxLayout(this);
            column->addStretch();
            column->addWidget(apply);
            resize(600, 400);
            show();
        }
        bool isCovered() const { return shelf->geometry().intersects(apply->geometry()); }
        void pointAtShelf() const
        {
            QEnterEvent enter({}, {}, {});
            QApplication::sendEvent(shelf, &enter);
        }

        QPushButton *apply = new QPushButton(u"Apply"_s);
        Banner *banner = new Banner;
        BannerShelf *shelf = new BannerShelf(this, BannerShelf::Place::AtFoot, {banner});
    };

private slots:
    void movesNothingAndCoversNothingOnceItIsEmpty()
    {
        const Page page;
        const QRect before = page.apply->geometry();
        page.banner->showMessage(Tone::Bad, u"No reply."_s);
        QTRY_VERIFY(page.isCovered());
        QCOMPARE(page.apply->geometry(), before);
        page.banner->clear();
        QTRY_COMPARE(page.shelf->height(), 0);
        QCOMPARE(page.apply->geometry(), before);
    }

    void whatItCoversCanStillBeReached()
    {
        const Page page;
        const QRect before = page.apply->geometry();
        page.banner->showMessage(Tone::Bad, u"No reply."_s);
        QTRY_VERIFY(page.isCovered());
        page.pointAtShelf();
        QTRY_VERIFY(!page.isCovered());
        page.banner->findChild<QToolButton *>()->click();
        QTRY_COMPARE(page.apply->geometry(), before);
    }
};

LC_TEST(BannerShelfTest)

} // namespace lc

#include "banner_shelf_test.moc"
