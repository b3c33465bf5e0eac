// The search box, and the lists of itineraries and routes to light.
import { byId, option } from "./dom.js";
import { select, state, update, visit, watch } from "./store.js";
/** @import { Selection, Station } from "./types.js" */

export function showFinder() {
  const [search, itinerary, route] = ["search", "itinerary", "route"].map(byId);
  /** @type {Selection[]} */
  let names = [];
  /** @param {Selection} name */
  const entry = ({ kind, id }) => `${kind === "train" ? state.model.nameOf(id) : id} (${kind})`;

  /** @param {boolean} loosely whether the start of a name will do */
  function find(loosely) {
    const text = search.value.trim().toLowerCase();
    // A dispatcher types what the board shows, which may be shared by several trains: take the next.
    const named = state.model.trains.filter((train) => train.name?.toLowerCase() === text);
    const next = named.find((train) => (train.end ?? train.earliest) >= state.time) ?? named.at(-1);
    const found =
      (next && /** @type {Selection} */ ({ kind: "train", id: next.id })) ??
      names.find(
        (name) =>
          name.id.toLowerCase() === text ||
          entry(name).toLowerCase() === text ||
          `${name.kind} ${name.id}`.toLowerCase() === text,
      ) ??
      names.find((name) => loosely && text && [name.id, entry(name)].some((one) => one.toLowerCase().startsWith(text)));
    if (found?.kind === "train") visit(found.id);
    else if (found) select(found.kind, found.id);
    search.setCustomValidity(loosely && text && !found ? "No segment, platform, signal or train has this name." : "");
    search.reportValidity();
    // The keys that act on the selection work only outside the field.
    if (found && loosely) search.blur();
  }

  search.oninput = () => find(false);
  search.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && find(true));
  watch(["model"], () => {
    const { station, trains } = state.model;
    // Where a name is shared, a dispatcher most likely means the train, and then the platform.
    const kinds = { train: trains, platform: station.platforms, segment: station.segments, flag: station.flags };
    names = Object.entries(kinds).flatMap(([kind, things]) =>
      things.map(({ id }) => /** @type {Selection} */ ({ kind, id })),
    );
  });
  // A day has too many names to list after every repair.
  search.onfocus = () => {
    search.select();
    byId("search-names").replaceChildren(...names.map((name) => option("", entry(name))));
  };
  for (const [list, other] of [
    [itinerary, route],
    [route, itinerary],
  ]) {
    list.onchange = () => {
      other.value = "";
      update({ lit: list.value ? list.value.split(" ").map(Number) : [] });
    };
  }
  watch(["scenario"], () => {
    const { station } = state.model;
    search.value = "";
    itinerary.replaceChildren(option("Itinerary…", ""), ...station.itineraries.map(({ id }, k) => option(id, k)));
    route.replaceChildren(
      option("Route…", ""),
      ...routes(station).map(({ name, ways }) => option(name, ways.join(" "))),
    );
  });
  watch(["lit"], () => {
    if (state.lit.length === 0) itinerary.value = route.value = "";
  });
}

/** The route of fewest itineraries from each entry by each platform to each exit, and those that need no platform or only one portal. @param {Station} station */
function routes(station) {
  const leaving = d3.group(station.itineraries.keys(), (/** @type {number} */ k) => station.itineraries[k].from);
  /** @param {number[]} flags */
  const waysFrom = (flags) => {
    const ways = new Map(flags.map((flag) => [flag, /** @type {number[]} */ ([])]));
    for (const [flag, way] of ways) {
      for (const next of leaving.get(flag) ?? []) {
        if (!ways.has(station.itineraries[next].to)) ways.set(station.itineraries[next].to, [...way, next]);
      }
    }
    return ways;
  };
  const exits = station.portals.filter((portal) => !portal.entry);
  const outward = station.platforms.map(({ flags }) => {
    const ways = waysFrom(flags);
    return exits.flatMap(({ id, flag }) => (ways.get(flag)?.length ? [{ id, way: ways.get(flag) ?? [] }] : []));
  });
  /** @type {{name: string, ways: number[]}[]} */
  const found = [];
  const reached = new Set();
  for (const entry of station.portals.filter((portal) => portal.entry)) {
    const ways = waysFrom([entry.flag]);
    station.platforms.forEach(({ id, flags }, k) => {
      const inward = [...ways].find(([flag]) => flags.includes(flag))?.[1];
      if (!inward) return;
      reached.add(k);
      if (outward[k].length === 0) found.push({ name: `${entry.id} → ${id}`, ways: inward });
      outward[k].forEach((exit) =>
        found.push({ name: `${entry.id} → ${id} → ${exit.id}`, ways: [...inward, ...exit.way] }),
      );
    });
    for (const exit of exits) {
      const way = ways.get(exit.flag);
      if (way?.length && !found.some((route) => String(route.ways) === String(way)))
        found.push({ name: `${entry.id} → ${exit.id}`, ways: way });
    }
  }
  station.platforms.forEach(({ id }, k) => {
    if (!reached.has(k)) outward[k].forEach((exit) => found.push({ name: `${id} → ${exit.id}`, ways: exit.way }));
  });
  return found;
}
