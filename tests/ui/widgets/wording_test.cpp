#include "ui/shell/preferences.h"
#include "ui/shell/window_host.h"

#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QFile>
#include <QRegularExpression>

namespace lc::test {

class WordingTest : public QObject
{
    Q_OBJECT

private slots:
    void theWindowLeavesOutTheFlagsThatTheCommandLineNames()
    {
        const auto message = [] {
            return Tr::tr("The master does not read the decimal places, so PV and SV cannot be "
                          "scaled. Take dp from the controller's keypad (--dp).");
        };
        for (const auto &[language, ending] :
             {std::pair(Language::Chinese, u"dp。"_s), {Language::English, u"keypad."_s}}) {
            installLanguage(language);
            LC_VERIFY_CONTAINS(message(), u"--dp");
            saveLanguage(language);
            const WindowHost host;
            QCOMPARE(message().right(ending.size()), ending);
        }
    }

    /// Whatever these two folders say may reach the window.
    void noSharedMessageNamesAFlagOutsideBrackets()
    {
        // A literal with the prefix u is an argument for another program.
        const QRegularExpression flag(u"(\"[^\"\\n]* |[^u]\")--[a-z%][^\"\\n]*\""_s);
        const QRegularExpression hint(u"\\(--[^)\"]*\\)"_s);
        int files = 0;
        for (const QString &folder : {u"../core"_s, u"../ui"_s}) {
            QDirIterator sources(sourcePath(folder), {u"*.cpp"_s}, QDir::Files,
                                 QDirIterator::Subdirectories);
            for (; sources.hasNext(); ++files) {
                QFile source(sources.next());
                QVERIFY(source.open(QIODevice::ReadOnly));
                const QString text = QString::fromUtf8(source.readAll()).remove(hint);
                QCOMPARE(flag.match(text).captured(), QString());
            }
        }
        QVERIFY(files > 100);
    }
};

LC_TEST(WordingTest)

} // namespace lc::test

#include "wording_test.moc"
