#pragma once

#include <QTransform>
#include <QWidget>

namespace lc::nhr1340 {

class ProgramModel;

/// One pass of the edited program, over the one on the controller where they differ.
class ProfilePlot : public QWidget
{
    Q_OBJECT

public:
    explicit ProfilePlot(const ProgramModel &model, QWidget *parent = nullptr);

    void setCurrentRow(int row);

signals:
    void rowClicked(int row);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    QRectF plotArea() const;
    /// The times and targets that the plot spans.
    QRectF extent() const;
    QTransform toScreen() const;
    void paintAxes(QPainter &painter) const;
    void paintSegments(QPainter &painter) const;
    void paintLines(QPainter &painter) const;

    const ProgramModel &m_model;
    int m_currentRow = -1;
};

} // namespace lc::nhr1340
