# SPDX-License-Identifier: GPL-2.0
# Writes what the other scripts have read as C, into the folder "out".

END {
	write_builtins()
	write_shapes()
	write_roms()
}

function start_file(base)
{
	file = out "/" base
	print "/* SPDX-License-Identifier: GPL-2.0 */" >file
	print "/* Written by \"make font\" from tools/font. Do not edit. */" >file
}

function start_array(comment, declaration, inner)
{
	print "\n/* " comment " */\nstatic const " declaration "[]" inner " = {" >file
}

function add_element(text)
{
	if (8 + length(line " " text ",") > 100) {
		print "\t" line >file
		line = ""
	}
	line = line (line == "" ? "" : " ") text ","
}

function add_mapping(from, to)
{
	if (to >= hex("8000"))
		fail(sprintf("U+%04X maps to U+%04X, which does not fit a table", from, to))
	add_element(sprintf("{%#x, %#x}", from, to))
}

function end_array()
{
	print "\t" line "\n};" >file
	line = ""
}

# A drawing is two hex digits a row. Five columns take less room than eight rows.
function columns_of(rows,	column, row, dots, text)
{
	for (column = 4; column >= 0; column--) {
		dots = 0
		for (row = 7; row >= 0; row--)
			dots = dots * 2 + int(hex(substr(rows, 2 * row + 1, 2)) / 2 ^ column) % 2
		text = text sprintf(column ? "0x%02x, " : "0x%02x", dots)
	}
	return "{" text "}"
}

function write_builtins(	ch)
{
	start_file("builtins.h")
	start_array("Each shape that has a glyph, and its fallback.", "struct mapping builtins")
	for (ch = 0; ch <= LAST_CHAR; ch++)
		if (ch in drawing)
			add_mapping(ch, fallback_of(ch))
	end_array()

	start_array("Their dots, a byte a column from the left, bit 0 at the top.", "u8 builtin_dots",
		    "[BUILTIN_WIDTH]")
	for (ch = 0; ch <= LAST_CHAR; ch++)
		if (ch in drawing)
			add_element(columns_of(toupper(drawing[ch])))
	end_array()
}

function write_shapes(	ch, shape)
{
	start_file("shapes.h")
	start_array("Characters that borrow the shape of another.", "struct mapping shapes")
	for (ch = 0; ch <= LAST_CHAR; ch++) {
		shape = shape_of(ch)
		if (shape != ch && (shape in drawing || shape in in_some_rom))
			add_mapping(ch, shape)
	}
	end_array()
}

function is_plain_ascii(rom, ch)
{
	return ch < 128 && (rom, ch) in rom_code && rom_code[rom, ch] == ch
}

# Returns how many there are.
function write_rom_codes(rom,	ch, count)
{
	for (ch = 0; ch <= LAST_CHAR; ch++) {
		if (!((rom, ch) in rom_code) || is_plain_ascii(rom, ch))
			continue
		if (!count++)
			start_array("Model-labelled from the datasheet's chart.",
				    "struct mapping " rom "_codes")
		add_mapping(ch, rom_code[rom, ch])
	}
	if (count)
		end_array()
	return count
}

# Digit by digit, since not every awk can print 32 bits.
function ascii_word(rom, first,	ch, digit, text)
{
	for (ch = first + 31; ch >= first; ch--) {
		digit = digit * 2 + is_plain_ascii(rom, ch)
		if (ch % 4 == 0) {
			text = text sprintf("%x", digit)
			digit = 0
		}
	}
	return "0x" text
}

function write_roms(	i, rom, count)
{
	start_file("roms.h")
	for (i = 1; i <= num_roms; i++)
		count[i] = write_rom_codes(roms[i])

	print "\nstatic const struct rom roms[LCDTERM_NUM_ROMS] = {" >file
	for (i = 1; i <= num_roms; i++) {
		rom = roms[i]
		print "\t[LCDTERM_ROM_" toupper(rom) "] = {" >file
		print "\t\t.ascii = { { 0, " ascii_word(rom, 32) ", " ascii_word(rom, 64) ", " \
		      ascii_word(rom, 96) " } }," >file
		if (count[i])
			print "\t\t.codes = " rom "_codes,\n" \
			      "\t\t.count = ARRAY_SIZE(" rom "_codes)," >file
		print "\t}," >file
	}
	print "};" >file
}
