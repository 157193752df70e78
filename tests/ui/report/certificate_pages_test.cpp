#include "core/base/printed_time.h"
#include "core/loopcheck/job_record.h"
#include "tests/support/made_job.h"
#include "tests/support/module_bench.h"
#include "tests/support/pdf_text.h"
#include "tests/support/test.h"
#include "ui/report/report_dialog.h"
#include "ui/report/report_pdf.h"

#include <QFile>
#include <QPushButton>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace lc {

class CertificatePagesTest : public QObject
{
    Q_OBJECT

private slots:
    void saysAllThatAnInspectorAsksFor()
    {
        LC_NEEDS(Peers);
        DeviceRecord device = test::madeModule(2, 4);
        test::addMadeRun(device, 0, 0.11);
        test::addMadeRun(device, 0, -0.01, test::noon + 48h);
        device.channels[0].comment = u"Trimmed at the transmitter"_s;
        test::addMadeRun(device, 1, 3).discarded = Waiver{test::noon, u"Leads on ch2"_s};
        test::addMadeRun(device, 1, 0.5);
        device.channels[2].spare = Waiver{test::noon, u"Kept for pump 3"_s};
        ReportContent content = test::madeContent({device});
        content.details = {u"The waterworks"_s,
                           u"Instrument services"_s,
                           {},
                           {{u"LC-100"_s, u"0042"_s, toLocalTime(test::noon).date()}},
                           u"Cabinet B was not powered."_s};
        content.notes = {{.time = test::noon, .text = u"Pump 1 started"_s}};
        content.recordings = {m_folder.filePath(u"gone.lcrec"_s)};
        const QString text = textOf(content);
        for (const QString &part :
             {u"Customer The waterworks Company Instrument services Technician Day shift"_s,
              u"LC-100, serial number 0042) was overdue"_s, u"Loop check failed"_s,
              u"Open faults: 1 Rack 2, PT-2-1 (ch1) Out of tolerance"_s,
              u"Not checked: PT-2-3 (ch3)"_s, u"Kept for pump 3"_s, u"Leads on ch2"_s,
              u"lacks the recording gone.lcrec"_s, printedSpan({test::noon, test::noon + 48h})})
            LC_VERIFY_CONTAINS(firstPageOf(text), part);
        for (const QString &part :
             {u"Cabinet B was not powered."_s, u"0…16 bar. Limits: high 14 bar."_s,
              u"Comment: Trimmed at the transmitter"_s, u"COM3, address 2, 0–20 mA"_s,
              u"±0.040 mA (0.2 % of full scale)"_s,
              u"50 12.000 12.110 +0.110 +0.550 8.000 8.110 +0.110 Fail"_s,
              u"100 20.000 19.990 -0.010 -0.050 16.000 15.990 -0.010 Pass"_s,
              printedTime(test::noon) + u" Pump 1 started"_s})
            LC_VERIFY_CONTAINS(text, part);
        QCOMPARE(text.count(u"It was overdue on that day."), 1);
        QCOMPARE(text.count(QRegularExpression(u"\\d\\d:\\d\\d:\\d\\d(?! UTC[+-])"_s)), 0);
    }

    void givesPlainSparesOneLine()
    {
        LC_NEEDS(Peers);
        DeviceRecord device = test::madeModule(2, 4);
        test::addMadeRun(device, 0, 0.01);
        for (const int index : {1, 2, 3}) {
            ChannelRecord &channel = device.channels[index];
            channel.setup = {.name = channel.point};
            channel.spare = Waiver{test::noon, index == 3 ? u"Kept for pump 3"_s : QString()};
        }
        const QString text = textOf(test::madeContent({device}));
        LC_VERIFY_CONTAINS(text, u"Spare: ch1, ch2");
        const QString details = text.section(u"Each channel in detail"_s, 1);
        LC_VERIFY_CONTAINS(details, u"Kept for pump 3");
        QVERIFY2(!details.contains(u"ch1") && !details.contains(u"ch2"), qPrintable(details));
    }

    void hasEveryFaultOnItsFirstPage_data()
    {
        QTest::addColumn<int>("modules");
        QTest::addColumn<int>("channels");
        QTest::addColumn<QString>("last");
        QTest::newRow("in full") << 2 << 3 << u"Rack 2, PT-2-2 (ch2) Out of tolerance"_s;
        QTest::newRow("by channel") << 4 << 10 << u"Rack 4, PT-4-9 (ch9) Fail"_s;
        QTest::newRow("by device") << 32 << 4 << u"Rack 32 ch0–ch3"_s;
    }

