#include "core/base/language.h"

#include "core/base/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QTranslator>

#include <tuple>

namespace lc {
namespace {

/// The first of the user's preferred languages that we have.
Language systemLanguage()
{
    for (const QString &name : QLocale::system().uiLanguages()) {
        const QLocale::Language preferred = QLocale(name).language();
        if (preferred == QLocale::Chinese)
            return Language::Chinese;
        if (preferred == QLocale::English)
            break;
    }
    return Language::English;
}

class FlaglessTranslator : public QTranslator
{
public:
    bool isEmpty() const override { return false; }

    QString translate(const char *context, const char *source, const char *disambiguation,
                      int n) const override
    {
        QString text = QTranslator::translate(context, source, disambiguation, n);
        if (!QByteArray(source).contains("(--"))
            return text;
        static const QRegularExpression hint(u" ?[(（]--[^)）]*[)）]"_s);
        return (text.isEmpty() ? QString::fromUtf8(source) : text).remove(hint);
    }
};

/// Qt's own catalogues are built in only where the system has no Qt to bring them.
void installCatalogue(QTranslator *translator, const QString &module, Language language)
{
    const QString name = module + u'_' + languageCode(language);
    if (language != Language::English && !translator->load(name, u":/translations"_s))
        std::ignore = translator->load(name, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    translator->setObjectName(u"language"_s);
    translator->setParent(QCoreApplication::instance());
    QCoreApplication::installTranslator(translator);
}

} // namespace

void installLanguage(Language language, FlagHints hints)
{
    // A translator takes itself out of the application when it is deleted.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(
        u"language"_s, Qt::FindDirectChildrenOnly));
    if (language == Language::System)
        language = systemLanguage();
    for (const QString &module : {u"qtbase"_s, u"qtserialport"_s})
        installCatalogue(new QTranslator, module, language);
    installCatalogue(hints == FlagHints::LeftOut ? new FlaglessTranslator : new QTranslator,
                     u"loopcheck"_s, language);
}

QString languageCode(Language language)
{
    if (language == Language::System)
        return u"system"_s;
    return language == Language::Chinese ? u"zh_CN"_s : u"en"_s;
}

std::optional<Language> languageFromCode(QStringView code)
{
    for (const Language language : {Language::System, Language::English, Language::Chinese}) {
        if (code.compare(languageCode(language), Qt::CaseInsensitive) == 0)
            return language;
    }
    return std::nullopt;
}

} // namespace lc
