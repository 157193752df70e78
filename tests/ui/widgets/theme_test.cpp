#include "ui/widgets/theme.h"

#include "tests/support/test.h"
#include "ui/widgets/icons.h"

#include <QDir>
#include <QLabel>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

/// As the Web Content Accessibility Guidelines define it.
double contrast(const QColor &one, const QColor &other)
{
    const auto luminance = [](const QColor &colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF()) + 0.05;
    };
    return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

bool isDrawnIn(const QIcon &drawing, const QColor &colour)
{
    const QImage image = drawing.pixmap(48).toImage();
    for (int i = 0; i < image.width() * image.height(); ++i) {
        if (image.pixel(i % image.width(), i / image.width()) == colour.rgba())
            return true;
    }
    return false;
}

} // namespace

class ThemeTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { applyTheme(ThemeChoice::Light); }

    void everyColourCanBeReadInBothThemes()
    {
        for (const ThemeChoice theme : {ThemeChoice::Light, ThemeChoice::Dark}) {
            applyTheme(theme);
            const QPalette palette;
            QCOMPARE(isDark(palette), theme == ThemeChoice::Dark);
            for (const Tone tone :
                 {Tone::Neutral, Tone::Info, Tone::Good, Tone::Warning, Tone::Bad}) {
                QVERIFY(contrast(toneColour(tone), toneBackground(tone)) >= 4.5);
                QVERIFY(contrast(toneColour(tone), palette.window().color()) >= 4.5);
            }
            for (int i = 0; i < 16; ++i) {
                QVERIFY2(contrast(seriesColour(i), palette.base().color()) >= 3,
                         qPrintable(seriesColour(i).name()));
            }
        }
    }

    void labelsAndIconsFollowAChangeOfTheme()
    {
        QLabel label;
        setTone(&label, Tone::Bad);
        const QIcon add = icon("add");
        applyTheme(ThemeChoice::Dark);
        QCOMPARE(label.palette().windowText().color(), toneColour(Tone::Bad));
        QVERIFY(isDrawnIn(add, QPalette().text().color()));
    }

    void everyIconLoads()
    {
        QVERIFY(isDrawnIn(applicationIcon(), Qt::white));
        const QFileInfoList files = QDir(u":/icons"_s).entryInfoList();
        QVERIFY(files.size() > 30);
        for (const QFileInfo &file : files) {
            const QByteArray name = file.baseName().toLatin1();
            QVERIFY2(isDrawnIn(colouredIcon(name.constData(), Qt::red), Qt::red), name.constData());
        }
    }

    void aToolTipKeepsMarkupAsText()
    {
        LC_VERIFY_CONTAINS(plainToolTip(u"<b>%1"_s), u"&lt;b&gt;%1"_s);
    }
};

LC_TEST(ThemeTest)

} // namespace lc

#include "theme_test.moc"
