#include "ui/loopcheck/comment_field.h"

#include "core/base/text.h"
#include "core/loopcheck/loop_edits.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/site/station.h"

#include <QTimer>

namespace lc {

CommentField::CommentField(LiveDevice &device, QWidget *parent)
    : QLineEdit(parent), m_device(&device)
{
    setObjectName(u"comment"_s);
    setAccessibleName(tr("Comment"));
    setMaxLength(longestLoopNote);
    connect(this, &QLineEdit::editingFinished, this, &CommentField::save);
    connect(this, &QLineEdit::textEdited, this, [this] {
        if (!std::exchange(m_typed, true))
            QTimer::singleShot(500ms, this, &CommentField::save);
    });
}

void CommentField::showChannel(const ChannelVerdict *channel)
{
    m_point = channel ? channel->point : QString();
    setEnabled(channel != nullptr);
    setPlaceholderText(channel ? tr("Comment on %1, for the report").arg(m_point)
                               : tr("Select a channel to comment on it"));
    if (const QString comment = channel ? channel->comment : QString();
        text().trimmed() != comment) {
        setText(comment);
        setCursorPosition(0);
    }
}

void CommentField::save()
{
    if (!std::exchange(m_typed, false) || !m_device ||
        !m_device->station().device(m_device->config().id))
        return;
    editLoopRecord(*m_device, [this](DeviceRecord &record) {
        record.channel(m_point).comment = text().trimmed();
    });
}

void CommentField::hideEvent(QHideEvent *event)
{
    save();
    QLineEdit::hideEvent(event);
}

} // namespace lc
