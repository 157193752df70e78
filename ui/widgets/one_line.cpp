#include "ui/widgets/one_line.h"

#include "ui/widgets/theme.h"

#include <QEvent>
#include <QLabel>
#include <QStylePainter>

namespace lc {
namespace {

class Elider : public QObject
{
public:
    explicit Elider(QLabel *label) : QObject(label), m_label(label) {}

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::ToolTip)
            m_label->setToolTip(shown() == m_label->text() ? QString()
                                                           : plainToolTip(m_label->text()));
        if (event->type() != QEvent::Paint)
            return false;
        QStylePainter(m_label).drawItemText(
            m_label->contentsRect(), static_cast<int>(m_label->alignment().toInt()),
            m_label->palette(), m_label->isEnabled(), shown(), m_label->foregroundRole());
        return true;
    }

private:
    QString shown() const
    {
        return m_label->fontMetrics().elidedText(m_label->text(), Qt::ElideRight,
                                                 m_label->contentsRect().width());
    }

    QLabel *m_label;
};

} // namespace

void keepToOneLine(QLabel *label)
{
    label->setWordWrap(false);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    label->installEventFilter(new Elider(label));
}

} // namespace lc
