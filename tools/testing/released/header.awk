# SPDX-License-Identifier: GPL-2.0
# Turns a release's header into a program that prints the value of each
# macro and the place of each member, in whichever header it is compiled with.

function show(expression) {
	printf "\tprintf(\"%s %%lld\\n\", (long long)(%s));\n", expression, expression
}

BEGIN {
	print "#include <stddef.h>\n#include <stdio.h>\n#include <lcdterm.h>\nint main(void)\n{"
}

$1 == "#define" && $3 ~ /^"/ {
	printf "\tprintf(\"%s %%s\\n\", %s);\n", $2, $2
	next
}

$1 == "#define" && NF > 2 {
	sub(/\(.*/, "(1)", $2)
	show($2)
}

$1 == "struct" {
	type = "struct " $2
	show("sizeof(" type ")")
}

# Reserved room is there to be taken.
$1 ~ /^(__|char)/ && $2 !~ /^reserved/ {
	sub(/[[;].*/, "", $2)
	show("offsetof(" type ", " $2 ")")
	show("sizeof(((" type " *)0)->" $2 ")")
}

END {
	print "\treturn 0;\n}"
}
