// SPDX-License-Identifier: GPL-2.0

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "address.h"

/* 169.254.0.0/16, which a machine gives itself when no DHCP server answers. */
#define SELF_ASSIGNED_NET	0xa9fe

#define NO_ADDRESS		"the interface is down, or has no address"

/* The worst first. */
enum rank {
	RANK_USELESS,
	RANK_SELF_ASSIGNED,
	RANK_IPV6,
	RANK_IPV4,
	RANK_DEFAULT_ROUTE,
};

/* Leaves @name alone if there is no default route. */
static void find_default_interface(char name[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "r");
	unsigned int best = UINT_MAX, metric, mask;
	char line[256], interface[IF_NAMESIZE];

	if (!routes)
		return;
	while (fgets(line, sizeof(line), routes)) {
		if (sscanf(line, "%15s %*x %*x %*x %*d %*d %u %x", interface, &metric, &mask) != 3)
			continue;
		if (!mask && metric < best) {
			best = metric;
			memcpy(name, interface, IF_NAMESIZE);
		}
	}
	fclose(routes);
}

static const struct in_addr *ipv4_of(const struct ifaddrs *entry)
{
	return &((const struct sockaddr_in *)entry->ifa_addr)->sin_addr;
}

static const struct in6_addr *ipv6_of(const struct ifaddrs *entry)
{
	return &((const struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;
}

static enum rank rank_of(const struct ifaddrs *entry, const char *default_interface)
{
	if (!entry->ifa_addr)
		return RANK_USELESS;

	/* An interface keeps its address for a while after its cable is pulled. */
	if (!(entry->ifa_flags & IFF_RUNNING))
		return RANK_USELESS;

	if (entry->ifa_addr->sa_family == AF_INET6)
		return IN6_IS_ADDR_LINKLOCAL(ipv6_of(entry)) ? RANK_USELESS : RANK_IPV6;
	if (entry->ifa_addr->sa_family != AF_INET)
		return RANK_USELESS;
	if (ntohl(ipv4_of(entry)->s_addr) >> 16 == SELF_ASSIGNED_NET)
		return RANK_SELF_ASSIGNED;
	return strcmp(entry->ifa_name, default_interface) ? RANK_IPV4 : RANK_DEFAULT_ROUTE;
}

/* The best address of the interface @name, or for "", of all that lead out. It may be NULL. */
static const struct ifaddrs *choose(const struct ifaddrs *all, const char *name)
{
	char default_interface[IF_NAMESIZE] = "";
	const struct ifaddrs *chosen = NULL;
	enum rank best = RANK_USELESS;

	if (!*name)
		find_default_interface(default_interface);

	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
		bool wanted = *name ? !strcmp(entry->ifa_name, name) :
				      !(entry->ifa_flags & IFF_LOOPBACK);
		enum rank rank = rank_of(entry, default_interface);

		if (wanted && rank > best) {
			best = rank;
			chosen = entry;
		}
	}
	return chosen;
}

bool address_read(struct reading *reading)
{
	const char *name = reading->subject;
	const struct ifaddrs *chosen;
	struct ifaddrs *all;

	if (getifaddrs(&all))
		return false;

	chosen = choose(all, name);
	if (chosen && chosen->ifa_addr->sa_family == AF_INET6)
		inet_ntop(AF_INET6, ipv6_of(chosen), reading->text, READING_SIZE);
	else if (chosen)
		inet_ntop(AF_INET, ipv4_of(chosen), reading->text, READING_SIZE);
	else if (*name)
		reading_fail(reading, if_nametoindex(name) ? NO_ADDRESS : NO_INTERFACE, 0);
	freeifaddrs(all);
	return chosen;
}

bool address_find_interface(char name[IF_NAMESIZE])
{
	const struct ifaddrs *chosen;
	struct ifaddrs *all;

	if (getifaddrs(&all))
		return false;

	/* An address may have a label of its own, such as eth0:1. */
	chosen = choose(all, "");
	if (chosen)
		snprintf(name, IF_NAMESIZE, "%.*s", (int)strcspn(chosen->ifa_name, ":"),
			 chosen->ifa_name);
	freeifaddrs(all);
	return chosen;
}
