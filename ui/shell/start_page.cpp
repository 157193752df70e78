#include "ui/shell/start_page.h"

#include "core/base/text.h"
#include "ui/site/workspace.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QDir>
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

QLabel *pictureLabel(const QIcon &picture, int size)
{
    auto *label = centred(new QLabel);
    label->setPixmap(picture.pixmap(size));
    return label;
}

QPushButton *choiceCard(const char *iconName, const QString &title, const QString &explanation)
{
    auto *card = new QPushButton;
    card->setObjectName(QLatin1StringView(iconName));
    card->setAccessibleName(title);
    card->setAccessibleDescription(explanation);
    card->setAutoDefault(true);
    card->setCursor(Qt::PointingHandCursor);
    card->setFixedSize(250, 9 * card->fontMetrics().height() + 36);
    auto *layout = new QVBoxLayout(card);
    layout->setContentsMargins(16, 22, 16, 12);
    layout->setSpacing(8);
    layout->addWidget(pictureLabel(icon(iconName, Tone::Info), 36));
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
    cards->setSpacing(16);
    cards->addStretch();
    for (QPushButton *card : {find, add, demo})
        cards->addWidget(card);
    cards->addStretch();

    QLabel *title = centred(headingLabel(u"Loopcheck"_s));
    title->setFont(valueFont(title->font(), 1.5));
    auto *layout = new QVBoxLayout(this);
    layout->addStretch(2);
    layout->addWidget(pictureLabel(applicationIcon(), 56));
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
    const QStringList sites = Workspace::recentSites().mid(0, mostOffered);
    for (const QString &path : sites) {
        const QString name =
            fontMetrics()
                .elidedText(QFileInfo(path).completeBaseName(), Qt::ElideMiddle, 420)
                .replace(u'&', u"&&"_s);
        const bool last = path == sites.first();
        auto *button =
            new QPushButton(icon("folder"), last ? tr("Continue with %1").arg(name) : name);
        button->setObjectName(u"recent"_s);
        button->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        button->setAutoDefault(true);
        button->setFlat(!last);
        connect(
            button, &QPushButton::clicked, this, [this, path] { emit siteRequested(path); },
            Qt::QueuedConnection);
        m_recent->layout()->addWidget(button);
        button->show();
    }
}

} // namespace lc
