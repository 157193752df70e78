#include "core/recording/recorder.h"
#include "ui/review/review_page.h"

#include "core/base/application.h"
#include "core/models/point_table_model.h"
#include "tests/support/made_readings.h"
#include "tests/support/test.h"
#include "ui/export/export_dialog.h"
#include "ui/review/event_list.h"
#include "ui/review/note_dialog.h"
#include "ui/review/recordings_page.h"
#include "ui/trend/point_dialog.h"
#include "ui/trend/trend_pane.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/banner.h"

#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSqlDatabase>
#include <QTemporaryDir>
#include <QToolButton>
#include <QTreeWidget>

namespace lc {

using test::noon;

class ReviewPageTest : public QObject
{
    Q_OBJECT

    static QString figure(const ReviewPage &page, int column)
    {
        return page.pane()->points()->index(0, column).data().toString();
    }
    static Banner *bannerOf(const ReviewPage &page)
    {
        return page.findChild<Banner *>(QString(), Qt::FindDirectChildrenOnly);
    }

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath(u"run.lcrec"_s);

private slots:
    void initTestCase()
    {
        Source source = test::currentInputs(1);
        source.simulated = true;
        LC_VERIFY_OK(test::writeRecording(
            m_path, source,
            test::madeReadings(1001, 1s, [](int i) { return Samples{Sample::of(i)}; }),
            {{.time = noon + 700s, .text = u"Valve opened"_s}}));
    }
    void cleanupTestCase() { QSettings().remove("export"); }

    void listsEarlyRawCountsLast()
    {
        const QString path = m_folder.filePath(u"raw.lcrec"_s);
        const std::unique_ptr<Recorder> recorder = std::move(*Recorder::create(path));
        const Source named = test::currentInputs(1);
        Source raw = named;
        raw.series[0].point.unit = u"counts"_s;
        recorder->describe(raw);
        recorder->append(raw.id, {noon, {Sample::of(819)}});
        recorder->describe(named);
        recorder->append(raw.id, {noon + 1s, {Sample::of(4)}});
        LC_VERIFY_OK(recorder->close());

        ReviewPage page;
        page.open(path);
        QCOMPARE(page.pane()->points()->rowCount(), 2);
        QCOMPARE(figure(page, PointTableModel::UnitColumn), u"mA"_s);
    }

    void showsEverythingAndJumpsToAnEvent()
    {
        ReviewPage page;
        page.open(m_path);
        page.show();
        QCOMPARE(page.pane()->visibleSpan(), (TimeSpan{noon, noon + 1000s}));
        QTRY_COMPARE_WITH_TIMEOUT(figure(page, PointTableModel::MeanColumn), u"500.0000"_s, 60'000);
        QVERIFY(page.pane()->view()->content().simulated);
        LC_VERIFY_CONTAINS(page.findChild<QLabel *>(u"summary"_s)->text(), u"Simulated"_s);

        auto *list = page.findChild<EventList *>();
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(list->events()->index(0, 0)).center());
        QCOMPARE(page.pane()->visibleSpan(), (TimeSpan{noon + 550s, noon + 850s}));
        QCOMPARE(figure(page, PointTableModel::CursorAColumn), u"700.000"_s);
    }

