#include "ui/widgets/one_line.h"

#include "tests/support/test.h"

#include <QApplication>
#include <QHelpEvent>
#include <QLabel>

namespace lc {

class OneLineTest : public QObject
{
    Q_OBJECT

private slots:
    void cutsTextShortAndOffersItWhole()
    {
        const QString text = u"Temperatures, Battery charger, Analog inputs"_s;
        QLabel label(text);
        keepToOneLine(&label);
        label.resize(120, 20);
        QLabel expected(label.fontMetrics().elidedText(text, Qt::ElideRight, 120));
        expected.resize(label.size());
        QCOMPARE(label.grab().toImage(), expected.grab().toImage());

        QHelpEvent hover(QEvent::ToolTip, {}, {});
        QApplication::sendEvent(&label, &hover);
        LC_VERIFY_CONTAINS(label.toolTip(), text);
        label.setText(u"Tank"_s);
        QApplication::sendEvent(&label, &hover);
        QCOMPARE(label.toolTip(), QString());
    }
};

LC_TEST(OneLineTest)

} // namespace lc

#include "one_line_test.moc"
