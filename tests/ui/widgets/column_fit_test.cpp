#include "ui/widgets/plain_table.h"

#include "tests/support/test.h"

#include <QHeaderView>
#include <QPointer>
#include <QScrollBar>
#include <QTableWidget>

#include <memory>

namespace lc::test {

class ColumnFitTest : public QObject
{
    Q_OBJECT

    enum Column { Name, Address, Value, Remark };

    static std::unique_ptr<QTableWidget> makeTable()
    {
        std::unique_ptr<QTableWidget> table(
            makePlainTable(u"Table"_s, {u"Name"_s, u"At"_s, u"Value"_s, u"Remark"_s},
                           {.texts = {Name}, .optional = {Address}}));
        addPlainRow(table.get(), {QString(50, u'0'), QString(12, u'0'), u"-12345.678"_s, u"x"_s});
        table->show();
        return table;
    }
    static void setDigits(QTableWidget &table, int digits)
    {
        table.resize(digits * table.fontMetrics().horizontalAdvance(u'0'), 200);
        QCoreApplication::processEvents();
    }
    static bool isWhole(const QTableWidget &table, int column)
    {
        return table.columnWidth(column) >=
               table.sizeHintForIndex(table.model()->index(0, column)).width();
    }

private slots:
    void fillsEveryWidthExactlyAndNeverCutsAFigure()
    {
        const auto table = makeTable();
        for (int digits = 130; digits >= 32; digits -= 7) {
            setDigits(*table, digits);
            QTRY_COMPARE(table->horizontalHeader()->length(), table->viewport()->width());
            QVERIFY(isWhole(*table, Value));
        }
    }

    void cutsWordsBeforeItLeavesAColumnOutAndBringsThatBack()
    {
        const auto table = makeTable();
        setDigits(*table, 70);
        QTRY_VERIFY(!isWhole(*table, Name) && !table->isColumnHidden(Address));
        setDigits(*table, 45);
        QTRY_VERIFY(table->isColumnHidden(Address));
        setDigits(*table, 130);
        QTRY_VERIFY(isWhole(*table, Name) && !table->isColumnHidden(Address));
    }

    void followsItsContentsAndTheColumnsThatItsOwnerHides()
    {
        const auto table = makeTable();
        setDigits(*table, 90);
        table->item(0, Value)->setText(u"-1234567890123456.789"_s);
        table->setColumnHidden(Remark, true);
        QTRY_VERIFY(isWhole(*table, Value));
        QTRY_COMPARE(table->horizontalHeader()->length(), table->viewport()->width());
        QVERIFY(table->isColumnHidden(Remark));
    }

    void aNewPlanDeletesNoChildThatQtMayBeAboutToShow()
    {
        const auto table = makeTable();
        setDigits(*table, 130);
        const QList<QPointer<QObject>> before(table->children().begin(), table->children().end());
        fitColumns(table.get(), {.texts = {Name}});
        QCOMPARE(before.count(nullptr), 0);
        setDigits(*table, 45);
        QVERIFY(!table->isColumnHidden(Address));
        QTRY_COMPARE(before.count(nullptr), 1);
    }

    void scrollsRatherThanCutAFigure()
    {
        const auto table = makeTable();
        table->item(0, Value)->setText(QString(40, u'8'));
        setDigits(*table, 40);
        QTRY_VERIFY(isWhole(*table, Value) && table->horizontalScrollBar()->maximum() > 0);
    }
};

LC_TEST(ColumnFitTest)

} // namespace lc::test

#include "column_fit_test.moc"