    void anExportedSpanOpensAgain()
    {
        ReviewPage page;
        page.open(m_path);
        page.pane()->view()->setCursors({noon + 20s, noon + 10s});
        page.findChild<QToolButton *>(u"export"_s)->click();
        const auto *dialog = page.findChild<ExportDialog *>();
        const QString csv = m_folder.filePath(u"span.csv"_s);
        QSignalSpy exported(dialog, &ExportDialog::exported);
        dialog->findChild<QLineEdit *>(u"path"_s)->setText(csv);
        dialog->findChild<QPushButton *>(u"export"_s)->click();
        QVERIFY(exported.wait(60'000));

        QSignalSpy opened(&page, &ReviewPage::opened);
        page.open(csv);
        QVERIFY2(opened.wait(60'000), qPrintable(bannerOf(page)->text()));
        QCOMPARE(page.path(), csv);
        QCOMPARE(page.pane()->visibleSpan(), (TimeSpan{noon + 10s, noon + 20s}));
        QTRY_COMPARE_WITH_TIMEOUT(figure(page, PointTableModel::MeanColumn), u"15.0000"_s, 60'000);
        QVERIFY(page.pane()->view()->content().simulated);

        emit page.pane()->editRequested(page.pane()->points()->seriesAt(0).key());
        LC_VERIFY_CONTAINS(bannerOf(page)->text(), u"This is a CSV file"_s);
    }

    void correctsAPointAndANoteAndKeepsTheView()
    {
        const QString path = m_folder.filePath(u"corrected.lcrec"_s);
        QVERIFY(QFile::copy(m_path, path));
        ReviewPage page;
        page.open(path);
        page.show();
        const Cursors cursors{noon + 10s, noon + 12s};
        page.pane()->view()->setCursors(cursors);
        QSignalSpy corrected(&page, &ReviewPage::corrected);

        emit page.pane()->editRequested(page.pane()->points()->seriesAt(0).key());
        auto *point = page.findChild<PointDialog *>();
        point->findChild<QLineEdit *>(u"name"_s)->setText(u"PT-101"_s);
        point->findChild<QCheckBox *>(u"scaled"_s)->setChecked(true);
        point->accept();
        QVERIFY2(corrected.wait(60'000), qPrintable(bannerOf(page)->text()));
        QVERIFY(page.pane()->view()->cursors() == cursors);
        QTRY_COMPARE_WITH_TIMEOUT(figure(page, PointTableModel::MeanColumn), u"43.750"_s, 60'000);

        auto *list = page.findChild<EventList *>();
        list->setCurrentIndex(list->events()->index(2, 0));
        emit list->doubleClicked(list->currentIndex());
        auto *note = page.findChild<NoteDialog *>();
        note->findChild<QLineEdit *>(u"text"_s)->setText(u"Valve shut"_s);
        note->accept();
        QVERIFY(corrected.wait(60'000));

        page.open(path);
        QCOMPARE(figure(page, PointTableModel::NameColumn), u"PT-101"_s);
        QVERIFY(list->events()->eventAt(3) ==
                (Event{.time = noon + 700s, .text = u"Valve shut"_s}));
        LC_VERIFY_CONTAINS(page.findChild<QLabel *>(u"summary"_s)->text(), u"Corrected"_s);
    }

    void opensWithWhatFitsOfWhatWasTicked()
    {
        Source source = test::currentInputs(40);
        for (int i = 0; i < 10; ++i)
            source.series[i].point.unit = u"unit %1"_s.arg(i);
        for (int i = 10; i < 40; ++i)
            source.series[i].point.kind = PointKind::Fault;
        source.series[0].style.visible = false;
        source.series[9].style.name = u"Named"_s;
        const QString path = m_folder.filePath(u"crowded.lcrec"_s);
        LC_VERIFY_OK(test::writeRecording(path, source, test::madeReadings(5, 1s, [](int i) {
                                              Samples samples(40, Sample::of(0));
                                              samples[1] = Sample::gap(Quality::Disabled);
                                              samples[30] = Sample::of(i % 2);
                                              return samples;
                                          })));
        ReviewPage page;
        page.resize(900, 300);
        page.open(path);
        QStringList drawn;
        for (const Series &series : page.pane()->view()->content().series) {
            if (series.style.visible)
                drawn << series.name();
        }
        QCOMPARE(drawn, (QStringList{u"ch2"_s, u"Named"_s, u"ch30"_s}));
        LC_VERIFY_CONTAINS(page.findChild<QLabel *>(u"summary"_s)->text(), u"3 of 40"_s);
    }

    void aBadFileGetsABannerAndNotTheLastPicture()
    {
        ReviewPage page;
        for (const QString &name : {u"bad.lcrec"_s, u"bad.csv"_s}) {
            QFile file(m_folder.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write("not a recording");
            file.close();
            page.open(m_path);
            QCOMPARE(bannerOf(page)->text(), QString());
            page.open(file.fileName());
            QTRY_COMPARE_WITH_TIMEOUT(bannerOf(page)->tone(), Tone::Bad, 60'000);
            QVERIFY(page.pane()->isHidden());
        }
    }

    void openingAndClosingLeavesNothingBehind()
    {
        ReviewPage page;
        page.show();
        const auto cycle = [&] {
            page.open(m_path);
            page.pane()->view()->redraw();
            page.findChild<QPushButton *>(u"back"_s)->click();
            return page.findChildren<QObject *>().size() + QSqlDatabase::connectionNames().size() +
                   page.pane()->view()->items().size();
        };
        const qsizetype atFirst = cycle();
        for (int i = 0; i < 20; ++i)
            QCOMPARE(cycle(), atFirst);
        QVERIFY(page.path().isEmpty());
    }

    void listsRecordingsNewestFirst()
    {
        QDir(userFolder(u"Recordings"_s)).removeRecursively();
        const QDir folder(userFolder(u"Recordings"_s));
        QVERIFY(QFile::copy(m_path, folder.filePath(u"a.lcrec"_s)));
        LC_VERIFY_OK(test::writeRecording(folder.filePath(u"b.lcrec"_s), test::currentInputs(1),
                                          {{noon + 24h, {Sample::of(4)}}}));
        RecordingsPage page;
        const QSignalSpy wanted(&page, &RecordingsPage::openRequested);
        page.show();
        const auto *list = page.findChild<QTreeWidget *>();
        QTRY_COMPARE_WITH_TIMEOUT(list->topLevelItemCount(), 2, 60'000);
        QCOMPARE(list->topLevelItem(1)->text(list->columnCount() - 1), u"Simulated: Rack"_s);
        page.findChild<QPushButton *>(u"open"_s)->click();
        QCOMPARE(wanted.at(0).at(0).toString(), folder.filePath(u"b.lcrec"_s));
    }
};

LC_TEST(ReviewPageTest)

} // namespace lc

#include "review_page_test.moc"
