// One itinerary's speed profile, and under it its blocking times, both against distance.
import { byId } from "./dom.js";
import { chosen, path, picture, shape, station } from "./layout-model.js";
import { extent } from "./numbers.js";

const LEFT = 64;

export function drawRun() {
  const node = byId("profile");
  const svg = d3.select(node).text("");
  const [way, timed] = [station.itineraries[chosen.way], picture.itineraries[chosen.way]];
  byId("facts").textContent = "";
  byId("passed").textContent = way ? `Segments: ${way.segments.map((k) => station.segments[k].id).join(", ")}` : "";
  if (!way) {
    shape(svg, "text", { x: 16, y: 24 }).text("Choose an itinerary, or click a signal.");
    return;
  }
  const run = timed.runs[chosen.category];
  const limit = timed.maxLength === null ? "" : `, for trains of up to ${timed.maxLength} m`;
  byId("facts").textContent = `${timed.length} m in ${run.runTime} s with a train of ${run.trainLength} m${limit}`;
  const middle = 0.38 * node.clientHeight;
  const x = d3.scaleLinear([-0.02 * timed.length, timed.length], [LEFT, node.clientWidth - 16]).clamp(true);
  const limits = timed.limits.filter((_, k) => timed.limits[k][0] < timed.length && !(timed.limits[k + 1]?.[0] <= 0));
  const speed = d3.scaleLinear([0, 1.1 * extent(limits.map((section) => section[1]))[1]], [middle - 10, 10]);
  const kept = run.runTime + station.overlapTime;
  const time = d3.scaleLinear([0, Math.max(kept, ...run.times)], [middle + 8, node.clientHeight - 24]);
  /** @type {(values: number[], y: (value: number) => number) => string} */
  const curve = (values, y) =>
    path([values.map((value, k) => [x((k * timed.length) / (values.length - 1)), y(value)])]);

  const steps = limits.flatMap(([start, kmh], k) =>
    [start, limits[k + 1]?.[0] ?? timed.length].map((at) => [x(at), speed(kmh)]),
  );
  shape(svg, "path", { class: "limit", d: path([steps]) }, "Speed limit");
  shape(svg, "path", { class: "head", d: curve(run.speeds, speed) }, "Speed");
  timed.spans.forEach(([start, end], k) => {
    const release = run.releases[k];
    const { id } = station.segments[way.segments[k]];
    const box = {
      x: x(start),
      y: time(0),
      width: Math.max(1, x(end) - x(start)),
      height: time(release ?? kept) - time(0),
    };
    const until =
      release === undefined
        ? `the train stands on it, until ${station.overlapTime} s after its next move starts`
        : `held for ${release} s`;
    shape(svg, "rect", { class: release === undefined ? "held standing" : "held", ...box }, `${id}: ${until}`);
    if (box.width > 11 && box.height > 6 * id.length) {
      shape(svg, "text", {
        class: "small",
        transform: `translate(${box.x + box.width / 2},${box.y + 4})rotate(90)`,
      }).text(id);
    }
  });
  shape(svg, "path", { class: "head", d: curve(run.times, time) }, "The head of the train");
  shape(svg, "g", { transform: `translate(${LEFT},0)` }).call(
    d3
      .axisLeft(speed)
      .ticks(3)
      .tickFormat((kmh) => `${kmh} km/h`),
  );
  shape(svg, "g", { transform: `translate(${LEFT},0)` }).call(
    d3
      .axisLeft(time)
      .ticks(4)
      .tickFormat((seconds) => `${seconds} s`),
  );
  shape(svg, "g", { transform: `translate(0,${node.clientHeight - 24})` }).call(
    d3
      .axisBottom(x)
      .ticks(6)
      .tickFormat((metres) => `${metres} m`),
  );
}
