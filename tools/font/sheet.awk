# SPDX-License-Identifier: GPL-2.0
# Draws the art that art.awk has read as a PGM image, each glyph over its number.

BEGIN {
	COLUMNS = 24
	DOT = 6
	BOX_WIDTH = 8 * DOT
	BOX_HEIGHT = 11 * DOT
	WIDTH = COLUMNS * BOX_WIDTH
	INK = 0
	UNLIT = 230
	PAPER = 255
}

END {
	for (ch = 0; ch <= LAST_CHAR; ch++)
		if (ch in drawing)
			draw_box(ch, count++)
	write_image(int((count + COLUMNS - 1) / COLUMNS) * BOX_HEIGHT)
}

function is_lit(ch, x, y)
{
	return int(hex(toupper(substr(drawing[ch], 2 * y + 1, 2))) / 2 ^ (4 - x)) % 2
}

function draw_dot(left, top, size, shade,	x, y)
{
	for (y = top; y < top + size; y++)
		for (x = left; x < left + size; x++)
			pixel[y * WIDTH + x] = shade
}

function draw_glyph(ch, left, top, pitch, size, unlit,	x, y)
{
	for (y = 0; y < 8; y++)
		for (x = 0; x < 5; x++)
			draw_dot(left + x * pitch, top + y * pitch, size,
				 is_lit(ch, x, y) ? INK : unlit)
}

function draw_box(ch, position,	left, top, label, i)
{
	left = position % COLUMNS * BOX_WIDTH + DOT
	top = int(position / COLUMNS) * BOX_HEIGHT + DOT
	draw_glyph(ch, left, top, DOT, DOT - 1, UNLIT)

	label = sprintf("%04X", ch)
	top += 8 * DOT + 2
	for (i = 0; i < length(label); i++)
		draw_glyph(char_of(substr(label, i + 1, 1)), left + 6 * i, top, 1, 1, PAPER)
}

function write_image(height,	i)
{
	print "P2", WIDTH, height, PAPER
	for (i = 0; i < WIDTH * height; i++)
		print (i in pixel ? pixel[i] : PAPER)
}
