#include "tests/support/test.h"
#include "tests/ui/settings/page_bench.h"
#include "ui/devices/nhr1340/control_strip.h"
#include "ui/devices/nhr1340/profile_plot.h"
#include "ui/devices/nhr1340/program_model.h"
#include "ui/devices/nhr1340/program_page.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>

namespace lc::nhr1340 {

class Nhr1340PagesTest : public QObject
{
    Q_OBJECT

    struct Panel : test::PageBench {
        ControlStrip strip{*device};

        bool shows(const QString &name, const QString &text) const
        {
            return test::soon([&] { return strip.findChild<QLabel *>(name)->text() == text; });
        }

        QLineEdit *field(const QString &symbol) const
        {
            return strip.findChild<QLineEdit *>(u"new-"_s + symbol);
        }

        QString enter(const QString &symbol, const QString &text) const
        {
            field(symbol)->setText(text);
            QTest::keyClick(field(symbol), Qt::Key_Return);
            return test::confirmChanges();
        }
    };

    struct Editor : test::PageBench {
        ProgramPage page{*device};
        QTableView *table = page.findChild<QTableView *>();
        QAbstractItemModelTester tester{table->model()};

        bool open()
        {
            page.resize(1100, 600);
            page.show();
            return test::soon([&] { return !page.isReading(); });
        }

        void select(int row, int column = ProgramModel::Target) const
        {
            table->setCurrentIndex(table->model()->index(row, column));
        }

        void type(const char *text) const
        {
            QTest::keyClick(table, Qt::Key_F2);
            QWidget *editor = table->indexWidget(table->currentIndex());
            QTest::keyClicks(editor, QLatin1String(text));
            QTest::keyClick(editor, Qt::Key_Return);
            QCoreApplication::processEvents();
        }

        /// Such as "40/2 80/4".
        QString segments() const
        {
            QStringList list;
            for (int row = 0; row < page.program().length(); ++row) {
                const Segment &segment = page.program().segments[row];
                list << u"%1/%2"_s.arg(segment.target).arg(segment.time);
            }
            return list.join(u' ');
        }
    };

private slots:
    void stripChangesTheSetValue()
    {
        Panel panel;
        panel.strip.show();
        QVERIFY(panel.shows(u"sv"_s, u"60.0 °C"_s));
        QVERIFY(panel.strip.sizeHint().height() <= 70);
        LC_VERIFY_CONTAINS(panel.enter(u"SV"_s, u"1500"_s), u"out of range");
        QCOMPARE(panel.writes(), 0);
        QCOMPARE(panel.enter(u"SV"_s, u"27.9"_s), u"Written: SV."_s);
        QVERIFY(panel.shows(u"sv"_s, u"27.9 °C"_s));
        QVERIFY(panel.field(u"SV"_s)->text().isEmpty());
    }

    void stripSetsTheOutputInManualOnly()
    {
        Panel panel;
        panel.strip.show();
        QVERIFY(panel.shows(u"mode"_s, u"Automatic"_s));
        QVERIFY(!panel.field(u"output"_s)->isEnabled());
        test::click(panel.strip, u"switch"_s);
        QCOMPARE(test::confirmChanges(), u"Written: manual."_s);
        QVERIFY(panel.shows(u"mode"_s, u"Manual"_s));
        QCOMPARE(panel.enter(u"output"_s, u"12.5"_s), u"Written: output."_s);
        QVERIFY(panel.shows(u"output"_s, u"12.5 %"_s));
    }

    void stripShowsFaultsAndNeverAnOldValue()
    {
        Panel panel;
        panel.keypad(u"AL1"_s, 0);
        panel.onController([](auto &controller) { controller.setSensorOpen(true); });
        QVERIFY(panel.shows(u"input"_s, u"Open sensor"_s));
        QVERIFY(panel.shows(u"pv"_s, u"—"_s));
        QVERIFY(panel.shows(u"alarm1"_s, u"Alarm"_s));
        QVERIFY(panel.shows(u"alarm2"_s, u"OK"_s));
        panel.onController([](auto &controller) { controller.setPowered(false); });
        for (const QString &name : {u"sv"_s, u"mode"_s, u"alarm1"_s, u"input"_s})
            QVERIFY(panel.shows(name, u"—"_s));
    }

