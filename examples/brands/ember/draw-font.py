"""Draws assets/ember-display.woff2, the font of a page's title, with a round pen like the wordmark's.

Needs: pip install fonttools brotli shapely
"""

import unicodedata
from pathlib import Path

from fontTools.agl import UV2AGL
from fontTools.fontBuilder import FontBuilder
from fontTools.misc.bezierTools import cubicPointAtT
from fontTools.pens.recordingPen import RecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.svgLib.path import parse_path
from shapely import LineString, affinity, get_parts, orient_polygons, union_all

EM, SCALE, PEN, MARGIN, SPACE = 1000, 28, 4, 1.4, 9

BOWL = "M0-8a7.5 8 0 1 0 15 0a7.5 8 0 1 0-15 0"
RING = "M0-11a10.5 11.2 0 1 0 21 0a10.5 11.2 0 1 0-21 0"
ARCH = "M0-9.5a6.5 6.5 0 0 1 13 0V0"
DOT = "m-.4 0a.4 .4 0 1 0 .8 0a.4 .4 0 1 0-.8 0"

# The pen's path in SVG's syntax. The baseline is at 0, small letters reach -16 and capitals -22.
PATHS = {
    "a": BOWL + "M15-16V0",
    "b": BOWL + "M0-23V-8",
    "c": "M13.3-13.7a7.8 8 0 1 0 0 11.4",
    "d": BOWL + "M15-23V0",
    "e": "M0-8h15a7.5 8 0 1 0-2.3 5.8",
    "f": "M3 0V-18a5 5 0 0 1 5-5h1M0-15.5h8.5",
    "g": BOWL + "M15-16V0c0 8-10 8.5-13.5 4.8",
    "h": "M0-23V0" + ARCH,
    "i": "M0-16V0M0-22.5" + DOT,
    "ı": "M0-16V0",
    "j": "M3-16V3a4 4 0 0 1-4 4M3-22.5" + DOT,
    "k": "M0-23V0M11-16L0-6.5M4.5-10L12 0",
    "l": "M0-23V-4a4 4 0 0 0 4 4",
    "m": "M0-16V0M0-10.5a5.5 5.5 0 0 1 11 0V0M11-10.5a5.5 5.5 0 0 1 11 0V0",
    "n": "M0-16V0" + ARCH,
    "o": BOWL,
    "p": BOWL + "M0-16V7",
    "q": BOWL + "M15-16V7",
    "r": "M0-16V0M0-8a8 8 0 0 1 8-8",
    "s": "M11-14.3C8-17.2 .5-16.6 .5-12.2S11.5-8.8 11.5-4S3 1.3 0-2",
    "t": "M3-21V-5a5 5 0 0 0 5 5h1M0-15.5h8.5",
    "u": "M0-16V-6.5a6.5 6.5 0 0 0 13 0M13-16V0",
    "v": "M0-16L6.5 0L13-16",
    "w": "M0-16L5 0L10.5-15L16 0L21-16",
    "x": "M0-16L12.5 0M12.5-16L0 0",
    "y": "M0-16L6.7-.5M13-16L5.5 3.5C4.6 6 3.2 7 1 7",
    "z": "M.5-16H12L0 0H12",
    "A": "M0 0L9-22L18 0M2.7-6.5H15.3",
    "B": "M0-11.5H7.5a5.25 5.25 0 0 0 0-10.5H0V0H8.5a5.75 5.75 0 0 0 0-11.5H7",
    "C": "M18-19a10.7 11.2 0 1 0 0 16",
    "D": "M0 0V-22H6a11 11 0 0 1 0 22H0",
    "E": "M13-22H0V0H13M0-11H11",
    "F": "M13-22H0V0M0-10.5H11",
    "G": "M18-19.2a10.6 11.2 0 1 0 3.3 9.2H12.5",
    "H": "M0-22V0M16-22V0M0-11H16",
    "I": "M0-22V0",
    "J": "M11-22V-6a5.7 5.7 0 0 1-11 2.5",
    "K": "M0-22V0M14-22L0-8M5.5-13L15 0",
    "L": "M0-22V0H12",
    "M": "M0 0V-22L10.5-6L21-22V0",
    "N": "M0 0V-22L16 0V-22",
    "O": RING,
    "P": "M0 0V-22H7.5a6.5 6.5 0 0 1 0 13H0",
    "Q": RING + "M13-6L21 1",
    "R": "M0 0V-22H7.5a6.25 6.25 0 0 1 0 12.5H0M7.5-9.5L14 0",
    "S": "M13.3-19.8C9.5-23.7 .5-22.8 .5-16.7S14-12 14-5.7S3.5 1.8 0-2.8",
    "T": "M0-22H16M8-22V0",
    "U": "M0-22V-8a8 8 0 0 0 16 0V-22",
    "V": "M0-22L8.5 0L17-22",
    "W": "M0-22L6.5 0L13.5-21L20.5 0L27-22",
    "X": "M0-22L16 0M16-22L0 0",
    "Y": "M0-22L8-10L16-22M8-10V0",
    "Z": "M.5-22H15L0 0H15",
    "0": "M0-11a7.2 11.2 0 1 0 14.4 0a7.2 11.2 0 1 0-14.4 0",
    "1": "M0-18L6-22V0",
    "2": "M.5-17.5C2-24 13-23.5 13-16C13-11 6-6 0 0H13.5",
    "3": "M1-22H12.5L5.5-13.3A6.7 6.7 0 1 1 0-3",
    "4": "M11.5 0V-22L0-5.5H15",
    "5": "M12-22H2.5L1.5-12A7 7 0 1 1 0-2.8",
    "6": "M0-6.8a7 7 0 1 0 14 0a7 7 0 1 0-14 0M1-10.4L8.5-22",
    "7": "M0-22H13.5L4 0",
    "8": "M1.2-17a5.5 5 0 1 0 11 0a5.5 5 0 1 0-11 0M0-6a6.7 6 0 1 0 13.4 0a6.7 6 0 1 0-13.4 0",
    "9": "M0-15.2a7 7 0 1 0 14 0a7 7 0 1 0-14 0M13-11.6L5.5 0",
    ".": "M0-.3" + DOT,
    ",": "M1.2-.5L0 3.5",
    ":": "M0-.3" + DOT + "M0-14" + DOT,
    "-": "M0-8H7",
    "'": "M0-23V-18",
    "’": "M1.2-23L0-18.5",
    "!": "M0-22V-7.5M0-.3" + DOT,
    "¡": "M0 6V-8.5M0-15.7" + DOT,
    "?": "M0-18.5C2-24 11.5-23 11.5-17C11.5-12 5.5-12 5.5-7.5M5.5-.3" + DOT,
    "¿": "M11.5 2.5C9.5 8 0 7 0 1C0-4 6-4 6-8.5M6-15.7" + DOT,
}

