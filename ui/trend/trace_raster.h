#pragma once

class QImage;

namespace lc {

struct TrendFrame;

/// Draws a frame's curves into a premultiplied image that covers the frame's plot.
///
/// A trace is one vertical run of pixels in each column, so this fills those runs directly.
/// QPainter is quick only with lines one pixel wide, which are too faint to tell colours apart.
void drawTraces(QImage &image, const TrendFrame &frame);

} // namespace lc
