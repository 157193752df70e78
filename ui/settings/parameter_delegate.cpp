#include "ui/settings/parameter_delegate.h"

#include "core/models/parameter_model.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QComboBox>
#include <QHelpEvent>
#include <QLineEdit>
#include <QPainter>
#include <QToolTip>

namespace lc {
namespace {

using Mark = ParameterModel::Mark;

Tone toneOfMark(Mark mark)
{
    if (mark == Mark::Edited)
        return Tone::Info;
    if (mark == Mark::Invalid)
        return Tone::Bad;
    return mark == Mark::Conflict || mark == Mark::Moved ? Tone::Warning : Tone::Neutral;
}

QWidget *choiceEditor(const Parameter &parameter, QWidget *parent)
{
    auto *box = new QComboBox(parent);
    box->setMaxVisibleItems(20);
    for (const Choice &choice : parameter.choices)
        box->addItem(parameter.format(choice.value), valueText(choice.value));
    return box;
}

/// Not a spin box: that drops a digit too many without a word, and so makes 150 of 1500.
QWidget *textEditor(const Parameter &parameter, QWidget *parent)
{
    auto *field = new QLineEdit(parent);
    field->setPlaceholderText(rangeText(parameter));
    QAction *sign = field->addAction(toneIcon(Tone::Bad), QLineEdit::TrailingPosition);
    sign->setVisible(false);
    QObject::connect(field, &QLineEdit::textChanged, sign, [sign, parameter](const QString &text) {
        const Result<ParameterValue> value = parameter.parse(text);
        sign->setVisible(!value && !text.isEmpty());
        sign->setToolTip(value ? QString() : plainToolTip(value.error().message));
    });
    return field;
}

} // namespace

ParameterDelegate::ParameterDelegate(Lookup parameterAt, QObject *parent)
    : QStyledItemDelegate(parent), m_parameterAt(std::move(parameterAt))
{
}

void ParameterDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const
{
    if (!index.flags().testFlag(Qt::ItemIsEditable)) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    // The outline of a field shows where to type.
    QStyleOptionViewItem inner = option;
    inner.rect.adjust(3, 0, -3, 0);
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, option.palette.highlight());
    QStyledItemDelegate::paint(painter, inner, index);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(lineColour(option.palette));
    painter->drawRoundedRect(QRectF(option.rect).adjusted(1.5, 2.5, -2.5, -2.5), 3, 3);
    if (!m_parameterAt(index)->choices.empty()) {
        QStyleOption arrow;
        arrow.initFrom(option.widget);
        arrow.rect = QRect(option.rect.right() - 18, option.rect.center().y() - 4, 10, 10);
        option.widget->style()->drawPrimitive(QStyle::PE_IndicatorArrowDown, &arrow, painter);
    }
    painter->restore();
}

QSize ParameterDelegate::sizeHint(const QStyleOptionViewItem &option,
                                  const QModelIndex &index) const
{
    return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 11};
}

bool ParameterDelegate::helpEvent(QHelpEvent *event, QAbstractItemView * /*view*/,
                                  const QStyleOptionViewItem & /*option*/, const QModelIndex &index)
{
    const QString text = index.data().toString();
    QToolTip::showText(event->globalPos(), text.isEmpty() ? text : plainToolTip(text));
    return true;
}

QWidget *ParameterDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                                         const QModelIndex &index) const
{
    const Parameter &parameter = *m_parameterAt(index);
    QWidget *editor =
        parameter.choices.empty() ? textEditor(parameter, parent) : choiceEditor(parameter, parent);
    editor->setAccessibleName(tr("New value of %1").arg(parameter.name));
    const QString value = index.data(Qt::EditRole).toString();
    if (auto *box = qobject_cast<QComboBox *>(editor)) {
        box->setCurrentIndex(box->findData(value));
        connect(
            box, &QComboBox::activated, this,
            [self = const_cast<ParameterDelegate *>(this), box] { emit self->commitData(box); });
    } else {
        static_cast<QLineEdit *>(editor)->setText(value);
    }
    return editor;
}

void ParameterDelegate::setEditorData(QWidget * /*editor*/, const QModelIndex & /*index*/) const
{
    // An editor is filled once, when it is made: a read that ends later must not replace the
    // typing.
}

void ParameterDelegate::setModelData(QWidget *editor, QAbstractItemModel *model,
                                     const QModelIndex &index) const
{
    if (const auto *box = qobject_cast<QComboBox *>(editor))
        model->setData(index, box->currentData());
    else if (const auto *field = static_cast<QLineEdit *>(editor); field->isModified())
        model->setData(index, field->text());
}

void ParameterDelegate::initStyleOption(QStyleOptionViewItem *option,
                                        const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    if (m_parameterAt(index) == nullptr) {
        option->font.setBold(true);
        option->backgroundBrush = option->palette.alternateBase();
        return;
    }
    const auto mark = index.data(ParameterModel::MarkRole).value<Mark>();
    const Tone tone = toneOfMark(mark);
    const int column = index.column();
    if (column == ParameterModel::NewValue || column == ParameterModel::Symbol)
        option->font.setBold(tone != Tone::Neutral && mark != Mark::Moved);
    if (column == ParameterModel::Address)
        option->palette.setColor(QPalette::Text, toneColour(Tone::Neutral, option->palette));
    if (column == ParameterModel::NewValue || column == ParameterModel::Note)
        option->palette.setColor(QPalette::Text, toneColour(tone, option->palette));
    if (column == ParameterModel::Note && mark != Mark::None) {
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->icon = mark == Mark::Edited ? icon("edit", tone) : toneIcon(tone);
    }
}

} // namespace lc
