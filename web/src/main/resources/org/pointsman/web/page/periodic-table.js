// The timetables as a table: each line's arrival minutes, out and back, with the timetables side by side.
import { byId, element } from "./dom.js";
import { network, picture, positionOf } from "./periodic-model.js";

/** Minutes count from the hour in which the round trip starts. @param {number} minute */
const hoursAndMinutes = (minute) => `${Math.floor(minute / 60)}:${String(minute % 60).padStart(2, "0")}`;

export function drawTimetables() {
  const tables = network.lines.map((line, index) => {
    const rows = d3
      .range(2 * line.stations.length)
      .map((stop) =>
        element(
          "tr",
          { className: stop === line.stations.length ? "turn" : "" },
          element("th", { scope: "row" }, network.stations[line.stations[positionOf(line, stop)]].id),
          ...picture.curves.map(({ name, arrivals }) =>
            element("td", { className: `number ${name}` }, hoursAndMinutes(arrivals[index][stop])),
          ),
        ),
      );
    const heads = picture.curves.map(({ name }) => element("th", { scope: "col", className: "number" }, name));
    return element(
      "table",
      {},
      element("thead", {}, element("tr", {}, element("th", {}, line.id), ...heads)),
      element("tbody", {}, ...rows),
    );
  });
  byId("timetables").replaceChildren(...tables);
}
