#include "ui/loopcheck/prompt_panel.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/loopcheck/loop_check.h"
#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>

#include <algorithm>

namespace lc {
namespace {

constexpr int panelPadding = 16;

/// Wrapped text is made to fit the room that is left, and must not claim that of the figures.
class YieldingLabel : public QLabel
{
public:
    bool hasHeightForWidth() const override { return false; }
};

QLabel *panelLabel(const QString &name)
{
    auto *label = new YieldingLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return label;
}

QString waitAdvice(const LoopCheck &check)
{
    const LoopProgress &progress = check.progress();
    if (const std::optional<std::size_t> suspect = check.prompt().suspect) {
        const Series &other = check.plan().series.at(*suspect);
        const QString title = channelTitle(other.name(), other.point.id);
        return PromptPanel::tr("%1 moved instead. Leave the leads where they are, and apply this "
                               "value to make sure.")
            .arg(other.device == check.series().device ? title
                                                       : u"%1, %2"_s.arg(other.deviceName, title));
    }
    switch (progress.wait) {
    case LoopWait::ForSignal:
        return check.prompt().point == 0
                   ? PromptPanel::tr("Connect the calibrator to this channel.")
                   : PromptPanel::tr("Waiting for the signal.");
    case LoopWait::Moving:
        return check.prompt().point == 0
                   ? PromptPanel::tr("Connect the calibrator to this channel, and hold the value.")
                   : PromptPanel::tr("Settling. Hold the value.");
    case LoopWait::AlreadyThere:
        return PromptPanel::tr("It reads this already. If that is not the calibrator, connect it "
                               "now.");
    case LoopWait::Wrong:
        return PromptPanel::tr("Steady, but out of tolerance. Check the calibrator's setting.");
    case LoopWait::NoReading:
        return progress.sample.quality == Quality::Disabled
                   ? PromptPanel::tr("This channel is switched off. Switch it on under Settings, "
                                     "or skip it.")
                   : PromptPanel::tr("The channel cannot be read. Check the wiring and the power.");
    }
    return {};
}

} // namespace

PromptPanel::PromptPanel(QWidget *parent)
    : QWidget(parent), m_title(panelLabel(u"promptTitle"_s)), m_figures(new QWidget),
      m_step(panelLabel(u"promptStep"_s)), m_target(panelLabel(u"promptTarget"_s)),
      m_reading(panelLabel(u"promptReading"_s)), m_status(panelLabel(u"promptStatus"_s)),
      m_timeBar(new QProgressBar), m_time(hintLabel({})), m_caption(hintLabel({}))
{
    m_status->setWordWrap(true);
    m_status->setAlignment(Qt::AlignTop);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_timeBar->setTextVisible(false);
    m_timeBar->setFixedHeight(6);
    m_timeBar->setAccessibleName(tr("Time left"));

    auto *figures = new QVBoxLayout(m_figures);
    figures->setContentsMargins(0, 6, 0, 0);
    figures->setSpacing(0);
    figures->addWidget(m_step);
    figures->addWidget(m_target);
    figures->addSpacing(10);
    figures->addWidget(m_caption);
    figures->addWidget(m_reading);

    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(panelPadding, panelPadding - 4, panelPadding, panelPadding - 4);
    column->setSpacing(8);
    column->addWidget(m_title);
    column->addWidget(m_figures);
    column->addWidget(m_status, 1);
    column->addWidget(m_timeBar);
    column->addWidget(m_time);
    setFixedWidth(fontMetrics().horizontalAdvance(u'0') * (isScreenNarrow(this) ? 34 : 40));
}

void PromptPanel::showCheck(const LoopCheck &check, bool shelved)
{
    const LoopSpec &spec = check.run().spec;
    const std::size_t point = check.prompt().point;
    const Series &series = check.series();
    // The id comes first here, since a long name is cut short.
    const QString &id = series.point.id;
    setLargeText(m_title, series.name() == id ? id : u"%1 · %2"_s.arg(id, series.name()), 2.4, 1.6);
    setLargeText(m_step,
                 tr("Apply %1 %  ·  point %2 of %3")
                     .arg(formatNumber(spec.points.at(point)))
                     .arg(point + 1)
                     .arg(spec.points.size()),
                 1.3, 1);
    const bool cramped = isScreenNarrow(this) || height() < fontMetrics().height() * 25;
    setLargeText(m_target, spec.text(spec.target(point)), cramped ? 3.4 : 5, 1);
    const Sample sample = check.progress().sample;
    const bool unheard = !sample.good() && check.progress().wait != LoopWait::NoReading;
    const QString reading = sample.good() ? spec.text(sample.value) : qualityText(sample.quality);
    setLargeText(m_reading, unheard ? u"…"_s : reading, 2.8, 1);
    showWait(check);
    for (QWidget *part : std::initializer_list<QWidget *>{m_figures, m_timeBar, m_time})
        part->show();
    m_caption->setText(shelved ? tr("Reading, with alarms shelved") : tr("The channel reads"));
    fitStatus();
}

void PromptPanel::showText(Tone tone, const QString &title, const QString &text)
{
    m_tone = Tone::Neutral;
    setLargeText(m_title, title, 1.8, 1.2);
    setTone(m_title, tone);
    m_statusScale = 1.1;
    m_status->setText(text);
    for (QWidget *part : std::initializer_list<QWidget *>{m_figures, m_timeBar, m_time})
        part->hide();
    fitStatus();
    update();
}

void PromptPanel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool plain = m_tone == Tone::Neutral;
    painter.setPen(plain ? lineColour() : toneColour(m_tone));
    painter.setBrush(plain ? palette().base().color() : toneBackground(m_tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

void PromptPanel::showWait(const LoopCheck &check)
{
    const LoopProgress &progress = check.progress();
    const bool doubt = check.prompt().suspect || progress.wait == LoopWait::Wrong ||
                       progress.wait == LoopWait::NoReading;
    const Tone tone = doubt ? Tone::Warning : Tone::Info;
    if (std::exchange(m_tone, tone) != tone) {
        setTone(m_title, tone);
        update();
    }
    m_statusScale = 1.6;
    m_status->setText(waitAdvice(check));
    m_timeBar->setValue(static_cast<int>(progress.left * 100 / std::max(progress.whole, 1ms)));

    QString pattern = tr("Fails in %1 s");
    if (check.prompt().suspect)
        pattern = tr("Goes back in %1 s");
    else if (progress.wait == LoopWait::AlreadyThere)
        pattern = tr("Taken as it is in %1 s");
    else if (progress.wait != LoopWait::Wrong)
        pattern = tr("Time left for this point: %1 s");
    m_time->setText(pattern.arg(std::chrono::ceil<std::chrono::seconds>(progress.left).count()));
}

void PromptPanel::resizeEvent(QResizeEvent * /*event*/)
{
    fitStatus();
}

/// Shrinks the advice until all of it shows.
void PromptPanel::fitStatus()
{
    layout()->activate();
    QFont scaled;
    for (int percent = 100; percent >= 60; percent -= 8) {
        scaled = valueFont(font(), m_statusScale * percent / 100);
        scaled.setWeight(QFont::Normal);
        const QRect needed =
            QFontMetrics(scaled).boundingRect(m_status->rect(), Qt::TextWordWrap, m_status->text());
        if (needed.height() <= m_status->height())
            break;
    }
    m_status->setFont(scaled);
}

/// As large as `scale` times the usual size, and smaller or cut short only where it must be.
void PromptPanel::setLargeText(QLabel *label, const QString &text, double scale, double smallest)
{
    const int room = width() - 2 * panelPadding;
    const QFontMetrics largest(valueFont(font(), scale));
    const double fitting = 0.97 * scale * room / std::max(largest.horizontalAdvance(text), 1);
    label->setFixedHeight(largest.height());
    label->setFont(valueFont(font(), std::clamp(fitting, smallest, scale)));
    label->setText(label->fontMetrics().elidedText(text, Qt::ElideRight, room));
}

} // namespace lc
