#pragma once

#include "core/listen/survey.h"

#include <QWidget>

class QTableWidget;
class QTabWidget;

namespace lc {

class Banner;

/// The overheard units with their figures, what the chosen one is asked, and the master's writes.
class SurveyView : public QWidget
{
    Q_OBJECT

public:
    /// `frames` becomes its last tab.
    explicit SurveyView(QWidget *frames, QWidget *parent = nullptr);

    const Survey &survey() const { return m_survey; }
    void setSurvey(const Survey &survey);
    /// Null while there is none.
    const HeardUnit *chosen() const;

signals:
    void choiceChanged();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void showUnits();
    void showChosen();
    void showWrites();

    Survey m_survey;
    QTableWidget *m_units;
    Banner *m_advice;
    QTabWidget *m_tabs;
    QTableWidget *m_questions;
    QTableWidget *m_writes;
};

} // namespace lc
