#pragma once

#include "ui/widgets/column_fit.h"

#include <QStringList>

class QTableWidget;
class QTableWidgetItem;

namespace lc {

/// A read-only table whose columns fit themselves to its width.
QTableWidget *makePlainTable(const QString &accessibleName, const QStringList &headers,
                             const ColumnPlan &plan = {});

/// Adds a row whose cells show their whole text as a tooltip, and returns its number.
int addPlainRow(QTableWidget *table, const QStringList &cells);

void embolden(QTableWidgetItem *item);

} // namespace lc
