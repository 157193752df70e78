#pragma once

#include <QLineEdit>
#include <QPointer>

namespace lc {

class LiveDevice;
struct ChannelVerdict;

/// The comment on one channel. It reaches the job within half a second of being typed.
class CommentField : public QLineEdit
{
    Q_OBJECT

public:
    explicit CommentField(LiveDevice &device, QWidget *parent = nullptr);

    /// Null while no one channel is selected. Call save() before judging the channel.
    void showChannel(const ChannelVerdict *channel);
    /// Does nothing unless something was typed since the last time.
    void save();

protected:
    void hideEvent(QHideEvent *event) override;

private:
    QPointer<LiveDevice> m_device;
    QString m_point;
    bool m_typed = false;
};

} // namespace lc
