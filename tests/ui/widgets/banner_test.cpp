#include "ui/widgets/banner.h"

#include "tests/support/test.h"

#include <QPointer>
#include <QPushButton>
#include <QSignalSpy>
#include <QToolButton>

namespace lc {

class BannerTest : public QObject
{
    Q_OBJECT

private slots:
    void showsUntilItIsClosed()
    {
        QWidget page;
        Banner banner(&page);
        const QSignalSpy closed(&banner, &Banner::closed);
        QVERIFY(banner.isHidden());
        banner.showMessage(Tone::Bad, u"No reply."_s);
        QVERIFY(!banner.isHidden());
        banner.findChild<QToolButton *>()->click();
        QVERIFY(banner.isHidden());
        QCOMPARE(banner.text(), QString());
        QCOMPARE(closed.size(), 1);
    }

    void aButtonMayReplaceItsOwnMessage()
    {
        QWidget page;
        Banner banner(&page);
        banner.showMessage(Tone::Bad, u"No reply."_s);
        const QPointer<QPushButton> retry =
            banner.addButton(u"Retry"_s, [&] { banner.showMessage(Tone::Good, u"Found."_s); });
        retry->click();
        QCOMPARE(banner.text(), u"Found."_s);
        QTRY_VERIFY(retry.isNull());
    }
};

LC_TEST(BannerTest)

} // namespace lc

#include "banner_test.moc"