    void editsTheProgramAndWritesOnlyWhatChanged()
    {
        Editor editor;
        editor.keypad(u"LOC"_s, unlockCode);
        QVERIFY(editor.open());
        QCOMPARE(editor.segments(), u"40/2 40/3 80/4 80/6 30/8"_s);
        editor.select(4);
        test::trigger(editor.page, u"add"_s);
        editor.type("55.5");
        QCOMPARE(editor.segments(), u"40/2 40/3 80/4 80/6 55.5/1 30/8"_s);
        test::trigger(editor.page, u"up"_s);
        test::trigger(editor.page, u"up"_s);
        QCOMPARE(editor.segments(), u"40/2 40/3 55.5/1 80/4 80/6 30/8"_s);
        test::trigger(editor.page, u"down"_s);
        editor.select(0);
        test::trigger(editor.page, u"remove"_s);
        test::trigger(editor.page, u"undo"_s);
        editor.select(4);
        test::trigger(editor.page, u"remove"_s);
        QCOMPARE(editor.segments(), u"40/2 40/3 80/4 55.5/1 30/8"_s);
        editor.page.findChild<QSpinBox *>(u"STA"_s)->setValue(2);
        editor.page.findChild<QComboBox *>(u"T-U"_s)->setCurrentIndex(0);
        QCOMPARE(editor.page.findChild<QLabel *>(u"total"_s)->text(), u"Total time: 0:00:16"_s);

        test::click(editor.page, u"apply"_s);
        QCOMPARE(test::confirmChanges(), u"Written: T-U, STA, SV03, TI03."_s);
        QCOMPARE(editor.writes(), 4);
        QCOMPARE(editor.raw(u"SV03"_s), 555);
        QVERIFY(editor.page.model().pending().isEmpty());
    }

    void aBadCellChangesNothing()
    {
        Editor editor;
        QVERIFY(editor.open());
        editor.select(1, ProgramModel::Time);
        editor.type("10000");
        LC_VERIFY_CONTAINS(test::bannerText(editor.page, u"message"_s), u"from 0 to 9999");
        QVERIFY(editor.page.model().pending().isEmpty());
    }

    void pastesExportsAndImports()
    {
        Editor editor;
        QVERIFY(editor.open());
        editor.select(4);
        QGuiApplication::clipboard()->setText(u"27,9\t5\r\n-5\t6\r\n"_s);
        editor.page.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&editor.page));
        QTest::keySequence(editor.table, QKeySequence::Paste);
        const QString pasted = u"40/2 40/3 80/4 80/6 27.9/5 -5/6"_s;
        QCOMPARE(editor.segments(), pasted);
        test::trigger(editor.page, u"copy"_s);
        QCOMPARE(QGuiApplication::clipboard()->text(), u"27.9\t5\n"_s);

        const QTemporaryDir folder;
        editor.page.exportTo(folder.filePath(u"ramp.csv"_s));
        test::click(editor.page, u"discard"_s);
        QCOMPARE(editor.page.program().length(), 5);
        editor.page.importFrom(folder.filePath(u"ramp.csv"_s));
        QCOMPARE(editor.segments(), pasted);
    }

    void thePlotSelectsASegment()
    {
        Editor editor;
        QVERIFY(editor.open());
        auto *plot = editor.page.findChild<ProfilePlot *>();
        const QImage before = plot->grab().toImage();
        QTest::mouseClick(plot, Qt::LeftButton, {}, {plot->width() - 30, plot->height() / 2});
        QCOMPARE(editor.table->currentIndex().row(), 4);
        QVERIFY(plot->grab().toImage() != before);
    }
};

LC_TEST(Nhr1340PagesTest)

} // namespace lc::nhr1340

#include "nhr1340_pages_test.moc"
