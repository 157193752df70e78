#include "ui/export/export_dialog.h"

#include "core/recording/recorder.h"
#include "tests/support/made_readings.h"
#include "tests/support/test.h"
#include "ui/widgets/banner.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QDir>
#include <QFile>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace lc {

using test::noon;

class ExportDialogTest : public QObject
{
    Q_OBJECT

    template <typename Widget>
    Widget *part(const QString &name = {}) const
    {
        return m_dialog->findChild<Widget *>(name);
    }
    QString recordingPath() const { return m_folder->filePath(u"run.lcrec"_s); }
    QString csvPath() const { return m_folder->filePath(u"run.csv"_s); }
    void openDialog(const ExportSpans &spans = {})
    {
        m_dialog = std::make_unique<ExportDialog>(recordingPath(), spans);
        part<QLineEdit>(u"path"_s)->setText(csvPath());
    }
    QString refusal() const
    {
        part<QPushButton>(u"export"_s)->click();
        return part<Banner>()->text();
    }
    /// The lines that pressing the button wrote, without their first column.
    QStringList exportWith(QPushButton *button = nullptr) const
    {
        QSignalSpy exported(m_dialog.get(), &ExportDialog::exported);
        (button ? button : part<QPushButton>(u"export"_s))->click();
        QFile file(csvPath());
        if (!exported.wait(60'000) || !file.open(QIODevice::ReadOnly))
            return {};
        QStringList lines = QString::fromUtf8(file.readAll()).trimmed().split(u"\r\n"_s);
        for (QString &line : lines)
            line = line.mid(line.indexOf(line.contains(u';') ? u';' : u',') + 1);
        return lines;
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<ExportDialog> m_dialog;

private slots:
    void init()
    {
        QSettings().remove("export");
        QLocale::setDefault(QLocale::c());
        m_folder = std::make_unique<QTemporaryDir>();
        LC_VERIFY_OK(test::writeRecording(recordingPath(), test::currentInputs(2),
                                          test::madeReadings(20, 500ms, [](int i) {
                                              return Samples{Sample::of(i + 0.5), Sample::of(4)};
                                          })));
    }
    void cleanup()
    {
        m_dialog.reset();
        QSettings().remove("export");
        QLocale::setDefault(QLocale::system());
    }

    void exportsEverythingAndRemembersTheFolder()
    {
        openDialog();
        const QStringList lines = exportWith();
        QCOMPARE(lines.size(), 21);
        QCOMPARE(lines.last(), u"19.500,4.000,"_s);
        QCOMPARE(part<Banner>()->tone(), Tone::Good);
        m_dialog = std::make_unique<ExportDialog>(recordingPath());
        QCOMPARE(QDir::fromNativeSeparators(part<QLineEdit>(u"path"_s)->text()),
                 m_folder->filePath(u"run (2).csv"_s));
    }

    void exportsChosenPointsBetweenTheCursorsForAGermanSpreadsheet()
    {
        QLocale::setDefault(QLocale::German);
        openDialog({.betweenCursors = TimeSpan{noon + 1s, noon + 1500ms}});
        part<QListWidget>()->item(1)->setCheckState(Qt::Unchecked);
        QCOMPARE(exportWith(), (QStringList{u"ch0 (mA);status"_s, u"2,500;"_s, u"3,500;"_s}));
    }

    void averagesOverTimesThatTheUserTypes()
    {
        openDialog();
        part<QComboBox>(u"span"_s)->setCurrentText(u"Other times"_s);
        part<QDateTimeEdit>(u"from"_s)->setDateTime(toLocalTime(noon + 2s));
        part<QDateTimeEdit>(u"to"_s)->setDateTime(toLocalTime(noon + 1s));
        LC_VERIFY_CONTAINS(refusal(), u"ends before"_s);
        part<QDateTimeEdit>(u"to"_s)->setDateTime(toLocalTime(noon + 3s));
        part<QComboBox>(u"average"_s)->setCurrentIndex(1);
        const QStringList lines = exportWith();
        QCOMPARE(lines.size(), 3);
        QCOMPARE(lines[2].section(u',', 0, 0).toDouble(), 7.0);
    }

    void aCommaNeverDoesBothJobs()
    {
        openDialog();
        part<QCheckBox>(u"decimalComma"_s)->setChecked(true);
        QCOMPARE(part<QComboBox>(u"separator"_s)->currentText(), u"Semicolon"_s);
        part<QComboBox>(u"separator"_s)->setCurrentText(u"Comma"_s);
        QVERIFY(!part<QCheckBox>(u"decimalComma"_s)->isChecked());
    }

    void asksBeforeReplacingAFile()
    {
        openDialog();
        QCOMPARE(exportWith().size(), 21);
        part<QComboBox>(u"average"_s)->setCurrentIndex(1);
        LC_VERIFY_CONTAINS(refusal(), u"exists already"_s);
        QCOMPARE(exportWith(part<Banner>()->findChildren<QPushButton *>().last()).size(), 11);
    }

    void warnsOfMoreRowsThanASpreadsheetOpens()
    {
        QVERIFY(QFile::remove(recordingPath()));
        LC_VERIFY_OK(test::writeRecording(recordingPath(), test::currentInputs(1),
                                          test::madeReadings(spreadsheetRowLimit, 25ms, [](int) {
                                              return Samples{Sample::of(4)};
                                          })));
        openDialog();
        LC_VERIFY_CONTAINS(part<Banner>()->text(), u"first 1048576 rows"_s);
        part<QComboBox>(u"average"_s)->setCurrentIndex(1);
        QCOMPARE(part<Banner>()->text(), QString());
    }

    void offersInstantsWithoutTheEarlyCountsAndSaysWhatIsSimulated()
    {
        QVERIFY(QFile::remove(recordingPath()));
        const auto recorder = Recorder::create(recordingPath());
        Source source = test::currentInputs(2);
        source.simulated = true;
        Source raw = source;
        for (Series &series : raw.series)
            series.point = {series.point.id, {}, u"counts"_s};
        (*recorder)->describe(raw);
        (*recorder)->append(raw.id, {noon, {Sample::of(819), Sample::of(0)}});
        (*recorder)->describe(source);
        (*recorder)->append(raw.id, {noon + 1s, {Sample::of(4), Sample::gap(Quality::Disabled)}});
        LC_VERIFY_OK((*recorder)->close());

        openDialog();
        LC_VERIFY_CONTAINS(part<QLabel>(u"simulated"_s)->text(), u"simulated"_s);
        QCOMPARE(exportWith(),
                 (QStringList{u"ch0 (mA),status,simulated"_s, u"4.000,ch1: disabled,yes"_s}));
        LC_VERIFY_CONTAINS(part<Banner>()->text(), u"no column: ch1."_s);

        QVERIFY(QFile::remove(csvPath()));
        part<QPushButton>(u"all"_s)->click();
        part<QComboBox>(u"layout"_s)->setCurrentIndex(1);
        QCOMPARE(exportWith(), (QStringList{u"ch0 (mA),ch1 (mA),ch0 (counts),ch1 (counts),status"_s,
                                            u",,819,0,"_s, u"4.000,,,,ch1 (mA): disabled"_s}));
    }

    void saysWhatIsWrong()
    {
        openDialog();
        part<QPushButton>(u"none"_s)->click();
        LC_VERIFY_CONTAINS(refusal(), u"at least one point"_s);
        part<QPushButton>(u"all"_s)->click();
        part<QLineEdit>(u"path"_s)->setText(recordingPath());
        LC_VERIFY_CONTAINS(refusal(), u"name of a recording"_s);
        part<QLineEdit>(u"path"_s)->clear();
        LC_VERIFY_CONTAINS(refusal(), u"Type a name"_s);
        part<QLineEdit>(u"path"_s)->setText(m_folder->filePath(u"gone/run.csv"_s));
        QCOMPARE(refusal(), QString());
        QTRY_COMPARE_WITH_TIMEOUT(part<Banner>()->tone(), Tone::Bad, 60'000);

        m_dialog = std::make_unique<ExportDialog>(m_folder->filePath(u"missing.lcrec"_s));
        QCOMPARE(part<Banner>()->tone(), Tone::Bad);
        QVERIFY(!part<QPushButton>(u"export"_s)->isEnabled());
    }
};

LC_TEST(ExportDialogTest)

} // namespace lc

#include "export_dialog_test.moc"
