# SPDX-License-Identifier: GPL-2.0
# Reads the ROM lists. A line is a kind, a code in hex, and the characters from that code on:
#
#   sure       the chart shows this character
#   customary  the chart shows another, which by custom serves for this one too
#   doubtful   the chart is unclear; used only when there is no glyph or no slot
#   duplicate  a second form of a letter, whose descender a 5x8 cell cuts off; never used

FILENAME ~ /rom\// {
	rom = FILENAME
	gsub(/.*\/|\.txt$/, "", rom)
	gsub(/-/, "_", rom)
	if (rom != roms[num_roms])
		roms[++num_roms] = rom

	if ($1 !~ /^(sure|customary|doubtful|duplicate)$/)
		fail("unknown kind \"" $1 "\"")
	for (i = 3; i <= NF && $1 != "duplicate"; i++)
		rom_add(rom, char_of($i), hex($2) + i - 3, $1 == "doubtful")
	next
}

function rom_add(rom, ch, code, doubtful,	shape)
{
	shape = shape_of(ch)
	in_some_rom[shape] = 1

	if (doubtful) {
		if (!((rom, shape) in rom_code))
			rom_code[rom, shape] = hex("100") + code
		return
	}

	rom_code[rom, ch] = code
	# Its lookalikes find it under their common shape.
	if (!((rom, shape) in rom_code) || rom_code[rom, shape] >= hex("100"))
		rom_code[rom, shape] = code
}
