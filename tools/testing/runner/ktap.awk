# SPDX-License-Identifier: GPL-2.0
# Judges the KTAP of a program that ended with "status". Prints a line for each
# failure, and writes the numbers that passed and failed to the file "result".

function fail(reason)
{
	print "    " reason
	failed++
}

/^1\.\.[0-9]+/ {
	plans++
	planned = substr($1, 4) + 0
}

/^Bail out!/ {
	fail($0)
}

/^(not )?ok( |$)/ {
	ran++
	# A test that was skipped, or is expected to fail, has shown nothing.
	if (/^not/ || toupper($0) ~ /# *(SKIP|XFAIL|TODO)/)
		fail($0)
	else
		passed++
}

END {
	if (plans != 1)
		fail("expected one KTAP plan, found " plans + 0)
	else if (!planned)
		fail("no tests were planned")
	else if (ran != planned)
		fail(planned " tests were planned, " ran + 0 " ran")

	if (status == 124)
		fail("it hung")
	else if (status == 125)
		fail("the kernel complained or crashed")
	else if (status && !failed)
		fail("exit status " status)

	print passed + 0, failed + 0 >result
}
