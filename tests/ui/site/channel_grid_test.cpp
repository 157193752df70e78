#include "core/site/live_device.h"
#include "ui/site/channel_grid.h"
#include "ui/site/channel_list_dialog.h"
#include "ui/site/channel_model.h"

#include "tests/ui/window_driver.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMessageBox>

namespace lc::test {

class ChannelGridTest : public QObject
{
    Q_OBJECT

    ChannelGrid *grid() const { return m_dialog->findChild<ChannelGrid *>(); }
    QModelIndex cell(int row, int column) const { return grid()->model()->index(row, column); }
    QString text(int row, int column) const { return cell(row, column).data().toString(); }
    LiveDevice &device() const { return *m_host->workspace().station().devices().front(); }
    static void key(Qt::Key pressed, Qt::KeyboardModifiers held = {})
    {
        QTest::keyClick(QApplication::focusWidget(), pressed, held);
        QCoreApplication::processEvents();
    }
    static void typeText(const QString &typed)
    {
        for (const QChar character : typed)
            QTest::keyClicks(QApplication::focusWidget(), character);
    }

    std::unique_ptr<WindowHost> m_host;
    std::unique_ptr<ChannelListDialog> m_dialog;

private slots:
    void init()
    {
        m_host = std::make_unique<WindowHost>();
        m_host->workspace().startDemo();
        m_dialog = std::make_unique<ChannelListDialog>(device());
        new QAbstractItemModelTester(grid()->model(), m_dialog.get());
        m_dialog->show();
        m_dialog->activateWindow();
        LC_AWAIT(grid()->hasFocus());
    }
    void cleanup()
    {
        m_dialog.reset();
        m_host.reset();
    }

    void worksFromTheKeyboard()
    {
        const QString before = text(2, channel::Name);
        key(Qt::Key_Right);
        typeText(u"TT-101"_s);
        key(Qt::Key_Return);
        QCOMPARE(grid()->currentIndex(), cell(1, channel::Name));
        key(Qt::Key_Up);
        key(Qt::Key_Down, Qt::ShiftModifier);
        key(Qt::Key_Down, Qt::ShiftModifier);
        key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(text(2, channel::Name), u"TT-101"_s);
        key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(text(2, channel::Name), before);
        key(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), u"TT-101\nTT-102\nTT-103\n"_s);
        key(Qt::Key_Delete);
        QCOMPARE(text(1, channel::Name), QString());
        key(Qt::Key_Down);
        key(Qt::Key_V, Qt::ControlModifier);

        // OK takes what is still being typed.
        grid()->setCurrentIndex(cell(9, channel::Name));
        typeText(u"Last"_s);
        m_dialog->accept();
        QVERIFY(m_dialog->isHidden());
        QCOMPARE(device().config().points[u"ch5"_s].style.name, u"TT-103"_s);
        QCOMPARE(device().config().points[u"ch9"_s].style.name, u"Last"_s);
    }

    void aSelectionBeginsWhereTabLed()
    {
        const QString below = text(1, channel::Name);
        key(Qt::Key_Right);
        typeText(u"PT-101"_s);
        key(Qt::Key_Tab);
        typeText(u"kPa"_s);
        key(Qt::Key_Down, Qt::ShiftModifier);
        key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(text(1, channel::Unit), u"kPa"_s);
        QCOMPARE(text(1, channel::Name), below);
    }

    void aSelectionBeginsWhereShiftTabLed()
    {
        const QString below = text(1, channel::Unit);
        key(Qt::Key_Right);
        key(Qt::Key_Right);
        typeText(u"kPa"_s);
        key(Qt::Key_Backtab, Qt::ShiftModifier);
        typeText(u"PT-101"_s);
        key(Qt::Key_Down, Qt::ShiftModifier);
        key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(text(1, channel::Name), u"PT-101"_s);
        QCOMPARE(text(1, channel::Unit), below);
    }

    void aBadCellHoldsEverythingBack()
    {
        const DeviceConfig before = device().config();
        grid()->model()->setData(cell(0, channel::Name), u"Good"_s);
        grid()->model()->setData(cell(4, channel::AlarmHigh), u"ten"_s);
        LC_VERIFY_CONTAINS(cell(4, channel::AlarmHigh).data(Qt::ToolTipRole).toString(),
                           u"not a number");
        m_dialog->accept();
        QVERIFY(m_dialog->isVisible() && device().config() == before);
        QCOMPARE(grid()->currentIndex(), cell(4, channel::AlarmHigh));
        LC_VERIFY_CONTAINS(shown<QLabel>(m_dialog.get(), "remark")->text(), u"ch4, Alarm high");

        m_dialog->reject();
        press(shown<QMessageBox>(m_dialog.get()), "confirm");
        LC_AWAIT(m_dialog->isHidden());
        QVERIFY(device().config() == before);
    }
};

LC_TEST(ChannelGridTest)

} // namespace lc::test

#include "channel_grid_test.moc"
