#include "ui/shell/start_page.h"

#include "core/base/text.h"
#include "ui/site/recent_files.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QDir>
#include <QEvent>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>

namespace lc {
namespace {

QLabel *centred(QLabel *label)
{
    label->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    return label;
}

/// Takes its picture afresh when the theme changes, since an icon's colour follows the theme.
class PictureLabel : public QLabel
{
public:
    PictureLabel(QIcon icon, int side) : m_icon(std::move(icon)), m_side(side)
    {
        centred(this)->setPixmap(m_icon.pixmap(m_side));
    }

protected:
    void changeEvent(QEvent *event) override
    {
        QLabel::changeEvent(event);
        if (event->type() == QEvent::PaletteChange)
            setPixmap(m_icon.pixmap(m_side));
    }

private:
    QIcon m_icon;
    int m_side;
};

QPushButton *choiceCard(const char *iconName, const QString &title, const QString &explanation)
{
    auto *card = new QPushButton;
    card->setObjectName(QLatin1StringView(iconName));
    card->setAccessibleName(title);
    card->setAccessibleDescription(explanation);
    card->setAutoDefault(true);
    card->setCursor(Qt::PointingHandCursor);
    card->setFixedHeight(9 * card->fontMetrics().height() + 36);
    card->setMaximumWidth(250);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QVBoxLayout(card);
    layout->setContentsMargins(12, 18, 12, 6);
    layout->setSpacing(8);
    layout->addWidget(new PictureLabel(icon(iconName, Tone::Info), 36));
    layout->addWidget(centred(headingLabel(title)));
    layout->addWidget(centred(hintLabel(explanation)), 1);
    for (QLabel *label : card->findChildren<QLabel *>())
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
    return card;
}

} // namespace

StartPage::StartPage(QWidget *parent) : QWidget(parent), m_recent(new QWidget)
{
    QPushButton *find =
        choiceCard("search", tr("Find devices"),
                   tr("Choose a port. Loopcheck tries every baud rate, protocol and address."));
    QPushButton *add =
        choiceCard("add", tr("Add a device"),
                   tr("You know its model, address and baud rate, or its IP address."));
    QPushButton *demo = choiceCard("demo", tr("Try the demo"),
                                   tr("Simulated devices, to look around with no hardware."));
    connect(find, &QPushButton::clicked, this, &StartPage::findRequested);
    connect(add, &QPushButton::clicked, this, &StartPage::addRequested);
    connect(demo, &QPushButton::clicked, this, &StartPage::demoRequested);
    setFocusProxy(find);

    auto *cards = new QHBoxLayout;
    cards->setSpacing(12);
    cards->addStretch();
    // The cards take the room first, and share what a narrow window has.
    const auto addCard = [cards](QPushButton *card) { cards->addWidget(card, 1); };
    addCard(find);
    addCard(add);
    for (const DeviceUi &ui : deviceUis()) {
        for (const DeviceTool &tool : ui.tools) {
            QPushButton *card =
                choiceCard("settings", QString(tool.title).remove(u'…'), tool.description);
            connect(card, &QPushButton::clicked, this, [this, tool] { emit toolRequested(tool); });
            addCard(card);
        }
    }
    addCard(demo);
    cards->addStretch();

    QLabel *title = centred(headingLabel(u"Loopcheck"_s));
    title->setFont(valueFont(title->font(), 1.5));
    auto *layout = new QVBoxLayout(this);
    layout->addStretch(2);
    layout->addWidget(new PictureLabel(applicationIcon(), 56));
    layout->addWidget(title);
    layout->addWidget(
        centred(hintLabel(tr("Commission, trend and record RS-485 and Ethernet instruments"))));
    layout->addSpacing(18);
    layout->addLayout(cards);
    layout->addSpacing(14);
    layout->addWidget(m_recent, 0, Qt::AlignHCenter);
    layout->addStretch(3);
    (new QVBoxLayout(m_recent))->setContentsMargins({});
}

void StartPage::showEvent(QShowEvent *event)
{
    constexpr qsizetype mostOffered = 3;
    QWidget::showEvent(event);
    qDeleteAll(m_recent->findChildren<QPushButton *>());
    const QStringList jobs = recentJobs();
    QStringList paths = jobs;
    for (const QString &site : recentSites()) {
        if (!jobs.contains(jobOfSite(site)))
            paths << site;
    }
    for (const QString &path : paths.mid(0, mostOffered)) {
        const QString name = fontMetrics()
                                 .elidedText(jobs.contains(path) ? jobLabel(path) : siteLabel(path),
                                             Qt::ElideMiddle, 520)
                                 .replace(u'&', u"&&"_s);
        const bool last = path == paths.first();
        auto *button =
            new QPushButton(icon("folder"), last ? tr("Continue with %1").arg(name) : name);
        button->setObjectName(u"recent"_s);
        button->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        button->setAutoDefault(true);
        button->setFlat(!last);
        connect(
            button, &QPushButton::clicked, this, [this, path] { emit fileRequested(path); },
            Qt::QueuedConnection);
        m_recent->layout()->addWidget(button);
        button->show();
    }
}

} // namespace lc
