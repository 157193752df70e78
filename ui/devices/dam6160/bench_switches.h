#pragma once

#include <QWidget>

namespace lc::dam6160 {

class ModuleJob;

/// In the demo, the power switch and the CONFIG link of the simulated module.
class BenchSwitches : public QWidget
{
    Q_OBJECT

public:
    explicit BenchSwitches(QWidget *parent = nullptr);

    /// Hides itself on a real line.
    void showFor(const ModuleJob &job);
};

} // namespace lc::dam6160
