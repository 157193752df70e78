#include "ui/widgets/icons.h"

#include "core/base/text.h"

#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <array>
#include <functional>

// The linker drops a static library's resources unless something names them, and Qt's macro for
// that works only outside a namespace.
static void loadIconResources()
{
    Q_INIT_RESOURCE(resources);
}

namespace lc {
namespace {

QPixmap renderDrawing(const QString &name, const QSize &size)
{
    loadIconResources();
    QPixmap pixmap(size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer renderer(u":/icons/%1.svg"_s.arg(name));
    renderer.setAspectRatioMode(Qt::KeepAspectRatio);
    renderer.render(&painter);
    return pixmap;
}

class TintedIconEngine : public QIconEngine
{
public:
    TintedIconEngine(QString name, std::function<QColor()> ink)
        : m_name(std::move(name)), m_ink(std::move(ink))
    {
    }

    QIconEngine *clone() const override { return new TintedIconEngine(m_name, m_ink); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor tint = colour(mode);
        const QString key =
            u"icon %1 %2 %3 %4"_s.arg(m_name, tint.name()).arg(size.width()).arg(size.height());
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result))
            return result;
        result = renderDrawing(m_name, size);
        QPainter painter(&result);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(result.rect(), tint);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QColor colour(QIcon::Mode mode) const
    {
        const QPalette palette;
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::Text);
        if (mode == QIcon::Selected)
            return palette.color(QPalette::HighlightedText);
        return m_ink();
    }

    QString m_name;
    std::function<QColor()> m_ink;
};

} // namespace

QIcon icon(const char *name, std::optional<Tone> tone)
{
    return QIcon(new TintedIconEngine(QString::fromLatin1(name), [tone] {
        return tone ? toneColour(*tone) : QPalette().color(QPalette::Text);
    }));
}

QIcon colouredIcon(const char *name, const QColor &colour)
{
    return QIcon(new TintedIconEngine(QString::fromLatin1(name), [colour] { return colour; }));
}

QIcon toneIcon(Tone tone)
{
    static constexpr std::array names = {"info", "info", "check", "warning", "error"};
    return icon(names.at(static_cast<std::size_t>(tone)), tone);
}

QIcon applicationIcon()
{
    QIcon result;
    for (const int size : {16, 32, 48, 128})
        result.addPixmap(renderDrawing(u"loopcheck"_s, {size, size}));
    return result;
}

} // namespace lc