# Centred over a small letter.
ACCENTS = {
    "\u0301": "M-.5-21.5L3-24.5",
    "\u0303": "M-4.5-22C-2-26 2-19.5 4.5-23.5",
    "\u0308": "M-3.5-22.5" + DOT + "M3.5-22.5" + DOT,
}
ACCENTED = "áéíóúñüÁÉÍÓÚÑÜ"


def trace(path):
    """The area that the pen covers."""
    recording, lines = RecordingPen(), []
    parse_path(path, recording)
    for verb, points in recording.value:
        if verb == "moveTo":
            lines.append([points[0]])
        elif verb == "lineTo":
            lines[-1].append(points[0])
        elif verb == "curveTo":
            start = lines[-1][-1]
            lines[-1] += [cubicPointAtT(start, *points, step / 24) for step in range(1, 25)]
    return union_all([LineString(line).buffer(PEN / 2) for line in lines if len(line) > 1])


def draw(character):
    """The glyph, and its advance and left margin."""
    letter, *accent = unicodedata.normalize("NFD", character)
    shape = trace(PATHS["ı" if accent and letter == "i" else letter])
    left, _, right, _ = shape.bounds
    if accent:
        mark = affinity.translate(trace(ACCENTS[accent[0]]), (left + right) / 2, -6 if letter.isupper() else 0)
        shape = shape.union(mark)
    shape = affinity.translate(shape, MARGIN - left, -PEN / 2)
    shape = affinity.scale(shape, SCALE, -SCALE, origin=(0, 0)).simplify(0.5)
    pen = TTGlyphPen(None)
    for part in get_parts(orient_polygons(shape, exterior_cw=True)):
        for ring in [part.exterior, *part.interiors]:
            pen.moveTo(ring.coords[0])
            for point in ring.coords[1:-1]:
                pen.lineTo(point)
            pen.closePath()
    return pen.glyph(), (round((right - left + 2 * MARGIN) * SCALE), round(shape.bounds[0]))


characters = [*PATHS, *ACCENTED]
blank = TTGlyphPen(None).glyph(), (SPACE * SCALE, 0)
glyphs = {".notdef": blank, "space": blank} | {UV2AGL[ord(one)]: draw(one) for one in characters}

font = FontBuilder(EM)
font.setupGlyphOrder(list(glyphs))
font.setupCharacterMap({ord(one): UV2AGL[ord(one)] for one in [" ", *characters]})
font.setupGlyf({name: glyph for name, (glyph, _) in glyphs.items()})
font.setupHorizontalMetrics({name: metrics for name, (_, metrics) in glyphs.items()})
font.setupHorizontalHeader(ascent=950, descent=-250)
font.setupNameTable({"familyName": "Ember Display", "styleName": "Bold"})
font.setupOS2(usWeightClass=700, fsType=0, sTypoAscender=950, sTypoDescender=-250, usWinAscent=950, usWinDescent=250)
font.setupPost()
font.font.flavor = "woff2"
font.save(Path(__file__).parent / "assets" / "ember-display.woff2")
