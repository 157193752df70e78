#pragma once

#include <QTableView>

namespace lc::generic {

class MapModel;

/// The table of a register map. Columns with fixed words offer them in a list.
class MapView : public QTableView
{
    Q_OBJECT

public:
    explicit MapView(MapModel *model, QWidget *parent = nullptr);

    /// Takes over what is being typed in a cell.
    void finishEditing();
};

} // namespace lc::generic
