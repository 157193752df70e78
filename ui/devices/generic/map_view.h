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
    void commitCell();
    /// The same, and closes the cell's editor.
    void finishEditing();

protected:
    void keyPressEvent(QKeyEvent *event) override;
};

} // namespace lc::generic
