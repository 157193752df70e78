#pragma once

#include <QUndoCommand>

#include <functional>

namespace lc {

/// A step of undo for a state that is small enough to keep whole.
template <typename State>
class SnapshotCommand : public QUndoCommand
{
public:
    SnapshotCommand(State before, State after, std::function<void(const State &)> restore)
        : m_before(std::move(before)), m_after(std::move(after)), m_restore(std::move(restore))
    {
    }

    void undo() override { m_restore(m_before); }
    void redo() override { m_restore(m_after); }

private:
    State m_before;
    State m_after;
    std::function<void(const State &)> m_restore;
};

} // namespace lc
