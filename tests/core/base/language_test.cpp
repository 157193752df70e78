#include "core/base/language.h"

#include "tests/support/test.h"

namespace lc {

class LanguageTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { installLanguage(Language::English); }

    void swapsOurStringsAndQts()
    {
        installLanguage(Language::Chinese);
        installLanguage(Language::Chinese);
        QCOMPARE(Tr::tr("The table is empty."), u"表格为空。"_s);
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), u"取消"_s);
        installLanguage(Language::English);
        QCOMPARE(Tr::tr("The table is empty."), u"The table is empty."_s);
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), u"Cancel"_s);
    }

    void storesTheChoiceAsACode()
    {
        for (const Language language : {Language::System, Language::English, Language::Chinese})
            QCOMPARE(languageFromCode(languageCode(language)), language);
        QVERIFY(!languageFromCode(u"de"));
    }
};

LC_TEST(LanguageTest)

} // namespace lc

#include "language_test.moc"
