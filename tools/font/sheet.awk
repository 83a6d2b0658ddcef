# SPDX-License-Identifier: GPL-2.0
# Draws the art that art.awk has read as a PGM image, each glyph over its number.

BEGIN {
	COLUMNS = 24
	DOT = 6
	BOX_WIDTH = 8 * DOT
	BOX_HEIGHT = 11 * DOT
	INK = 0
	UNLIT = 230
	PAPER = 255
}

END {
	for (ch = 0; ch <= LAST_CHAR; ch++)
		if (ch in drawing)
			draw_box(ch, count++)
	write_image(COLUMNS * BOX_WIDTH, int((count + COLUMNS - 1) / COLUMNS) * BOX_HEIGHT)
}

function is_lit(ch, x, y)
{
	return int(hex(toupper(substr(drawing[ch], 2 * y + 1, 2))) / 2 ^ (4 - x)) % 2
}

function draw_glyph(ch, left, top, pitch, size, unlit,	x, y, i, shade)
{
	for (y = 0; y < 8; y++)
		for (x = 0; x < 5; x++) {
			shade = is_lit(ch, x, y) ? INK : unlit
			for (i = 0; i < size * size; i++)
				pixel[left + x * pitch + i % size, top + y * pitch + int(i / size)] = shade
		}
}

function draw_box(ch, position,	left, top, label, i)
{
	left = position % COLUMNS * BOX_WIDTH + DOT
	top = int(position / COLUMNS) * BOX_HEIGHT + DOT
	draw_glyph(ch, left, top, DOT, DOT - 1, UNLIT)

	label = sprintf("%04X", ch)
	for (i = 0; i < length(label); i++)
		draw_glyph(char_of(substr(label, i + 1, 1)), left + 6 * i, top + 8 * DOT + 2, 1, 1, PAPER)
}

function write_image(width, height,	x, y)
{
	print "P2", width, height, PAPER
	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			print ((x, y) in pixel ? pixel[x, y] : PAPER)
}
