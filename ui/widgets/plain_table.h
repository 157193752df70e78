#pragma once

#include <QStringList>

class QTableWidget;
class QTableWidgetItem;

namespace lc {

/// A read-only table for a dialog. Its last column takes the room that is left.
QTableWidget *makePlainTable(const QString &accessibleName, const QStringList &headers);

/// Adds a row whose cells show their whole text as a tooltip, and returns its number.
int addPlainRow(QTableWidget *table, const QStringList &cells);

void embolden(QTableWidgetItem *item);

/// Fits the columns to their contents, but lets none crowd out the others.
void fitColumns(QTableWidget *table);

} // namespace lc
