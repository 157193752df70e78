#include "ui/trend/trend_pane.h"

#include "core/recording/live_history.h"
#include "tests/support/made_readings.h"
#include "tests/support/test.h"
#include "ui/trend/point_table.h"
#include "ui/trend/trend_view.h"

#include <QApplication>
#include <QComboBox>
#include <QMenu>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QToolButton>

namespace lc {

using test::noon;

class TrendPaneTest : public QObject
{
    Q_OBJECT

    using Model = PointTableModel;

    /// Every channel reads the second's number.
    void add(int second)
    {
        const Reading reading{noon + second * 1s, Samples(16, Sample::of(second))};
        m_history->append(m_source.id, reading);
        m_pane->showReading(m_source.id, reading);
    }
    TrendView *view() const { return m_pane->view(); }
    PointTable *table() const { return m_pane->findChild<PointTable *>(); }
    QString cell(int column) const { return m_pane->points()->index(0, column).data().toString(); }
    void press(const QString &name) const { m_pane->findChild<QToolButton *>(name)->click(); }
    void choose(const QString &text) const
    {
        for (QAction *action : m_pane->findChild<QMenu *>()->actions()) {
            if (action->text().remove(u'&') == text)
                action->trigger();
        }
    }
    QPoint at(int second) const
    {
        view()->redraw();
        return {qRound(view()->frame().x(noon + second * 1s)), 100};
    }
    void drag(QPoint from, QPoint to) const
    {
        QTest::mousePress(view()->viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(view()->viewport(), to);
        QTest::mouseRelease(view()->viewport(), Qt::LeftButton, {}, to);
    }
    void scroll(QPoint place, int notches) const
    {
        QWheelEvent wheel(place, place, {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(view()->viewport(), &wheel);
    }

    const Source m_source = test::currentInputs(16);
    std::unique_ptr<LiveHistory> m_history;
    std::unique_ptr<TrendPane> m_pane;

private slots:
    void init()
    {
        applyTheme(ThemeChoice::Light);
        m_history = std::make_unique<LiveHistory>();
        m_history->describe(m_source);
        m_pane = std::make_unique<TrendPane>();
        m_pane->setHistory(m_history.get());
        m_pane->setSeries(m_source.series);
        for (int second = 0; second <= 200; ++second)
            add(second);
        m_pane->resize(1130, 500);
        m_pane->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_pane.get()));
    }
    void cleanup() { m_pane.reset(); }

    void sixteenRowsFitAndNoNumberIsCut()
    {
        QCOMPARE(table()->verticalScrollBar()->maximum(), 0);
        QCOMPARE(table()->horizontalScrollBar()->maximum(), 0);
        m_pane->showReading(m_source.id, {noon + 201s, Samples(16, Sample::of(-123456789.125))});
        const QModelIndex value = m_pane->points()->index(0, Model::ValueColumn);
        QTRY_VERIFY(table()->visualRect(value).width() >= table()->sizeHintForIndex(value).width());
    }

    void followsUntilPaused()
    {
        add(201);
        QTRY_COMPARE(view()->frame().span, (TimeSpan{noon + 141s, noon + 201s}));
        press(u"pause"_s);
        add(202);
        QCOMPARE(m_pane->visibleSpan().to, noon + 201s);
        QCOMPARE(cell(Model::ValueColumn), u"202.000"_s);
        press(u"pause"_s);
        QCOMPARE(m_pane->visibleSpan().to, noon + 202s);
    }

    void offersSpansFromTenSecondsToEverything()
    {
        auto *length = m_pane->findChild<QComboBox *>(u"length"_s);
        length->setCurrentIndex(0);
        QCOMPARE(m_pane->visibleSpan(), (TimeSpan{noon + 190s, noon + 200s}));
        length->setCurrentIndex(length->count() - 1);
        add(201);
        QCOMPARE(m_pane->visibleSpan(), (TimeSpan{noon, noon + 201s}));
    }

    void dragsAndZoomsAboutThePointer()
    {
        drag(at(150), at(180));
        QVERIFY(!view()->following());
        QVERIFY(std::chrono::abs(m_pane->visibleSpan().from - (noon + 110s)) < 200ms);
        const QPoint pointer = at(120);
        scroll(pointer, 1);
        QCOMPARE(m_pane->visibleSpan().length(), 48s);
        QVERIFY(std::abs(at(120).x() - pointer.x()) <= 1);
        scroll(pointer, -20);
        QCOMPARE(m_pane->visibleSpan(), (TimeSpan{noon, noon + 200s}));
    }

    void worksFromTheKeyboard()
    {
        QTest::keyClick(view(), Qt::Key_Home);
        QTest::keyClick(view(), Qt::Key_Right);
        QCOMPARE(m_pane->visibleSpan(), (TimeSpan{noon + 6s, noon + 66s}));
        QTest::keyClick(view(), Qt::Key_A);
        QCOMPARE(cell(Model::CursorAColumn), u"26.000"_s);
        for (int i = 0; i < 5; ++i)
            QTest::keyClick(view(), Qt::Key_Right, Qt::ShiftModifier);
        QTRY_COMPARE(cell(Model::CursorAColumn), u"28.000"_s);
        QTest::keyClick(view(), Qt::Key_Escape);
        QVERIFY(table()->isColumnHidden(Model::CursorAColumn));
        QTest::keyClick(view(), Qt::Key_End);
        QTest::keyClick(view(), Qt::Key_Plus);
        QCOMPARE(m_pane->visibleSpan(), (TimeSpan{noon + 152s, noon + 200s}));
    }

    void twoCursorsGiveStatisticsAndASpanToExport()
    {
        QTest::mouseClick(view()->viewport(), Qt::LeftButton, {}, at(150));
        QVERIFY(!table()->isColumnHidden(Model::CursorAColumn));
        QVERIFY(!table()->isColumnHidden(Model::ValueColumn));
        QCOMPARE(cell(Model::CursorAColumn), u"150.000"_s);
        QTest::mouseClick(view()->viewport(), Qt::LeftButton, Qt::ShiftModifier, at(180));
        drag(at(180), at(154));
        QTRY_COMPARE(cell(Model::DifferenceColumn), u"4.000"_s);
        QCOMPARE(cell(Model::SpanMaxColumn), u"154.000"_s);
        QCOMPARE(cell(Model::MeanColumn), u"152.0000"_s);
        QCOMPARE(cell(Model::DeviationColumn), u"1.5811"_s);

        std::optional<TimeSpan> asked;
        connect(m_pane.get(), &TrendPane::exportRequested, this,
                [&](std::optional<TimeSpan> span) { asked = span; });
        press(u"export"_s);
        QCOMPARE(asked, (TimeSpan{noon + 150s, noon + 154s}));
    }

    void ticksChooseWhatIsDrawn()
    {
        const QSignalSpy edited(m_pane.get(), &TrendPane::styleEdited);
        const QRect name = table()->visualRect(m_pane->points()->index(3, 0));
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, {}, {14, name.center().y()});
        QCOMPARE(edited.size(), 1);
        QTRY_COMPARE(view()->frame().bands.at(0).curves.size(), 15U);
        choose(u"Show only this point"_s);
        QTRY_COMPARE(view()->frame().bands.at(0).curves.size(), 1U);
        QCOMPARE(view()->frame().bands[0].curves[0].colour, seriesColour(3));
        QTest::keyClick(table(), Qt::Key_Space);
        QTRY_VERIFY(view()->frame().bands.empty());

        const QSignalSpy wanted(m_pane.get(), &TrendPane::editRequested);
        QTest::keyClick(table(), Qt::Key_Return);
        QCOMPARE(wanted.at(0).at(0).value<SeriesKey>(), m_source.series[3].key());
    }

