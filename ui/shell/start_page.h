#pragma once

#include <QWidget>

namespace lc {

/// What an empty window shows: three ways to begin, and the sites of last time.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    explicit StartPage(QWidget *parent = nullptr);

signals:
    void findRequested();
    void addRequested();
    void demoRequested();
    void siteRequested(const QString &path);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *m_recent;
};

} // namespace lc
