#include "ui/trend/trend_toolbar.h"

#include "core/base/text.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/folding_button.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QComboBox>

namespace lc {
namespace {

/// A button without text shows only its icon.
QToolButton *toolButton(const QString &name, const char *drawing, const QString &text,
                        const QString &tip)
{
    // The cursors share an icon, and only their letters tell them apart.
    QToolButton *button = text.size() > 1 ? new FoldingButton : new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(drawing));
    button->setText(text);
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setAutoRaise(true);
    button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly
                                              : Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace

TrendToolbar::TrendToolbar(TrendView *view, QWidget *parent)
    : QWidget(parent), m_view(view), m_pause(toolButton(u"pause"_s, "pause", tr("Pause"), {})),
      m_length(new QComboBox),
      m_cursorA(toolButton(u"cursorA"_s, "cursor", u"A"_s, tr("Cursor A (click the trend)"))),
      m_cursorB(toolButton(u"cursorB"_s, "cursor", u"B"_s, tr("Cursor B (Shift+click the trend)"))),
      m_tools(new QHBoxLayout)
{
    auto *fullScale =
        toolButton(u"fullScale"_s, "zoom-fit", {}, tr("Show the full scale of each input"));
    auto *picture = toolButton(u"picture"_s, "image", {}, tr("Save the trend as a picture"));
    auto *exporter =
        toolButton(u"export"_s, "export", tr("Export…"), tr("Export the readings as CSV"));
    for (QToolButton *button : {m_cursorA, m_cursorB, fullScale})
        button->setCheckable(true);
    m_pause->setToolTip(tr("Hold the picture still, or follow new readings. Recording goes on."));
    addLengths();

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (QWidget *widget :
         std::initializer_list<QWidget *>{m_pause, m_length, fullScale, m_cursorA, m_cursorB})
        row->addWidget(widget);
    row->addStretch();
    row->addLayout(m_tools);
    row->addWidget(picture);
    row->addWidget(exporter);

    connect(m_pause, &QToolButton::clicked, view,
            [view] { view->setFollowing(!view->following()); });
    connect(m_cursorA, &QToolButton::clicked, view, [view] { view->toggleCursor(Cursor::A); });
    connect(m_cursorB, &QToolButton::clicked, view, [view] { view->toggleCursor(Cursor::B); });
    // With nothing to put it on, a cursor is not placed, and its button must come up again.
    connect(m_cursorA, &QToolButton::clicked, this, &TrendToolbar::showState);
    connect(m_cursorB, &QToolButton::clicked, this, &TrendToolbar::showState);
    connect(fullScale, &QToolButton::toggled, view, [view](bool on) {
        view->setAxisRange(on ? AxisRange::FullScale : AxisRange::FitData);
    });
    connect(picture, &QToolButton::clicked, this, &TrendToolbar::pictureRequested);
    connect(exporter, &QToolButton::clicked, this, &TrendToolbar::exportRequested);
    connect(view, &TrendView::windowChanged, this, &TrendToolbar::showState);
    connect(view, &TrendView::cursorsChanged, this, &TrendToolbar::showState);
    showState();
}

void TrendToolbar::addTool(QAction *action)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    m_tools->addWidget(button);
}

void TrendToolbar::addLengths()
{
    m_length->setObjectName(u"length"_s);
    m_length->setAccessibleName(tr("Time span"));
    m_length->setToolTip(m_length->accessibleName());
    m_length->setMinimumContentsLength(8);
    m_length->setMaxVisibleItems(12);
    const auto add = [this](const QString &text, Milliseconds length) {
        m_length->addItem(text, static_cast<qint64>(length.count()));
    };
    for (const int seconds : {10, 30})
        add(tr("%1 s").arg(seconds), seconds * 1s);
    for (const int minutes : {1, 5, 15})
        add(tr("%1 min").arg(minutes), minutes * 1min);
    for (const int hours : {1, 4, 12, 24})
        add(tr("%1 h").arg(hours), hours * 1h);
    add(tr("Everything"), 0ms);
    connect(m_length, &QComboBox::currentIndexChanged, this, [this] {
        const Milliseconds length(m_length->currentData().toLongLong());
        m_view->setLength(length > 0ms ? std::optional(length) : std::nullopt);
    });
}

void TrendToolbar::showState()
{
    const bool following = m_view->following();
    m_pause->setHidden(!m_view->isLive());
    m_pause->setText(following ? tr("Pause") : tr("Follow"));
    m_pause->setIcon(following ? icon("pause") : icon("play", Tone::Info));
    m_pause->setAutoRaise(following);

    // A length reached with the wheel is not in the list, and shows as the placeholder.
    const Milliseconds length = m_view->length().value_or(0ms);
    const QSignalBlocker blocker(m_length);
    m_length->setPlaceholderText(
        lengthText(length < 10s ? length : std::chrono::round<std::chrono::seconds>(length)));
    m_length->setCurrentIndex(m_length->findData(static_cast<qint64>(length.count())));
    m_length->update();

    m_cursorA->setChecked(m_view->cursors().a.has_value());
    m_cursorB->setChecked(m_view->cursors().b.has_value());
}

} // namespace lc