    void hasEveryFaultOnItsFirstPage()
    {
        LC_NEEDS(Peers);
        QFETCH(const int, modules);
        QFETCH(const int, channels);
        QFETCH(const QString, last);
        std::vector<DeviceRecord> devices;
        for (int address = 1; address <= modules; ++address) {
            DeviceRecord &device = devices.emplace_back(test::madeModule(address, channels));
            for (int i = 0; i < channels; ++i)
                test::addMadeRun(device, i, 0.5);
        }
        const QString text = textOf(test::madeContent(devices));
        LC_VERIFY_CONTAINS(firstPageOf(text), u"Open faults: %1"_s.arg(modules * channels));
        LC_VERIFY_CONTAINS(firstPageOf(text), last);
        LC_VERIFY_CONTAINS(text, u"Rack %1, PT-%1-0 (ch0) Out of tolerance"_s.arg(modules));
    }

    void losesNoWordOfANoteThatIsLongerThanAPage()
    {
        LC_NEEDS(Peers);
        ReportContent content;
        content.notes = {{.text = u"valve "_s.repeated(3000) + u"\nend"_s.repeated(100)}};
        const QString text = textOf(content);
        QCOMPARE(text.count(u"valve"), 3000);
        QCOMPARE(text.count(u"end "), 100);
    }

    void tellsTheCustomerOnceWhatIsUnverified()
    {
        LC_NEEDS(Peers);
        Demo demo;
        Station station(demo.linkFactory());
        for (const DeviceConfig &config : demo.site().devices) {
            demo.unitFor(config)->line->setConditions({.paced = false});
            (*station.addDevice(config))->start();
        }
        for (const LiveDevice *device : station.devices())
            QTRY_COMPARE_WITH_TIMEOUT(device->state(), DeviceState::Live, 60'000);
        ReportDialog dialog(station);
        const QSignalSpy written(&dialog, &ReportDialog::written);
        dialog.findChild<QPushButton *>(u"make"_s)->click();
        QTRY_VERIFY_WITH_TIMEOUT(!written.isEmpty(), 120'000);
        const QString text = test::pdfText(written.front().front().toString());
        QVERIFY2(!text.contains(QRegularExpression(u"damaged|[Tt]he manual|guess"_s)),
                 qPrintable(text));
        for (const QString &part : {u"Unverified values"_s, u"Temperatures: their conversion"_s,
                                    u"All readings and states"_s, u"marked *, which are P, dp"_s})
            QCOMPARE(text.count(part), 1);
        // The simulated controller's program has five segments.
        QVERIFY(text.contains(u"TI04") && !text.contains(u"SV05") && !text.contains(u"TI59"));
    }

    void leavesTheOldFileWheneverItIsCancelled()
    {
        DeviceRecord device = test::madeModule(2, 8);
        const ReportContent content = test::madeContent({device});
        const QString path = m_folder.filePath(u"old.pdf"_s);
        QFile old(path);
        QVERIFY(old.open(QIODevice::WriteOnly) && old.write("old") == 3);
        old.close();
        for (const double moment : {0.0, 0.1, 0.3, 1.0}) {
            const Result<int> pages =
                writeReport(content, path, [moment](double done) { return done < moment; });
            QVERIFY(pages.failedWith(ErrorKind::Cancelled));
            QCOMPARE(QFile(path).size(), 3);
        }
        std::vector<double> told;
        LC_VERIFY_OK(
            writeReport(content, path, [&](double done) { return told.emplace_back(done) <= 1; }));
        QVERIFY(std::ranges::is_sorted(told) && QFile(path).size() > 1000);
    }

private:
    static QString firstPageOf(const QString &text) { return text.section(u"Page 1 of"_s, 0, 0); }

    QString textOf(const ReportContent &content) const
    {
        const QString path = m_folder.filePath(u"report.pdf"_s);
        const Result<int> pages = writeReport(content, path);
        return pages ? test::pdfText(path) : pages.error().message;
    }

    QTemporaryDir m_folder;
};

LC_TEST(CertificatePagesTest)

} // namespace lc

#include "certificate_pages_test.moc"
