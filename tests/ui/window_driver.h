#pragma once

#include "core/models/point_table_model.h"
#include "ui/live/live_page.h"
#include "ui/shell/main_window.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/window_host.h"
#include "ui/trend/trend_pane.h"
#include "ui/widgets/banner.h"

#include "tests/support/test.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QPointer>

/// Waits as long as an overloaded machine may need.
#define LC_AWAIT(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 60'000)

namespace lc::test {

/// The child of that name which is on screen, or would be once its tab is.
template <typename Widget>
Widget *shown(const QObject *parent, const char *name = nullptr)
{
    const QList<Widget *> all =
        parent->findChildren<Widget *>(name == nullptr ? QString() : QString::fromLatin1(name));
    const auto visible = std::ranges::find_if(all, &QWidget::isVisible);
    return visible != all.end() ? *visible : nullptr;
}

inline void press(const QObject *parent, const char *name)
{
    const QPointer<QAbstractButton> button = shown<QAbstractButton>(parent, name);
    // One that has just been shown may have no size yet, and a click would miss it.
    LC_AWAIT(button == nullptr || !button->size().isEmpty());
    QVERIFY2(button != nullptr && button->isEnabled(), name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

inline void type(const QObject *parent, const char *name, const QString &text)
{
    auto *field = shown<QLineEdit>(parent, name);
    QVERIFY2(field != nullptr, name);
    field->selectAll();
    field->insert(text);
}

/// Chooses the entry that starts with the text.
inline void pick(const QObject *parent, const char *name, const QString &text)
{
    auto *list = shown<QComboBox>(parent, name);
    QVERIFY2(list != nullptr, name);
    const int index = list->findText(text, Qt::MatchStartsWith);
    QVERIFY2(index >= 0, qPrintable(text));
    list->setCurrentIndex(index);
}

inline void trigger(const QObject &window, const char *name)
{
    auto *action = window.findChild<QAction *>(QString::fromLatin1(name));
    QVERIFY2(action != nullptr && action->isEnabled(), name);
    action->trigger();
}

/// The text of every banner on screen.
inline QString banners(const QObject *parent)
{
    QStringList texts;
    for (const Banner *banner : parent->findChildren<Banner *>()) {
        if (banner->isVisible())
            texts << banner->text();
    }
    return texts.join(u'\n');
}

/// What the live table shows as a row's value.
inline QString liveValue(const MainWindow &window, int row)
{
    const LivePage *live = window.pages().currentLive();
    return live == nullptr
               ? QString()
               : live->pane()->points()->index(row, PointTableModel::ValueColumn).data().toString();
}

} // namespace lc::test
