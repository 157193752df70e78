#include "core/loopcheck/job_record.h"
#include "core/recording/corrected_copy.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "tests/support/made_readings.h"
#include "tests/support/module_bench.h"
#include "tests/support/pdf_text.h"
#include "tests/support/test.h"
#include "ui/report/report_dialog.h"
#include "ui/report/report_pdf.h"
#include "ui/widgets/banner.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace lc {

class ReportTest : public QObject
{
    Q_OBJECT

private slots:
    void printsUsersTextAsItIs()
    {
        LC_NEEDS(Peers);
        ReportContent content{.info = {u"<b>A&B</b> %2 水泵站"_s, u"调试组"_s}};
        content.devices.push_back({.sheet = {.name = u"<img src=x>"_s, .model = u"DAM-6160"_s}});
        // Some characters share their glyph with a radical, and are extracted as that.
        const QString text = textOf(content).normalized(QString::NormalizationForm_KC);
        for (const QString &part : {content.info.name, u"调试组"_s, u"<img src=x>"_s,
                                    u"No loop check was made"_s, u"Signatures"_s})
            LC_VERIFY_CONTAINS(text, part);
        QVERIFY(!text.contains(u"SIMULATED"));
    }

    void repeatsHeadersAndMarksOnEveryPage()
    {
        LC_NEEDS(Peers);
        ReportContent content;
        content.devices.push_back({.sheet = {.simulated = true}});
        for (int i = 0; i < 150; ++i)
            content.changes.push_back({.kind = EventKind::Write, .text = u"write %1."_s.arg(i)});
        const QString text = textOf(content);
        const qsizetype pages = text.count(u"Page ");
        QVERIFY(pages >= 3);
        LC_VERIFY_CONTAINS(text, u"Page 2 of %1"_s.arg(pages));
        QCOMPARE(text.count(u"SIMULATED DATA"), pages);
        QVERIFY(text.count(u"Time Change") >= std::max<qsizetype>(pages - 1, 3));
        for (const Event &change : content.changes)
            QCOMPARE(text.count(change.text), 1);
    }

    void setsALongProgramInAGridAndLosesNoValue()
    {
        LC_NEEDS(Peers);
        ReportDevice device;
        for (int i = 0; i < 121; ++i)
            device.sheet.parameters.push_back(
                {u"Program"_s, u"SV%1"_s.arg(i), {}, u"%1 K"_s.arg(i)});
        const QString text = textOf({.devices = {device}});
        QVERIFY(text.count(u"Page ") <= 2);
        for (const ParameterLine &line : device.sheet.parameters)
            LC_VERIFY_CONTAINS(text, line.name + u' ' + line.value);
    }