    void extremesCoverTheTimeARowWasAway()
    {
        choose(u"Reset min and max"_s);
        m_pane->setSeries({});
        add(201);
        add(202);
        m_pane->setSeries(m_source.series);
        QCOMPARE(cell(Model::MinColumn), u"201.000"_s);
        QCOMPARE(cell(Model::MaxColumn), u"202.000"_s);
    }

    void limitsAreKeptInView()
    {
        m_pane->setLimits(m_source.series[0].key(), {.high = 500});
        QTRY_VERIFY(view()->frame().bands.at(0).range.high >= 500);
    }

    void drawsNothingOutOfSight()
    {
        m_pane->hide();
        const QSignalSpy redrawn(view(), &TrendView::redrawn);
        QSignalSpy tableChanged(m_pane->points(), &Model::dataChanged);
        add(201);
        QVERIFY(tableChanged.wait());
        QCOMPARE(redrawn.size(), 0);
        m_pane->show();
        QCOMPARE(view()->frame().span.to, noon + 201s);
    }

    void savesAPictureOrSaysWhyNot()
    {
        const QTemporaryDir folder;
        LC_VERIFY_OK(m_pane->savePicture(folder.filePath(u"a.png"_s)));
        QCOMPARE(QImage(folder.filePath(u"a.png"_s)).size(), QSize(1920, 1080));
        QVERIFY(m_pane->savePicture(folder.filePath(u"no/a.png"_s)).failedWith(ErrorKind::File));
    }
};

LC_TEST(TrendPaneTest)

} // namespace lc

#include "trend_pane_test.moc"
