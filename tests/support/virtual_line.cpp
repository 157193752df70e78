#include "tests/support/virtual_line.h"

namespace lc::test {

QByteArrayList VirtualLine::takeSent()
{
    QByteArrayList frames;
    for (const TrafficEntry &entry : traffic->since(sentCursor)) {
        if (entry.kind == TrafficKind::Sent)
            frames << entry.bytes;
    }
    return frames;
}

void VirtualLine::queueFaults(std::vector<Fault> faults) const
{
    LineConditions conditions = line->conditions();
    conditions.nextFault = [queue = std::move(faults), next = std::size_t(0)]() mutable {
        return next < queue.size() ? queue[next++] : Fault::None;
    };
    line->setConditions(conditions);
}

QByteArray ScriptedDevice::hear(const QByteArray &bytes, Instant /*now*/)
{
    const bool onlyClearsTheLine = bytes == "\r";
    return m_replies.isEmpty() || onlyClearsTheLine ? QByteArray() : m_replies.takeFirst();
}

} // namespace lc::test
