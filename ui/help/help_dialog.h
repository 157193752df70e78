#pragma once

#include <QDialog>

namespace lc {

/// The built-in guide, and the checklist for a device that does not reply.
class HelpDialog : public QDialog
{
    Q_OBJECT

public:
    enum class Topic { FirstSteps, NoReply };

    explicit HelpDialog(Topic topic, QWidget *parent = nullptr);
};

} // namespace lc
