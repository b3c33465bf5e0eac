// The entry of a layout's page: the schematic, the map with the guesses, and one itinerary's times.
import { byId, option } from "./dom.js";
import { drawDiagram } from "./layout-diagram.js";
import { drawMap, zoomTo } from "./layout-map.js";
import { chosen, picture, station } from "./layout-model.js";
import { drawRun } from "./layout-run.js";
import { followTheme } from "./theme.js";

/** Each click on a signal shows the next itinerary that starts there, or else that ends there. @param {number} flag */
function onSignal(flag) {
  const all = [...station.itineraries.keys()];
  const starting = all.filter((k) => station.itineraries[k].from === flag);
  const ways = starting.length > 0 ? starting : all.filter((k) => station.itineraries[k].to === flag);
  chosen.way = ways[(ways.indexOf(chosen.way) + 1) % ways.length] ?? -1;
  byId("way").value = String(chosen.way);
  draw();
}

function draw() {
  drawDiagram(onSignal);
  drawMap(onSignal);
  drawRun();
}

/** @type {(name: "way" | "category" | "guess", labels: string[], nothing?: string) => void} */
function offer(name, labels, nothing) {
  const list = byId(name);
  list.append(...(nothing ? [option(nothing, -1)] : []), ...labels.map((label, k) => option(label, k)));
  list.addEventListener("change", () => {
    chosen[name] = Number(list.value);
    const at = picture.guesses[chosen.guess]?.at[0];
    if (name === "guess") d3.select(byId("map")).call(mapZoom.transform, at ? zoomTo(at) : d3.zoomIdentity);
    draw();
  });
}

const mapZoom = d3
  .zoom()
  .scaleExtent([1, 60])
  .on("zoom", () => drawMap(onSignal));
d3.select(byId("map")).call(mapZoom);
d3.select(byId("diagram")).call(
  d3
    .zoom()
    .scaleExtent([1, 12])
    .on("zoom", () => drawDiagram(onSignal)),
);
document.title = `${station.name} · Pointsman`;
byId("name").textContent = station.name;
byId("attribution").textContent = picture.attribution ?? "";
const platforms = picture.platforms.filter((platform) => !platform.section).length;
byId("counts").textContent =
  `${platforms} platforms, ${station.segments.length} segments, ${station.itineraries.length} itineraries`;
offer(
  "way",
  station.itineraries.map((way) => way.id),
  "None",
);
offer("category", picture.categories);
offer(
  "guess",
  picture.guesses.map(({ kind, id, what }) => `${kind} ${id}: ${what.join(", ")}`),
  `Elements with a guess: ${picture.guesses.length}`,
);
followTheme(() => {});
new ResizeObserver(draw).observe(document.body);
draw();