    void notesADeviceThatCannotBeReadAndCanBeCancelled()
    {
        LC_NEEDS(Peers);
        test::ModuleBench bench;
        DeviceConfig config = bench.device->config();
        config.endpoint.retries = 0;
        config.endpoint.timeout = 50ms;
        LC_VERIFY_OK(bench.device->reconfigure(config));
        bench.setPowered(false);
        ReportDialog dialog(bench.station);
        const QSignalSpy written(&dialog, &ReportDialog::written);
        dialog.findChild<QLineEdit *>(u"technician"_s)->setText(u"Day shift"_s);
        dialog.findChild<QPushButton *>(u"make"_s)->click();
        dialog.findChild<QPushButton *>(u"close"_s)->click();
        LC_VERIFY_CONTAINS(dialog.findChild<Banner *>()->text(), u"Cancelled");

        dialog.findChild<QPushButton *>(u"make"_s)->click();
        QTRY_VERIFY2_WITH_TIMEOUT(!written.isEmpty(),
                                  qPrintable(dialog.findChild<Banner *>()->text()), 60'000);
        LC_VERIFY_CONTAINS(test::pdfText(written.front().front().toString()),
                           u"Its parameters could not be read.");
        Station other;
        QCOMPARE(ReportDialog(other).findChild<QLineEdit *>(u"technician"_s)->text(),
                 u"Day shift"_s);

        Job yesterday = recordJob(bench.station);
        yesterday.devices.at(0).parameters = {{.name = u"channels"_s, .value = u"0-7"_s}};
        bench.station.putDocument(jobDocument.name.toString(), jobToJson(yesterday));
        ReportDialog next(bench.station);
        const QSignalSpy again(&next, &ReportDialog::written);
        next.findChild<QPushButton *>(u"make"_s)->click();
        QTRY_VERIFY_WITH_TIMEOUT(!again.isEmpty(), 60'000);
        LC_VERIFY_CONTAINS(test::pdfText(again.front().front().toString()), u"shown as last read");
    }

    void namesAScaleThatIsNotApplied()
    {
        LC_NEEDS(Peers);
        ReportDevice device{.series = test::currentInputs(2).series};
        for (Series &series : device.series)
            series.style.scale = LinearScale{{4, 20}, {0, 16}, u"bar"_s, 2, u"mA"_s};
        device.series[1].point.unit = u"V"_s;
        const QString text = textOf({.devices = {device}});
        LC_VERIFY_CONTAINS(text, u"ch1 Not scaled: the scale takes mA, not V");
        QCOMPARE(text.count(u"Not scaled"), 1);
    }

    void saysThatItsRecordingIsIncompleteOrDamaged()
    {
        LC_NEEDS(Peers);
        const QString whole = m_folder.filePath(u"whole.lcrec"_s);
        const QString copy = m_folder.filePath(u"copy.lcrec"_s);
        const auto recorder = Recorder::create(whole);
        LC_VERIFY_OK(recorder);
        LC_VERIFY_OK((*recorder)->flush());
        QVERIFY(QFile::copy(whole, copy));
        (*recorder)->log({.kind = EventKind::Write, .text = u"SV from 70 to 75"_s});
        LC_VERIFY_OK((*recorder)->close());
        const auto textFor = [&](const QString &path) {
            const auto recording = Recording::open(path);
            const auto content = recording ? gatherReport(**recording) : recording.error();
            return content ? textOf(*content) : content.error().message;
        };
        LC_VERIFY_CONTAINS(textFor(copy), u"The recording copy.lcrec is incomplete");
        const QString sound = textFor(whole);
        LC_VERIFY_CONTAINS(sound, u"SV from 70 to 75");
        QVERIFY(!sound.contains(u"incomplete") && !sound.contains(u"damaged"));

        QFile file(whole);
        QVERIFY(file.open(QIODevice::ReadWrite));
        const QByteArray changed = file.readAll().replace("70 to 75", "70 to 76");
        QVERIFY(file.seek(0) && file.write(changed) == changed.size());
        file.close();
        LC_VERIFY_CONTAINS(textFor(whole), u"Part of the recording is damaged");
    }

    void followsTheCorrectionsOfItsRecording()
    {
        LC_NEEDS(Peers);
        const QString path = m_folder.filePath(u"corrected.lcrec"_s);
        const Source source = test::currentInputs(1);
        const Event typo{.time = test::noon, .text = u"Valve opend"_s};
        LC_VERIFY_OK(test::writeRecording(
            path, source, test::madeReadings(5, 1s, [](int) { return Samples{Sample::of(4)}; }),
            {typo}));
        const auto copy = CorrectedCopy::prepare(
            path, {{Correction::Kind::PointName, source.series[0].key(), u"PT101"_s},
                   {.kind = Correction::Kind::Note,
                    .oldNote = typo,
                    .newNote = Event{.time = test::noon, .text = u"Valve shut"_s}}});
        LC_VERIFY_OK(copy);
        LC_VERIFY_OK((*copy)->replaceOriginal());

        const QString text = textOf(*gatherReport(**Recording::open(path)));
        LC_VERIFY_CONTAINS(text, u"PT101");
        QCOMPARE(text.count(u"Valve shut"), 1);
        QVERIFY(!text.contains(typo.text));
    }

    void explainsAPathThatCannotBeUsed()
    {
        Station station;
        ReportDialog dialog(station);
        const auto answerTo = [&](const QString &path) {
            dialog.findChild<QLineEdit *>(u"path"_s)->setText(path);
            dialog.findChild<QPushButton *>(u"make"_s)->click();
            std::ignore = QTest::qWaitFor(
                [&] { return dialog.findChild<QPushButton *>(u"make"_s)->isEnabled(); }, 60'000);
            return dialog.findChild<Banner *>()->text();
        };
        LC_VERIFY_CONTAINS(answerTo({}), u"Type a name");
        LC_VERIFY_CONTAINS(answerTo(m_folder.filePath(u"none/a.pdf"_s)), u"cannot be written");
        LC_VERIFY_CONTAINS(answerTo(m_folder.filePath(u"a.lcrec"_s)), u"Saved a.lcrec.pdf");
        LC_VERIFY_CONTAINS(answerTo(m_folder.filePath(u"a.lcrec"_s)), u"exists already");

        const ReportDialog past(m_folder.filePath(u"a.lcrec.pdf"_s));
        QCOMPARE(past.findChild<Banner *>()->tone(), Tone::Bad);
        QVERIFY(!past.findChild<QPushButton *>(u"make"_s)->isEnabled());
    }

private:
    QString textOf(const ReportContent &content) const
    {
        const QString path = m_folder.filePath(u"report.pdf"_s);
        const Result<int> pages = writeReport(content, path);
        return pages ? test::pdfText(path) : pages.error().message;
    }

    QTemporaryDir m_folder;
};

LC_TEST(ReportTest)

} // namespace lc

#include "report_test.moc"
