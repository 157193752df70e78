#!/usr/bin/env python3
"""Derives the Windows and macOS icons from resources/icons/loopcheck.svg. Needs rsvg-convert."""

import struct
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def png(size):
    command = ["rsvg-convert", "-w", str(size), "-h", str(size), "resources/icons/loopcheck.svg"]
    return subprocess.check_output(command, cwd=ROOT)


def ico(sizes):
    directory, images = struct.pack("<3H", 0, 1, len(sizes)), b""
    for size in sizes:
        image, start = png(size), 6 + 16 * len(sizes) + len(images)
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), start)
        images += image
    return directory + images


def icns(sizes):
    def chunk(kind, data):
        return kind + struct.pack(">I", 8 + len(data)) + data

    return chunk(b"icns", b"".join(chunk(kind, png(size)) for kind, size in sizes.items()))


(ROOT / "packaging/windows/loopcheck.ico").write_bytes(ico([16, 24, 32, 48, 64, 256]))
(ROOT / "packaging/macos/loopcheck.icns").write_bytes(
    icns({b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512})
)
