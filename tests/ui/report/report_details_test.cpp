#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_scope.h"
#include "core/recording/recorder.h"
#include "core/site/station.h"
#include "tests/support/made_job.h"
#include "tests/support/pdf_text.h"
#include "tests/support/test.h"
#include "ui/report/details_form.h"
#include "ui/report/logo.h"
#include "ui/report/report_defaults.h"
#include "ui/report/report_dialog.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/banner.h"

#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSettings>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QtEndian>

namespace lc {
namespace {

void typeDetail(const QWidget &dialog, const QString &name, const QString &text)
{
    dialog.findChild<QLineEdit *>(name)->setText(text);
}

void pressInReport(const QWidget &dialog, const QString &name)
{
    dialog.findChild<QPushButton *>(name)->click();
}

QByteArray bytesOfFile(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class ReportDetailsTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { QSettings().remove(u"report"_s); }

    void keepsTheDetailsWithTheJobAndOffersSomeToTheNext()
    {
        Station station;
        ReportDialog dialog(station);
        typeDetail(dialog, u"customer"_s, u"The waterworks"_s);
        typeDetail(dialog, u"company"_s, u"Instrument services"_s);
        typeDetail(dialog, u"model1"_s, u"LC-100"_s);
        typeDetail(dialog, u"until1"_s, u"2026-03-02"_s);
        pressInReport(dialog, u"addCalibrator"_s);
        typeDetail(dialog, u"model2"_s, u"LC-200, new"_s);
        typeDetail(dialog, u"from2"_s, u"2026-03-03"_s);
        typeDetail(dialog, u"due2"_s, u"03/04/2027"_s);
        dialog.findChild<DetailsForm *>()->loadLogo(noisyPicture(u"logo.png"_s, {40, 20}));
        const QSignalSpy closed(&dialog, &QDialog::finished);
        pressInReport(dialog, u"close"_s);
        LC_VERIFY_CONTAINS(dialog.findChild<Banner *>()->text(), u"\"03/04/2027\" is not a date");
        QVERIFY(closed.isEmpty());
        typeDetail(dialog, u"due2"_s, u"2027-04-03"_s);
        pressInReport(dialog, u"close"_s);

        const JobDetails kept = recordJob(station).details;
        QCOMPARE(kept.customer, u"The waterworks"_s);
        QCOMPARE(kept.calibrators.size(), 2U);
        QCOMPARE(logoImage(kept.logo).size(), QSize(40, 20));
        QCOMPARE(*ReportDialog(station).findChild<DetailsForm *>()->details(), kept);
        Station next;
        QCOMPARE(
            *ReportDialog(next).findChild<DetailsForm *>()->details(),
            (JobDetails{{}, kept.company, kept.logo, {{u"LC-200, new"_s, {}, QDate(2027, 4, 3)}}}));
    }

    void takesDetailsForAPastJobWithoutChangingItsFile()
    {
        LC_NEEDS(Peers);
        const QString path = m_folder.filePath(u"past.lcrec"_s);
        const auto readings =
            test::madeReadings(50, 1s, [](int i) { return Samples{Sample::of(i)}; });
        LC_VERIFY_OK(test::writeRecording(path, test::currentInputs(1), readings));
        const QByteArray before = bytesOfFile(path);
        ReportDialog dialog(path);
        const QSignalSpy written(&dialog, &ReportDialog::written);
        typeDetail(dialog, u"customer"_s, u"The waterworks"_s);
        dialog.findChild<DetailsForm *>()->loadLogo(noisyPicture(u"logo.png"_s, {40, 20}));
        pressInReport(dialog, u"make"_s);
        // The click has returned, and the work goes on elsewhere.
        QVERIFY(written.isEmpty() && dialog.findChild<BackgroundTask *>());
        QTRY_VERIFY_WITH_TIMEOUT(!written.isEmpty(), 60'000);
        const QString pdf = written.front().front().toString();
        LC_VERIFY_CONTAINS(test::pdfText(pdf), u"Customer The waterworks");
        QVERIFY(bytesOfFile(pdf).contains("/Width 40\n") &&
                bytesOfFile(pdf).contains("/Width 1720\n"));
        QCOMPARE(bytesOfFile(path), before);
    }

    void keepsTheUsersDefaultsAfterAColleaguesJob()
    {
        rememberPeople(u"Day shift"_s, {.company = u"Instrument services"_s});
        const QString path = m_folder.filePath(u"colleague.lcrec"_s);
        const auto recorder = Recorder::create(path);
        LC_VERIFY_OK(recorder);
        (*recorder)->putDocument(u"job"_s,
                                 jobToJson({{{}, u"Night shift"_s}, {}, {.company = u"Others"_s}}));
        LC_VERIFY_OK((*recorder)->close());
        ReportDialog dialog(path);
        const QSignalSpy written(&dialog, &ReportDialog::written);
        pressInReport(dialog, u"make"_s);
        QTRY_VERIFY_WITH_TIMEOUT(!written.isEmpty(), 60'000);
        QCOMPARE(usualTechnician(), u"Day shift"_s);
        QCOMPARE(usualDetails().company, u"Instrument services"_s);
    }

    void exportsTheResults()
    {
        Station station;
        ReportDialog dialog(station);
        pressInReport(dialog, u"csv"_s);
        LC_VERIFY_CONTAINS(dialog.findChild<Banner *>()->text(), u"no results");
        DeviceRecord device = test::madeModule(2, 1);
        test::addMadeRun(device, 0, 0.11);
        saveLoopJob(station, {{device}});
        const QSignalSpy written(&dialog, &ReportDialog::written);
        pressInReport(dialog, u"csv"_s);
        const QString path = m_folder.filePath(u"results.csv"_s);
        emit dialog.findChild<QFileDialog *>()->fileSelected(path);
        QTRY_VERIFY_WITH_TIMEOUT(!written.isEmpty(), 60'000);
        QCOMPARE(bytesOfFile(path).count("measured,,Rack 2,ch0,PT-2-0,1,as found,fail,"), 3);

        device.channels[0].comment = u"1.5"_s;
        test::addMadeRun(device, 0, -0.11, test::noon + 1s);
        saveLoopJob(station, {{device}});
        ReportDialog german(station);
        german.setLocale(QLocale::German);
        const QSignalSpy again(&german, &ReportDialog::written);
        pressInReport(german, u"csv"_s);
        emit german.findChild<QFileDialog *>()->fileSelected(path);
        QTRY_VERIFY_WITH_TIMEOUT(!again.isEmpty(), 60'000);
        const QString text = QString::fromUtf8(bytesOfFile(path));
        LC_VERIFY_CONTAINS(text,
                           u";50;12,000;11,890;-0,110;mA;-0,550;fail;8,000;7,890;-0,110;bar;0,04;");
        QCOMPARE(text.count(u";1.5\r\n"_s), 6);
    }

    void scalesALogoDown()
    {
        const Result<QByteArray> logo = readLogo(noisyPicture(u"photo.bmp"_s, {900, 300}));
        LC_VERIFY_OK(logo);
        QVERIFY(logo->size() <= 64 << 10);
        const QImage image = logoImage(*logo);
        QVERIFY(image.width() > 100 && std::abs(image.width() - 3 * image.height()) <= 6);
        QVERIFY(logoImage(bytesOfFile(noisyPicture(u"large.png"_s, {900, 30}))).isNull());
    }

    void refusesAHugeOrBrokenLogo()
    {
        const auto answerTo = [&](const QByteArray &bytes) {
            QFile file(m_folder.filePath(u"tried"_s));
            if (!file.open(QIODevice::WriteOnly) || file.write(bytes) < 0 || !file.flush())
                return QString();
            return QString::fromUtf8(test::failureText(readLogo(file.fileName())));
        };
        LC_VERIFY_CONTAINS(answerTo(QByteArray(11 << 20, 'x')), u"larger than 10 MB");
        LC_VERIFY_CONTAINS(answerTo({}), u"is damaged, or is not");
        QByteArray huge = bytesOfFile(noisyPicture(u"small.bmp"_s, {8, 8}));
        for (const int side : {18, 22})
            qToLittleEndian<qint32>(8000, huge.data() + side);
        LC_VERIFY_CONTAINS(answerTo(huge), u"16 megapixels");
        for (const QString &name : {u"cut.png"_s, u"cut.jpg"_s, u"cut.bmp"_s}) {
            const QByteArray whole = bytesOfFile(noisyPicture(name, {64, 64}));
            LC_VERIFY_CONTAINS(answerTo(whole.left(whole.size() / 2)), u"is damaged");
        }
    }

private:
    QString noisyPicture(const QString &name, QSize size) const
    {
        QImage image(size, QImage::Format_RGB32);
        QRandomGenerator random(7);
        for (int i = 0; i < size.width() * size.height(); ++i)
            image.setPixel(i % size.width(), i / size.width(), random.generate() | 0xff000000);
        image.save(m_folder.filePath(name));
        return m_folder.filePath(name);
    }

    QTemporaryDir m_folder;
};

LC_TEST(ReportDetailsTest)

} // namespace lc

#include "report_details_test.moc"
